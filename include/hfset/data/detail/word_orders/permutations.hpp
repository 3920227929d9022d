#pragma once

#include <hfset/codec/detail/digit_scale.hpp>
#include <hfset/data/detail/orders/code_list.hpp>
#include <hfset/data/detail/word_orders/places.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

// An item's *digit* is its place among those that no earlier item took, and the digits have the
// radices n, n - 1 and so on.

namespace hfset::detail {

/// The later digits count without this item, so those from its own up grow by 1. That is quadratic,
/// but has no branch to mispredict, and a word numbers the orders of only twenty items.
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

} // namespace hfset::detail
