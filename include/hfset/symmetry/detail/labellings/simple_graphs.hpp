#pragma once

#include <hfset/container/detail/adjacency.hpp>
#include <hfset/container/detail/vectors.hpp>

#include <optional>
#include <string>
#include <utility>

namespace hfset::detail {

/// An edge that is a loop, or whose reverse is missing. A simple graph has none.
inline std::optional<std::pair<vertex, vertex>> find_unpaired_edge(const adjacency& g) {
    // The lists are ascending, so each one's members turn up as `from` in their order.
    small_vector<vertex, 64> next;
    for (vertex v = 0; v < g.size(); ++v) {
        next.push_back(g.start(v));
    }
    for (vertex from = 0; from < g.size(); ++from) {
        for (const vertex to : g[from]) {
            const vertex at = next[to]++;
            if (at < g.ends[to] && g.targets[at] < from) {
                return std::pair(to, g.targets[at]);
            }
            if (from == to || at == g.ends[to] || g.targets[at] != from) {
                return std::pair(from, to);
            }
        }
    }
    return std::nullopt;
}

/// `remedy` says what takes any digraph.
inline void require_simple(const adjacency& g, const char* remedy) {
    if (const auto edge = find_unpaired_edge(g)) {
        const auto [from, to] = *edge;
        throw domain_error((from == to ? "the vertex " + std::to_string(from) + " has a loop"
                                       : "the edge from " + std::to_string(from) + " to " +
                                             std::to_string(to) + " has no reverse") +
                           "; " + remedy + " takes such graphs");
    }
}

} // namespace hfset::detail
