#pragma once

#include <hfset/natural/detail/bit_fields.hpp>
#include <hfset/natural/detail/divide.hpp>

#include <bit>
#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

// Base conversion by divide and conquer, on the powers base^1, base^2, base^4 and so on.

namespace hfset::detail {

/// Puts exactly 2^level digits of `n`.
template <natural N, std::invocable<const N&> Put>
constexpr void put_padded(const N& n, const std::vector<N>& powers, std::size_t level, Put& put) {
    if (level == 0) {
        put(n);
        return;
    }
    const auto [high, low] = detail::divide(n, powers[level - 1]);
    put_padded(low, powers, level - 1, put);
    put_padded(high, powers, level - 1, put);
}

/// Calls `put(digit)` for each digit, lowest first. Zero has one digit.
template <natural N, std::invocable<const N&> Put>
constexpr void split_digits(N n, const N& base, Put put) {
    if (is_power_of_two(base)) {
        const auto words = words_of(n);
        const word width = bit_length(base) - 1;
        for (word at = 0; at == 0 || at < words.bit_length(); at += width) {
            put(bit_field<N>(words, at, width));
        }
        return;
    }
    std::vector<N> powers{base};
    while (2 * bit_length(powers.back()) <= bit_length(n)) {
        powers.push_back(N(powers.back() * powers.back()));
    }
    for (std::size_t level = powers.size(); level-- > 0;) {
        while (!(n < powers[level])) {
            auto [high, low] = detail::divide(n, powers[level]);
            put_padded(low, powers, level, put);
            n = std::move(high);
        }
    }
    put(n);
}

/// The number with these digits, lowest first. The last digit is not zero, so no power of the
/// base that is computed exceeds the result.
template <natural N>
constexpr N join_digits(std::vector<N> digits, N base) {
    require_bits<N>(saturating_multiply(digits.size() - 1, bit_length(base) - 1));
    if (is_power_of_two(base)) {
        const word width = bit_length(base) - 1;
        std::vector<word> words(words_for((digits.size() - 1) * width + bit_length(digits.back())));
        for (std::size_t i = 0; i < digits.size(); ++i) {
            deposit(words, i * width, words_of(digits[i]));
        }
        return from_words<N>(word_span(words));
    }
    for (std::size_t count = digits.size(); count > 1;) {
        for (std::size_t i = 0; i < count; i += 2) {
            digits[i / 2] = i + 1 < count
                                ? checked_add(checked_multiply(digits[i + 1], base), digits[i])
                                : std::move(digits[i]);
        }
        count = (count + 1) / 2;
        if (count > 1) {
            base = checked_multiply(base, base);
        }
    }
    return std::move(digits.front());
}

/// The largest power of a base that fits a word. Small digits travel in groups of this size.
struct digit_group {
    constexpr explicit digit_group(word base) : power(base) {
        for (; power <= huge / base; power *= base) {
            ++digits;
        }
    }

    word power;
    std::size_t digits = 1;
};

template <readable N, natural Work = work_t<N>>
constexpr std::vector<word> split_groups(const N& n, digit_group group) {
    std::vector<word> groups;
    const word value = saturated(n);
    if (value < group.power) {
        groups.push_back(value);
    } else if (std::has_single_bit(group.power)) {
        const auto words = words_of(n);
        for (word at = 0; at < words.bit_length(); at += lowest_bit(group.power)) {
            groups.push_back(window(words, at) & (group.power - 1));
        }
    } else {
        const Work base = build_unchecked<Work>(1, [&](auto out) { out[0] = group.power; });
        split_digits(natural_cast<Work>(n), base,
                     [&](const Work& digit) { groups.push_back(saturated(digit)); });
    }
    return groups;
}

template <natural N>
constexpr N join_groups(const std::vector<word>& groups, digit_group group) {
    using work = work_t<N>;
    const std::size_t count = word_span(groups).size();
    if (count <= 1) {
        return from_word<N>(count == 0 ? 0 : groups[0]);
    }
    require_bits<N>(saturating_multiply(count - 1, width_of(group.power) - 1));
    if (std::has_single_bit(group.power)) {
        const word width = lowest_bit(group.power);
        std::vector<word> words(words_for(count * width));
        for (std::size_t i = 0; i < count; ++i) {
            deposit(words, i * width, groups[i]);
        }
        return from_words<N>(word_span(words));
    }
    std::vector<work> digits;
    digits.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        digits.push_back(from_word<work>(groups[i]));
    }
    return narrow<N>(join_digits(std::move(digits), from_word<work>(group.power)));
}

} // namespace hfset::detail
