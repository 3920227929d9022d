#pragma once

#include <hfset/check/detail/text/type_name.hpp>
#include <hfset/data/detail/scalars/characters.hpp>
#include <hfset/data/detail/scalars/enums.hpp>
#include <hfset/data/detail/scalars/flags.hpp>
#include <hfset/data/detail/scalars/floats.hpp>
#include <hfset/natural/detail/append_number.hpp>

#include <array>
#include <bit>
#include <cfenv>
#include <charconv>
#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

// The values that have no parts, as C++ writes them.

namespace hfset::detail {

inline void append_hexadecimal(std::string& text, word value) {
    for (unsigned digit = (width_of(value | 1) + 3) / 4; digit-- > 0;) {
        text += "0123456789abcdef"[value >> 4 * digit & 15];
    }
}

/// Appends it in decimal. The first branch spares most programs the time to compile the second.
template <natural N>
void append_number(std::string& text, const N& n) {
    if constexpr (builtin_integer<N> && sizeof(N) <= sizeof(word)) {
        text += std::to_string(n);
    } else {
        detail::append_integer(text, n);
    }
}

/// A byte gets three octal digits, since a hexadecimal escape would take in the letters after it.
template <on_use = void>
HFSET_DETAIL_COLD inline void append_escaped(std::string& text, word code, char quote) {
    if (code > 255) {
        append_hexadecimal(text += "\\x", code);
    } else if (const auto letter = static_cast<char>(code); letter == quote || letter == '\\') {
        text += {'\\', letter};
    } else if (letter == '\n' || letter == '\t' || letter == '\r') {
        text += letter == '\n' ? "\\n" : letter == '\t' ? "\\t" : "\\r";
    } else if (code < ' ' || code > '~') {
        text += '\\';
        for (const unsigned shift : {6U, 3U, 0U}) {
            text += static_cast<char>('0' + (code >> shift & 7));
        }
    } else {
        text += letter;
    }
}

template <character T>
inline constexpr const char* literal_prefix = std::same_as<T, char>       ? ""
                                              : std::same_as<T, wchar_t>  ? "L"
                                              : std::same_as<T, char8_t>  ? "u8"
                                              : std::same_as<T, char16_t> ? "u"
                                                                          : "U";

template <character T>
void append_character(std::string& text, T letter) {
    (text += literal_prefix<T>) += '\'';
    append_escaped(text, static_cast<std::make_unsigned_t<T>>(letter), '\'');
    text += '\'';
}

/// With a NUL it gets the suffix `s`, as a C string would end there.
template <character T>
HFSET_DETAIL_COLD void append_string(std::string& text, const T* letters, std::size_t length) {
    (text += literal_prefix<T>) += '"';
    bool has_nul = false;
    for (word before = 0; length > 0; --length) {
        const word code = static_cast<std::make_unsigned_t<T>>(*letters++);
        const bool is_digit = code - '0' < 10 || (code | 32) - 'a' < 6;
        text +=
            std::exchange(before, code) > 255 && is_digit ? "\" \"" : ""; // This ends the escape.
        append_escaped(text, code, '"');
        has_nul = has_nul || code == 0;
    }
    text += has_nul ? "\"s" : "\"";
}

/// The fewest digits that read back as it. Infinities and NaNs are as `strtod` reads them.
template <ieee_float F>
void append_float(std::string& text, const F& value) {
    using order = float_order<F>;
    const word pattern = std::bit_cast<typename order::pattern>(value);
    const word fraction = pattern & low_mask(order::fraction_bits);
    if ((pattern & order::infinite) != order::infinite) {
        // -ffast-math makes the processor take a subnormal number for 0.
        std::fenv_t environment;
        std::fegetenv(&environment);
        std::fesetenv(FE_DFL_ENV);
        std::array<char, 32> room{};
        const std::string_view digits(
            room.data(), std::to_chars(room.data(), room.data() + room.size(), value).ptr);
        std::fesetenv(&environment);
        text += digits;
        if (digits.find_first_of(".e") == std::string_view::npos) {
            text += ".0";
        }
        if constexpr (std::same_as<F, float>) {
            text += 'f';
        }
        return;
    }
    if (pattern >> (order::bits - 1) == 1) {
        text += '-';
    }
    text += fraction == 0 ? "inf" : "nan";
    if (fraction != 0 && fraction != word{1} << (order::fraction_bits - 1)) {
        append_hexadecimal(text += "(0x", fraction);
        text += ')';
    }
}

template <class E>
concept named_enum = std::is_enum_v<E> && !own_name(type_spelling<E>()).empty();

/// Appends any value of an enum, by its number.
template <class E>
    requires std::is_enum_v<E>
void append_enum_number(std::string& text, E value) {
    std::string number;
    append_number(number, +static_cast<std::underlying_type_t<E>>(value));
    if constexpr (named_enum<E>) {
        text += type_name<E>() + (fixed_enum<E> ? "{" + number + "}" : "(" + number + ")");
    } else {
        text += number;
    }
}

template <has_enumerators E>
void append_name(std::string& text, const enumerator<E>& named) {
    if (named.name.empty()) {
        return detail::append_enum_number(text, named.value);
    }
    if constexpr (named_enum<E>) {
        text += type_name<E>() + "::";
    }
    text += named.name;
}

/// Appends a value by its name, or else as a union of flags, or else by its number.
template <has_enumerators E>
void append_enumerator(std::string& text, E value) {
    if (const std::size_t place = detail::enumerator_place(value); place < enumerators<E>.size()) {
        return detail::append_name(text, enumerators<E>[place]);
    }
    word left = detail::bits_of_enum(value);
    if (sizeof(E) > sizeof(word) || left == 0 || (left & ~all_flags<E>()) != 0) {
        return detail::append_enum_number(text, value);
    }
    for (const enumerator<E>& next : enumerators<E>) {
        if (const word bit = detail::bits_of_enum(next.value);
            std::has_single_bit(bit) && (left & bit) != 0) {
            detail::append_name(text, next);
            left -= bit;
            text += left != 0 ? " | " : "";
        }
    }
    if (left != 0) {
        detail::append_name(text, enum_search<E>::find_sign_bit());
    }
}

} // namespace hfset::detail
