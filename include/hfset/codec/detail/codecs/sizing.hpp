#pragma once

#include <hfset/codec/detail/codecs/wide_codes.hpp>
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
// user writes, is sized by its code. If it is made from other codecs, its `describe_parts(rules)`
// passes those to `describe_hidden_part`.

namespace hfset::detail {

/// The shape of a codec that is sized by its code: one number.
template <codec C>
struct code_shape {
    rule_id describe_shape(grammar& rules) const {
        if (rules.is_for_check) {
            return describe_for_check(rules);
        }
        if constexpr (finite_codec<C>) {
            // A count may be too long to compute, and matters only as far as sizes go.
            const word bits = max_of<word>(size_limit(), 1U << 16);
            if (const auto count = count_within(numbering, bits); count.carries() <= 1) {
                return rules.number(exact_count(count));
            }
            rules.known_size = min_of(rules.known_size, bits);
        }
        return rules.add({rule_kind::any_number});
    }

    /// A finite codec has all its values, and an unbounded one ends at N's last code.
    HFSET_DETAIL_COLD rule_id describe_for_check(grammar& rules) const {
        constexpr word width = natural_traits<code_t<C>>::max_bits;
        if constexpr (requires { numbering.describe_parts(rules); }) {
            numbering.describe_parts(rules);
        }
        if constexpr (finite_codec<C>) {
            if (const tally<big_natural> count = wide_count_of(numbering);
                decodes_all_of<C>(count)) {
                return rules.codes_below(*count);
            }
            rules.note_overflow(min_of(width, whole_count_bits) + 1);
        }
        if constexpr (fixed_width<code_t<C>>) {
            return rules.codes_below(big_power(width));
        } else {
            return rules.add({rule_kind::any_number});
        }
    }

    value_t<C> read_recipe(recipe_reader& in) const {
        if constexpr (has_wide_codes<C>) {
            if (in.is_for_check) {
                return wide_decode_of(numbering, in.number<big_natural>());
            }
        }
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

/// Describes a part that recipes do not spell, only for the sake of what it notes, such as an enum.
template <codec C>
void describe_hidden_part(grammar& rules, const C& part) {
    const word outer = std::exchange(rules.last_size, 0);
    const rule_id first = rules.add({rule_kind::unit});
    sizing_of(part).describe_shape(rules);
    rules.drop_from(first);
    rules.last_size = outer;
}

} // namespace hfset::detail
