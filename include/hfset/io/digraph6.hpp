#pragma once

#include <hfset/graph/graph.hpp>
#include <hfset/io/detail/graphs/nauty.hpp>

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
    return detail::write_nauty_graph<true>(detail::lists_of(g));
}

template <detail::on_use = void>
struct detail_digraph6 {
    friend graph parse_digraph6(std::string_view text) { return detail::read_nauty_graph(text); }
};
HFSET_DETAIL_DEFINE_FRIENDS(detail_digraph6);

} // namespace hfset
