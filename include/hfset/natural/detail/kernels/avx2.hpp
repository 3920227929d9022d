#pragma once

#include <hfset/natural/detail/kernels/bmi2.hpp>
#include <hfset/natural/detail/kernels/tables.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>

#if HFSET_DETAIL_X86_KERNELS

#define HFSET_DETAIL_AVX2 __attribute__((target("popcnt,bmi,bmi2,avx2")))

namespace hfset::detail {

/// Kernels on 256-bit vectors. `dispatch.hpp` gives their contracts. What vector types cannot
/// say is one line of assembly, as <immintrin.h> would add a quarter to hfset's compile time.
struct avx2_kernels : bmi2_kernels {
    using vector = word __attribute__((vector_size(32)));
    using half_vector = word __attribute__((vector_size(16)));
    using four_offsets = std::uint16_t[4];
    static constexpr std::size_t lanes = 4;

    HFSET_DETAIL_AVX2 static vector load(const void* from) noexcept {
        vector value;
        __builtin_memcpy(&value, from, sizeof value);
        return value;
    }

    HFSET_DETAIL_AVX2 static void store(void* to, vector value) noexcept {
        __builtin_memcpy(to, &value, sizeof value);
    }

    HFSET_DETAIL_AVX2 static vector shuffle_bytes(vector table, vector indices) noexcept {
        vector result;
        __asm__("vpshufb {%2, %1, %0|%0, %1, %2}" : "=x"(result) : "x"(table), "x"(indices));
        return result;
    }

    HFSET_DETAIL_AVX2 static vector look_up(vector table, vector bytes) noexcept {
        return shuffle_bytes(table, bytes & low_nibbles);
    }

    template <word_type W>
    HFSET_DETAIL_AVX2 static word count(const W* words, std::size_t size) noexcept {
        const vector table = load(nibble_ones.data());
        vector sums{};
        std::size_t i = 0;
        for (; i + lanes <= size; i += lanes) {
            const vector bytes = load(words + i);
            vector ones = look_up(table, bytes) + look_up(table, bytes >> 4);
            __asm__("vpsadbw {%1, %0, %0|%0, %0, %1}" : "+x"(ones) : "x"(vector{}));
            sums += ones;
        }
        return sums[0] + sums[1] + sums[2] + sums[3] + count_loop(words + i, size - i);
    }

    template <word_type W>
    HFSET_DETAIL_AVX2 static word nonzero_words(const W* block) noexcept {
        word zeros = 0;
#pragma GCC unroll 16
        for (std::size_t i = 0; i < word_bits; i += lanes) {
            std::uint32_t signs = 0;
            __asm__("vmovmskpd {%1, %0|%0, %1}" : "=r"(signs) : "x"(load(block + i) == 0));
            zeros |= word{signs} << i;
        }
        return ~zeros;
    }

    /// Fills one vector of `out` with `base` plus each offset.
    template <std::unsigned_integral Out>
    HFSET_DETAIL_AVX2 static void widen(const std::uint16_t* offsets, Out base, Out* out) noexcept {
        vector wide;
        if constexpr (sizeof(Out) == 4) {
            half_vector eight;
            __builtin_memcpy(&eight, offsets, sizeof eight);
            __asm__("vpmovzxwd {%1, %0|%0, %1}" : "=x"(wide) : "xm"(eight));
            store(out, wide | base * word{0x100000001});
        } else {
            __asm__("vpmovzxwq {%1, %0|%0, %1}"
                    : "=x"(wide)
                    : "m"(*reinterpret_cast<const four_offsets*>(offsets)));
            store(out, wide | base);
        }
    }

