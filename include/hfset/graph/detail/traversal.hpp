#pragma once

#include <hfset/container/detail/adjacency.hpp>
#include <hfset/container/detail/index_map.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

// Linear walks over a graph, none of which recurses.

namespace hfset::detail {

struct topological_order {
    /// Each after its successors; those that the root reaches come first, and end with it.
    std::vector<vertex> vertices;
    std::size_t reachable = 0;
    /// A vertex on a cycle, in which case the order is incomplete.
    vertex on_cycle = no_vertex;

    [[nodiscard]] std::span<const vertex> below_root() const {
        return std::span(vertices).first(reachable);
    }
};

/// Depth first from the root, and then from every other vertex.
template <on_use = void>
inline topological_order sort_topologically(const adjacency& g, vertex root) {
    enum class state : std::uint8_t { unseen, open, closed };
    struct frame {
        vertex at;
        vertex next_edge;
        vertex last_edge;
    };
    topological_order result;
    result.vertices.reserve(g.size());
    std::vector<state> states(g.size());
    std::vector<frame> stack;
    const auto enter = [&](vertex v) {
        if (states[v] == state::unseen) {
            states[v] = state::open;
            stack.push_back({v, g.start(v), g.ends[v]});
            for (const vertex successor : g[v]) {
                HFSET_DETAIL_PREFETCH(&g.ends[successor]);
            }
        } else if (states[v] == state::open) {
            result.on_cycle = v;
        }
    };
    const auto search = [&](vertex start) {
        for (enter(start); !stack.empty() && result.on_cycle == no_vertex;) {
            if (frame& top = stack.back(); top.next_edge < top.last_edge) {
                enter(g.targets[top.next_edge++]);
            } else {
                states[top.at] = state::closed;
                result.vertices.push_back(top.at);
                stack.pop_back();
            }
        }
    };
    search(root);
    result.reachable = result.vertices.size();
    for (vertex v = 0; v < g.size() && result.on_cycle == no_vertex; ++v) {
        search(v);
    }
    return result;
}

template <on_use = void>
inline topological_order require_acyclic(const adjacency& g, vertex root) {
    topological_order order = sort_topologically(g, root);
    if (order.on_cycle != no_vertex) {
        throw domain_error("the graph has a cycle through the vertex " +
                           std::to_string(order.on_cycle));
    }
    return order;
}

/// The part of a graph that a root reaches, breadth first, so that the root becomes vertex 0. It
/// costs in that part alone.
template <on_use = void>
class reachable_part {
public:
    reachable_part(const adjacency& g, vertex root) {
        number(g, root);
        for (std::size_t next = 0; next < originals.size(); ++next) {
            g.look_ahead(originals, next);
            for (const vertex target : g[originals[next]]) {
                lists.targets.push_back(number(g, target));
            }
            lists.close_list();
        }
    }

    adjacency lists;
    /// For each vertex of the part, its number in the whole.
    std::vector<vertex> originals;

private:
    /// Hashes until the part is large enough to pay for an array over the whole graph.
    vertex number(const adjacency& g, vertex v) {
        const auto count = static_cast<vertex>(originals.size());
        if (dense_.empty() && count >= g.size() / 64) {
            dense_.assign(g.size(), no_vertex);
            for (vertex i = 0; i < count; ++i) {
                dense_[originals[i]] = i;
            }
        }
        if (!dense_.empty()) {
            dense_[v] = min_of(dense_[v], count);
        }
        const vertex result = dense_.empty() ? sparse_.insert(v).first : dense_[v];
        if (result == count) {
            originals.push_back(v);
        }
        return result;
    }

    index_map sparse_;
    std::vector<vertex> dense_;
};

} // namespace hfset::detail
