#pragma once

#include <hfset/natural/detail/bit_fields.hpp>
#include <hfset/natural/detail/divide.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <utility>

// Counting values whose number may be far larger than any code that is asked for.

namespace hfset::detail {

/// A count, or nothing if it does not fit W or has more bits than the caller asked for. One that
/// needs a single bit more than a fixed W has, such as 2^64, reads as nothing too. But it keeps its
/// value for the arithmetic below, since a selection's codes depend on it.
template <natural W>
class tally {
public:
    constexpr tally(std::nullopt_t /*nothing*/ = std::nullopt) {}
    constexpr tally(W count) : low_(std::move(count)), carries_(0) {}

    /// low + carries * 2^width.
    constexpr tally(W low, unsigned carries)
        : low_(std::move(low)), carries_(min_of(carries, unknown)) {}

    constexpr explicit operator bool() const noexcept { return carries_ == 0; }
    constexpr const W& operator*() const noexcept { return low_; }
    constexpr W& operator*() noexcept { return low_; }

    /// 0 if it fits, 1 if it needs one more bit, and more if it is not known.
    [[nodiscard]] constexpr unsigned carries() const noexcept { return carries_; }

private:
    static constexpr unsigned unknown = 2;

    W low_ = build_unchecked<W>(0, [](auto /*words*/) {});
    unsigned carries_ = unknown;
};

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
        throw_overflow<N>(room<N>() + 1);
    }
    throw_too_long(room<N>() + 1, room<N>(), capacity_bits<N>());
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
    constexpr word width = natural_traits<W>::max_bits;
    const auto words = words_of(value);
    if (words.bit_length() <= width) {
        return natural_cast<W>(value);
    }
    if (words.bit_length() - 1 > width) {
        return std::nullopt;
    }
    return {generate<W>(words_for(width),
                        [&](std::size_t i) { return words[i] & low_mask(width - i * word_bits); }),
            1};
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
    const unsigned carries = a.carries() + b.carries();
    if (carries > 1) {
        return std::nullopt;
    }
    if constexpr (fixed_width<W>) {
        if (const W room_left = minus(largest<W>(), *b); room_left < *a) {
            return {predecessor(minus(*a, room_left)), carries + 1};
        }
    }
    return {W(*a + *b), carries};
}

/// count - less, for a count that is not below `less`.
template <natural W>
constexpr tally<W> tally_minus(const tally<W>& count, word less) {
    if constexpr (fixed_width<W>) {
        if (count.carries() == 1 && saturated(*count) < less) {
            return minus(largest<W>(), from_word<W>(less - 1 - saturated(*count)));
        }
    }
    return count.carries() > 1 ? count
                               : tally<W>(minus(*count, from_word<W>(less)), count.carries());
}

/// a * b, if that fits W.
template <natural W>
constexpr tally<W> fitting_product(const W& a, const W& b) {
    if constexpr (std::same_as<W, word>) {
        word product = 0;
        return multiply_words(a, b, product) ? tally<W>(product) : std::nullopt;
    } else if constexpr (fixed_width<W>) {
        const bool fits = bit_length(a) + bit_length(b) <= natural_traits<W>::max_bits ||
                          !(W(largest<W>() / b) < a);
        return fits ? tally<W>(W(a * b)) : std::nullopt;
    } else {
        return W(a * b);
    }
}

/// For factors whose product does not fit W.
template <natural W>
HFSET_DETAIL_NEVER_INLINE constexpr tally<W> carried_product(const W& a, const W& b) {
    const tally<W> half = fitting_product(a, shift_right(b, 1));
    return tally_sum<W>(tally_sum(half, half), words_of(b)[0] % 2 == 1 ? a : from_word<W>(0));
}

template <natural W>
constexpr tally<W> tally_product(const tally<W>& a, const tally<W>& b, word bits) {
    if (saturated(a) == 0 || saturated(b) == 0) {
        return from_word<W>(0);
    }
    if (!a || !b) {
        return saturated(a) == 1 ? b : saturated(b) == 1 ? a : std::nullopt;
    }
    if (!std::same_as<W, word> && bit_length(*a) + bit_length(*b) - 1 > bits) {
        return std::nullopt;
    }
    tally<W> product = fitting_product(*a, *b);
    if constexpr (fixed_width<W>) {
        if (!product) {
            return carried_product(*a, *b);
        }
    }
    return product;
}

/// Whether the lengths alone show that a power has more than `bits` bits.
template <natural W>
constexpr bool is_power_too_long(const tally<W>& base, word exponent, word bits) {
    return base && !is_zero(*base) && saturating_multiply(bit_length(*base) - 1, exponent) > bits;
}

/// By squaring. 0 to the power 0 is 1.
template <natural W>
constexpr tally<W> tally_power(const tally<W>& base, word exponent, word bits) {
    if (is_power_too_long(base, exponent, bits)) {
        return std::nullopt;
    }
    tally<W> power = from_word<W>(1);
    if (saturated(base) == 2 && exponent < natural_traits<W>::max_bits) {
        return shift_left(*power, exponent);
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
    auto [rest, digit] = detail::divide(code, *radix);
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
