#pragma once

#include <hfset/natural/detail/device.hpp>

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>

// Arithmetic on one 64-bit word.

namespace hfset::detail {

using word = std::uint64_t;

/// Libraries spell their 64-bit limb differently, and the spellings may not alias each other.
template <class W>
concept word_type = std::unsigned_integral<W> && sizeof(W) == sizeof(word);

inline constexpr std::size_t word_bits = 64;

// <windows.h> makes `min` and `max` macros, so hfset calls nothing by those names.

template <std::integral T>
inline constexpr T highest = (std::numeric_limits<T>::max)();

template <std::integral T, std::same_as<T>... Rest>
constexpr T min_of(T first, T second, Rest... rest) noexcept {
    ((first = rest < first ? rest : first), ...);
    return second < first ? second : first;
}

template <std::integral T, std::same_as<T>... Rest>
constexpr T max_of(T first, T second, Rest... rest) noexcept {
    ((first = first < rest ? rest : first), ...);
    return first < second ? second : first;
}

/// Stands for every size or bit position from 2^64 - 1 up. No limit admits it.
inline constexpr word huge = highest<word>;

constexpr word saturating_add(word a, word b) noexcept { return a > huge - b ? huge : a + b; }

/// Writes a * b to `product`, and returns whether that is its whole value.
constexpr bool multiply_words(word a, word b, word& product) noexcept {
#if HFSET_DETAIL_GNU && !defined(__NVCC__)
    return !__builtin_mul_overflow(a, b, &product);
#else
    product = a * b;
    return (a | b) >> 32 == 0 || b == 0 || a <= huge / b;
#endif
}

constexpr word saturating_multiply(word a, word b) noexcept {
    word product = 0;
    return multiply_words(a, b, product) ? product : huge;
}

constexpr word saturating_exp2(word exponent) noexcept {
    return exponent < word_bits ? word{1} << exponent : huge;
}

/// For a value that is known to fit: it passed a limit, or counts something in memory.
constexpr std::size_t to_size(word value) noexcept { return static_cast<std::size_t>(value); }

constexpr std::size_t words_for(word bits) noexcept {
    return to_size(bits / word_bits) + (bits % word_bits != 0 ? 1 : 0);
}

// In device code, nvcc compiles libstdc++'s <bit> to wrong results without a warning. So these
// three take CUDA's intrinsics there.

constexpr unsigned lowest_bit(word w) noexcept {
#if defined(__CUDA_ARCH__)
    if (!std::is_constant_evaluated()) {
        return static_cast<unsigned>(__clzll(static_cast<long long>(__brevll(w))));
    }
#endif
    return static_cast<unsigned>(std::countr_zero(w));
}

constexpr unsigned width_of(word w) noexcept {
#if defined(__CUDA_ARCH__)
    if (!std::is_constant_evaluated()) {
        return static_cast<unsigned>(64 - __clzll(static_cast<long long>(w)));
    }
#endif
    return static_cast<unsigned>(64 - std::countl_zero(w));
}

constexpr unsigned ones_in(word w) noexcept {
#if defined(__CUDA_ARCH__)
    if (!std::is_constant_evaluated()) {
        return static_cast<unsigned>(__popcll(w));
    }
#endif
    return static_cast<unsigned>(std::popcount(w));
}

/// A bijection in which every input bit affects every output bit (SplitMix64's constants).
constexpr word scramble(word w) noexcept {
    w = (w ^ w >> 30) * 0xbf58476d1ce4e5b9;
    w = (w ^ w >> 27) * 0x94d049bb133111eb;
    return w ^ w >> 31;
}

inline constexpr word golden_ratio = 0x9e3779b97f4a7c15;

/// One step of hashing a sequence. Finish with `scramble`.
constexpr word hash_step(word state, word next) noexcept {
    return (std::rotl(state, 29) ^ next) * golden_ratio + 1;
}

} // namespace hfset::detail
