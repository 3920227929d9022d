#pragma once

#include <hfset/natural/detail/kernels/loops.hpp>

#include <concepts>
#include <cstddef>

#if HFSET_DETAIL_X86_KERNELS

#define HFSET_DETAIL_BMI2 __attribute__((target("popcnt,bmi,bmi2")))

namespace hfset::detail {

/// Kernels on scalar bit instructions. `dispatch.hpp` gives their contracts.
struct bmi2_kernels {
    static constexpr word even = 0x5555555555555555;

    template <word_type W>
    HFSET_DETAIL_BMI2 static word count(const W* words, std::size_t size) noexcept {
        return count_loop(words, size);
    }

    template <word_type W>
    HFSET_DETAIL_BMI2 static word nonzero_words(const W* block) noexcept {
        word mask = 0;
        for (std::size_t i = word_bits; i-- > 0;) {
            mask = 2 * mask + (block[i] != 0 ? 1 : 0);
        }
        return mask;
    }

    template <word_type W, std::unsigned_integral Out>
    HFSET_DETAIL_BMI2 static void positions(const W* words, std::size_t size, Out* out,
                                            const Out* end) noexcept {
        positions_loop<bmi2_kernels>(words, size, out, end);
    }

    template <std::integral Member, word_type W>
    HFSET_DETAIL_BMI2 static bool scatter(const Member* members, std::size_t size, W* words,
                                          word bits) noexcept {
        return scatter_loop(members, size, words, bits);
    }

    template <word_type X, word_type Y, word_type Z>
    HFSET_DETAIL_BMI2 static std::size_t merge(const X* x, const Y* y, std::size_t size,
                                               Z* z) noexcept {
        for (std::size_t i = 0; i < size; ++i) {
            const word a = x[i];
            const word b = y[i];
            z[2 * i] = __builtin_ia32_pdep_di(a, even) | __builtin_ia32_pdep_di(b, ~even);
            z[2 * i + 1] =
                __builtin_ia32_pdep_di(a >> 32, even) | __builtin_ia32_pdep_di(b >> 32, ~even);
        }
        return size;
    }

    template <word_type Z, word_type W>
    HFSET_DETAIL_BMI2 static std::size_t unmerge(const Z* z, std::size_t size, W* x,
                                                 W* y) noexcept {
        for (std::size_t i = 0; i < size; ++i) {
            const word low = z[2 * i];
            const word high = z[2 * i + 1];
            x[i] = __builtin_ia32_pext_di(low, even) | __builtin_ia32_pext_di(high, even) << 32;
            y[i] = __builtin_ia32_pext_di(low, ~even) | __builtin_ia32_pext_di(high, ~even) << 32;
        }
        return size;
    }
};

} // namespace hfset::detail

#undef HFSET_DETAIL_BMI2
#endif
