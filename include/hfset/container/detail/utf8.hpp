#pragma once

#include <hfset/natural/detail/word.hpp>

#include <concepts>
#include <cstddef>
#include <string_view>

namespace hfset::detail {

/// Calls `put` with each UTF-8 byte of a code point.
template <std::invocable<word> Put>
void spell_utf8(word point, Put put) {
    if (point < 0x80) {
        put(point);
        return;
    }
    const unsigned trailing = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    put((0xff80U >> trailing & 0xff) | point >> 6 * trailing);
    for (unsigned i = trailing; i-- > 0;) {
        put(0x80 | (point >> 6 * i & 0x3f));
    }
}

/// It lies above all code points.
inline constexpr char32_t no_code_point = 0x110000;

/// Takes the first character off a text that is not empty. Gives `no_code_point` for anything but
/// the shortest spelling of a scalar value.
constexpr char32_t take_utf8(std::string_view& text) noexcept {
    const auto lead = static_cast<unsigned char>(text[0]);
    const std::size_t trailing = lead < 0x80 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    if (trailing >= text.size() || (lead >= 0x80 && lead < 0xc0) || lead > 0xf4) {
        return no_code_point;
    }
    char32_t point = lead & 0x7fU >> trailing;
    for (std::size_t i = 1; i <= trailing; ++i) {
        const auto byte = static_cast<unsigned char>(text[i]);
        if (byte >> 6 != 2) {
            return no_code_point;
        }
        point = point << 6 | (byte & 0x3fU);
    }
    text.remove_prefix(trailing + 1);
    const char32_t least = trailing == 3   ? 0x10000
                           : trailing == 2 ? 0x800
                           : trailing == 1 ? 0x80
                                           : 0;
    return point < least || point >= no_code_point || point - 0xd800 < 0x800 ? no_code_point
                                                                             : point;
}

} // namespace hfset::detail
