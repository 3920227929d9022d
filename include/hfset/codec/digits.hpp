#pragma once

#include <hfset/codec/bits.hpp>
#include <hfset/natural/radix.hpp>

#include <cstddef>
#include <initializer_list>
#include <ranges>
#include <utility>
#include <vector>

// Digits in any base, lowest first. Both directions divide and conquer, and cost about log n
// multiplications of the full size; a base that is a power of two within a word is linear.

namespace hfset {
namespace detail {

/// The base as a word, or `huge`.
template <natural Base>
constexpr word checked_base(const Base& base) {
    const word value = saturated(base);
    if (value < 2) {
        throw domain_error("the base must be at least 2");
    }
    return value;
}

template <natural Digit, natural N>
constexpr std::vector<Digit> small_digits(word base, const N& n) {
    const digit_group group(base);
    const std::vector<word> groups = split_groups(n, group);
    word count = word{groups.size() - 1} * group.digits + 1;
    for (word top = groups.back(); top >= base; top /= base) {
        ++count;
    }
    require_elements(count);
    std::vector<Digit> digits;
    digits.reserve(to_size(count));
    for (word rest : groups) {
        for (std::size_t i = 0; i < group.digits && digits.size() < count; ++i, rest /= base) {
            digits.push_back(from_word<Digit>(rest % base));
        }
    }
    return digits;
}

template <natural N, digit_range Digits>
constexpr N from_small_digits(word base, Digits&& digits) {
    const digit_group group(base);
    std::vector<word> groups;
    word weight = group.power;
    for (auto&& item : digits) {
        const word digit = saturated(static_cast<digit_t<Digits>>(item));
        if (digit >= base) {
            throw_bad_digit();
        }
        if (weight == group.power) {
            groups.push_back(0);
            weight = 1;
        }
        groups.back() += digit * weight;
        weight *= base;
    }
    return join_groups<N>(groups, group);
}

template <natural N, natural Base, digit_range Digits>
constexpr N from_large_digits(const Base& base, Digits&& digits) {
    using work = work_t<N>;
    std::vector<work> values;
    for (auto&& item : digits) {
        const natural_t<digit_t<Digits>> digit(item);
        if (!less(digit, base)) {
            throw_bad_digit();
        }
        values.push_back(natural_cast<work>(digit));
    }
    while (!values.empty() && bit_length(values.back()) == 0) {
        values.pop_back();
    }
    if (values.size() <= 1) {
        return values.empty() ? from_word<N>(0) : narrow<N>(values.front());
    }
    return narrow<N>(join_digits(std::move(values), natural_cast<work>(base)));
}

} // namespace detail

/// The digits of n. Zero has the one digit 0. Throws domain_error if the base is below 2.
template <natural_or_void R = void, natural_like Base, natural_like T>
[[nodiscard]] constexpr std::vector<result_t<R, Base, T>> to_base(const Base& base, const T& n) {
    using digit = result_t<R, Base, T>;
    using work = detail::work_t<natural_t<T>>;
    const auto& radix = detail::evaluate(base);
    const auto& value = detail::evaluate(n);
    const detail::word small = detail::checked_base(radix);
    detail::require_elements(
        std::max<detail::word>(detail::bit_length(value) / detail::bit_length(radix), 1));
    if (detail::less(value, radix)) {
        return {natural_cast<digit>(value)};
    }
    if (small != detail::huge) {
        return detail::small_digits<digit>(small, value);
    }
    std::vector<digit> digits;
    detail::split_digits(natural_cast<work>(value), natural_cast<work>(radix),
                         [&](const work& next) { digits.push_back(natural_cast<digit>(next)); });
    detail::require_elements(digits.size());
    return digits;
}

/// The number with these digits. Throws domain_error for a base below 2 or a digit not below it.
template <natural_or_void R = void, natural_like Base, detail::digit_range Digits>
[[nodiscard]] constexpr result_t<R, Base, detail::digit_t<Digits>> from_base(const Base& base,
                                                                             Digits&& digits) {
    using N = result_t<R, Base, detail::digit_t<Digits>>;
    const auto& radix = detail::evaluate(base);
    const detail::word small = detail::checked_base(radix);
    return small != detail::huge ? detail::from_small_digits<N>(small, digits)
                                 : detail::from_large_digits<N>(radix, digits);
}

template <natural_or_void R = void, natural_like Base, natural Digit = natural_t<Base>>
[[nodiscard]] constexpr result_t<R, Base, Digit> from_base(const Base& base,
                                                           std::initializer_list<Digit> digits) {
    return from_base<R>(base, std::ranges::subrange(digits));
}

} // namespace hfset
