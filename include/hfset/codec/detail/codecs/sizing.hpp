#pragma once

#include <hfset/codec/detail/codecs/counted_codec.hpp>
#include <hfset/sizes/detail/recipes/streams.hpp>

#include <concepts>
#include <utility>

// How a codec's values are sized. One that is `sized_by::shape` has these members:
//
//   describe_shape(rules)      adds its shape to a grammar, and returns its rule
//   read_recipe(in)            makes the value of a recipe
//   write_recipe(value, out)   appends a value's recipe, which is the same for equal values
//
// Every `any_codec` compiles these three, so keep them short. Any other codec, and so each that a
// user writes, is sized by its code.

namespace hfset::detail {

/// The shape of a codec that is sized by its code: one number.
template <codec C>
struct code_shape {
    rule_id describe_shape(grammar& rules) const {
        constexpr number_scale scale{
            .bits = fixed_width<code_t<C>> ? natural_traits<code_t<C>>::max_bits : huge};
        if constexpr (finite_codec<C>) {
            // A count may be too long to compute, and matters only as far as sizes go.
            const word bits = max_of<word>(size_limit(), 1U << 16);
            if (const auto count = count_within(numbering, bits); count.carries() <= 1) {
                const big_natural all = exact_count(count);
                const rule_id id = rules.number(all, scale);
                const bool does_last_fit = saturated(count) > 0 && tally_minus(count, 1);
                return does_last_fit ? rules.with_extremes(id, {}, predecessor(all)) : id;
            }
            rules.known_size = min_of(rules.known_size, bits);
        }
        const rule_id id = rules.add({.kind = rule_kind::any_number, .scale = scale});
        if constexpr (fixed_width<code_t<C>> && std::same_as<value_t<C>, code_t<C>>) {
            rules.with_extremes(id, {}, big_ones(natural_traits<code_t<C>>::max_bits));
        }
        return id;
    }

    value_t<C> read_recipe(recipe_reader& in) const {
        return numbering.decode(in.number<code_t<C>>());
    }

    /// A user's `encode` may take more types than its values.
    template <class Value>
    void write_recipe(Value&& value, recipe_writer& out) const {
        out.number(numbering.encode(std::forward<Value>(value)));
    }

    const C& numbering;
};

template <class C>
inline constexpr bool has_own_shape =
    requires { requires std::same_as<typename C::shaped_codec, C>; };

/// What has those three functions for this codec, which must outlive it.
template <class C>
HFSET_DETAIL_ALWAYS_INLINE decltype(auto) sizing_of(const C& numbering) noexcept {
    if constexpr (has_own_shape<C>) {
        return numbering;
    } else {
        return code_shape<C>{numbering};
    }
}

} // namespace hfset::detail
