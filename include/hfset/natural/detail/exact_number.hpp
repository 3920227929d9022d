#pragma once

#include <hfset/natural/detail/arithmetic.hpp>

#include <concepts>
#include <cstdint>
#include <limits>
#include <type_traits>

// Converts a number to another type without changing its value, or throws domain_error.

namespace hfset::detail {

/// Built-in integers, characters and `bool`.
template <class T>
concept machine_integer = std::integral<T> || builtin_integer<T>;

template <class T>
concept any_integer = machine_integer<T> || natural<T>;

template <class T>
concept any_number = any_integer<T> || std::floating_point<T>;

template <machine_integer T>
constexpr bool is_below_zero([[maybe_unused]] T value) noexcept {
    if constexpr (static_cast<T>(-1) < T{1}) {
        return value < T{0};
    } else {
        return false;
    }
}

/// An unsigned type in which differences of Ts wrap to their true value.
template <machine_integer T>
using wrapping_t =
#if HFSET_DETAIL_INT128
    std::conditional_t<(sizeof(T) > sizeof(word)), uint128, word>;
#else
    word;
#endif

[[noreturn]] HFSET_DETAIL_HOST_DEVICE inline void throw_inexact() {
    HFSET_DETAIL_THROW(
        domain_error("the type that a number has to be converted to does not hold it"));
}

template <any_integer To, any_integer From>
HFSET_DETAIL_HOT constexpr To exact_number(const From& value) {
    if constexpr (machine_integer<To> && machine_integer<From>) {
        const auto result = static_cast<To>(value); // NOLINT(bugprone-signed-char-misuse)
        if (static_cast<From>(result) != value || is_below_zero(result) != is_below_zero(value)) {
            throw_inexact();
        }
        return result;
    } else if constexpr (!natural<To> || !natural<From>) {
        return detail::exact_number<To>(detail::exact_number<std::int64_t>(value));
    } else {
        // A negative value is taken as -1 - magnitude, which overflows for no value of From.
        const bool is_negative = natural_traits<From>::is_negative(value);
        const From magnitude =
            is_negative ? minus(from_word<From>(0), static_cast<From>(value + from_word<From>(1)))
                        : value;
        if (bit_length(magnitude) > natural_traits<To>::max_bits) {
            throw_inexact();
        }
        To result = natural_cast<To>(magnitude);
        if (!is_negative) {
            return result;
        }
        // A signed class type has as many values below 0 as above it.
        if (!signed_number<To> || (!builtin_integer<To> && is_largest(result))) {
            throw_inexact();
        }
        return predecessor(minus(from_word<To>(0), result));
    }
}

template <std::floating_point To, machine_integer From>
constexpr To exact_number(const From& value) {
    auto digits = static_cast<wrapping_t<From>>(value); // NOLINT(bugprone-signed-char-misuse)
    for (digits = is_below_zero(value) ? 0 - digits : digits; digits != 0 && digits % 2 == 0;) {
        digits /= 2;
    }
    if constexpr (std::numeric_limits<To>::digits < 8 * sizeof(digits)) {
        if (digits >> std::numeric_limits<To>::digits != 0) {
            throw_inexact();
        }
    }
    return static_cast<To>(value);
}

/// A NaN stays a NaN.
template <std::floating_point To, std::floating_point From>
constexpr To exact_number(const From& value) {
    const auto result = static_cast<To>(value);
    if (static_cast<From>(result) < value || value < static_cast<From>(result)) {
        throw_inexact();
    }
    return result;
}

} // namespace hfset::detail
