#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/graph/graph.hpp>
#include <hfset/io/detail/text/line_reader.hpp>

#include <cstddef>
#include <string>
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
    return line.starts_with(">>sparse6<<") ||
           (line.size() > 1 && line.front() == ':' && all_of(line.substr(1), is_sextet));
}

[[noreturn]] inline void refuse_sparse6(const line_reader& in) {
    in.fail("this is sparse6, which hfset does not read: nauty's 'copyg -g' turns it into graph6");
}

/// Takes what stands before the matrix.
template <on_use = void>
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
           (line.starts_with('&') && all_of(line.substr(1), is_sextet));
}

/// graph6 has no mark. It shows in a first line of just the right length, padded with zeros, above
/// lines of the same characters.
template <on_use = void>
inline bool looks_like_graph6(line_reader in) {
    const auto has_only_sextets = [&in] {
        return all_of(in.rest().substr(in.rest().starts_with('&') ? 1 : 0), is_sextet);
    };
    if (in.at_end() || !has_only_sextets() ||
        (in.rest().starts_with('~') && in.rest().size() < 8)) {
        return false;
    }
    const nauty_line<> first(in);
    bool is_graph6 =
        first.has_right_length(in) &&
        (in.at_end() || (in.rest().back() - '?') % (1 << (6 - first.matrix_bits() % 6) % 6) == 0);
    while (is_graph6 && in.next_line()) {
        is_graph6 = has_only_sextets();
    }
    return is_graph6;
}

template <on_use = void>
inline graph read_nauty_graph(std::string_view text) {
    line_reader in(checked_text(text));
    in.next_line();
    const nauty_line<> line(in);
    if (!line.has_right_length(in)) {
        in.fail("the line's length is not that of " +
                std::string(line.is_directed ? "digraph6" : "graph6") + " on " +
                std::to_string(line.size) + " vertices");
    }
    digraph edges;
    word bits = 0;
    for (word row = 0, at = 0; row < line.size; ++row) {
        for (std::size_t to = 0; to < (line.is_directed ? line.size : row); ++to, ++at) {
            bits = at % 6 == 0 ? take_sextet(in) : bits;
            if ((bits >> (5 - at % 6) & 1) != 0) {
                edges.emplace_back(row, to);
                if (!line.is_directed) {
                    edges.emplace_back(to, row);
                }
            }
        }
        require_elements(edges.size());
    }
    if (in.next_line()) {
        in.fail("a second graph follows, and digraph6 is read one line at a time");
    }
    return graph::from_edges(edges, to_size(line.size));
}

/// Without IsDirected, the graph must be simple.
template <bool IsDirected>
std::string write_nauty_graph(const adjacency& lists) {
    const word size = lists.size();
    const std::size_t marks = size < 63 ? 0 : size < 258048 ? 1 : 2;
    std::string text = std::string(IsDirected ? "&" : "").append(marks, '~');
    for (std::size_t i = max_of<std::size_t>(3 * marks, 1); i-- > 0;) {
        text += static_cast<char>('?' + (size >> 6 * i & 63));
    }
    const auto row_start = [size](word row) {
        return IsDirected ? row * size : row * (row - 1) / 2;
    };
    const std::size_t start = text.size();
    require_text(start + (row_start(size) + 5) / 6);
    text.resize(start + to_size((row_start(size) + 5) / 6));
    for (vertex from = 0; from < size; ++from) {
        for (const vertex to : lists[from]) {
            if (IsDirected || to < from) {
                char& c = text[start + to_size((row_start(from) + to) / 6)];
                c = static_cast<char>(c | 32 >> (row_start(from) + to) % 6);
            }
        }
    }
    for (std::size_t i = start; i < text.size(); ++i) {
        text[i] = static_cast<char>(text[i] + '?');
    }
    return text;
}

} // namespace hfset::detail
