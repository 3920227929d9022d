#pragma once

#include <hfset/io/parse_natural.hpp>

#include <cstddef>
#include <string_view>

// The grammar of nested braces and equations, read as a stream of events with no recursion.

namespace hfset::detail {

struct name_use {
    std::string_view name;
    std::size_t position;
};

template <class S>
concept term_sink = requires(S& sink, numeral number, name_use name, std::size_t position) {
    sink.open();
    sink.close();
    sink.urelement(number, position);
    sink.reference(name);
};

inline bool starts_name(scanner at) noexcept {
    return (is_letter(at.peek()) || at.peek() == '_') && !at.take_empty_set();
}

inline name_use read_name(scanner& in) noexcept {
    const std::size_t start = in.position();
    while (is_name_character(in.peek())) {
        in.advance();
    }
    return {in.since(start), start};
}

/// A term other than one in braces.
template <term_sink Sink>
void read_leaf(scanner& in, Sink& sink, bool may_close) {
    const std::size_t start = in.position();
    if (starts_number(in)) {
        sink.urelement(read_numeral(in), start);
    } else if (in.take_empty_set()) {
        sink.open();
        sink.close();
    } else if (starts_name(in)) {
        sink.reference(read_name(in));
    } else {
        in.expected(may_close ? "an element or '}'" : "'{', a number or a name");
    }
}

template <term_sink Sink>
void read_term(scanner& in, Sink& sink) {
    std::size_t depth = 0;
    do {
        in.skip();
        if (in.take('{')) {
            sink.open();
            ++depth;
            continue;
        }
        if (depth > 0 && in.take('}')) {
            sink.close();
            --depth;
        } else {
            read_leaf(in, sink, depth > 0);
        }
        in.skip();
        if (depth > 0 && in.peek() != '}' && !in.take(',')) {
            in.expected("',' or '}'");
        }
    } while (depth > 0);
}

} // namespace hfset::detail
