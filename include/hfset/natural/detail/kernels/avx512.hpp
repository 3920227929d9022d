#pragma once

#include <hfset/natural/detail/kernels/avx2.hpp>
#include <hfset/natural/detail/kernels/tables.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

#if HFSET_DETAIL_X86_KERNELS

#define HFSET_DETAIL_TARGET __attribute__((target("popcnt,bmi,bmi2," HFSET_DETAIL_AVX512_FEATURES)))
#define HFSET_DETAIL_REGISTER "v"

namespace hfset::detail {

/// Kernels on 512-bit vectors, written as those in `avx2.hpp` are.
struct avx512_kernels : bmi2_kernels {
    using vector = word __attribute__((vector_size(64)));
    static constexpr std::size_t lanes = 8;

#include <hfset/natural/detail/kernels/vector_loops.hpp>

    HFSET_DETAIL_TARGET static vector zip_halves(vector words) noexcept {
        return __builtin_shufflevector(words, words, 0, 4, 1, 5, 2, 6, 3, 7);
    }

    template <int First>
    HFSET_DETAIL_TARGET static vector alternate_words(vector low, vector high) noexcept {
        return __builtin_shufflevector(low, high, First, First + 2, First + 4, First + 6, First + 8,
                                       First + 10, First + 12, First + 14);
    }

    template <word_type W>
    HFSET_DETAIL_TARGET static word nonzero_words(const W* block) noexcept {
        word mask = 0;
        HFSET_DETAIL_UNROLL_BY(8)
        for (std::size_t i = 0; i < word_bits; i += lanes) {
            std::uint16_t nonzero = 0;
            __asm__("vptestmq {%1, %1, %0|%0, %1, %1}" : "=k"(nonzero) : "v"(load(block + i)));
            mask |= word{nonzero} << i;
        }
        return mask;
    }

    template <word_type W, std::unsigned_integral Out>
    HFSET_DETAIL_TARGET static Out* expand_block(const W* block, Out base, Out* out,
                                                 const Out* end) noexcept {
        if constexpr (sizeof(Out) == 4) {
            for (std::size_t i = 0; i < word_bits; ++i, base += word_bits) {
                request_lines(out, end);
                out = end - out < 64 ? expand_exactly(block[i], base, out)
                                     : compress(block[i], base, out);
            }
            return out;
        } else {
            return avx2_kernels::expand_block(block, base, out, end);
        }
    }

    /// Writes the positions in one word, and returns their end. It may overwrite 64 slots.
    template <std::unsigned_integral Out>
    HFSET_DETAIL_TARGET static Out* compress(word bits, Out base, Out* out) noexcept {
        constexpr word each_slot = 0x100000001;
        vector values =
            vector{0, 2, 4, 6, 8, 10, 12, 14} * each_slot + (word{1} << 32) + base * each_slot;
        HFSET_DETAIL_UNROLL_BY(4)
        for (unsigned shift = 0; shift < word_bits; shift += 16) {
            const auto chosen = static_cast<std::uint16_t>(bits >> shift);
            vector packed = values;
            __asm__("vpcompressd {%0, %0%{%1%}|%0%{%1%}, %0}" : "+v"(packed) : "Yk"(chosen));
            store(out, packed);
            values += 16 * each_slot;
            out += ones_in(chosen);
        }
        return out;
    }

    template <word_type W, std::unsigned_integral Out>
    HFSET_DETAIL_TARGET static void positions(const W* words, std::size_t size, Out* out,
                                              const Out* end) noexcept {
        positions_loop<avx512_kernels>(words, size, out, end);
    }
};

} // namespace hfset::detail

#undef HFSET_DETAIL_REGISTER
#undef HFSET_DETAIL_TARGET
#endif
