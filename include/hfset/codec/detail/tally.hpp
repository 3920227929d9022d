#pragma once

#include <hfset/natural/detail/divide.hpp>

#include <concepts>
#include <optional>
#include <utility>

// Counting values whose number may be far larger than any code that is asked for.

namespace hfset::detail {

/// A count, or nothing if it does not fit W or has more bits than the caller asked for.
template <natural W>
using tally = std::optional<W>;

/// The most bits that a result of type N may have now.
template <natural N>
constexpr word room() {
    if constexpr (builtin_integer<N>) {
        return natural_traits<N>::max_bits;
    } else {
        return min_of<word>(natural_traits<N>::max_bits, thread_limits().max_bits,
                            capacity_bits<N>());
    }
}

/// For a result of more than `room<N>()` bits.
template <natural N>
[[noreturn]] void throw_too_large() {
    if (room<N>() == natural_traits<N>::max_bits) {
        throw_overflow(room<N>() + 1);
    }
    throw_limit(room<N>() + 1, room<N>(), "bits");
}

template <natural W>
constexpr W counted(tally<W> count) {
    if (!count) {
        throw_too_large<W>();
    }
    return std::move(*count);
}

template <natural W, natural_like T>
constexpr tally<W> tally_of(const T& n) {
    const auto& value = evaluate(n);
    return bit_length(value) <= natural_traits<W>::max_bits ? tally<W>(natural_cast<W>(value))
                                                            : std::nullopt;
}

/// The count as a word, or `huge`.
template <natural W>
constexpr word saturated(const tally<W>& count) {
    return count ? saturated(*count) : huge;
}

template <natural W>
constexpr bool is_below(const W& code, const tally<W>& count) {
    return !count || code < *count;
}

template <natural W>
constexpr tally<W> tally_sum(const tally<W>& a, const tally<W>& b) {
    if (!a || !b) {
        return std::nullopt;
    }
    if constexpr (fixed_width<W>) {
        if (minus(largest<W>(), *b) < *a) {
            return std::nullopt;
        }
    }
    return W(*a + *b);
}

template <natural W>
constexpr tally<W> tally_product(const tally<W>& a, const tally<W>& b, word bits) {
    if (saturated(a) == 0 || saturated(b) == 0) {
        return from_word<W>(0);
    }
    if (!a || !b) {
        return std::nullopt;
    }
    if constexpr (std::same_as<W, word>) {
        word product = 0;
        return multiply_words(*a, *b, product) ? tally<W>(product) : std::nullopt;
    } else {
        const word most = bit_length(*a) + bit_length(*b);
        bool fits = most - 1 <= bits;
        if constexpr (fixed_width<W>) {
            fits = fits && (most <= natural_traits<W>::max_bits || !(W(largest<W>() / *b) < *a));
        }
        return fits ? tally<W>(W(*a * *b)) : std::nullopt;
    }
}

/// By squaring. 0 to the power 0 is 1.
template <natural W>
constexpr tally<W> tally_power(const tally<W>& base, word exponent, word bits) {
    if (exponent != 0 && (!base || (!is_zero(*base) &&
                                    saturating_multiply(bit_length(*base) - 1, exponent) > bits))) {
        return std::nullopt;
    }
    tally<W> power = from_word<W>(1);
    if (saturated(base) == 2) {
        return exponent < natural_traits<W>::max_bits ? tally<W>(shift_left(*power, exponent))
                                                      : std::nullopt;
    }
    for (unsigned bit = width_of(exponent); bit-- > 0;) {
        power = tally_product(power, power, bits);
        if ((exponent >> bit & 1) != 0) {
            power = tally_product(power, base, bits);
        }
    }
    return power;
}

/// Takes the lowest digit off `code`. A radix that was not counted exceeds the code.
template <natural W>
constexpr W take_digit(W& code, const tally<W>& radix) {
    if (is_below(code, radix)) {
        return std::exchange(code, from_word<W>(0));
    }
    auto [rest, digit] = divide(code, *radix);
    code = std::move(rest);
    return std::move(digit);
}

/// Undoes `take_digit`. `radix()` is called only if the result depends on it.
template <natural W, std::invocable Radix>
constexpr W with_digit(const W& code, Radix radix, W digit) {
    return is_zero(code) ? std::move(digit)
                         : checked_add(checked_multiply(code, counted<W>(radix())), digit);
}

} // namespace hfset::detail
