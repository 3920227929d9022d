#pragma once

#include "support/big.hpp"

#include <hfset/natural.hpp>

#include <concepts>
#include <cstdint>
#include <type_traits>
#include <utility>

/// Has the required operators and nothing else, not even a default constructor. With a signed
/// `Source` it is made from that type alone, and converts to none, as NTL's `ZZ` does.
template <int Variant, class Source = std::uint64_t>
struct user_int {
    explicit user_int(Source n) : value(n) {}
    template <std::same_as<big> Big>
    explicit user_int(Big n) : value(std::move(n)) {}
    explicit operator std::uint64_t() const
        requires std::is_unsigned_v<Source>
    {
        return value.convert_to<std::uint64_t>();
    }

    friend user_int operator+(const user_int& a, const user_int& b) {
        return user_int(big(a.value + b.value));
    }
    friend user_int operator-(const user_int& a, const user_int& b) {
        return user_int(big(a.value - b.value));
    }
    friend user_int operator*(const user_int& a, const user_int& b) {
        return user_int(big(a.value * b.value));
    }
    friend user_int operator/(const user_int& a, const user_int& b) {
        return user_int(big(a.value / b.value));
    }
    friend user_int operator<<(const user_int& a, unsigned long n) {
        return user_int(big(a.value << n));
    }
    friend user_int operator>>(const user_int& a, unsigned long n) {
        return user_int(big(a.value >> n));
    }
    friend bool operator==(const user_int& a, const user_int& b) { return a.value == b.value; }
    friend bool operator<(const user_int& a, const user_int& b) { return a.value < b.value; }

    big value;
};

using by_operators = user_int<0>;

template <>
struct hfset::natural_traits<by_operators> : hfset::operator_traits<by_operators> {};
