#pragma once

#include <hfset/codec/detail/sizes/grammar.hpp>
#include <hfset/codec/detail/sizes/recipe.hpp>

#include <utility>

namespace hfset::detail {

/// How a codec's values are sized. A codec with parts specialises it, beside its own definition:
///
///   describe(c, rules)    adds its shape to a grammar, and returns its rule
///   read(c, in)           makes the value of a recipe
///   write(c, value, out)  appends a value's recipe, which is the same for equal values
///
/// Any other codec is a number: its code. Every `any_codec` compiles these three, so keep them
/// short.
template <class C>
struct sizing {
    static rule_id describe([[maybe_unused]] const C& c, grammar& rules) {
        if constexpr (finite_codec<C>) {
            // A count may be too long to compute, and matters only as far as sizes go.
            const word bits = max_of<word>(size_limit(), 1U << 16);
            const tally<work_code_t<C>> count = count_within(c, bits);
            if (count.carries() <= 1) {
                return rules.leaf(rule_kind::number, count);
            }
            rules.known_size = min_of(rules.known_size, bits);
        }
        return rules.add(rule_kind::any_number);
    }

    static value_t<C> read(const C& c, recipe_reader& in) {
        return c.decode(in.number<code_t<C>>());
    }

    /// A user's `encode` may take more types than its values.
    template <class Value>
    static void write(const C& c, Value&& value, recipe_writer& out) {
        out.number(c.encode(std::forward<Value>(value)));
    }
};

} // namespace hfset::detail
