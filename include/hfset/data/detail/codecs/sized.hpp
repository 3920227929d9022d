#pragma once

#include <hfset/codec/detail/combined_codecs.hpp>
#include <hfset/data/detail/codecs/endless.hpp>
#include <hfset/data/detail/sizes/order.hpp>

#include <memory>
#include <utility>

// The codecs that `by_size`, `of_size`, `up_to_size` and `with_size` return.

namespace hfset::detail {

/// The values of `base` by size: all of them, or those in a window.
template <codec Base, bool HasWindow>
class sized_codec : public counted_codec<sized_codec<Base, HasWindow>, code_t<Base>, value_t<Base>,
                                         HasWindow || finite_codec<Base>> {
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

    [[nodiscard]] value_t<Base> decode(const N& n) const {
        const W code = this->checked_code(n);
        require_elements(fewest_elements());
        on_use<recipe, Base> words;
        order_.unrank(code, words);
        recipe_reader in(words.begin());
        [[maybe_unused]] const scope_to_make<value_t<Base>> scope;
        return sizing<Base>::read(base_, in);
    }

    [[nodiscard]] N encode(const value_t<Base>& value) const {
        on_use<recipe_builder<>, Base> out;
        sizing<sized_codec>::write(*this, value, out);
        return narrow<N>(order_.rank(out.words, out.size));
    }

    [[nodiscard]] tally<W> measure(word bits) const {
        if constexpr (HasWindow) {
            return order_.measure(bits);
        } else {
            return count_within(base_, bits);
        }
    }

    [[nodiscard]] word fewest_elements() const { return fewest_elements_in(base_); }

private:
    friend sizing<sized_codec>;

    /// The values of `by_size` have its own counts.
    friend std::shared_ptr<size_tables<W>> tables_for(const sized_codec& c) {
        return HasWindow ? std::make_shared<size_tables<W>>(c) : c.order_.tables;
    }

    Base base_;
    size_order<W> order_;
};

template <codec Base, bool HasWindow>
struct sizing<sized_codec<Base, HasWindow>> {
    using C = sized_codec<Base, HasWindow>;

    static rule_id describe(const C& c, grammar& rules) {
        const size_window sizes = c.order_.sizes;
        const word outer = std::exchange(rules.last_size, min_of(rules.last_size, sizes.most));
        const rule_id all = sizing<Base>::describe(c.base_, rules);
        rules.last_size = outer;
        return HasWindow ? rules.add(rule_kind::window, all, sizes.least) : all;
    }

    static value_t<C> read(const C& c, recipe_reader& in) {
        return sizing<Base>::read(c.base_, in);
    }

    static void write(const C& c, const value_t<C>& value, recipe_writer& out) {
        const size_window sizes = c.order_.sizes;
        const word size_before = out.size;
        const recipe_writer::size_bound outer = out.bound;
        if (sizes.most <= outer.most - size_before) {
            out.bound = {size_before + sizes.most, false};
        }
        sizing<Base>::write(c.base_, value, out);
        out.bound = outer;
        if (out.size - size_before < sizes.least) {
            throw_not_held();
        }
    }
};

template <finite_codec Base>
struct fixed_size_codec : codec_adaptor<Base, value_t<Base>> {
    [[nodiscard]] constexpr value_t<Base> decode(const code_t<Base>& n) const {
        return this->base.decode(n);
    }
    [[nodiscard]] constexpr code_t<Base> encode(const value_t<Base>& value) const {
        return this->base.encode(value);
    }

    word size;
};

template <finite_codec Base>
inline constexpr word least_bits<fixed_size_codec<Base>> = least_bits<Base>;

template <finite_codec Base>
struct sizing<fixed_size_codec<Base>> {
    using C = fixed_size_codec<Base>;
    using W = work_code_t<Base>;

    static rule_id describe(const C& c, grammar& rules) {
        const tally<W> count = count_to_encode(c.base);
        if (!fixed_width<W> && !count) {
            throw_too_large<W>();
        }
        // No code of W can tell a count that is two bits longer from any greater one.
        const rule_id codes = count.carries() <= 1
                                  ? rules.leaf(rule_kind::choice, count)
                                  : rules.leaf(rule_kind::choice, word{0},
                                               saturating_add(natural_traits<W>::max_bits, 1));
        return rules.add(rule_kind::shifted, codes, c.size);
    }

    static value_t<C> read(const C& c, recipe_reader& in) {
        return c.base.decode(in.number<code_t<C>>());
    }

    static void write(const C& c, const value_t<C>& value, recipe_writer& out) {
        out.choice(c.base.encode(value));
        out.grow(c.size);
    }
};

} // namespace hfset::detail
