#pragma once

#include <hfset/graph/detail/bisimulation/classify.hpp>
#include <hfset/graph/detail/traversal.hpp>
#include <hfset/graph/graph.hpp>
#include <hfset/graph/partition.hpp>

#include <concepts>
#include <cstddef>
#include <ranges>
#include <utility>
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
    detail::require_partition(classes, lists.size());
    return detail::graph_access::wrap(detail::quotient_lists(lists, classes));
}

/// What `minimise` does with the vertices that the first, or the initial state, does not reach.
enum class unreachable { keep, drop };

/// The quotient by the coarsest bisimulation. Vertex 0 stays vertex 0.
template <nested_natural_range G = graph>
[[nodiscard]] graph minimise(G&& g, unreachable others = unreachable::keep) {
    const auto& lists = detail::lists_of(g);
    detail::adjacency minimal = detail::quotient_lists(lists, detail::coarsest_bisimulation(lists));
    return detail::graph_access::wrap(
        others == unreachable::keep || lists.size() == 0
            ? std::move(minimal)
            : detail::normalised(detail::reachable_part<>(minimal, 0).lists));
}

/// Whether vertex 0 of a is bisimilar to vertex 0 of b. An empty graph is a domain_error.
template <nested_natural_range A = graph, nested_natural_range B = graph>
[[nodiscard]] bool bisimilar(A&& a, B&& b) {
    detail::adjacency both = detail::lists_of(a);
    const auto& second = detail::lists_of(b);
    const vertex first = both.size();
    detail::require_vertex(0, detail::min_of(first, second.size()));
    for (vertex v = 0; v < second.size(); ++v) {
        for (const vertex successor : second[v]) {
            both.targets.push_back(first + successor);
        }
        both.close_list();
    }
    return detail::coarsest_bisimulation(both).class_of[first] == 0;
}

} // namespace hfset
