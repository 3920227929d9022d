#pragma once

#include <hfset/container/detail/components.hpp>
#include <hfset/graph/graph.hpp>

#include <concepts>
#include <vector>

namespace hfset {

/// The largest groups of vertices that all reach each other. Each comes after those that it
/// reaches. Linear.
template <std::same_as<graph> Graph = graph> // A user's namesake is preferred.
[[nodiscard]] std::vector<std::vector<vertex>> strongly_connected_components(const Graph& g) {
    const detail::components<> found(detail::lists_of(g));
    std::vector<std::vector<vertex>> groups;
    groups.reserve(found.members.size());
    for (vertex c = 0; c < found.members.size(); ++c) {
        groups.emplace_back(found.members[c].begin(), found.members[c].end());
    }
    return groups;
}

} // namespace hfset