    /// Writes the positions in 64 words, which have at least eight, and returns their end. They
    /// gather as 16-bit offsets first, so that the wide stores are aligned and do not overlap.
    template <word_type W, std::unsigned_integral Out>
    HFSET_DETAIL_AVX2 static Out* expand_block(const W* block, Out base, Out* out,
                                               const Out* end) noexcept {
        constexpr word each_offset = 0x0001000100010001;
        std::array<std::uint16_t, std::size_t{word_bits} * word_bits> offsets;
        std::size_t size = 0;
        half_vector first{};
        for (std::size_t i = 0; i < word_bits; ++i) {
            request_lines(out + size, end);
            const word bits = block[i];
#pragma GCC unroll 8
            for (unsigned shift = 0; shift < word_bits; shift += 8, first += 8 * each_offset) {
                const word byte = bits >> shift & 0xff;
                half_vector eight;
                __asm__("vpmovzxbw {%1, %0|%0, %1}" : "=x"(eight) : "m"(byte_positions[byte]));
                eight |= first;
                __builtin_memcpy(offsets.data() + size, &eight, sizeof eight);
                size += ones_in(byte);
            }
        }
        constexpr std::size_t step = sizeof(vector) / sizeof(Out);
        widen(offsets.data(), base, out);
#pragma GCC unroll 4
        for (std::size_t i = step - reinterpret_cast<std::uintptr_t>(out) / sizeof(Out) % step;
             i < size - step; i += step) {
            widen(offsets.data() + i, base, out + i);
        }
        widen(offsets.data() + size - step, base, out + size - step);
        return out + size;
    }

    template <word_type W, std::unsigned_integral Out>
    HFSET_DETAIL_AVX2 static void positions(const W* words, std::size_t size, Out* out,
                                            const Out* end) noexcept {
        positions_loop<avx2_kernels>(words, size, out, end);
    }

    template <word_type X, word_type Y, word_type Z>
    HFSET_DETAIL_AVX2 static std::size_t merge(const X* x, const Y* y, std::size_t size,
                                               Z* z) noexcept {
        const vector to_even = load(nibble_spread.data());
        const vector to_odd = to_even << 1;
        std::size_t i = 0;
        for (; i + lanes <= size; i += lanes) {
            // Unpacking stays within 128-bit lanes, so the words go in as 0, 2, 1, 3.
            const vector a = __builtin_shufflevector(load(x + i), vector{}, 0, 2, 1, 3);
            const vector b = __builtin_shufflevector(load(y + i), vector{}, 0, 2, 1, 3);
            const vector low = look_up(to_even, a) | look_up(to_odd, b);
            const vector high = look_up(to_even, a >> 4) | look_up(to_odd, b >> 4);
            vector merged;
            __asm__("vpunpcklbw {%2, %1, %0|%0, %1, %2}" : "=x"(merged) : "x"(low), "x"(high));
            store(z + 2 * i, merged);
            __asm__("vpunpckhbw {%2, %1, %0|%0, %1, %2}" : "=x"(merged) : "x"(low), "x"(high));
            store(z + 2 * i + lanes, merged);
        }
        return i;
    }

    /// Each 128-bit lane becomes a word of its even bits, then a word of its odd bits.
    HFSET_DETAIL_AVX2 static vector split_lanes(vector bytes) noexcept {
        const vector table = load(nibble_split.data());
        const vector nibbles = look_up(table, bytes) | look_up(table << 2, bytes >> 4);
        const vector crossed = (nibbles ^ nibbles >> 4) & 0x00f000f000f000f0;
        return shuffle_bytes(nibbles ^ crossed ^ crossed << 4,
                             vector{even_bytes, odd_bytes, even_bytes, odd_bytes});
    }

    template <word_type Z, word_type W>
    HFSET_DETAIL_AVX2 static std::size_t unmerge(const Z* z, std::size_t size, W* x,
                                                 W* y) noexcept {
        std::size_t i = 0;
        for (; i + lanes <= size; i += lanes) {
            const vector low = split_lanes(load(z + 2 * i));
            const vector high = split_lanes(load(z + 2 * i + lanes));
            store(x + i, __builtin_shufflevector(low, high, 0, 2, 4, 6));
            store(y + i, __builtin_shufflevector(low, high, 1, 3, 5, 7));
        }
        return i;
    }
};

} // namespace hfset::detail

#undef HFSET_DETAIL_AVX2
#endif
