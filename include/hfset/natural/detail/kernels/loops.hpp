#pragma once

#include <hfset/natural/detail/compiler.hpp>
#include <hfset/natural/detail/word.hpp>

#include <concepts>
#include <cstddef>

// Loops that several instruction sets share. They are inlined into each kernel, and so compiled
// with its instructions.

namespace hfset::detail {

template <word_type W>
HFSET_DETAIL_ALWAYS_INLINE word count_loop(const W* words, std::size_t count) noexcept {
    word total = 0;
    for (std::size_t i = 0; i < count; ++i) {
        total += ones_in(words[i]);
    }
    return total;
}

/// Writes the positions in one word, and no slot beyond them.
template <std::unsigned_integral Out>
HFSET_DETAIL_ALWAYS_INLINE constexpr Out* expand_exactly(word bits, Out base, Out* out) noexcept {
    for (; bits != 0; bits &= bits - 1) {
        *out++ = base + lowest_bit(bits);
    }
    return out;
}

#if HFSET_DETAIL_X86_KERNELS

/// Writes four positions without a branch, and returns the bits that are left.
/// Slots past the last set bit get garbage.
template <std::unsigned_integral Out>
HFSET_DETAIL_ALWAYS_INLINE word expand_four(word bits, Out base, Out* out) noexcept {
    constexpr word stop = word{1} << 63; // Spares the test for zero, which compilers make a branch.
    HFSET_DETAIL_UNROLL_BY(4)
    for (int i = 0; i < 4; ++i, bits &= bits - 1) {
        out[i] = base + lowest_bit(bits | stop);
    }
    return bits;
}

/// Dense output is bound by the wait for its cache lines, so they are requested well ahead.
template <std::unsigned_integral Out>
HFSET_DETAIL_ALWAYS_INLINE void request_lines(const Out* out, const Out* end) noexcept {
    constexpr std::ptrdiff_t line = 64 / sizeof(Out);
    constexpr std::ptrdiff_t ahead = 32 * line;
    if (end - out > ahead + 32) {
        HFSET_DETAIL_UNROLL_BY(4)
        for (std::ptrdiff_t i = 0; i < 32; i += line) {
            HFSET_DETAIL_PREFETCH(out + ahead + i);
        }
    }
}

/// Writes the positions in the words of one block that `todo` marks, and returns their end.
template <word_type W, std::unsigned_integral Out>
HFSET_DETAIL_ALWAYS_INLINE Out* expand_words(const W* block, word todo, Out base, Out* out,
                                             const Out* end) noexcept {
    for (; todo != 0; todo &= todo - 1) {
        word bits = block[lowest_bit(todo)];
        const Out first = base + static_cast<Out>(lowest_bit(todo) * word_bits);
        Out* next = out;
        out += ones_in(bits);
        if (end - next < 64) {
            expand_exactly(bits, first, next);
            continue;
        }
        do {
            bits = expand_four(bits, first, next);
            next += 4;
        } while (bits != 0);
    }
    return out;
}

/// Writes the positions of the set bits to [out, end), which has room for them. It chooses by the
/// density of each block of 64 words: only a crowded one is worth `Kernels::expand_block`.
template <class Kernels, word_type W, std::unsigned_integral Out>
HFSET_DETAIL_ALWAYS_INLINE void positions_loop(const W* words, std::size_t count, Out* out,
                                               const Out* end) noexcept {
    std::size_t block = 0;
    for (; block + word_bits <= count; block += word_bits) {
        const word todo = Kernels::nonzero_words(words + block);
        const auto base = static_cast<Out>(block * word_bits);
        if constexpr (requires { Kernels::expand_block(words, base, out, end); }) {
            if (ones_in(todo) >= 16 && Kernels::count(words + block, word_bits) >= 160) {
                out = Kernels::expand_block(words + block, base, out, end);
                continue;
            }
        }
        out = expand_words(words + block, todo, base, out, end);
    }
    for (; block < count; ++block) {
        out = expand_exactly(words[block], static_cast<Out>(block * word_bits), out);
    }
}

#endif

template <std::integral Member, word_type W>
HFSET_DETAIL_ALWAYS_INLINE bool set_bit(Member member, W* words, word bits) noexcept {
    const auto position = static_cast<word>(member); // A negative member lands past any size.
    if (position >= bits) [[unlikely]] {
        return false;
    }
    words[position / word_bits] |= word{1} << position % word_bits;
    return true;
}

/// Sets the members' bits, or returns false on meeting one outside [0, bits). Neighbours in a
/// sorted input share a word and would wait for each other's stores, so four distant runs of the
/// input take turns.
template <std::integral Member, word_type W>
HFSET_DETAIL_ALWAYS_INLINE bool scatter_loop(const Member* members, std::size_t count, W* words,
                                             word bits) noexcept {
    const std::size_t run = count / 4;
    for (const Member* next = members; next != members + run; ++next) {
        if (!(set_bit(next[0], words, bits) && set_bit(next[run], words, bits) &&
              set_bit(next[2 * run], words, bits) && set_bit(next[3 * run], words, bits))) {
            return false;
        }
    }
    for (std::size_t i = 4 * run; i < count; ++i) {
        if (!set_bit(members[i], words, bits)) {
            return false;
        }
    }
    return true;
}

} // namespace hfset::detail
