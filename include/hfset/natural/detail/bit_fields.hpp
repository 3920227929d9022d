#pragma once

#include <hfset/natural/detail/build.hpp>

#include <bit>
#include <cstddef>
#include <span>

// Runs of bits at any offset in a number.

namespace hfset::detail {

/// The lowest `count` bits set; all of them from 64 up.
constexpr word low_mask(word count) noexcept {
    return count < word_bits ? (word{1} << count) - 1 : huge;
}

/// The 64 bits from `offset` up.
template <class Limbs>
constexpr word window(const word_sequence<Limbs>& words, word offset) {
    const std::size_t index = to_size(min_of<word>(offset / word_bits, words.size()));
    const word shift = offset % word_bits;
    return words[index] >> shift | words[index + 1] << 1 << (63 - shift);
}

/// The number in the `count` bits from `offset` up.
template <natural N, class Limbs>
constexpr N bit_field(const word_sequence<Limbs>& words, word offset, word count) {
    count = min_of(count, words.bit_length() - min_of(offset, words.bit_length()));
    return generate<N>(words_for(count), [&](std::size_t i) {
        return window(words, offset + word{i} * word_bits) & low_mask(count - word{i} * word_bits);
    });
}

/// Sets the bits of `value`, from `offset` up. `out` has room for those that are set.
constexpr void deposit(std::span<word> out, word offset, word value) noexcept {
    const std::size_t index = to_size(offset / word_bits);
    const word shift = offset % word_bits;
    if (value << shift != 0) {
        out[index] |= value << shift;
    }
    if (const word spilled = value >> 1 >> (63 - shift); spilled != 0) {
        out[index + 1] |= spilled;
    }
}

template <class Limbs>
constexpr void deposit(std::span<word> out, word offset, const word_sequence<Limbs>& value) {
    for (std::size_t i = 0; i < value.size(); ++i) {
        deposit(out, offset + word{i} * word_bits, value[i]);
    }
}

template <natural N>
constexpr bool is_power_of_two(const N& n) {
    const auto words = words_of(n);
    std::size_t lowest = 0;
    while (lowest < words.size() && words[lowest] == 0) {
        ++lowest;
    }
    return lowest + 1 == words.size() && std::has_single_bit(words[lowest]);
}

} // namespace hfset::detail
