#pragma once

#include <hfset/graph/detail/classify.hpp>
#include <hfset/graph/graph.hpp>
#include <hfset/graph/partition.hpp>

#include <concepts>
#include <cstddef>
#include <ranges>
#include <vector>

namespace hfset {

/// The coarsest partition in which the vertices of a class have successors in the same classes.
/// O(m log n), and expected linear time for the vertices that reach no cycle.
template <nested_natural_range G = graph>
[[nodiscard]] partition bisimulation(G&& g) {
    return detail::coarsest_bisimulation(detail::lists_of(g));
}

/// The same, where vertices with different labels stay apart. There is one label for each vertex,
/// not counting the closing zero of a string literal.
template <nested_natural_range G = graph,
          std::ranges::input_range Labels = std::vector<std::size_t>>
    requires std::totally_ordered<std::ranges::range_value_t<Labels>>
[[nodiscard]] partition bisimulation(G&& g, Labels&& labels) {
    const auto& lists = detail::lists_of(g);
    return detail::coarsest_bisimulation(lists, detail::number_vertex_labels(labels, lists.size()));
}

/// The graph of the classes, with an edge wherever their members have one.
template <nested_natural_range G = graph>
[[nodiscard]] graph quotient(G&& g, const partition& classes) {
    const auto& lists = detail::lists_of(g);
    if (classes.class_of.size() != lists.size() || classes.class_count > lists.size()) {
        throw domain_error("the partition is not one of this graph's vertices");
    }
    for (const vertex c : classes.class_of) {
        detail::require_vertex(c, classes.class_count);
    }
    return detail::graph_access::wrap(detail::quotient_lists(lists, classes));
}

} // namespace hfset
