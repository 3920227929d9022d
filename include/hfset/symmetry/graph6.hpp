#pragma once

#include <hfset/graph/detail/graph_argument.hpp>
#include <hfset/io/digraph6.hpp>
#include <hfset/natural/detail/short_forms.hpp>
#include <hfset/symmetry/detail/labellings/simple_graphs.hpp>

#include <string>

namespace hfset {

/// nauty's line for an undirected graph, without its line break: a triangle is `Bw`.
/// `parse_digraph6` reads it. Throws domain_error for a loop, or an edge without its reverse.
template <detail::left_out = void>
[[nodiscard]] std::string to_graph6(const detail::sorted_graph& g) {
    detail::require_simple(g.lists(), "to_digraph6");
    return detail::write_nauty_graph<false>(g.lists());
}

} // namespace hfset
