#pragma once

#include <hfset/natural/detail/kernels/dispatch.hpp>
#include <hfset/natural/detail/strides.hpp>

#include <array>
#include <cstddef>
#include <cstring>
#include <type_traits>

// Kernels that merge K long numbers: a word of each makes a block of K words of their code.

namespace hfset::detail {

/// The words of one number, whatever their type is called.
struct word_row {
    const void* data;
    std::size_t size;
};

#if HFSET_DETAIL_X86_KERNELS

template <std::size_t K>
struct tuple_kernels {
    /// Hidden from the compiler, which would make each mask anew for each use.
    static std::array<word, K> shifted_masks() noexcept {
        std::array<word, K> masks;
        for (std::size_t shift = 0; shift < K; ++shift) {
            masks[shift] = stride_mask_at<K, 0> << shift;
        }
        __asm__("" : "+m"(masks));
        return masks;
    }

    static word load(const void* words, std::size_t index) noexcept {
        word value = 0;
        std::memcpy(&value, static_cast<const char*>(words) + index * sizeof(word), sizeof(word));
        return value;
    }

    __attribute__((target("bmi2"))) static void merge(const word_row* rows, std::size_t blocks,
                                                      void* code) noexcept {
        const std::array<word, K> masks = shifted_masks();
        // Long numbers start at the same place in a page, and so would evict each other from the
        // cache. A stretch of each is copied first.
        constexpr std::size_t stretch = 32;
        std::array<std::array<word, stretch>, K> copies;
        for (std::size_t block = 0; block < blocks; ++block) {
            for (std::size_t lane = 0; block % stretch == 0 && lane < K; ++lane) {
                if (block + stretch <= rows[lane].size) {
                    std::memcpy(copies[lane].data(),
                                static_cast<const char*>(rows[lane].data) + block * sizeof(word),
                                sizeof copies[lane]);
                } else {
                    for (std::size_t i = 0; i < stretch; ++i) {
                        copies[lane][i] =
                            block + i < rows[lane].size ? load(rows[lane].data, block + i) : 0;
                    }
                }
            }
            HFSET_DETAIL_UNROLL_BY(8)
            for (std::size_t i = 0; i < K; ++i) {
                word merged = 0;
                HFSET_DETAIL_UNROLL_BY(8)
                for (std::size_t lane = 0; lane < K; ++lane) {
                    const word done = bits_before(i * word_bits, K, lane);
                    // A rotation needs no copy of its operand, and `pdep` ignores the high bits.
                    const word bits = copies[lane][block % stretch];
                    merged |= __builtin_ia32_pdep_di(bits >> done |
                                                         bits << (word_bits - done) % word_bits,
                                                     masks[(done * K + lane) % word_bits]);
                    // Keeps the compiler from starting all terms at once.
                    __asm__("" : "+r"(merged));
                }
                std::memcpy(static_cast<char*>(code) + (block * K + i) * sizeof(word), &merged,
                            sizeof(word));
            }
        }
    }

    /// Number `lane` goes to `rows + lane * stride`.
    __attribute__((target("bmi2"))) static void split(const void* code, std::size_t blocks,
                                                      word* rows, std::size_t stride) noexcept {
        const std::array<word, K> masks = shifted_masks();
        for (std::size_t block = 0; block < blocks; ++block) {
            HFSET_DETAIL_UNROLL_BY(8)
            for (std::size_t lane = 0; lane < K; ++lane) {
                word bits = 0;
                HFSET_DETAIL_UNROLL_BY(8)
                for (std::size_t i = 0; i < K; ++i) {
                    const word done = bits_before(i * word_bits, K, lane);
                    bits |= __builtin_ia32_pext_di(load(code, block * K + i),
                                                   masks[(done * K + lane) % word_bits])
                            << done;
                    __asm__("" : "+r"(bits));
                }
                rows[lane * stride + block] = bits;
            }
        }
    }
};

#endif

/// Calls `run(kernels)` for k numbers and returns true, unless the portable code has to serve.
template <class Run>
constexpr bool run_tuple_kernel([[maybe_unused]] word k, [[maybe_unused]] std::size_t blocks,
                                [[maybe_unused]] Run run) {
#if HFSET_DETAIL_X86_KERNELS
    if (!std::is_constant_evaluated() && blocks > 0 && k <= widest_stride && uses_pdep()) {
        with_stride(k, [&]<std::size_t K>() { run(tuple_kernels<K>{}); });
        return true;
    }
#endif
    return false;
}

} // namespace hfset::detail
