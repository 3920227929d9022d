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
                const rule_id id = rules.leaf(rule_kind::number, count);
                const tally<work_code_t<C>> last =
                    saturated(count) > 0 ? tally_minus(count, 1) : std::nullopt;
                return last ? rules.with_extremes(id, word{0}, *last) : id;
            }
            rules.known_size = min_of(rules.known_size, bits);
        }
        const rule_id id = rules.add(rule_kind::any_number);
        if constexpr (fixed_width<code_t<C>> && std::same_as<value_t<C>, code_t<C>>) {
            rules.with_extremes(id, word{0}, largest<code_t<C>>());
        }
        return id;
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

/// For a codec whose values are those of its member `base`, with their sizes.
template <codec Base>
struct base_sizing {
    template <codec C>
    static rule_id describe(const C& c, grammar& rules) {
        return sizing<Base>::describe(c.base, rules);
    }
    template <codec C>
    static value_t<Base> read(const C& c, recipe_reader& in) {
        return sizing<Base>::read(c.base, in);
    }
    template <codec C>
    static void write(const C& c, const value_t<Base>& value, recipe_writer& out) {
        sizing<Base>::write(c.base, value, out);
    }
};

} // namespace hfset::detail
