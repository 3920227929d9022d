#pragma once

#include <hfset/natural/detail/kernels/avx512.hpp>

#include <concepts>
#include <cstddef>

#if HFSET_DETAIL_X86_KERNELS

#define HFSET_DETAIL_AVX512 __attribute__((target("popcnt,bmi,bmi2," HFSET_DETAIL_AVX512_FEATURES)))

namespace hfset::detail {

/// For processors that can compress the bytes of a vector, and so a whole word's positions at once.
struct vbmi2_kernels : avx512_kernels {
    /// Writes the positions in 64 words, and returns their end.
    template <word_type W, std::unsigned_integral Out>
    HFSET_DETAIL_AVX512 static Out* expand_block(const W* block, Out base, Out* out,
                                                 const Out* end) noexcept {
        constexpr std::size_t step = sizeof(vector) / sizeof(Out);
        constexpr word each_slot = sizeof(Out) == 4 ? 0x100000001 : 1;
        constexpr word lowest_byte_of_each_slot = huge / ((word{1} << sizeof(Out)) - 1);
        constexpr vector lane{0, 1, 2, 3, 4, 5, 6, 7};
        constexpr vector byte_numbers = lane * 0x0808080808080808 + 0x0706050403020100;
        constexpr vector slot_numbers =
            sizeof(Out) == 4 ? lane * 2 * each_slot + (word{1} << 32) : lane;
        // Nearly every word gets the same number of stores, so that the branch is predicted.
        const word usual = min_of<word>(count(block, word_bits) / word_bits + 7, word_bits);
        vector bases = vector{} + base * each_slot;
        for (std::size_t i = 0; i < word_bits; ++i, bases += word_bits * each_slot) {
            const word bits = block[i];
            if (end - out < 64) [[unlikely]] {
                out = expand_exactly(bits, static_cast<Out>(base + i * word_bits), out);
                continue;
            }
            vector packed = byte_numbers;
            __asm__("vpcompressb {%0, %0%{%1%}|%0%{%1%}, %0}" : "+v"(packed) : "Yk"(bits));
            word stored = max_of<word>(ones_in(bits), usual);
            HFSET_DETAIL_OPAQUE(stored);
            HFSET_DETAIL_UNROLL_BY(8)
            for (std::size_t at = 0; at < word_bits; at += step) {
                vector wide;
                __asm__("vpermb {%2, %1, %0%{%3%}%{z%}|%0%{%3%}%{z%}, %1, %2}"
                        : "=v"(wide)
                        : "v"(slot_numbers + at * each_slot), "v"(packed),
                          "Yk"(lowest_byte_of_each_slot));
                store(out + at, wide | bases);
                if (at + step >= stored) {
                    break;
                }
            }
            out += ones_in(bits);
        }
        return out;
    }

    template <word_type W, std::unsigned_integral Out>
    HFSET_DETAIL_AVX512 static void positions(const W* words, std::size_t size, Out* out,
                                              const Out* end) noexcept {
        positions_loop<vbmi2_kernels>(words, size, out, end);
    }
};

} // namespace hfset::detail

#undef HFSET_DETAIL_AVX512
#endif
