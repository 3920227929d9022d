#pragma once

#include <hfset/codec/detail/codecs/adaptors.hpp>
#include <hfset/data/detail/recursion/erased.hpp>
#include <hfset/sizes/detail/ranks/order.hpp>

#include <memory>
#include <utility>

// The codecs that `by_size`, `of_size`, `up_to_size` and `with_size` return.

namespace hfset::detail {

/// The tables that a codec keeps, if it is of a kind that does, or else new ones.
template <codec C, class Tables = size_tables<work_code_t<C>>>
std::shared_ptr<Tables> tables_for(const C& numbering) {
    const set_engine* const sets = &with_sets<deferred<void, C>>;
    if constexpr (requires { sizing_of(numbering).shared_size_tables(); }) {
        kept_tables& kept = numbering.shared_size_tables();
        const waiting_lock<deferred<int, C>> lock(kept.is_locked);
        if (!kept.tables || kept.made_under != thread_limits()) {
            kept.tables = std::make_shared<Tables>(numbering, sets);
            kept.made_under = thread_limits();
        }
        return std::static_pointer_cast<Tables>(kept.tables);
    } else {
        return std::make_shared<Tables>(sizing_of(numbering), sets);
    }
}

/// The values of `base` by size: all of them, or those in a window.
template <codec Base, bool HasWindow>
class sized_codec : public counted_codec<sized_codec<Base, HasWindow>, code_t<Base>, value_t<Base>,
                                         sized_by::shape, HasWindow || finite_codec<Base>> {
    using N = code_t<Base>;
    using W = work_t<N>;

public:
    explicit sized_codec(Base base, size_window sizes = {})
        : base_(std::move(base)), order_(tables_for(base_), sizes) {
        if constexpr (HasWindow) {
            require_size(sizes.most);
        }
        this->remember_count();
    }

    [[nodiscard]] value_t<Base> decode(exact_argument<N> n) const {
        const W code = this->checked_code(*n);
        require_elements(fewest_elements());
        deferred<recipe<>, Base> words;
        order_.unrank(code, words);
        recipe_reader in = words.reader();
        [[maybe_unused]] const scope_to_make<value_t<Base>> scope;
        return read_recipe(in);
    }

    [[nodiscard]] N encode(exact_argument<value_t<Base>> given) const {
        const value_t<Base>& value = given;
        deferred<recipe_builder<>, Base> out;
        write_recipe(value, out);
        return narrow<N>(order_.rank(out.reader(), out.size));
    }

    [[nodiscard]] tally<W> measure(word bits) const {
        if constexpr (HasWindow) {
            return order_.measure(bits);
        } else {
            return count_within(base_, bits);
        }
    }

    [[nodiscard]] word fewest_elements() const { return fewest_elements_in(base_); }
    auto find_gaps(gap_search& search) const { return gaps_among(search, base_); }

    rule_id describe_shape(grammar& rules) const {
        const word outer =
            std::exchange(rules.last_size, min_of(rules.last_size, order_.sizes.most));
        const rule_id all = sizing_of(base_).describe_shape(rules);
        rules.last_size = outer;
        return HasWindow ? rules.add({.kind = rule_kind::window,
                                      .first = all,
                                      .least_size = order_.sizes.least})
                         : all;
    }

    value_t<Base> read_recipe(recipe_reader& in) const { return sizing_of(base_).read_recipe(in); }

    void write_recipe(const value_t<Base>& value, recipe_writer& out) const {
        const word size_before = out.size;
        const recipe_writer::size_bound outer = out.bound;
        if (order_.sizes.most <= outer.most - size_before) {
            out.bound = {size_before + order_.sizes.most, [](word, word) { throw_not_held(); }};
        }
        sizing_of(base_).write_recipe(value, out);
        out.bound = outer;
        if (out.size - size_before < order_.sizes.least) {
            throw_not_held();
        }
    }

private:
    /// `by_size` changes no count, so a codec that is made from it shares its tables.
    friend std::shared_ptr<size_tables<W>> tables_for(const sized_codec& c) {
        return HasWindow ? std::make_shared<size_tables<W>>(c, &with_sets<deferred<void, W>>)
                         : c.order_.tables;
    }

    Base base_;
    size_order<W> order_;
};

template <codec Base, bool HasWindow>
inline constexpr bool may_have_gaps<sized_codec<Base, HasWindow>> = may_have_gaps<Base>;

template <finite_codec Base>
struct fixed_size_codec
    : codec_adaptor<Base, value_t<Base>, sized_by::shape, fixed_size_codec<Base>> {
    [[nodiscard]] constexpr value_t<Base> decode(exact_argument<code_t<Base>> n) const {
        return this->base.decode(*n);
    }
    [[nodiscard]] constexpr code_t<Base> encode(exact_argument<value_t<Base>> given) const {
        const value_t<Base>& value = given;
        return this->base.encode(value);
    }

    rule_id describe_shape(grammar& rules) const {
        using W = work_code_t<Base>;
        if (rules.is_for_check) {
            describe_hidden_part(rules, this->base);
            if (const tally<big_natural> all = wide_count_of(this->base);
                decodes_all_of<Base>(all)) {
                return with_fixed_size(rules, rules.choice(*all));
            }
            rules.note_overflow(size);
        }
        const tally<W> count = count_to_encode(this->base);
        if (!fixed_width<W> && !count) {
            throw_too_large<W>();
        }
        // No code of W can tell a count that is two bits longer from any greater one.
        const bool is_capped = count.carries() > 1;
        const word cap = saturating_add(natural_traits<W>::max_bits, 1);
        const rule_id codes = rules.add({.kind = rule_kind::choice,
                                         .count = is_capped ? big_power(cap) : exact_count(count),
                                         .is_count_capped = is_capped});
        return with_fixed_size(rules, codes);
    }

    rule_id with_fixed_size(grammar& rules, rule_id codes) const {
        return rules.add({.kind = rule_kind::shifted, .first = codes, .shift = size});
    }

    value_t<Base> read_recipe(recipe_reader& in) const {
        return code_shape<Base>{this->base}.read_recipe(in);
    }

    void write_recipe(const value_t<Base>& value, recipe_writer& out) const {
        out.choice(encode(value));
        out.grow(size);
    }

    word size;
};

template <finite_codec Base>
inline constexpr word least_bits<fixed_size_codec<Base>> = least_bits<Base>;

} // namespace hfset::detail
