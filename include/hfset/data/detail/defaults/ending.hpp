#pragma once

#include <hfset/codec/detail/codecs/adaptors.hpp>
#include <hfset/data/detail/defaults/type_graph.hpp>

#include <array>
#include <cstddef>

// Without null pointers, the code 0 of `std::variant<sum, std::string>` would be a sum of two
// values with the code 0, and so on without end. Such a variant gives that code to another
// alternative.

namespace hfset::detail {

enum class nulls : bool { never, allowed };

template <class T, natural N, nulls Nulls>
constexpr codec auto default_codec();

// NOLINTBEGIN(bugprone-branch-clone): in these lambdas it takes discarded branches for equal.

/// Whether decoding 0 as a T comes back to a type that it is inside of.
template <class T, class N, class Inside = type_list<>, class Parts = parts_t<inner_view, T>>
inline constexpr bool is_zero_endless = false;

template <class T, class N, class... Outer, class First, class... Rest>
inline constexpr bool is_zero_endless<T, N, type_list<Outer...>, type_list<First, Rest...>> = [] {
    using inside = type_list<Outer..., T>;
    constexpr holding how = seen_as<inner_view, T>::holds;
    if constexpr (how == holding::none || is_listed<T, type_list<Outer...>>) {
        return how != holding::none;
    } else if constexpr (how == holding::one) {
        return !(finite_codec<decltype(default_codec<Rest, N, nulls::never>())> || ...) &&
               is_zero_endless<First, N, inside>;
    } else {
        return (is_zero_endless<First, N, inside> || ... || is_zero_endless<Rest, N, inside>);
    }
}();

/// Whether T has a value whose pointers lie at most `Depth` deep.
template <class T, std::size_t Depth, class Parts = parts_t<inner_view, T>>
inline constexpr bool has_shallow_value = false;

template <class T, std::size_t Depth, class... Parts>
inline constexpr bool has_shallow_value<T, Depth, type_list<Parts...>> = [] {
    constexpr holding how = seen_as<inner_view, T>::holds;
    constexpr std::size_t step = how == holding::pointee ? 1 : 0;
    if constexpr (how == holding::none || Depth < step) {
        return how == holding::none;
    } else if constexpr (how == holding::one) {
        return (has_shallow_value<Parts, Depth> || ...);
    } else {
        return (has_shallow_value<Parts, Depth - step> && ...);
    }
}();

// NOLINTEND(bugprone-branch-clone)

/// The first alternative that has a value of the least depth. If no value has a depth, 0.
template <std::size_t Depth, class... Types, class... Alternatives>
consteval word shallowest(type_list<Types...> types, type_list<Alternatives...> alternatives) {
    if constexpr (Depth >
                  (0U + ... + (seen_as<inner_view, Types>::holds == holding::pointee ? 1U : 0U))) {
        return 0;
    } else if constexpr ((has_shallow_value<Alternatives, Depth> || ...)) {
        std::size_t index = 0;
        while (!std::array{has_shallow_value<Alternatives, Depth>...}[index]) {
            ++index;
        }
        return index;
    } else {
        return shallowest<Depth + 1>(types, alternatives);
    }
}

/// A variant of unbounded alternatives. Their first values have the codes 0, 1, 2 and so on.
template <codec Base>
struct ending_codec : codec_adaptor<Base, value_t<Base>, sized_by::shape, ending_codec<Base>> {
    using N = code_t<Base>;
    using T = value_t<Base>;

    [[nodiscard]] T decode(exact_argument<N> n) const { return this->base.decode(swapped(*n)); }
    [[nodiscard]] N encode(exact_argument<T> given) const {
        const T& value = given;
        return swapped(this->base.encode(value));
    }

    rule_id describe_shape(grammar& rules) const { return this->base.describe_shape(rules); }
    T read_recipe(recipe_reader& in) const { return this->base.read_recipe(in); }
    void write_recipe(const T& value, recipe_writer& out) const {
        this->base.write_recipe(value, out);
    }

private:
    static N swapped(const N& n) {
        if constexpr (is_zero_endless<T, N>) {
            constexpr word ending =
                shallowest<0>(types_in<inner_view, T>{}, parts_t<inner_view, T>{});
            // NOLINTNEXTLINE(misc-redundant-expression): `ending` may be 0.
            if (const word code = saturated(n); code == 0 || code == ending) {
                return from_word<N>(ending - code);
            }
        }
        return n;
    }
};

} // namespace hfset::detail
