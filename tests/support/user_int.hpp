#pragma once

#include "support/big.hpp"

#include <hfset/natural.hpp>

#include <cstdint>
#include <utility>

/// Has the required operators and nothing else, not even a default constructor.
template <int Variant>
struct user_int {
    explicit user_int(std::uint64_t n) : value(n) {}
    explicit user_int(big n) : value(std::move(n)) {}
    explicit operator std::uint64_t() const { return value.convert_to<std::uint64_t>(); }

    friend user_int operator+(const user_int& a, const user_int& b) {
        return user_int(a.value + b.value);
    }
    friend user_int operator-(const user_int& a, const user_int& b) {
        return user_int(a.value - b.value);
    }
    friend user_int operator*(const user_int& a, const user_int& b) {
        return user_int(a.value * b.value);
    }
    friend user_int operator/(const user_int& a, const user_int& b) {
        return user_int(a.value / b.value);
    }
    friend user_int operator<<(const user_int& a, unsigned long n) {
        return user_int(a.value << n);
    }
    friend user_int operator>>(const user_int& a, unsigned long n) {
        return user_int(a.value >> n);
    }
    friend bool operator==(const user_int& a, const user_int& b) { return a.value == b.value; }
    friend bool operator<(const user_int& a, const user_int& b) { return a.value < b.value; }

    big value;
};

using by_operators = user_int<0>;

template <>
struct hfset::natural_traits<by_operators> : hfset::operator_traits<by_operators> {};
