#pragma once

#include <hfset/codec/bits.hpp>
#include <hfset/natural/detail/counting/tally.hpp>
#include <hfset/natural/detail/radix.hpp>

#include <cstddef>
#include <utility>
#include <vector>

// Digits travel in groups that fill a word, unless the base is larger than one.

namespace hfset::detail {

/// The base as a word, or `huge`.
template <natural Base>
constexpr word checked_base(const Base& base) {
    const word value = saturated(base);
    if (value < 2) {
        HFSET_DETAIL_THROW(domain_error("the base must be at least 2"));
    }
    return value;
}

template <natural Digit, natural Work, readable N>
constexpr std::vector<Digit> small_digits(word base, const N& n) {
    const digit_group group(base);
    const std::vector<word> groups = split_groups<N, Work>(n, group);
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
    require_bits<N>(saturating_multiply(values.size() - 1, bit_length(base) - 1));
    return narrow<N>(join_digits(std::move(values), natural_cast<work>(base)));
}

/// Adds up each digit times its weight, and allocates nothing. A bad digit is reported before an
/// overflow.
template <builtin_integer N, natural Base, digit_range Digits>
constexpr N sum_digits(const Base& base, Digits&& digits) {
    using W = work_t<N>;
    const tally<W> radix = tally_of<W>(base);
    tally<W> weight = W{1};
    tally<W> sum = W{0};
    for (auto&& item : digits) {
        const natural_t<digit_t<Digits>> digit(item);
        if (!less(digit, base)) {
            throw_bad_digit();
        }
        sum = tally_sum(sum, tally_product(tally_of<W>(digit), weight, huge));
        weight = tally_product(weight, radix, huge);
    }
    if (!sum) {
        throw_overflow<N>(natural_traits<W>::max_bits + 1);
    }
    return narrow<N>(*sum);
}

} // namespace hfset::detail
