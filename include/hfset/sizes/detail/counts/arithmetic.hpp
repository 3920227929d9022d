#pragma once

#include <hfset/natural/detail/big_natural.hpp>

#include <concepts>
#include <utility>

// Ranks are computed in words where they are short, whatever the counts are, and otherwise in
// bignums. A count in a word saturates, which no comparison with a short rank can tell.

namespace hfset::detail {

template <class Count>
concept count_type = one_of<Count, word, big_natural>;

/// Ranks below this are short. An item's rank may pass its set's by the number of items, and this
/// leaves room for that.
inline constexpr word short_ranks = huge - (word{1} << 40);

/// A count in both types.
struct size_count {
    template <count_type Count>
    [[nodiscard]] const Count& as() const noexcept {
        if constexpr (std::same_as<Count, word>) {
            return in_word;
        } else {
            return exact;
        }
    }

    word in_word = 0;
    big_natural exact;
};

template <count_type Count>
void add_count(Count& sum, const Count& more) {
    if constexpr (std::same_as<Count, word>) {
        sum = saturating_add(sum, more);
    } else {
        sum = sum + more;
    }
}

template <count_type Count>
void add_product(Count& sum, const Count& a, const Count& b) {
    if constexpr (std::same_as<Count, word>) {
        sum = saturating_add(sum, saturating_multiply(a, b));
    } else {
        sum.add_product(a, b);
    }
}

/// Takes `count` off a rank that is at least so large, and returns whether it did.
template <count_type Count>
bool try_subtract(Count& rank, const Count& count) {
    if (rank < count) {
        return false;
    }
    rank = std::move(rank) - count;
    return true;
}

/// The same for a * b.
template <count_type Count>
bool try_subtract(Count& rank, const Count& a, const Count& b) {
    Count count{};
    add_product(count, a, b);
    return try_subtract(rank, count);
}

/// Takes the lowest digit off a rank.
template <count_type Count>
Count take_lowest_digit(Count& rank, const Count& radix) {
    std::pair<Count, Count> parts;
    if constexpr (std::same_as<Count, word>) {
        parts = detail::divide(rank, radix);
    } else {
        parts = Count::long_divide(rank, radix);
    }
    rank = std::move(parts.first);
    return std::move(parts.second);
}

/// Where a value lies among those of its rule.
template <count_type Count>
struct size_rank {
    word size;
    Count rank;
};

} // namespace hfset::detail
