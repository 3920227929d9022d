#pragma once

#include <hfset/codec/detail/digits/digit_scale.hpp>
#include <hfset/data/detail/containers/row.hpp>
#include <hfset/natural/detail/counting/binomial.hpp>
#include <hfset/natural/detail/mixed_radix.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>

// k of n items in every order, lexicographically. An item's *digit* is its place among those that
// no earlier item took, and the digits have the radices n, n - 1 and so on.

namespace hfset::detail {

/// Turns digits into items. The later digits count without an item, so those from its own up grow
/// by 1. That is quadratic, but has no branch to mispredict, and a word numbers the orders of only
/// twenty items.
template <natural W, std::size_t Extent>
HFSET_DETAIL_HOT constexpr void digits_to_items(std::span<W, Extent> codes) {
    for_each_place<Extent>(codes.size(), [&](std::size_t from_end) HFSET_DETAIL_HOT {
        const std::size_t place = codes.size() - 1 - from_end;
        const W digit = codes[place];
        for_each_place<Extent>(from_end, [&](std::size_t i) HFSET_DETAIL_HOT {
            W& later = codes[place + 1 + i];
            later = W(later + from_word<W>(later < digit ? 0 : 1));
        });
    });
}

class word_permutations : public digit_scale {
public:
    constexpr word_permutations(word n, word /*length*/, word all) noexcept
        : digit_scale(all), n_(n) {}

    template <std::size_t Extent>
    HFSET_DETAIL_HOT constexpr void unrank(word code, std::span<word, Extent> codes) const {
        digit_reader digits = digits_of(code);
        const word n = n_;
        for_each_place<Extent>(
            codes.size(), [&](std::size_t i) HFSET_DETAIL_HOT { codes[i] = digits.next(n - i); });
        digits_to_items(codes);
    }

    [[nodiscard]] constexpr bool can_rank() const noexcept {
        return count() > 0 && n_ <= word_bits;
    }

    template <std::size_t Extent>
    [[nodiscard]] HFSET_DETAIL_HOT constexpr word rank(std::span<word, Extent> codes) const {
        word taken = 0;
        word code = 0;
        const word n = n_;
        for_each_place<Extent>(codes.size(), [&](std::size_t i) HFSET_DETAIL_HOT {
            const word bit = word{1} << codes[i];
            if ((taken & bit) != 0) {
                throw_repeat();
            }
            code = code * (n - i) + codes[i] - ones_among(n, taken & (bit - 1));
            taken |= bit;
        });
        return code;
    }

private:
    static constexpr std::array<std::uint8_t, 1024> ones_in_ten_bits = [] {
        std::array<std::uint8_t, 1024> table{};
        for (std::size_t bits = 1; bits < table.size(); ++bits) {
            table[bits] = static_cast<std::uint8_t>(table[bits / 2] + bits % 2);
        }
        return table;
    }();

