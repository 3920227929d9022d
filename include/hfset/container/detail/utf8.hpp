#pragma once

#include <hfset/natural/detail/word.hpp>

#include <concepts>

namespace hfset::detail {

/// Calls `put` with each UTF-8 byte of a code point from 0x80 up.
template <std::invocable<word> Put>
void spell_utf8(word point, Put put) {
    const unsigned trailing = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    put((0xff80U >> trailing & 0xff) | point >> 6 * trailing);
    for (unsigned i = trailing; i-- > 0;) {
        put(0x80 | (point >> 6 * i & 0x3f));
    }
}

} // namespace hfset::detail
