#pragma once

#include <hfset/sizes/detail/counts/layers.hpp>

#include <utility>

// The pairs of size n go by the size of their first part: 0, n, 1, n - 1 and so on. A split then
// costs as many steps as its smaller part is large, and a whole value n log n (Flajolet, Zimmermann
// and Van Cutsem, 1994). `first(size)` and `second(size)` count the values of each part.

namespace hfset::detail {

/// Returns the first part, and leaves the second in `pair`.
template <count_type Count, class First, class Second>
HFSET_DETAIL_ALWAYS_INLINE size_rank<Count> split_pair(size_rank<Count>& pair, const First& first,
                                                       const Second& second) {
    word low = 0;
    word high = pair.size;
    for (; try_subtract<Count>(pair.rank, first(low), second(high)); ++low, --high) {
        if (!try_subtract<Count>(pair.rank, first(high), second(low))) {
            std::swap(low, high);
            break;
        }
    }
    Count rest = take_lowest_digit<Count>(pair.rank, second(high));
    pair.size = high;
    return {low, std::exchange(pair.rank, std::move(rest))};
}

/// Makes `pair`, which holds the second part, the pair of both.
template <count_type Count, class First, class Second>
HFSET_DETAIL_ALWAYS_INLINE void join_pair(const size_rank<Count>& part, size_rank<Count>& pair,
                                          const First& first, const Second& second) {
    add_product<Count>(pair.rank, part.rank, second(pair.size));
    pair.size += part.size;
    for (word low = 0, high = pair.size; low != part.size; ++low, --high) {
        add_product<Count>(pair.rank, first(low), second(high));
        if (high == part.size) {
            break;
        }
        add_product<Count>(pair.rank, first(high), second(low));
    }
}

/// The counts of one rule, as `split_pair` and `join_pair` take them.
template <count_type Count>
struct rule_counts {
    const Count& operator()(word size) const noexcept { return layers.count<Count>(id, size); }

    const layer_view& layers;
    rule_id id;
};

} // namespace hfset::detail
