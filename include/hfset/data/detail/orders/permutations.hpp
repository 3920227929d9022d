#pragma once

#include <hfset/data/detail/orders/binomial.hpp>
#include <hfset/data/detail/orders/code_list.hpp>
#include <hfset/natural/detail/mixed_radix.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

// Arrangements of k of n items in lexicographic order. An item's *digit* is its place among those
// that no earlier item took, and the digits have the radices n, n - 1 and so on.

namespace hfset::detail {

/// Turns digits into items, or items into digits, by a merge sort of their places.
template <bool ToItems, natural W>
void convert_digits(std::span<W> codes) {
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

/// Up to 16 items, in the nibbles of one word.
class few_items {
public:
    static constexpr word most = 16;

    template <natural W>
    static void unrank(word code, word n, std::span<W> codes) {
        std::array<std::uint8_t, most> digits; // Each is written before it is read.
        for (std::size_t i = codes.size(); i-- > 0;) {
            const word radix = n - i;
            const word rest = code >> 32 == 0 && radix > 1 ? divided(code, radix) : code / radix;
            digits[i] = static_cast<std::uint8_t>(std::exchange(code, rest) - rest * radix);
        }
        word unused = ascending;
        for (std::size_t i = 0; i < codes.size(); ++i) {
            const word lower = (word{1} << 4 * digits[i]) - 1;
            codes[i] = from_word<W>(unused >> 4 * digits[i] & 15);
            unused = (unused & lower) | (unused >> 4 & ~lower);
        }
    }

    template <natural W>
    static word rank(word n, std::span<W> codes) {
        word places = ascending;
        word taken = 0;
        word code = 0;
        for (const W& next : codes) {
            const word item = saturated(next);
            if ((std::exchange(taken, taken | word{1} << item) >> item & 1) != 0) {
                throw_repeat();
            }
            code = code * n-- + (places >> 4 * item & 15);
            places -= word{0x1111111111111110} << 4 * item;
        }
        return code;
    }

private:
    static constexpr word ascending = 0xfedcba9876543210;

    static constexpr std::array<word, most + 1> reciprocals = [] {
        std::array<word, most + 1> table{};
        for (word radix = 2; radix <= most; ++radix) {
            table[to_size(radix)] = huge / radix + 1;
        }
        return table;
    }();

    /// code / radix by a multiplication, which is exact for a code of 32 bits.
    static word divided(word code, word radix) noexcept {
#if HFSET_DETAIL_INT128
        return static_cast<word>(uint128{code} * reciprocals[radix] >> 64);
#else
        return divide(code, radix).first;
#endif
    }
};

template <natural W>
struct permutation_order {
    static constexpr bool is_finite = true;

    [[nodiscard]] tally<W> measure(const tally<W>& n, word bits) const {
        if (length == 0 || saturated(n) < length) {
            return from_word<W>(length == 0 ? 1 : 0);
        }
        return n ? falling_factorial(*n, length, bits) : length == 1 ? n : std::nullopt;
    }

    void unrank(W code, const tally<W>& n, code_list<W>& codes) const {
        resize_codes<W>(codes, length);
        if (saturated(n) <= few_items::most) {
            few_items::unrank<W>(saturated(code), saturated(n), codes);
            return;
        }
        if (length > 0 && tally_minus(n, length - 1)) {
            write_radices(n, codes);
            split_mixed<W>(std::move(code), codes);
            std::reverse(codes.begin(), codes.end());
        } else if (length > 0) {
            codes.back() = std::move(code);
        }
        convert_digits<true, W>(codes);
    }

    W rank(code_list<W>& codes, const tally<W>& n) const {
        require_length(codes.size(), length);
        if (saturated(n) <= few_items::most) {
            return from_word<W>(few_items::rank<W>(saturated(n), codes));
        }
        convert_digits<false, W>(codes);
        std::reverse(codes.begin(), codes.end());
        if (length == 0 || std::all_of(codes.begin() + 1, codes.end(), is_zero<W>)) {
            return length == 0 ? from_word<W>(0) : codes[0];
        }
        std::vector<W> radices(codes.begin(), codes.end());
        write_radices(n, radices);
        return join_mixed<W>(codes, radices);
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

    word length;

private:
    /// The last item's first. A later one that does not fit W exceeds its digit in any code.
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

} // namespace hfset::detail
