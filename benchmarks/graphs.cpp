// Decoration, duality and hypersets, at sizes ten times apart.

#include "inputs.hpp"

#include <unordered_set>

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

/// The loops that users write, on a random graph with three edges a vertex.
void add_hyperset_loops() {
    using hfset::hyperset;
    const auto add_loop = [](const std::string& job, auto use) {
        for (const std::size_t size : {10'000U, 100'000U}) {
            measure(job + "/" + std::to_string(size), [=] {
                hfset::digraph edges = random_graph(4 * size, false).edges();
                std::erase_if(edges,
                              [next = 0](const hfset::edge&) mutable { return ++next % 4 == 0; });
                return cycling(std::vector{graph::from_edges(edges, size)}, use);
            });
        }
        within(job + "/100000", job + "/10000", 20);
    };
    add_loop("hyperset/visit", [](const graph& g) {
        std::vector<hyperset> stack{hyperset(g, 0)};
        std::unordered_set<hyperset> seen(stack.begin(), stack.end());
        while (!stack.empty()) {
            const auto next = elements(stack.back());
            stack.pop_back();
            std::ranges::copy_if(next, std::back_inserter(stack),
                                 [&](const hyperset& h) { return seen.insert(h).second; });
        }
        return seen.size();
    });
    add_loop("hyperset/hash_all", [](const graph& g) {
        return converted(hyperset::decorate(g), std::hash<hyperset>{});
    });
    add_loop("hyperset/wrap", [](const graph& g) {
        hyperset h(g, 0);
        for (std::size_t i = 0; i < g.size(); ++i) {
            h = hyperset::set({h});
        }
        return h;
    });

    const hfset::compact_hfs_codec<cpp_int> compact;
    const auto round_trip = [](auto numbering, auto value) -> work {
        return
            [=] { require(numbering.decode(numbering.encode(value)) == value, "a compact code"); };
    };
    measure("compact/ordinal_1000",
            [=] { return round_trip(compact, hfset::hfs_ordinal<cpp_int>(1000)); });
    measure("compact/hyperset_1000", [=] {
        return round_trip(hfset::hyperset_codec(compact), hyperset(random_graph(4000, false), 0));
    });
    within("compact/hyperset_1000", "compact/ordinal_1000");
}

/// Six small machines side by side, in two groups of three alike: shallow, and it shrinks a lot.
hfset::transition_system interleaved_machines() {
    constexpr std::size_t machines = 6;
    constexpr std::size_t states = 262144;
    hfset::transition_system system(states);
    for (std::size_t v = 0; v < states; ++v) {
        for (std::size_t machine = 0, step = 1; machine < machines; ++machine, step *= 8) {
            const std::size_t at = v / step % 8;
            const std::string name = std::to_string(machine / 3);
            system.add_transition(v, (at % 4 == 0 ? "send " : "work ") + name,
                                  v - at * step + (at + 1) % 8 * step);
            if (at % 2 == 1) {
                system.add_transition(v, "reset " + name, v - at * step);
            }
        }
    }
    return system;
}

void add_systems() {
    const auto classes = [](const hfset::transition_system& system) {
        return bisimulation(system).class_count;
    };
    measure("system/bisimulation",
            [=] { return cycling(std::vector{interleaved_machines()}, classes); });
    measure_slow("system/splitting_alone", [] {
        return cycling(std::vector{interleaved_machines()},
                       [](const hfset::transition_system& system) {
                           return hfset::detail::finish_classes(
                                      system, std::vector<hfset::vertex>(system.state_count()), 1)
                               .class_count;
                       });
    });
    faster("system/bisimulation", "system/splitting_alone", 5);
    figure("peak bytes a transition, with the system's 12", "system/bisimulation", [=] {
        const hfset::transition_system system = interleaved_machines();
        return 12 + static_cast<double>(peak_bytes([&] { keep(classes(system)); })) /
                        static_cast<double>(system.transitions().size());
    });
}

} // namespace

void add_graphs() {
    add_hyperset_loops();
    add_systems();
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
