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
[[nodiscard]] inline graph parse_digraph6(std::string_view text);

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

template <detail::on_use = void>
struct detail_digraph6 {
    friend graph parse_digraph6(std::string_view text) { return detail::read_nauty_graph(text); }
};
HFSET_DETAIL_DEFINE_FRIENDS(detail_digraph6);

} // namespace hfset
