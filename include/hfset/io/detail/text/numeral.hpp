#pragma once

#include <hfset/codec/digits.hpp>
#include <hfset/container/detail/ranges.hpp>
#include <hfset/io/detail/text/scanner.hpp>
#include <hfset/natural/detail/needs_clang_16.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace hfset::detail {

/// 16 for a character that is no digit in any base here.
constexpr unsigned digit_value(char c) noexcept {
    const int lower = c | 0x20;
    return static_cast<unsigned>(is_digit(c)                    ? c - '0'
                                 : is_letter(c) && lower <= 'f' ? lower - 'a' + 10
                                                                : 16);
}

inline bool starts_number(const scanner& in) noexcept {
    return is_digit(in.peek()) || in.peek() == '+' ||
           ((in.peek() == '-' || in.peek() == '.') && is_digit(in.peek(1)));
}

/// A checked run of digits, with its separators and line continuations still in it.
struct numeral {
    std::string_view digits;
    unsigned base = 10;
};

/// Says by name why what follows the digits makes no natural number.
inline void refuse_suffix(const scanner& in, unsigned base) {
    if (in.peek() == '.') {
        in.fail_at(in.position(),
                   "a decimal point is not allowed: a natural number has no fraction");
    }
    if ((in.peek() | 0x20) == 'e' &&
        (is_digit(in.peek(1)) || in.peek(1) == '+' || in.peek(1) == '-')) {
        in.fail_at(in.position(), "exponent notation is not allowed: write out the digits");
    }
    if (is_name_character(in.peek())) {
        in.expected("a digit in base " + std::to_string(base));
    }
}

inline numeral read_numeral(scanner& in) {
    if (in.peek() == '-' && (is_digit(in.peek(1)) || in.peek(1) == '.')) {
        in.fail_at(in.position(), "a negative number is not a natural number");
    }
    in.take('+');
    unsigned base = 10;
    if (in.peek() == '0') {
        base = in.take("0x") || in.take("0X") ? 16 : in.take("0b") || in.take("0B") ? 2 : 10;
    }
    if (digit_value(in.peek()) >= base) {
        if (in.peek() == '.') {
            refuse_suffix(in, base);
        }
        in.expected(base == 10 ? "a number" : "a digit in base " + std::to_string(base));
    }
    const std::size_t start = in.position();
    for (bool more = true; more;) {
        while (digit_value(in.peek()) < base) {
            in.advance();
        }
        more = in.take_continuation() ||
               (digit_value(in.peek(1)) < base && (in.take('_') || in.take('\'')));
    }
    refuse_suffix(in, base);
    return {in.since(start), base};
}

/// Outside a list, a comma can only be meant as a part of the number.
inline numeral read_lone_numeral(scanner& in) {
    const numeral number = read_numeral(in);
    if (in.peek() == ',' && is_digit(in.peek(1))) {
        in.fail_at(in.position(), "a comma is not allowed in a number: group digits with _ or '");
    }
    return number;
}

/// The value, or `huge` if it may not fit a word.
inline word small_value(numeral number) noexcept {
    word value = 0;
    for (const char c : number.digits) {
        if (const unsigned digit = digit_value(c); digit < number.base) {
            if (value >> 60 != 0) {
                return huge;
            }
            value = value * number.base + digit;
        }
    }
    return value;
}

template <natural N>
N value_of(numeral number) {
    if (const word one_word = small_value(number); one_word != huge) {
        return from_word<N>(one_word);
    }
    std::vector<unsigned char> digits;
    digits.reserve(number.digits.size());
    for (const char c : backwards(number.digits)) {
        if (const unsigned digit = digit_value(c); digit < number.base) {
            digits.push_back(static_cast<unsigned char>(digit));
        }
    }
    return from_small_digits<N>(number.base, digits);
}

} // namespace hfset::detail
