#pragma once

#include <hfset/natural/detail/counting/binomial.hpp>

#include <cmath>
#include <optional>
#include <span>
#include <utility>

// Numbers the lists of *heights*, which lie from 0 to a top and never fall, in lexicographic order.
// There are ways(top, k) lists of k heights.

namespace hfset::detail {

/// How many lists of `length` heights start below `first`.
template <natural W>
tally<W> lists_below(const W& top, word length, const W& first) {
    if (is_zero(first) || length == 1) {
        return first;
    }
    if (const tally<W> all = ways(top, length)) {
        return minus(*all, *ways(minus(top, first), length));
    }
    // Not all lists can be counted, so these are summed by how many heights are below `first`.
    tally<W> sum = from_word<W>(0);
    for (word low = 1; sum && low <= length; ++low) {
        sum = tally_sum(sum, tally_product(ways(predecessor(first), low),
                                           ways(minus(top, first), length - low), huge));
    }
    return sum;
}

/// ways(top, length), as the top and the length fall.
template <natural W>
struct height_counter {
    /// The count for the next lower top.
    [[nodiscard]] W count_below() const {
        return is_zero(top) ? top : *scaled(count, top, W(top + from_word<W>(length)));
    }

    void lower_to(W new_top) {
        if (saturated(minus(top, new_top)) > min_of(length, saturated(top))) {
            top = std::move(new_top);
            count = *ways(top, length);
        } else {
            for (; new_top < top; top = predecessor(top)) {
                count = count_below();
            }
        }
    }

    /// Lowers the top as far as leaves `wanted` lists, and returns `count_below()`.
    W lower_until(const W& wanted) {
        const bool is_sparse = saturated(top) / length > 8;
        if (is_sparse && length > 1) {
            lower_by_guess(wanted);
        }
        for (;;) {
            W fewer = count_below();
            if (fewer < wanted) {
                return fewer;
            }
            // Newton's step, which stays above the answer since the count is convex in the top.
            const W step = is_sparse
                               ? detail::divide(minus(count, wanted), minus(count, fewer)).first
                               : from_word<W>(1);
            top = predecessor(top);
            count = std::move(fewer);
            lower_to(minus(top, predecessor(step)));
        }
    }

    /// The count goes as m^length, where m is the geometric mean of top + 1 to top + length. That
    /// lies up to length^2 / 12m below their middle. A guess is checked, so that no result depends
    /// on rounding.
    void lower_by_guess(const W& wanted) {
        const auto k = static_cast<double>(length);
        const double now = log2_of(W(top + from_word<W>(length / 2 + 1)));
        const double bits = now * (1 + 0x1p-48) - (log2_of(count) - log2_of(wanted)) / k;
        const double cut = bits > 52 ? std::floor(bits - 52) : 0;
        const double mean = std::exp2(bits - cut);
        const W guess = shift_left(from_word<W>(static_cast<word>(mean + k * k / 12 / mean) + 1),
                                   static_cast<word>(cut));
        const W middle = from_word<W>((length + 1) / 2);
        height_counter lowered = *this;
        if (middle < guess && minus(guess, middle) < top) {
            lowered.lower_to(minus(guess, middle));
        }
        if (!(lowered.count < wanted)) {
            *this = std::move(lowered);
        }
    }

    /// Goes on to the next height. `fewer` is `count_below()`.
    void shorten(const W& fewer) {
        count = minus(count, fewer);
        --length;
    }

    W top;
    word length;
    W count;
};

/// `heights` starts as zeros, and the code is below their count, which may not fit W.
template <natural W>
void unrank_heights(W code, const W& top, std::span<W> heights) {
    // Only the last heights are above 0: the fewest that have more lists than the code.
    word length = 0;
    tally<W> count = from_word<W>(1);
    while (!is_below(code, count)) {
        const tally<W> size = tally_sum<W>(top, from_word<W>(++length));
        count = size ? scaled(*count, *size, from_word<W>(length)) : std::nullopt;
    }
    W first = from_word<W>(0);
    if (!count) {
        first = least_where(first, top, [&](const W& h) {
            return h == top || is_below(code, lists_below(top, length, successor(h)));
        });
        code = minus(code, *lists_below(top, length, first));
        heights[heights.size() - to_size(length--)] = first;
        count = ways(minus(top, first), length);
    }
    height_counter<W> lists{minus(top, first), length, *count};
    W to_end = minus(*count, code);
    for (W& height : heights.last(to_size(length))) {
        const W fewer = lists.lower_until(to_end);
        height = minus(top, lists.top);
        to_end = minus(to_end, fewer);
        lists.shorten(fewer);
    }
}

template <natural W>
W rank_heights(const W& top, std::span<W> heights) {
    while (!heights.empty() && is_zero(heights.front())) {
        heights = heights.subspan(1);
    }
    if (heights.empty()) {
        return from_word<W>(0);
    }
    require_bits<W>(min_of<word>(heights.size() - 1, saturated(top)));
    const W before = counted(lists_below(top, heights.size(), heights.front()));
    const W rest_top = minus(top, heights.front());
    height_counter<W> lists{rest_top, heights.size() - 1,
                            counted(ways(rest_top, heights.size() - 1))};
    W rank = predecessor(lists.count);
    for (const W& height : heights.subspan(1)) {
        lists.lower_to(minus(top, height));
        const W fewer = lists.count_below();
        rank = minus(rank, fewer);
        lists.shorten(fewer);
    }
    return checked_add(before, rank);
}

} // namespace hfset::detail
