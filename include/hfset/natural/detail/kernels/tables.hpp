#pragma once

#include <hfset/natural/detail/strides.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

// Lookup tables of the vector kernels.

namespace hfset::detail {

inline constexpr word low_nibbles = 0x0f0f0f0f0f0f0f0f;

/// The byte shuffle that gathers the even and then the odd bytes of each 128-bit lane.
inline constexpr word even_bytes = 0x0e0c0a0806040200;
inline constexpr word odd_bytes = 0x0f0d0b0907050301;
inline constexpr std::array<word, 8> bytes_by_parity{even_bytes, odd_bytes, even_bytes, odd_bytes,
                                                     even_bytes, odd_bytes, even_bytes, odd_bytes};

/// A byte shuffle looks up 16 entries, in a table that repeats for each 128-bit lane.
using nibble_table = std::array<std::uint8_t, 64>;

consteval nibble_table tabulate_nibbles(word (*entry)(word)) {
    nibble_table table{};
    for (std::size_t i = 0; i < table.size(); ++i) {
        table[i] = static_cast<std::uint8_t>(entry(i % 16));
    }
    return table;
}

inline constexpr nibble_table nibble_ones =
    tabulate_nibbles([](word n) -> word { return ones_in(n); });

inline constexpr nibble_table nibble_spread =
    tabulate_nibbles([](word n) { return merge_halves(n, 0); });

/// The even bits of a nibble go to bits 0 and 1, and the odd ones to bits 4 and 5.
inline constexpr nibble_table nibble_split =
    tabulate_nibbles([](word n) { return even_bits(n) | even_bits(n >> 1) << 4; });

/// For each byte, the positions of its set bits: one a byte, lowest first.
inline constexpr std::array<word, 256> byte_positions = [] {
    std::array<word, 256> table{};
    for (std::size_t byte = 1; byte < table.size(); ++byte) {
        table[byte] = table[byte & (byte - 1)] << 8 | lowest_bit(byte);
    }
    return table;
}();

} // namespace hfset::detail
