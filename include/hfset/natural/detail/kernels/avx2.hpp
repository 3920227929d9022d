#pragma once

#include <hfset/natural/detail/kernels/bmi2.hpp>
#include <hfset/natural/detail/kernels/tables.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>

#if HFSET_DETAIL_X86_KERNELS

#define HFSET_DETAIL_TARGET __attribute__((target("popcnt,bmi,bmi2,avx2")))
#define HFSET_DETAIL_REGISTER "x"

namespace hfset::detail {

/// Kernels on 256-bit vectors. `dispatch.hpp` gives their contracts. What vector types cannot
/// say is one line of assembly, as <immintrin.h> would add a quarter to hfset's compile time.
struct avx2_kernels : bmi2_kernels {
    using vector = word __attribute__((vector_size(32)));
    using half_vector = word __attribute__((vector_size(16)));
    using four_offsets = std::uint16_t[4];
    static constexpr std::size_t lanes = 4;

#include <hfset/natural/detail/kernels/vector_loops.hpp>

    HFSET_DETAIL_TARGET static vector zip_halves(vector words) noexcept {
        return __builtin_shufflevector(words, words, 0, 2, 1, 3);
    }

    template <int First>
    HFSET_DETAIL_TARGET static vector alternate_words(vector low, vector high) noexcept {
        return __builtin_shufflevector(low, high, First, First + 2, First + 4, First + 6);
    }

    template <word_type W>
    HFSET_DETAIL_TARGET static word nonzero_words(const W* block) noexcept {
        word zeros = 0;
        HFSET_DETAIL_UNROLL_BY(16)
        for (std::size_t i = 0; i < word_bits; i += lanes) {
            std::uint32_t signs = 0;
            __asm__("vmovmskpd {%1, %0|%0, %1}" : "=r"(signs) : "x"(load(block + i) == 0));
            zeros |= word{signs} << i;
        }
        return ~zeros;
    }

    /// Fills one vector of `out` with `base` plus each offset.
    template <std::unsigned_integral Out>
    HFSET_DETAIL_TARGET static void widen(const std::uint16_t* offsets, Out base,
                                          Out* out) noexcept {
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
    HFSET_DETAIL_TARGET static Out* expand_block(const W* block, Out base, Out* out,
                                                 const Out* end) noexcept {
        constexpr word each_offset = 0x0001000100010001;
        std::array<std::uint16_t, std::size_t{word_bits} * word_bits> offsets;
        std::size_t size = 0;
        half_vector first{};
        for (std::size_t i = 0; i < word_bits; ++i) {
            request_lines(out + size, end);
            const word bits = block[i];
            HFSET_DETAIL_UNROLL_BY(8)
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
        HFSET_DETAIL_UNROLL_BY(4)
        for (std::size_t i = step - reinterpret_cast<std::uintptr_t>(out) / sizeof(Out) % step;
             i < size - step; i += step) {
            widen(offsets.data() + i, base, out + i);
        }
        widen(offsets.data() + size - step, base, out + size - step);
        return out + size;
    }

    template <word_type W, std::unsigned_integral Out>
    HFSET_DETAIL_TARGET static void positions(const W* words, std::size_t size, Out* out,
                                              const Out* end) noexcept {
        positions_loop<avx2_kernels>(words, size, out, end);
    }
};

} // namespace hfset::detail

#undef HFSET_DETAIL_REGISTER
#undef HFSET_DETAIL_TARGET
#endif
