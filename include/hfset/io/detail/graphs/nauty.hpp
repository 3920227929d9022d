#pragma once

#include <hfset/io/detail/text/line_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <string_view>

// The lines of nauty's formats.

namespace hfset::detail {

constexpr bool is_sextet(char c) noexcept { return c >= '?' && c <= '~'; }

inline word take_sextet(line_reader& in) {
    if (in.at_end() || !is_sextet(in.peek())) {
        in.expected("a character of digraph6 or graph6, from '?' to '~'");
    }
    const auto bits = static_cast<word>(in.peek() - '?');
    in.advance(1);
    return bits;
}

inline bool is_sparse6(std::string_view line) {
    return line.starts_with(">>sparse6<<") || (line.size() > 1 && line.front() == ':' &&
                                               std::ranges::all_of(line.substr(1), is_sextet));
}

[[noreturn]] inline void refuse_sparse6(const line_reader& in) {
    in.fail("this is sparse6, which hfset does not read: nauty's 'copyg -g' turns it into graph6");
}

/// Takes what stands before the matrix.
struct nauty_line {
    explicit nauty_line(line_reader& in) {
        if (is_sparse6(in.rest())) {
            refuse_sparse6(in);
        }
        for (const std::string_view name : {">>digraph6<<", ">>graph6<<"}) {
            in.take(name);
        }
        is_directed = in.take_sign('&');
        // One character up to 62; `~` and three more; or `~~` and six more.
        const std::size_t marks = in.rest().starts_with("~~")  ? 2
                                  : in.rest().starts_with('~') ? 1
                                                               : 0;
        in.advance(marks);
        for (std::size_t i = 0; i < max_of<std::size_t>(3 * marks, 1); ++i) {
            size = size << 6 | take_sextet(in);
        }
    }

    [[nodiscard]] word matrix_bits() const noexcept {
        return is_directed ? size * size : size * (size - 1) / 2;
    }

    [[nodiscard]] bool has_right_length(const line_reader& in) const noexcept {
        return size >> 31 == 0 && (matrix_bits() + 5) / 6 == in.rest().size();
    }

    bool is_directed = false;
    word size = 0;
};

/// Whether the line at hand is marked as digraph6 or graph6.
inline bool has_nauty_mark(std::string_view line) {
    return line.starts_with(">>digraph6<<") || line.starts_with(">>graph6<<") ||
           (line.starts_with('&') && std::ranges::all_of(line.substr(1), is_sextet));
}

/// graph6 has no mark. It shows in a first line of just the right length, padded with zeros, above
/// lines of the same characters.
inline bool looks_like_graph6(line_reader in) {
    const auto has_only_sextets = [&in] {
        return std::ranges::all_of(in.rest().substr(in.rest().starts_with('&') ? 1 : 0), is_sextet);
    };
    if (in.at_end() || !has_only_sextets() ||
        (in.rest().starts_with('~') && in.rest().size() < 8)) {
        return false;
    }
    const nauty_line first(in);
    bool is_graph6 =
        first.has_right_length(in) &&
        (in.at_end() || (in.rest().back() - '?') % (1 << (6 - first.matrix_bits() % 6) % 6) == 0);
    while (is_graph6 && in.next_line()) {
        is_graph6 = has_only_sextets();
    }
    return is_graph6;
}

} // namespace hfset::detail