    /// The set bits of a mask of n items. Without a -m flag, std::popcount is a call.
    HFSET_DETAIL_HOT static constexpr word ones_among(word n, word w) noexcept {
        if (n <= 20) [[likely]] {
            return word{ones_in_ten_bits[to_size(w % 1024)]} + ones_in_ten_bits[to_size(w / 1024)];
        }
        w -= w >> 1 & 0x5555555555555555;
        w = (w & 0x3333333333333333) + (w >> 2 & 0x3333333333333333);
        return ((w + (w >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56;
    }

    word n_;
};

/// Undoes `digits_to_items`.
template <natural W>
void items_to_digits(std::span<W> codes) {
    for (std::size_t place = 0; place < codes.size(); ++place) {
        const W& digit = codes[place];
        for (W& later : codes.subspan(place + 1)) {
            if (later == digit) {
                throw_repeat();
            }
            later = minus(later, from_word<W>(digit < later ? 1 : 0));
        }
    }
}

/// Turns digits into items, or items into digits, by a merge sort of their places.
template <bool ToItems, natural W>
void convert_by_merging(std::span<W> codes) {
    const std::vector<W> items(codes.begin(), ToItems ? codes.begin() : codes.end());
    const std::span<const W> keys = ToItems ? std::span<const W>(codes) : std::span<const W>(items);
    std::vector<std::size_t> order(codes.size());
    std::vector<std::size_t> merged(codes.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    for (std::size_t run = 1; run < codes.size(); run *= 2, order.swap(merged)) {
        for (std::size_t start = 0, out = 0; start < codes.size(); start = out) {
            const std::size_t middle = min_of(start + run, codes.size());
            std::size_t left = start;
            for (std::size_t right = middle; right < min_of(middle + run, codes.size()); ++right) {
                const std::size_t place = order[right];
                W key =
                    ToItems ? checked_add(keys[place], from_word<W>(left - start)) : keys[place];
                for (; left < middle && !(key < keys[order[left]]); merged[out++] = order[left++]) {
                    if (ToItems) {
                        key = successor(key);
                    } else if (key == keys[order[left]]) {
                        throw_repeat();
                    }
                }
                codes[place] =
                    ToItems ? std::move(key)
                            : W(codes[place] -
                                from_word<W>(min_of<word>(left - start, saturated(codes[place]))));
                merged[out++] = place;
            }
            while (left < middle) {
                merged[out++] = order[left++];
            }
        }
    }
}

/// Turns digits into items, or back, in the way that suits their number. A short code leaves the
/// first items in their own places, with the digit 0. So few are left for a built-in W that it
/// allocates nothing.
template <bool ToItems, natural W>
void convert_digits(std::span<W> codes) {
    std::size_t unmoved = 0;
    for (; unmoved < codes.size() && saturated(codes[unmoved]) == (ToItems ? 0 : unmoved);
         ++unmoved) {
        codes[unmoved] = from_word<W>(ToItems ? unmoved : 0);
    }
    const std::span<W> moved = codes.subspan(unmoved);
    for (W& item : moved.first(ToItems ? 0 : moved.size())) {
        if (saturated(item) < unmoved) {
            throw_repeat();
        }
        item = minus(item, from_word<W>(unmoved));
    }
    if (moved.size() > (fixed_width<W> ? 40 : 8)) {
        convert_by_merging<ToItems>(moved);
    } else if constexpr (ToItems) {
        digits_to_items(moved);
    } else {
        items_to_digits(moved);
    }
    for (W& item : moved.first(ToItems ? moved.size() : 0)) {
        item = checked_add(item, from_word<W>(unmoved));
    }
}

template <natural W>
struct permutation_order {
    static constexpr bool is_finite = true;

    using in_words = word_permutations;
    template <natural Other>
    using on = permutation_order<Other>;

    static constexpr tally<W> measure(const tally<W>& n, word length, word bits) {
        if (length == 0 || saturated(n) < length) {
            return from_word<W>(length == 0 ? 1 : 0);
        }
        return n ? falling_factorial(*n, length, bits) : length == 1 ? n : std::nullopt;
    }

    static void unrank(W code, const tally<W>& n, std::span<W> codes) {
        if (codes.empty()) {
            return;
        }
        if (tally_minus(n, codes.size() - 1)) {
            write_radices(n, codes);
            split_mixed<W>(std::move(code), codes);
            std::reverse(codes.begin(), codes.end());
        } else {
            codes.back() = std::move(code);
        }
        convert_digits<true, W>(codes);
    }

    static W rank(std::span<W> codes, const tally<W>& n) {
        convert_digits<false, W>(codes);
        if (!fixed_width<W> && n && codes.size() > 32) {
            std::reverse(codes.begin(), codes.end());
            std::vector<W> radices(codes.begin(), codes.end());
            write_radices(n, radices);
            return join_mixed<W>(codes, radices);
        }
        W code = from_word<W>(0);
        for (std::size_t i = 0; i < codes.size(); ++i) {
            code = with_digit(code, [&] { return tally_minus(n, i); }, std::move(codes[i]));
        }
        return code;
    }

    HFSET_DETAIL_ALWAYS_INLINE static std::size_t next(std::span<W> codes, const tally<W>& n) {
        if (codes.size() != saturated(n)) {
            return next_of_some(codes, n);
        }
        std::size_t run = codes.size();
        while (run > 1 && codes[run - 1] < codes[run - 2]) {
            --run;
        }
        if (run <= 1) {
            return no_place;
        }
        std::size_t greater = codes.size() - 1;
        while (codes[greater] < codes[run - 2]) {
            --greater;
        }
        std::swap(codes[run - 2], codes[greater]);
        std::reverse(codes.begin() + static_cast<std::ptrdiff_t>(run - 1), codes.end());
        return run - 2;
    }

private:
    /// Writes the radices from the last item's on. A later one that does not fit W exceeds its
    /// digit in any code.
    static void write_radices(const tally<W>& n, std::span<W> radices) {
        for (std::size_t i = 0; i < radices.size(); ++i) {
            const tally<W> radix = tally_minus(n, radices.size() - 1 - i);
            radices[i] = radix || i == 0 ? counted(radix) : radices[i - 1];
        }
    }

    HFSET_DETAIL_NEVER_INLINE static std::size_t next_of_some(std::span<W> codes,
                                                              const tally<W>& n) {
        const auto is_used = [&](std::size_t place) {
            const std::span<W> before = codes.first(place);
            return std::find(before.begin(), before.end(), codes[place]) != before.end();
        };
        for (std::size_t i = codes.size(); i-- > 0;) {
            while (is_below(codes[i], tally_minus(n, 1))) {
                codes[i] = successor(codes[i]);
                if (is_used(i)) {
                    continue;
                }
                for (std::size_t j = i + 1; j < codes.size(); ++j) {
                    for (codes[j] = j == i + 1 ? from_word<W>(0) : codes[j - 1]; is_used(j);) {
                        codes[j] = successor(codes[j]);
                    }
                }
                return i;
            }
        }
        return no_place;
    }
};

template <finite_codec Item, std::size_t Extent = std::dynamic_extent>
using permutation_codec = row_codec<Item, permutation_order<work_code_t<Item>>, Extent>;

} // namespace hfset::detail
