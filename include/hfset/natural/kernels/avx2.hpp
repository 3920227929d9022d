#pragma once

#include <hfset/natural/kernels/bmi2.hpp>
#include <hfset/natural/kernels/tables.hpp>

#if HFSET_DETAIL_X86_KERNELS
#include <immintrin.h>

#define HFSET_DETAIL_AVX2 __attribute__((target("popcnt,bmi,bmi2,avx2")))

namespace hfset::detail {

/// Kernels on 256-bit vectors. `dispatch.hpp` gives their contracts.
struct avx2_kernels : bmi2_kernels {
    static constexpr std::size_t lanes = 4;

    HFSET_DETAIL_AVX2 static __m256i load(const void* from) noexcept {
        return _mm256_loadu_si256(static_cast<const __m256i*>(from));
    }

    HFSET_DETAIL_AVX2 static void store(void* to, __m256i value) noexcept {
        _mm256_storeu_si256(static_cast<__m256i*>(to), value);
    }

    HFSET_DETAIL_AVX2 static __m256i look_up_low(__m256i table, __m256i bytes) noexcept {
        return _mm256_shuffle_epi8(table, bytes & _mm256_set1_epi8(0x0f));
    }

    HFSET_DETAIL_AVX2 static __m256i look_up_high(__m256i table, __m256i bytes) noexcept {
        return look_up_low(table, _mm256_srli_epi16(bytes, 4));
    }

    template <word_type W>
    HFSET_DETAIL_AVX2 static word count(const W* words, std::size_t size) noexcept {
        const __m256i table = load(nibble_ones.data());
        __m256i sums = _mm256_setzero_si256();
        std::size_t i = 0;
        for (; i + lanes <= size; i += lanes) {
            const __m256i bytes = load(words + i);
            sums += _mm256_sad_epu8(look_up_low(table, bytes) + look_up_high(table, bytes),
                                    _mm256_setzero_si256());
        }
        return static_cast<word>(sums[0] + sums[1] + sums[2] + sums[3]) +
               count_loop(words + i, size - i);
    }

    template <word_type W>
    HFSET_DETAIL_AVX2 static word nonzero_words(const W* block) noexcept {
        word zeros = 0;
#pragma GCC unroll 16
        for (std::size_t i = 0; i < word_bits; i += lanes) {
            const __m256i is_zero = _mm256_cmpeq_epi64(load(block + i), _mm256_setzero_si256());
            zeros |= static_cast<word>(_mm256_movemask_pd(_mm256_castsi256_pd(is_zero))) << i;
        }
        return ~zeros;
    }

    template <std::unsigned_integral Out>
    HFSET_DETAIL_AVX2 static void expand(word bits, Out base, Out* out) noexcept {
        __m256i first = sizeof(Out) == 4 ? _mm256_set1_epi32(static_cast<int>(base))
                                         : _mm256_set1_epi64x(static_cast<long long>(base));
#pragma GCC unroll 8
        for (unsigned shift = 0; shift < word_bits; shift += 8) {
            const word byte = bits >> shift & 0xff;
            const __m128i offsets = _mm_cvtsi64_si128(static_cast<long long>(byte_positions[byte]));
            if constexpr (sizeof(Out) == 4) {
                store(out, first | _mm256_cvtepu8_epi32(offsets));
                first = _mm256_add_epi32(first, _mm256_set1_epi32(8));
            } else {
                store(out, first | _mm256_cvtepu8_epi64(offsets));
                store(out + 4, first | _mm256_cvtepu8_epi64(_mm_srli_epi64(offsets, 32)));
                first += _mm256_set1_epi64x(8);
            }
            out += ones_in(byte);
        }
    }

    template <word_type W, std::unsigned_integral Out>
    HFSET_DETAIL_AVX2 static void positions(const W* words, std::size_t size, Out* out,
                                            const Out* end) noexcept {
        positions_loop<avx2_kernels>(words, size, out, end);
    }

    template <word_type X, word_type Y, word_type Z>
    HFSET_DETAIL_AVX2 static std::size_t merge(const X* x, const Y* y, std::size_t size,
                                               Z* z) noexcept {
        const __m256i to_even = load(nibble_spread.data());
        const __m256i to_odd = _mm256_slli_epi16(to_even, 1);
        std::size_t i = 0;
        for (; i + lanes <= size; i += lanes) {
            // Unpacking stays within 128-bit lanes, so the words go in as 0, 2, 1, 3.
            const __m256i a = _mm256_permute4x64_epi64(load(x + i), 0xd8);
            const __m256i b = _mm256_permute4x64_epi64(load(y + i), 0xd8);
            const __m256i low = look_up_low(to_even, a) | look_up_low(to_odd, b);
            const __m256i high = look_up_high(to_even, a) | look_up_high(to_odd, b);
            store(z + 2 * i, _mm256_unpacklo_epi8(low, high));
            store(z + 2 * i + lanes, _mm256_unpackhi_epi8(low, high));
        }
        return i;
    }

    /// Each lane becomes a word of its even bits, then a word of its odd bits.
    HFSET_DETAIL_AVX2 static __m256i split_lanes(__m256i bytes) noexcept {
        const __m256i table = load(nibble_split.data());
        const __m256i nibbles =
            look_up_low(table, bytes) | look_up_high(_mm256_slli_epi16(table, 2), bytes);
        const __m256i crossed = (nibbles ^ _mm256_srli_epi16(nibbles, 4)) & _mm256_set1_epi16(0xf0);
        const __m256i sorted = nibbles ^ crossed ^ _mm256_slli_epi16(crossed, 4);
        constexpr long long evens = 0x0e0c0a0806040200;
        constexpr long long odds = 0x0f0d0b0907050301;
        return _mm256_shuffle_epi8(sorted, _mm256_set_epi64x(odds, evens, odds, evens));
    }

    template <word_type Z, word_type W>
    HFSET_DETAIL_AVX2 static std::size_t unmerge(const Z* z, std::size_t size, W* x,
                                                 W* y) noexcept {
        std::size_t i = 0;
        for (; i + lanes <= size; i += lanes) {
            const __m256i low = split_lanes(load(z + 2 * i));
            const __m256i high = split_lanes(load(z + 2 * i + lanes));
            store(x + i, _mm256_permute4x64_epi64(_mm256_unpacklo_epi64(low, high), 0xd8));
            store(y + i, _mm256_permute4x64_epi64(_mm256_unpackhi_epi64(low, high), 0xd8));
        }
        return i;
    }
};

} // namespace hfset::detail

#undef HFSET_DETAIL_AVX2
#endif
