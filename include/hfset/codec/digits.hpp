#pragma once

#include <hfset/codec/bits.hpp>
#include <hfset/codec/detail/digits/digit_groups.hpp>
#include <hfset/natural/detail/big_natural.hpp>

#include <initializer_list>
#include <ranges>
#include <vector>

// Digits in any base, lowest first. Both directions divide and conquer, and cost about log n
// multiplications of the full size; a base that is a power of two is linear.

namespace hfset {

/// The digits of n. Zero has the one digit 0. Throws domain_error if the base is below 2.
template <natural_or_void R = void, natural_like Base, natural_source T>
[[nodiscard]] constexpr std::vector<result_t<R, Base, T>> to_base(const Base& base, const T& n) {
    detail::require_host();
    using digit = result_t<R, Base, T>;
    const auto& radix = detail::evaluate(base);
    const auto& value = detail::evaluate(n);
    const detail::word word_base = detail::checked_base(radix);
    detail::require_elements(
        detail::max_of<detail::word>(detail::bit_length(value) / detail::bit_length(radix), 1));
    if (detail::less(value, radix)) {
        return {natural_cast<digit>(value)};
    }
    return detail::with_work_type<digit>(value, [&]<natural W>() {
        if (word_base != detail::huge) {
            return detail::small_digits<digit, W>(word_base, value);
        }
        std::vector<digit> digits;
        detail::split_digits(natural_cast<W>(value), natural_cast<W>(radix),
                             [&](const W& next) { digits.push_back(natural_cast<digit>(next)); });
        detail::require_elements(digits.size());
        return digits;
    });
}

/// The number with these digits. Throws domain_error for a base below 2 or a digit not below it.
template <natural_or_void R = void, natural_like Base, detail::digit_range Digits>
[[nodiscard]] constexpr result_t<R, Base, detail::digit_t<Digits>> from_base(const Base& base,
                                                                             Digits&& digits) {
    using N = result_t<R, Base, detail::digit_t<Digits>>;
    const auto& radix = detail::evaluate(base);
    [[maybe_unused]] const detail::word word_base = detail::checked_base(radix);
    if constexpr (detail::builtin_integer<N>) {
        return detail::sum_digits<N>(radix, digits);
    } else {
        detail::require_host();
        return word_base != detail::huge ? detail::from_small_digits<N>(word_base, digits)
                                         : detail::from_large_digits<N>(radix, digits);
    }
}

template <natural_or_void R = void, natural_like Base, natural Digit = natural_t<Base>>
[[nodiscard]] constexpr result_t<R, Base, Digit> from_base(const Base& base,
                                                           std::initializer_list<Digit> digits) {
    return from_base<R>(base, std::ranges::subrange(digits));
}

} // namespace hfset
