#pragma once

#include <hfset/natural/detail/kernels/avx2.hpp>
#include <hfset/natural/detail/kernels/tables.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

#if HFSET_DETAIL_X86_KERNELS

#define HFSET_DETAIL_AVX512 __attribute__((target("popcnt,bmi,bmi2," HFSET_DETAIL_AVX512_FEATURES)))

namespace hfset::detail {

/// Kernels on 512-bit vectors, written as those in `avx2.hpp` are.
struct avx512_kernels : bmi2_kernels {
    using vector = word __attribute__((vector_size(64)));
    static constexpr std::size_t lanes = 8;

    HFSET_DETAIL_AVX512 static vector load(const void* from) noexcept {
        vector value;
        __builtin_memcpy(&value, from, sizeof value);
        return value;
    }

    HFSET_DETAIL_AVX512 static void store(void* to, vector value) noexcept {
        __builtin_memcpy(to, &value, sizeof value);
    }

    HFSET_DETAIL_AVX512 static vector shuffle_bytes(vector table, vector indices) noexcept {
        vector result;
        __asm__("vpshufb {%2, %1, %0|%0, %1, %2}" : "=v"(result) : "v"(table), "v"(indices));
        return result;
    }

    HFSET_DETAIL_AVX512 static vector look_up(vector table, vector bytes) noexcept {
        return shuffle_bytes(table, bytes & low_nibbles);
    }

    template <word_type W>
    HFSET_DETAIL_AVX512 static word count(const W* words, std::size_t size) noexcept {
        const vector table = load(nibble_ones.data());
        vector sums{};
        std::size_t i = 0;
        for (; i + lanes <= size; i += lanes) {
            const vector bytes = load(words + i);
            vector ones = look_up(table, bytes) + look_up(table, bytes >> 4);
            __asm__("vpsadbw {%1, %0, %0|%0, %0, %1}" : "+v"(ones) : "v"(vector{}));
            sums += ones;
        }
        return sums[0] + sums[1] + sums[2] + sums[3] + sums[4] + sums[5] + sums[6] + sums[7] +
               count_loop(words + i, size - i);
    }

    template <word_type W>
    HFSET_DETAIL_AVX512 static word nonzero_words(const W* block) noexcept {
        word mask = 0;
#pragma GCC unroll 8
        for (std::size_t i = 0; i < word_bits; i += lanes) {
            std::uint16_t nonzero = 0;
            __asm__("vptestmq {%1, %1, %0|%0, %1, %1}" : "=k"(nonzero) : "v"(load(block + i)));
            mask |= word{nonzero} << i;
        }
        return mask;
    }

    template <word_type W, std::unsigned_integral Out>
    HFSET_DETAIL_AVX512 static Out* expand_block(const W* block, Out base, Out* out,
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
    HFSET_DETAIL_AVX512 static Out* compress(word bits, Out base, Out* out) noexcept {
        constexpr word each_slot = 0x100000001;
        vector values =
            vector{0, 2, 4, 6, 8, 10, 12, 14} * each_slot + (word{1} << 32) + base * each_slot;
#pragma GCC unroll 4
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
    HFSET_DETAIL_AVX512 static void positions(const W* words, std::size_t size, Out* out,
                                              const Out* end) noexcept {
        positions_loop<avx512_kernels>(words, size, out, end);
    }

    template <word_type X, word_type Y, word_type Z>
    HFSET_DETAIL_AVX512 static std::size_t merge(const X* x, const Y* y, std::size_t size,
                                                 Z* z) noexcept {
        const vector to_even = load(nibble_spread.data());
        const vector to_odd = to_even << 1;
        std::size_t i = 0;
        for (; i + lanes <= size; i += lanes) {
            // Unpacking stays within 128-bit lanes, so each lane gets one word from either half.
            const vector a = __builtin_shufflevector(load(x + i), vector{}, 0, 4, 1, 5, 2, 6, 3, 7);
            const vector b = __builtin_shufflevector(load(y + i), vector{}, 0, 4, 1, 5, 2, 6, 3, 7);
            const vector low = look_up(to_even, a) | look_up(to_odd, b);
            const vector high = look_up(to_even, a >> 4) | look_up(to_odd, b >> 4);
            vector merged;
            __asm__("vpunpcklbw {%2, %1, %0|%0, %1, %2}" : "=v"(merged) : "v"(low), "v"(high));
            store(z + 2 * i, merged);
            __asm__("vpunpckhbw {%2, %1, %0|%0, %1, %2}" : "=v"(merged) : "v"(low), "v"(high));
            store(z + 2 * i + lanes, merged);
        }
        return i;
    }

    /// Each 128-bit lane becomes a word of its even bits, then a word of its odd bits.
    HFSET_DETAIL_AVX512 static vector split_lanes(vector bytes) noexcept {
        const vector table = load(nibble_split.data());
        const vector nibbles = look_up(table, bytes) | look_up(table << 2, bytes >> 4);
        const vector crossed = (nibbles ^ nibbles >> 4) & 0x00f000f000f000f0;
        return shuffle_bytes(nibbles ^ crossed ^ crossed << 4,
                             vector{even_bytes, odd_bytes, even_bytes, odd_bytes, even_bytes,
                                    odd_bytes, even_bytes, odd_bytes});
    }

    template <word_type Z, word_type W>
    HFSET_DETAIL_AVX512 static std::size_t unmerge(const Z* z, std::size_t size, W* x,
                                                   W* y) noexcept {
        std::size_t i = 0;
        for (; i + lanes <= size; i += lanes) {
            const vector low = split_lanes(load(z + 2 * i));
            const vector high = split_lanes(load(z + 2 * i + lanes));
            store(x + i, __builtin_shufflevector(low, high, 0, 2, 4, 6, 8, 10, 12, 14));
            store(y + i, __builtin_shufflevector(low, high, 1, 3, 5, 7, 9, 11, 13, 15));
        }
        return i;
    }
};

} // namespace hfset::detail

#undef HFSET_DETAIL_AVX512
#endif
