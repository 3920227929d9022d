#pragma once

#include <hfset/natural/kernels/bmi2.hpp>
#include <hfset/natural/kernels/tables.hpp>

#if HFSET_DETAIL_X86_KERNELS
#include <immintrin.h>

#define HFSET_DETAIL_AVX512 __attribute__((target("popcnt,bmi,bmi2,avx512f,avx512bw")))

namespace hfset::detail {

/// Kernels on 512-bit vectors. `dispatch.hpp` gives their contracts.
/// Some intrinsics appear in their masked form, as GCC 12 warns falsely about the plain one.
struct avx512_kernels : bmi2_kernels {
    static constexpr std::size_t lanes = 8;
    static constexpr __mmask8 all_lanes = 0xff;

    HFSET_DETAIL_AVX512 static __m512i look_up_low(const nibble_table& table,
                                                   __m512i bytes) noexcept {
        return _mm512_shuffle_epi8(_mm512_loadu_si512(table.data()),
                                   bytes & _mm512_set1_epi8(0x0f));
    }

    HFSET_DETAIL_AVX512 static __m512i look_up_high(const nibble_table& table,
                                                    __m512i bytes) noexcept {
        return look_up_low(table, _mm512_srli_epi16(bytes, 4));
    }

    template <word_type W>
    HFSET_DETAIL_AVX512 static word count(const W* words, std::size_t size) noexcept {
        const __m512i zero = _mm512_setzero_si512();
        __m512i sums = zero;
        std::size_t i = 0;
        for (; i + lanes <= size; i += lanes) {
            const __m512i bytes = _mm512_loadu_si512(words + i);
            sums += _mm512_sad_epu8(
                look_up_low(nibble_ones, bytes) + look_up_high(nibble_ones, bytes), zero);
        }
        word total = count_loop(words + i, size - i);
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            total += static_cast<word>(sums[lane]);
        }
        return total;
    }

    template <word_type W>
    HFSET_DETAIL_AVX512 static word nonzero_words(const W* block) noexcept {
        word mask = 0;
#pragma GCC unroll 8
        for (std::size_t i = 0; i < word_bits; i += lanes) {
            const __m512i words = _mm512_loadu_si512(block + i);
            mask |= word{_mm512_test_epi64_mask(words, words)} << i;
        }
        return mask;
    }

    template <std::unsigned_integral Out>
    HFSET_DETAIL_AVX512 static void expand(word bits, Out base, Out* out) noexcept {
        if constexpr (sizeof(Out) == 4) {
            __m512i values = _mm512_set1_epi32(static_cast<int>(base)) |
                             _mm512_set_epi32(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
#pragma GCC unroll 4
            for (unsigned shift = 0; shift < word_bits; shift += 16) {
                const auto chosen = static_cast<__mmask16>(bits >> shift);
                _mm512_storeu_si512(out, _mm512_mask_compress_epi32(values, chosen, values));
                values = _mm512_add_epi32(values, _mm512_set1_epi32(16));
                out += ones_in(chosen);
            }
        } else {
            __m512i first = _mm512_set1_epi64(static_cast<long long>(base));
#pragma GCC unroll 8
            for (unsigned shift = 0; shift < word_bits; shift += 8) {
                const word byte = bits >> shift & 0xff;
                const __m128i offsets =
                    _mm_cvtsi64_si128(static_cast<long long>(byte_positions[byte]));
                _mm512_storeu_si512(out, first | _mm512_maskz_cvtepu8_epi64(all_lanes, offsets));
                first += _mm512_set1_epi64(8);
                out += ones_in(byte);
            }
        }
    }

    template <word_type W, std::unsigned_integral Out>
    HFSET_DETAIL_AVX512 static void positions(const W* words, std::size_t size, Out* out,
                                              const Out* end) noexcept {
        positions_loop<avx512_kernels>(words, size, out, end);
    }

    template <word_type X, word_type Y, word_type Z>
    HFSET_DETAIL_AVX512 static std::size_t merge(const X* x, const Y* y, std::size_t size,
                                                 Z* z) noexcept {
        // Unpacking stays within 128-bit lanes, so each lane gets one word from either half.
        const __m512i order = _mm512_set_epi64(7, 3, 6, 2, 5, 1, 4, 0);
        std::size_t i = 0;
        for (; i + lanes <= size; i += lanes) {
            const __m512i a =
                _mm512_maskz_permutexvar_epi64(all_lanes, order, _mm512_loadu_si512(x + i));
            const __m512i b =
                _mm512_maskz_permutexvar_epi64(all_lanes, order, _mm512_loadu_si512(y + i));
            const __m512i low =
                look_up_low(nibble_spread, a) | _mm512_slli_epi16(look_up_low(nibble_spread, b), 1);
            const __m512i high = look_up_high(nibble_spread, a) |
                                 _mm512_slli_epi16(look_up_high(nibble_spread, b), 1);
            _mm512_storeu_si512(z + 2 * i, _mm512_unpacklo_epi8(low, high));
            _mm512_storeu_si512(z + 2 * i + lanes, _mm512_unpackhi_epi8(low, high));
        }
        return i;
    }

    /// Each 128-bit lane becomes a word of its even bits, then a word of its odd bits.
    HFSET_DETAIL_AVX512 static __m512i split_lanes(__m512i bytes) noexcept {
        const __m512i nibbles = look_up_low(nibble_split, bytes) |
                                _mm512_slli_epi16(look_up_high(nibble_split, bytes), 2);
        const __m512i crossed = (nibbles ^ _mm512_srli_epi16(nibbles, 4)) & _mm512_set1_epi16(0xf0);
        const __m512i sorted = nibbles ^ crossed ^ _mm512_slli_epi16(crossed, 4);
        return _mm512_shuffle_epi8(
            sorted, _mm512_set4_epi32(0x0f0d0b09, 0x07050301, 0x0e0c0a08, 0x06040200));
    }

    template <word_type Z, word_type W>
    HFSET_DETAIL_AVX512 static std::size_t unmerge(const Z* z, std::size_t size, W* x,
                                                   W* y) noexcept {
        const __m512i evens = _mm512_set_epi64(14, 12, 10, 8, 6, 4, 2, 0);
        const __m512i odds = _mm512_set_epi64(15, 13, 11, 9, 7, 5, 3, 1);
        std::size_t i = 0;
        for (; i + lanes <= size; i += lanes) {
            const __m512i low = split_lanes(_mm512_loadu_si512(z + 2 * i));
            const __m512i high = split_lanes(_mm512_loadu_si512(z + 2 * i + lanes));
            _mm512_storeu_si512(x + i, _mm512_permutex2var_epi64(low, evens, high));
            _mm512_storeu_si512(y + i, _mm512_permutex2var_epi64(low, odds, high));
        }
        return i;
    }
};

} // namespace hfset::detail

#undef HFSET_DETAIL_AVX512
#endif
