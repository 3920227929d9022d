#pragma once

#include <hfset/natural/detail/compiler.hpp>
#include <hfset/natural/detail/word.hpp>

#include <cstddef>

// Bits that stand k places apart in a word, as each number's do in a Morton code of k.

namespace hfset::detail {

/// The bits 0, k, 2k and so on, in runs of `run` bits that stand `run` * k apart.
constexpr word stride_mask(word k, word run = 1) noexcept {
    word mask = 0;
    for (word bit = 0; bit * k < word_bits; ++bit) {
        mask |= word{1} << (bit / run * run * k + bit % run);
    }
    return mask;
}

/// How often the runs are halved on the way from one run to single bits.
constexpr unsigned stride_steps(word k) noexcept { return width_of((word_bits - 1) / k); }

template <std::size_t K, unsigned Step>
inline constexpr word stride_mask_at = stride_mask(K, word{1} << Step);

/// Moves bit i to bit i * K, in a word or in each word of a vector. No bit would pass the top.
template <std::size_t K, class Bits, unsigned Step = stride_steps(K)>
HFSET_DETAIL_ALWAYS_INLINE constexpr void spread_by(Bits& bits) noexcept {
    if constexpr (Step > 0) {
        bits = (bits | bits << ((K - 1) << (Step - 1))) & stride_mask_at<K, Step - 1>;
        spread_by<K, Bits, Step - 1>(bits);
    }
}

/// Moves bit i * K to bit i, and drops the others; or stops at runs of 2^Last bits.
template <std::size_t K, class Bits, unsigned Last = stride_steps(K), unsigned Step = 0>
HFSET_DETAIL_ALWAYS_INLINE constexpr void gather_by(Bits& bits) noexcept {
    bits &= stride_mask_at<K, Step>;
    if constexpr (Step < Last) {
        bits |= bits >> ((K - 1) << Step);
        gather_by<K, Bits, Last, Step + 1>(bits);
    }
}

template <std::size_t K>
HFSET_DETAIL_ALWAYS_INLINE constexpr word spread_word(word bits) noexcept {
    spread_by<K>(bits);
    return bits;
}

template <std::size_t K>
HFSET_DETAIL_ALWAYS_INLINE constexpr word gather_word(word bits) noexcept {
    gather_by<K>(bits);
    return bits;
}

/// Moves bit 2i to bit i, and drops the odd bits.
constexpr word even_bits(word w) noexcept { return gather_word<2>(w); }

/// Interleaves the low halves of two words; x takes the even bits.
constexpr word merge_halves(word x, word y) noexcept {
    return spread_word<2>(x & 0xffffffff) | spread_word<2>(y & 0xffffffff) << 1;
}

/// Up to this many numbers are merged a word at a time, and more of them bit by bit.
inline constexpr std::size_t widest_stride = 8;

/// Calls `use.template operator()<k>()`, for a k from 1 to `widest_stride`.
template <std::size_t K = 1, class Use>
HFSET_DETAIL_ALWAYS_INLINE constexpr auto with_stride(word k, Use use) {
    if constexpr (K < widest_stride) {
        if (k != K) {
            return with_stride<K + 1>(k, use);
        }
    }
    return use.template operator()<K>();
}

/// How many bits of number `lane` of k lie below `position` in their code.
constexpr word bits_before(word position, word k, word lane) noexcept {
    return (position + k - 1 - lane) / k;
}

} // namespace hfset::detail
