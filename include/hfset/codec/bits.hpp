#pragma once

#include <hfset/codec/detail/bits/bit_strings.hpp>
#include <hfset/natural/detail/short_forms.hpp>
#include <hfset/natural/write.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <ranges>
#include <vector>

// Numbers as strings of bits, lowest first. All are linear in the bits.

namespace hfset {

/// The binary digits, lowest first. Zero has the one digit 0.
template <natural_source T>
[[nodiscard]] constexpr std::vector<bool> to_rbits(const T& n) {
    detail::require_host();
    const auto& value = detail::evaluate(n);
    const auto words = detail::words_of(value);
    return detail::lowest_bits(words, detail::max_of<detail::word>(words.bit_length(), 1));
}

/// The number with these binary digits. Throws domain_error for a digit other than 0 and 1.
template <natural N, detail::digit_range Bits>
[[nodiscard]] constexpr N from_rbits(Bits&& bits) {
    detail::bit_collector<N> result;
    detail::word position = 0;
    for (auto&& bit : bits) {
        if (detail::to_bit<std::ranges::range_value_t<Bits>>(bit)) {
            result.set(position);
        }
        ++position;
    }
    return result.finish();
}

template <natural N, detail::digit_like Bit = int>
[[nodiscard]] constexpr N from_rbits(std::initializer_list<Bit> bits) {
    return from_rbits<N>(std::ranges::subrange(bits));
}

namespace detail {
struct encoded_digits {
    template <digit_range Bits>
    constexpr encoded_digits(Bits&& bits) : code(from_rbits<std::uint64_t>(bits)) {}

    template <digit_like Bit = int>
    constexpr encoded_digits(std::initializer_list<Bit> bits)
        : code(from_rbits<std::uint64_t>(bits)) {}

    std::uint64_t code;
};
} // namespace detail

/// The same on std::uint64_t.
template <detail::left_out = void>
[[nodiscard]] constexpr std::uint64_t from_rbits(detail::encoded_digits bits) {
    return bits.code;
}

/// The n-th bit string, shorter ones first: the digits of n + 1 without its highest.
template <natural_source T>
[[nodiscard]] constexpr std::vector<bool> nat2bits(const T& n) {
    detail::require_host();
    const auto& value = detail::evaluate(n);
    const auto words = detail::words_of(value);
    detail::word ones = 0;
    while ((words[detail::to_size(ones / detail::word_bits)] >> ones % detail::word_bits & 1) !=
           0) {
        ++ones;
    }
    const detail::word length = ones == words.bit_length() ? ones : words.bit_length() - 1;
    std::vector<bool> bits = detail::lowest_bits(words, length);
    for (std::size_t i = 0; i <= ones && i < length; ++i) {
        bits[i] = i == ones;
    }
    return bits;
}

/// The inverse of `nat2bits`: a bit at position i adds 2^i if it is 0, and twice that if it is 1.
template <natural N, detail::digit_range Bits>
[[nodiscard]] constexpr N bits2nat(Bits&& bits) {
    detail::bit_collector<N> result;
    detail::word position = 0;
    for (auto&& bit : bits) {
        result.add(position + (detail::to_bit<std::ranges::range_value_t<Bits>>(bit) ? 1 : 0));
        ++position;
    }
    return result.finish();
}

template <natural N, detail::digit_like Bit = int>
[[nodiscard]] constexpr N bits2nat(std::initializer_list<Bit> bits) {
    return bits2nat<N>(std::ranges::subrange(bits));
}

namespace detail {
struct encoded_bits {
    template <digit_range Bits>
    constexpr encoded_bits(Bits&& bits) : code(bits2nat<std::uint64_t>(bits)) {}

    template <digit_like Bit = int>
    constexpr encoded_bits(std::initializer_list<Bit> bits) : code(bits2nat<std::uint64_t>(bits)) {}

    std::uint64_t code;
};
} // namespace detail

/// The same on std::uint64_t.
template <detail::left_out = void>
[[nodiscard]] constexpr std::uint64_t bits2nat(detail::encoded_bits bits) {
    return bits.code;
}

} // namespace hfset
