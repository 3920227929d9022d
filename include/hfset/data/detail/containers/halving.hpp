#pragma once

#include <hfset/natural/detail/counting/binomial.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

// Numbers the subsets of one size by halving their universe; docs/numberings.md defines the order.
// The lexicographic order would need a long binomial for each item, and this needs a few in all.

namespace hfset::detail {

/// `size` items among the `width` numbers from `start` up. The first is item `first` of the set.
template <natural W>
struct subset_span {
    /// Whether its code needs no halving: it is one item, or the only subset.
    [[nodiscard]] bool is_direct() const { return size <= 1 || saturated(width) == size; }
    [[nodiscard]] W upper_width() const { return shift_right(width, 1); }
    [[nodiscard]] W lower_width() const { return minus(width, upper_width()); }

    [[nodiscard]] subset_span lower(std::size_t share) const {
        return {start, lower_width(), first, share};
    }
    [[nodiscard]] subset_span upper(std::size_t share) const {
        return {W(start + lower_width()), upper_width(), first + share, size - share};
    }

    W start;
    W width;
    std::size_t first;
    std::size_t size;
};

/// Calls `stops(share, count)` for each share of the items that the lower half can have, with the
/// count of such subsets, until it returns true. All items come first, and then the even split and
/// those around it, since clusters and random sets have those.
template <natural W, std::predicate<std::size_t, const tally<W>&> Stops>
void for_each_share(const subset_span<W>& span, Stops stops) {
    const W lower = span.lower_width();
    const W upper = span.upper_width();
    const std::size_t k = span.size;
    if (saturated(lower) >= k && stops(k, binomial<W>(lower, k))) {
        return;
    }
    // One item moves from a half with `from` items to one with `to`.
    const auto moved = [](const W& count, const W& from_width, word from, const W& to_width,
                          word to) -> tally<W> {
        const tally<W> fewer =
            scaled(count, from_word<W>(from), minus(from_width, from_word<W>(from - 1)));
        return fewer ? scaled(*fewer, minus(to_width, from_word<W>(to)), from_word<W>(to + 1))
                     : fewer;
    };
    const auto count_of = [&](std::size_t share) {
        return tally_product(binomial<W>(lower, share), binomial<W>(upper, k - share), huge);
    };
    const std::size_t fewest = k - to_size(min_of<word>(k, saturated(upper)));
    const std::size_t most = to_size(min_of<word>(k - 1, saturated(lower)));
    std::size_t down = k - k / 2;
    std::size_t up = down;
    tally<W> down_count = count_of(down);
    tally<W> up_count = down_count;
    for (bool is_done = stops(down, down_count); !is_done;) {
        if (down > fewest) {
            down_count = moved(*down_count, lower, down, upper, k - down);
            --down;
            if (!down_count) {
                down_count = count_of(down);
            }
            is_done = stops(down, down_count);
        }
        if (!is_done && up < most) {
            up_count = moved(*up_count, upper, k - up, lower, up);
            ++up;
            if (!up_count) {
                up_count = count_of(up);
            }
            is_done = stops(up, up_count);
        }
    }
}

/// Fills `items` with the subset of 0 to n - 1 that has this code.
template <natural W>
void unrank_subset(W code, const W& n, std::span<W> items) {
    std::vector<std::pair<subset_span<W>, W>> stack;
    stack.push_back({{from_word<W>(0), n, 0, items.size()}, std::move(code)});
    while (!stack.empty()) {
        const subset_span<W> span = std::move(stack.back().first);
        W rest = std::move(stack.back().second);
        stack.pop_back();
        if (span.is_direct()) {
            for (std::size_t i = 0; i < span.size; ++i) {
                items[span.first + i] = W(W(span.start + rest) + from_word<W>(i));
            }
            continue;
        }
        for_each_share(span, [&](std::size_t share, const tally<W>& count) {
            if (!is_below(rest, count)) {
                rest = minus(rest, *count);
                return false;
            }
            W upper_code = take_digit(rest, binomial<W>(span.upper_width(), span.size - share));
            stack.emplace_back(span.upper(share), std::move(upper_code));
            stack.emplace_back(span.lower(share), std::move(rest));
            return true;
        });
    }
}

/// The code of ascending, distinct items below n.
template <natural W>
W rank_subset(const W& n, std::span<W> items) {
    struct step {
        subset_span<W> span;
        /// Known once the halves are on the stack.
        std::optional<std::size_t> share;
    };
    std::vector<step> stack{{{from_word<W>(0), n, 0, items.size()}, {}}};
    std::vector<W> codes;
    while (!stack.empty()) {
        const step top = std::move(stack.back());
        const subset_span<W>& span = top.span;
        stack.pop_back();
        if (span.is_direct()) {
            codes.push_back(span.size == 0 ? from_word<W>(0)
                                           : minus(items[span.first], span.start));
        } else if (!top.share) {
            const std::span<W> inside = items.subspan(span.first, span.size);
            const auto share = static_cast<std::size_t>(
                std::lower_bound(inside.begin(), inside.end(), W(span.start + span.lower_width())) -
                inside.begin());
            if (share < span.size) {
                stack.push_back({span, share});
                stack.push_back({span.upper(share), {}});
            }
            stack.push_back({span.lower(share), {}});
        } else {
            W upper_code = std::move(codes.back());
            codes.pop_back();
            W& code = codes.back();
            code = with_digit(
                code, [&] { return binomial<W>(span.upper_width(), span.size - *top.share); },
                std::move(upper_code));
            for_each_share(span, [&](std::size_t share, const tally<W>& count) {
                if (share != *top.share) {
                    code = checked_add(code, counted(count));
                }
                return share == *top.share;
            });
        }
    }
    return std::move(codes.back());
}

} // namespace hfset::detail
