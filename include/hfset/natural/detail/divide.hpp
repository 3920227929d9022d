#pragma once

#include <hfset/natural/detail/arithmetic.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

// Division and square root at the cost of a few multiplications. Both recurse on halves, so to a
// logarithmic depth, and no intermediate value is wider than the argument.

namespace hfset::detail {

/// Below this size of divisor or quotient, a type's own long division is faster.
inline constexpr word long_division_bits = 4096;

/// {a / b, a mod b}, for b > 0.
template <natural N>
constexpr std::pair<N, N> divide(const N& a, const N& b) {
    if constexpr (requires { natural_traits<N>::divide(a, b); }) {
        return natural_traits<N>::divide(a, b);
    } else {
        if constexpr (natural_traits<N>::max_bits > 2 * long_division_bits) {
            const word divisor_bits = bit_length(b);
            const word quotient_bits = max_of(bit_length(a), divisor_bits) - divisor_bits;
            if (quotient_bits > 0 && divisor_bits > quotient_bits + 2 * word_bits) {
                // The top of the divisor decides the quotient, or gives one too many.
                const word cut = divisor_bits - quotient_bits - word_bits;
                auto [quotient, top] = detail::divide(shift_right(a, cut), shift_right(b, cut));
                const N rest(shift_left(top, cut) + low_bits(a, cut));
                const N owed(quotient * low_bits(b, cut));
                if (rest < owed) {
                    return {N(quotient - from_word<N>(1)), N(b - N(owed - rest))};
                }
                return {std::move(quotient), N(rest - owed)};
            }
            if (quotient_bits > long_division_bits && divisor_bits > long_division_bits) {
                const word cut = quotient_bits / 2;
                const auto [high, carried] = detail::divide(shift_right(a, cut), b);
                auto [low, rest] =
                    detail::divide(N(shift_left(carried, cut) + low_bits(a, cut)), b);
                return {N(shift_left(high, cut) + low), std::move(rest)};
            }
        }
        N quotient(a / b);
        N rest(a - N(quotient * b));
        return {std::move(quotient), std::move(rest)};
    }
}

/// Many processors divide 32 bits three times as fast as 64.
constexpr std::pair<word, word> divide(word a, word b) noexcept {
    if ((a | b) >> 32 == 0) {
        const auto x = static_cast<std::uint32_t>(a);
        const auto y = static_cast<std::uint32_t>(b);
        return {x / y, x % y};
    }
    return {a / b, a % b};
}

/// The root of `scale` * n + `offset`, from the processor. It is only a first guess.
HFSET_DETAIL_HOST_DEVICE inline double rough_root(word n, double scale, double offset) noexcept {
    // A signed number converts in one instruction.
    const double square = static_cast<double>(static_cast<std::int64_t>(n >> 1)) * (2 * scale) +
                          (offset + scale * static_cast<double>(static_cast<int>(n & 1)));
    return HFSET_DETAIL_SQRT(square);
}

constexpr word word_sqrt(word n) noexcept {
    word root = word{1} << (width_of(n) + 1) / 2;
    if (std::is_constant_evaluated()) {
        // Newton's iteration descends to the root from any start above it.
        while (root != 0 && n / root < root) {
            root = (root + n / root) / 2;
        }
        return root;
    }
    root =
        min_of<word>(static_cast<word>(static_cast<std::int64_t>(rough_root(n, 1, 0))), 0xffffffff);
    while (n - root * root > 2 * root) [[unlikely]] {
        root = root * root > n ? root - 1 : root + 1;
    }
    return root;
}

/// {s, n - s * s} for the largest s with s * s <= n. The root of the top half of `n` is extended
/// by one Newton step (Zimmermann's Karatsuba square root).
///
/// `n` has at most `Bits` bits. That ends the recursion at compile time for a built-in type, so a
/// GPU knows how much stack it takes.
template <natural N, word Bits = builtin_integer<N> ? natural_traits<N>::max_bits : huge>
constexpr std::pair<N, N> sqrt_rem(const N& n) {
    if constexpr (requires { natural_traits<N>::sqrt_rem(n); }) {
        return natural_traits<N>::sqrt_rem(n);
    } else if constexpr (Bits <= word_bits) {
        const word value = saturated(n);
        const word root = word_sqrt(value);
        return {from_word<N>(root), from_word<N>(value - root * root)};
    } else {
        const word bits = bit_length(n);
        if (bits <= word_bits) {
            return sqrt_rem<N, word_bits>(n);
        }
        const word quarter = (bits - 1) / 4;
        const auto [top_root, top_rest] =
            sqrt_rem<N, builtin_integer<N> ? Bits / 2 + 2 : huge>(shift_right(n, 2 * quarter));
        const N second_quarter = low_bits(shift_right(n, quarter), quarter);
        const auto [step, carried] = detail::divide(
            N(shift_left(top_rest, quarter) + second_quarter), shift_left(top_root, 1));
        N root(shift_left(top_root, quarter) + step);
        N rest(shift_left(carried, quarter) + low_bits(n, quarter));
        const N owed(step * step);
        while (rest < owed) {
            root = N(root - from_word<N>(1));
            rest = N(N(rest + shift_left(root, 1)) + from_word<N>(1));
        }
        return {std::move(root), N(rest - owed)};
    }
}

} // namespace hfset::detail
