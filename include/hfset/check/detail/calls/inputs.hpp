#pragma once

#include <hfset/check/check_options.hpp>
#include <hfset/check/detail/calls/property.hpp>
#include <hfset/check/detail/calls/value_counter.hpp>

#include <concepts>
#include <tuple>
#include <utility>

// The one codec that a check tries, from the property's parameters or from several codecs.

namespace hfset::detail {

template <codec... Codecs>
codec auto inputs_of(Codecs... each) {
    if constexpr (sizeof...(Codecs) == 1) {
        return (each, ...);
    } else {
        return tuple_of_codec<check_number, length_join, Codecs...>({}, {}, std::move(each)...);
    }
}

template <class Parameter>
concept c_string_parameter = std::same_as<std::remove_cvref_t<Parameter>, const char*> &&
                             std::same_as<tried_t<Parameter>, std::string>;

template <class Parameter, nulls Nulls>
codec auto default_input() {
    if constexpr (c_string_parameter<Parameter>) {
        return string_codec<deferred<check_number, Parameter>>(without_nul{});
    } else {
        return default_codec<tried_t<Parameter>, check_number, Nulls>();
    }
}

template <nulls Nulls, class... Parameters>
codec auto default_inputs(type_list<Parameters...> /*all*/) {
    if constexpr ((c_string_parameter<Parameters> || ...)) {
        return detail::inputs_of(default_input<Parameters, Nulls>()...);
    } else {
        return default_codec<typename value_for<type_list<Parameters...>>::type, check_number,
                             Nulls>();
    }
}

/// Lets codecs of different number types stand in one tuple. A check asks only for their shapes,
/// so this passes for unbounded, and the tuple counts nothing.
template <codec C>
struct renumbered : codec_types<check_number, value_t<C>, sized_by::shape, renumbered<C>> {
    [[nodiscard]] value_t<C> decode(const check_number& n) const {
        return base.decode(natural_cast<code_t<C>>(n));
    }
    [[nodiscard]] check_number encode(const value_t<C>& value) const {
        return natural_cast<check_number>(base.encode(value));
    }

    rule_id describe_shape(grammar& rules) const { return sizing_of(base).describe_shape(rules); }
    value_t<C> read_recipe(recipe_reader& in) const { return sizing_of(base).read_recipe(in); }

    const C& base;
};

/// The arguments of a check with several codecs: those, the property, and then perhaps the options.
template <class Codecs, class... Rest>
struct several_codecs {};

template <codec... Codecs, class Next, class... Rest>
    requires codec<std::remove_cvref_t<Next>>
struct several_codecs<type_list<Codecs...>, Next, Rest...>
    : several_codecs<type_list<Codecs..., std::remove_cvref_t<Next>>, Rest...> {};

template <codec... Codecs, class Holds, std::convertible_to<check_options> Options,
          std::same_as<check_options>... Unused>
    requires(!codec<std::remove_cvref_t<Holds>>)
struct several_codecs<type_list<Codecs...>, Holds, Options, Unused...> {
    using property = Holds;
    using values = std::tuple<value_t<Codecs>...>;

    template <class Run>
    static auto call(Run run, const Codecs&... each, Holds& holds, const check_options& options,
                     const Unused&... /*unused*/) {
        return run(detail::inputs_of(renumbered<Codecs>{{}, each}...),
                   tuple_counter<Codecs...>(each...), holds, options);
    }
};

} // namespace hfset::detail
