#pragma once

#include <hfset/data/detail/sizes/rank.hpp>
#include <hfset/data/detail/sizes/tables.hpp>
#include <hfset/data/detail/sizes/unrank.hpp>

#include <memory>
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
public:
    size_order(std::shared_ptr<size_tables<W>> counts, size_window window)
        : tables(std::move(counts)), sizes(window) {}

    /// For a window that ends.
    [[nodiscard]] tally<W> measure() const {
        const word last = reach(sizes.most);
        const layer_view layers = tables->layers();
        return tally_of<W>(sizes.least > 0 ? layers.count<plain_natural>(tables->root(), last)
                                           : layers.up_to<plain_natural>(last));
    }

    /// For a code below the count.
    HFSET_DETAIL_NEVER_INLINE void unrank(const W& code, recipe& out) const {
        if (saturated(code) < short_ranks) {
            unrank_in(saturated(code), out);
        } else {
            unrank_in(natural_cast<plain_natural>(code), out);
        }
    }

    /// For a recipe whose size is in the window.
    HFSET_DETAIL_NEVER_INLINE W rank(recipe& words, word size) const {
        if (reach(size) < size) {
            throw_too_large<W>();
        }
        const word code = rank_in<word>(words);
        return code < short_ranks ? from_word<W>(code)
                                  : natural_cast<W>(rank_in<plain_natural>(words));
    }

    std::shared_ptr<size_tables<W>> tables;
    size_window sizes;

private:
    /// Counts up to this size, or to an earlier one that the codes of W end with, and says which.
    word reach(word size) const {
        return min_of(size, tables->grow_until([&](const layer_view& layers, word last) {
            return last >= size ||
                   (sizes.least == 0 && bit_length(layers.up_to<plain_natural>(last)) >
                                            saturating_add(natural_traits<W>::max_bits, 1));
        }));
    }

    template <count_type Count>
    void unrank_in(Count code, recipe& out) const {
        word size = sizes.least;
        if (size == 0) {
            const word last = tables->grow_until(
                [&](const layer_view& layers, word at) { return code < layers.up_to<Count>(at); });
            const layer_view layers = tables->layers();
            size =
                least_where(word{0}, last, [&](word at) { return code < layers.up_to<Count>(at); });
            if (size > 0) {
                code = std::move(code) - layers.up_to<Count>(size - 1);
            }
        }
        require_size(size);
        word array_items = 0;
        unranker<Count>(tables->layers(), out, array_items)
            .run(tables->root(), {size, std::move(code)});
    }

    template <count_type Count>
    Count rank_in(recipe& words) const {
        const layer_view layers = tables->layers();
        size_rank<Count> value =
            ranker<Count>(layers, recipe_reader(words.begin())).run(tables->root());
        if (value.size > sizes.least) {
            add_count(value.rank, layers.up_to<Count>(value.size - 1));
        }
        return std::move(value.rank);
    }
};

} // namespace hfset::detail
