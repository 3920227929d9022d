// Tests a conjecture on one graph of each shape: that a connected graph in which each vertex has
// three neighbours, and no edge is a bridge, has a cycle through all its vertices.

#include <hfset/check.hpp>
#include <hfset/symmetry.hpp>

#include <algorithm>
#include <iostream>
#include <vector>

using hfset::graph;
using hfset::vertex;

bool has_no_degree_above_3(const graph& g) {
    return std::ranges::all_of(g, [](auto neighbours) { return neighbours.size() <= 3; });
}

bool is_cubic(const graph& g) { return g.edge_count() == 3 * g.size(); }

bool is_connected(const graph& g) { return hfset::strongly_connected_components(g).size() == 1; }

/// An edge is a bridge if there is no other way from one of its ends to the other.
bool has_bridge(const graph& g) {
    return std::ranges::any_of(g.edges(), [&](const auto& edge) {
        hfset::digraph others = g.edges();
        std::erase(others, edge);
        return !is_connected(graph::from_edges(others, g.size()));
    });
}

/// Whether the path can go on through all other vertices, and return to its start.
bool closes_to_a_tour(const graph& g, std::vector<vertex>& path) {
    for (const vertex next : g[path.back()]) {
        if (path.size() == g.size() && next == path.front()) {
            return true;
        }
        if (std::ranges::find(path, next) == path.end()) {
            path.push_back(next);
            if (closes_to_a_tour(g, path)) {
                return true;
            }
            path.pop_back();
        }
    }
    return false;
}

bool conjecture(const graph& g) {
    std::vector<vertex> path{0};
    return !is_cubic(g) || !is_connected(g) || has_bridge(g) || closes_to_a_tour(g, path);
}

int main() {
    std::cout << hfset::check_all(
                     hfset::unlabelled_graphs(1, 9, hfset::hereditary(has_no_degree_above_3)),
                     conjecture)
              << '\n';

    const auto result = hfset::check_all(
        hfset::unlabelled_graphs(1, 11, hfset::hereditary(has_no_degree_above_3)), conjecture);
    std::cout << result << '\n';

    const graph petersen{{1, 4, 5}, {0, 2, 6}, {1, 3, 7}, {2, 4, 8}, {0, 3, 9},
                         {0, 7, 8}, {1, 8, 9}, {2, 5, 9}, {3, 5, 6}, {4, 6, 7}};
    std::cout << "That is Petersen's graph: " << std::boolalpha
              << (result.counterexample == hfset::canonical_form(petersen)) << '\n';
}
