#pragma once

#include <hfset/graph/graph.hpp>
#include <hfset/io/detail/graphs/nauty.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

// nauty's digraph6: `&`, the count of vertices, and the adjacency matrix by rows, all in characters
// that each hold six bits above 63. Its graph6 has no `&`, and only the matrix above the diagonal,
// by columns. Both directions are linear in the text.

namespace hfset {

/// Reads one graph: `&DI?AO?` has the edges (0, 2), (0, 4), (3, 1) and (3, 4). A line of graph6,
/// such as the triangle `Bw`, gives both directions of each edge.
[[nodiscard]] inline graph parse_digraph6(std::string_view text) {
    detail::line_reader in(text);
    in.next_line();
    const detail::nauty_line line(in);
    if (!line.has_right_length(in)) {
        in.fail("the line's length is not that of " +
                std::string(line.is_directed ? "digraph6" : "graph6") + " on " +
                std::to_string(line.size) + " vertices");
    }
    digraph edges;
    detail::word bits = 0;
    for (detail::word row = 0, at = 0; row < line.size; ++row) {
        for (std::size_t to = 0; to < (line.is_directed ? line.size : row); ++to, ++at) {
            bits = at % 6 == 0 ? detail::take_sextet(in) : bits;
            if ((bits >> (5 - at % 6) & 1) != 0) {
                edges.emplace_back(row, to);
                if (!line.is_directed) {
                    edges.emplace_back(to, row);
                }
            }
        }
        detail::require_elements(edges.size());
    }
    if (in.next_line()) {
        in.fail("a second graph follows, and digraph6 is read one line at a time");
    }
    return graph::from_edges(edges, detail::to_size(line.size));
}

/// One line, without its line break.
template <nested_natural_range G = graph>
[[nodiscard]] std::string to_digraph6(G&& g) {
    const auto& lists = detail::lists_of(g);
    const detail::word size = lists.size();
    const std::size_t marks = size < 63 ? 0 : size < 258048 ? 1 : 2;
    std::string text = std::string("&").append(marks, '~');
    for (std::size_t i = detail::max_of<std::size_t>(3 * marks, 1); i-- > 0;) {
        text += static_cast<char>('?' + (size >> 6 * i & 63));
    }
    const std::size_t start = text.size();
    detail::require_text(start + (size * size + 5) / 6);
    text.resize(start + detail::to_size((size * size + 5) / 6));
    for (vertex from = 0; from < size; ++from) {
        for (const vertex to : lists[from]) {
            char& c = text[start + detail::to_size((from * size + to) / 6)];
            c = static_cast<char>(c | 32 >> (from * size + to) % 6);
        }
    }
    std::for_each(text.begin() + static_cast<std::ptrdiff_t>(start), text.end(),
                  [](char& c) { c = static_cast<char>(c + '?'); });
    return text;
}

} // namespace hfset
