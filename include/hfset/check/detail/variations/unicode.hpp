#pragma once

#include <hfset/check/detail/drafts/dice.hpp>
#include <hfset/container/detail/utf8.hpp>

#include <concepts>

namespace hfset::detail {

/// Calls `put` with the code units of a random character outside ASCII, for units of so many bits.
/// Bytes are valid UTF-8. Wider units may be a surrogate alone.
template <std::invocable<word> Put>
void spell_random_character(word unit_bits, dice& random, Put put) {
    struct block {
        word first;
        word last;
    };
    // Each length in UTF-8, on both sides of the surrogates, and then the high and the low ones.
    static constexpr block blocks[] = {{0x80, 0x7ff},       {0x800, 0xd7ff},  {0xe000, 0xffff},
                                       {0x10000, 0x10ffff}, {0xd800, 0xdbff}, {0xdc00, 0xdfff}};
    const auto [first, last] = blocks[random.below(unit_bits > 8 ? 6 : 4)];
    const word point = !random.one_in(3)  ? first + random.up_to(last - first)
                       : random.one_in(2) ? first
                                          : last;
    if (unit_bits == 8) {
        spell_utf8(point, put);
    } else if (point > 0xffff && (unit_bits == 16 || random.one_in(4))) {
        put(0xd800 + ((point - 0x10000) >> 10));
        put(0xdc00 + (point & 0x3ff));
    } else {
        put(point);
    }
}

} // namespace hfset::detail
