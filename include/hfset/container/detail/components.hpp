#pragma once

#include <hfset/container/detail/adjacency.hpp>

#include <span>
#include <vector>

namespace hfset::detail {

/// The strongly connected components of a graph. Each comes after those that it reaches.
template <on_use = void>
struct components {
    /// Tarjan's algorithm, with a stack of its own.
    explicit components(const adjacency& g) : component_of(g.size(), no_vertex) {
        struct frame {
            vertex next_edge;
            vertex last_edge;
            /// Its place in `open`, and the least place that it reaches.
            vertex place;
            vertex lowest;
        };
        // Until its component closes, a vertex has its place in `open`, with the top bit set.
        constexpr vertex open_tag = vertex{1} << 31;
        std::vector<vertex> open;
        std::vector<frame> stack;
        members.targets.reserve(g.size());
        const auto enter = [&](vertex v) {
            const vertex place = open_tag | static_cast<vertex>(open.size());
            component_of[v] = place;
            open.push_back(v);
            stack.push_back({g.start(v), g.ends[v], place, place});
            for (const vertex successor : g[v]) {
                HFSET_DETAIL_PREFETCH(&component_of[successor]);
                HFSET_DETAIL_PREFETCH(&g.ends[successor]);
            }
        };
        for (vertex start = 0; start < g.size(); ++start) {
            if (component_of[start] == no_vertex) {
                enter(start);
            }
            while (!stack.empty()) {
                if (frame& top = stack.back(); top.next_edge < top.last_edge) {
                    const vertex successor = g.targets[top.next_edge++];
                    if (component_of[successor] == no_vertex) {
                        enter(successor);
                    } else if (component_of[successor] >= open_tag) {
                        top.lowest = min_of(top.lowest, component_of[successor]);
                    }
                    continue;
                }
                const frame done = stack.back();
                stack.pop_back();
                if (done.lowest < done.place) {
                    stack.back().lowest = min_of(stack.back().lowest, done.lowest);
                    continue;
                }
                const vertex component =
                    members.append_list(std::span(open).subspan(done.place - open_tag));
                open.resize(done.place - open_tag);
                for (const vertex v : members[component]) {
                    component_of[v] = component;
                }
            }
        }
    }

    adjacency members;
    std::vector<vertex> component_of;
};

} // namespace hfset::detail
