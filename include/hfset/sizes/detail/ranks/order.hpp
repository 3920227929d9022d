#pragma once

#include <hfset/sizes/detail/counts/count_bounds.hpp>
#include <hfset/sizes/detail/counts/tables.hpp>
#include <hfset/sizes/detail/ranks/rank.hpp>
#include <hfset/sizes/detail/ranks/unrank.hpp>

#include <memory>
#include <optional>
#include <utility>

namespace hfset::detail {

/// The sizes from `least` to `most`. Either `least` is 0, or they are equal.
struct size_window {
    word least = 0;
    word most = huge;
};

/// Numbers the recipes of some sizes, smaller first. It knows nothing of the values' type.
template <natural W>
class size_order {
    using recipe_type = deferred<recipe<>, W>;

public:
    size_order(std::shared_ptr<size_tables<W>> counts, size_window window)
        : tables(std::move(counts)), sizes(window) {}

    /// The count of the values in the window, which must have an end.
    [[nodiscard]] tally<W> measure(word bits) const {
        big_natural count = count_in(*tables);
        if constexpr (!fixed_width<W>) {
            if (!tables->is_exact(count)) {
                size_tables<W>& longer = tables->for_bits(bits);
                count = count_in(longer);
                if (!longer.is_exact(count)) {
                    return std::nullopt;
                }
            }
        }
        return tally_of<W>(count);
    }

    /// Appends the recipe of a code, which must be below the count.
    HFSET_DETAIL_NEVER_INLINE void unrank(const W& code, recipe_type& out) const {
        if (saturated(code) < short_ranks) {
            unrank_in(*tables, saturated(code), out);
        } else {
            size_tables<W>& counts = tables->for_bits(bit_length(code));
            require_size_for(counts, bit_length(code));
            unrank_in(counts, natural_cast<big_natural>(code), out);
        }
    }

    /// The code of a recipe, whose size must be in the window.
    HFSET_DETAIL_NEVER_INLINE W rank(recipe_reader words, word size) const {
        if (reach(*tables, size) < size) {
            throw_too_large<W>();
        }
        if (const word code = rank_in<word>(*tables, words); code < short_ranks) {
            return from_word<W>(code);
        }
        big_natural code = rank_in<big_natural>(*tables, words);
        if (!fixed_width<W> && !tables->is_exact(code)) {
            size_tables<W>& longer = tables->for_bits(huge);
            longer.grow_to(size);
            code = rank_in<big_natural>(longer, words);
        }
        return natural_cast<W>(code);
    }

    std::shared_ptr<size_tables<W>> tables;
    size_window sizes;

private:
    /// Counts up to this size, or to an earlier one that the codes of W end with, and says which.
    word reach(size_tables<W>& counts, word size) const {
        return min_of(size, counts.grow_until([&](const layer_view& layers, word last) {
            return last >= size ||
                   (sizes.least == 0 && bit_length(layers.up_to<big_natural>(last)) >
                                            saturating_add(natural_traits<W>::max_bits, 1));
        }));
    }

    big_natural count_in(size_tables<W>& counts) const {
        const word last = reach(counts, sizes.most);
        const layer_view layers = counts.layers();
        return sizes.least > 0 ? layers.count<big_natural>(counts.root(), last)
                               : layers.up_to<big_natural>(last);
    }

    /// Bounds cost far less than counts, but are not kept. So only a code that is twice as long as
    /// those that were counted asks for them.
    void require_size_for(size_tables<W>& counts, word bits) const {
        const word last = counts.grow_to(0);
        if (sizes.most == huge &&
            bits / 2 > bit_length(counts.layers().template up_to<big_natural>(last))) {
            require_size(count_bounds(counts.shape()).least_size(counts.root(), bits));
        }
    }

    template <count_type Count>
    void unrank_in(size_tables<W>& counts, Count code, recipe_type& out) const {
        word size = sizes.least;
        if (size == 0) {
            const word last = counts.grow_until(
                [&](const layer_view& layers, word at) { return code < layers.up_to<Count>(at); });
            const layer_view layers = counts.layers();
            size =
                least_where(word{0}, last, [&](word at) { return code < layers.up_to<Count>(at); });
            if (size > 0) {
                code = std::move(code) - layers.up_to<Count>(size - 1);
            }
        } else {
            counts.grow_to(size);
        }
        require_size(size);
        unrank_recipe<Count>(counts.layers(), counts.root(), {size, std::move(code)}, out);
    }

    template <count_type Count>
    Count rank_in(const size_tables<W>& counts, recipe_reader words) const {
        const layer_view layers = counts.layers();
        size_rank<Count> value = ranker<Count>(layers, words).run(counts.root());
        if (value.size > sizes.least) {
            add_count(value.rank, layers.up_to<Count>(value.size - 1));
        }
        return std::move(value.rank);
    }
};

} // namespace hfset::detail
