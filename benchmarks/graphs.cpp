// Decoration, duality and hypersets, at sizes ten times apart.

#include "inputs.hpp"

namespace bench {
namespace {

using hfset::graph;

constexpr std::size_t degree = 4;

/// Every vertex is reached from vertex 0. In an acyclic one, edges lead to later vertices.
graph random_graph(std::size_t edge_count, bool is_acyclic) {
    std::mt19937_64 random(edge_count);
    const std::size_t size = edge_count / degree;
    hfset::digraph edges;
    for (std::size_t v = 1; v < size; ++v) {
        edges.emplace_back(random() % v, v);
    }
    while (edges.size() < edge_count) {
        const std::size_t a = random() % size;
        const std::size_t b = random() % size;
        if (a < b || !is_acyclic) {
            edges.emplace_back(a, b);
        }
    }
    return graph::from_edges(edges);
}

/// A path whose end leads back to `back_to`, and which is marked there by an edge to a sink.
graph lasso(std::size_t length, std::size_t back_to) {
    hfset::digraph edges{{length - 1, back_to}, {length - 1, length}};
    for (std::size_t v = 1; v < length; ++v) {
        edges.emplace_back(v - 1, v);
    }
    return graph::from_edges(edges);
}

std::size_t canonical_size(const graph& g) {
    const hfset::hyperset h(g, 0);
    return h.minimal_graph().size();
}

/// Plainly linear, so its growth shows what the caches alone do to a ratio.
std::size_t count_reachable(const graph& g) {
    std::vector<bool> seen(g.size());
    std::vector<hfset::vertex> stack{0};
    std::size_t count = 0;
    for (seen[0] = true; !stack.empty(); ++count) {
        const hfset::vertex v = stack.back();
        stack.pop_back();
        for (const hfset::vertex successor : g[v]) {
            if (!seen[successor]) {
                seen[successor] = true;
                stack.push_back(successor);
            }
        }
    }
    return count;
}

template <class Make, class Use>
void add_growth(const std::string& job, double target, Make make, Use use) {
    for (const std::size_t edges : {100'000U, 1'000'000U}) {
        measure(job + "/" + std::to_string(edges),
                [=] { return cycling(std::vector{make(edges)}, use); });
    }
    within(job + "/1000000", job + "/100000", target);
}

} // namespace

void add_graphs() {
    add_growth(
        "decoration", 15, [](std::size_t edges) { return random_graph(edges, true); },
        [](const graph& g) { return hfset::from_dag<hfset::hfs<cpp_int>>(g); });
    add_growth(
        "hyperset/random", 20, [](std::size_t edges) { return random_graph(edges, false); },
        canonical_size);
    add_growth(
        "graph_search", 0, [](std::size_t edges) { return random_graph(edges, false); },
        count_reachable);
    add_growth(
        "hyperset/path_to_loop", 20, [](std::size_t edges) { return lasso(edges, edges - 1); },
        canonical_size);
    add_growth(
        "hyperset/marked_cycle", 20, [](std::size_t edges) { return lasso(edges, 0); },
        canonical_size);
    figure("peak bytes for each edge, hyperset/random", "hyperset/random/1000000", [] {
        const graph g = random_graph(1'000'000, false);
        return static_cast<double>(peak_bytes([&] { keep(canonical_size(g)); })) /
               static_cast<double>(g.edge_count());
    });

    measure("self_iduals/by_definition", [] {
        return [expected = hfset::self_iduals(0, 20000)] {
            std::vector<int> found;
            for (int n = 0; n <= 20000; ++n) {
                if (const auto h = hfset::nat2hfs(n);
                    hfset::from_ddag<hfset::hfs<int>>(hfset::to_ddag(h)) == h) {
                    found.push_back(n);
                }
            }
            require(found == expected, "self_iduals");
        };
    });
    measure("self_iduals/cpp_int",
            [] { return [] { keep(hfset::self_iduals(cpp_int(0), 20000)); }; });
    faster("self_iduals/cpp_int", "self_iduals/by_definition");
}

} // namespace bench
