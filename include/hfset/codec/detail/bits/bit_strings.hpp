#pragma once

#include <hfset/natural/write.hpp>

#include <concepts>
#include <ranges>
#include <type_traits>
#include <vector>

// Digits of any type as bits.

namespace hfset::detail {

template <class T>
concept digit_like = std::same_as<T, bool> || natural_like<T>;

template <class R>
concept digit_range = std::ranges::input_range<R> && digit_like<std::ranges::range_value_t<R>>;

/// A digit as a number: `bool` counts as 0 or 1.
template <class R>
using digit_t = std::conditional_t<std::same_as<std::ranges::range_value_t<R>, bool>, unsigned char,
                                   std::ranges::range_value_t<R>>;

[[noreturn]] HFSET_DETAIL_HOST_DEVICE inline void throw_bad_digit() {
    HFSET_DETAIL_THROW(domain_error("a digit is not below the base"));
}

template <digit_like T>
constexpr bool to_bit(const T& digit) {
    if constexpr (std::same_as<T, bool>) {
        return digit;
    } else {
        const word value = saturated(digit);
        if (value > 1) {
            throw_bad_digit();
        }
        return value == 1;
    }
}

template <class Limbs>
constexpr std::vector<bool> lowest_bits(const word_sequence<Limbs>& words, word count) {
    spend_elements(count);
    std::vector<bool> bits(to_size(count));
    for_each_bit(words, [&](word position) {
        if (position < count) {
            bits[to_size(position)] = true;
        }
    });
    return bits;
}

} // namespace hfset::detail
