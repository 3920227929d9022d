#pragma once

#include <hfset/hfs/detail/store/order.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

// Sorting all the sets of an acyclic graph at once, level by level, in O(m log m). Comparing
// them two at a time could walk the whole depth for each pair.

namespace hfset::detail {

/// The distinct values of a graph, numbered in ascending order.
struct ranking {
    /// For each value, its elements, ascending.
    adjacency elements;
    /// The first values are these.
    std::vector<handle> urelements;
    /// For each vertex, its value, or `no_vertex` if it was left out.
    std::vector<vertex> value_of;
};

/// `labels` is empty, or holds for each vertex its urelement, or any set if it is none.
inline bool is_labelled(std::span<const handle> labels, vertex v) noexcept {
    return !labels.empty() && labels[v].is_urelement();
}

template <on_use = void>
inline adjacency group_by_level(const adjacency& g, std::span<const vertex> order,
                                std::span<const handle> labels) {
    std::vector<vertex> level(g.size());
    vertex highest = 0;
    for (std::size_t i = 0; i < order.size(); ++i) {
        g.look_ahead(order, i);
        const vertex v = order[i];
        vertex below = 0;
        for (const vertex element : g[v]) {
            below = max_of(below, level[element]);
        }
        level[v] = is_labelled(labels, v) ? 0 : below + 1;
        highest = max_of(highest, level[v]);
    }
    return group_pairs(word{highest} + 1, [&](auto put) {
        for (const vertex v : order) {
            put(level[v], v);
        }
    });
}

template <on_use = void>
inline void rank_urelements(ranking& result, std::span<const vertex> level,
                            std::span<const handle> labels) {
    std::vector<vertex> sorted(level.begin(), level.end());
    std::sort(sorted.begin(), sorted.end(),
              [&](vertex a, vertex b) { return urelement_less(labels[a], labels[b]); });
    for (const vertex v : sorted) {
        if (result.urelements.empty() || urelement_less(result.urelements.back(), labels[v])) {
            result.urelements.push_back(labels[v]);
            result.elements.close_list();
        }
        result.value_of[v] = result.elements.size() - 1;
    }
}

/// Ranks the vertices in `order`, where each comes after its successors.
template <on_use = void>
inline ranking rank_values(const adjacency& g, std::span<const vertex> order,
                           std::span<const handle> labels) {
    struct entry {
        /// The two greatest elements, which settle most comparisons.
        word top;
        vertex list;
    };
    ranking result;
    result.value_of.assign(g.size(), no_vertex);
    result.elements.targets.reserve(order.size() == g.size() ? g.targets.size() : 0);
    const adjacency levels = group_by_level(g, order, labels);
    rank_urelements(result, levels[0], labels);
    adjacency lists;
    std::vector<entry> entries;
    const auto comes_first = [&lists](const entry& a, const entry& b) {
        if (a.top != b.top) {
            return a.top < b.top;
        }
        const std::span<const vertex> x = lists[a.list];
        const std::span<const vertex> y = lists[b.list];
        return std::lexicographical_compare(x.rbegin(), x.rend(), y.rbegin(), y.rend());
    };
    for (vertex level = 1; level < levels.size(); ++level) {
        lists.ends.clear();
        lists.targets.clear();
        entries.clear();
        for (vertex at = levels.start(level); at < levels.ends[level]; ++at) {
            g.look_ahead(levels.targets, at);
            for (const vertex element : g[levels.targets[at]]) {
                lists.targets.push_back(result.value_of[element]);
            }
            const vertex list = lists.close_as_set();
            const std::span<const vertex> set = lists[list];
            const auto from_top = [&](std::size_t i) {
                return i < set.size() ? word{set[set.size() - 1 - i]} + 1 : 0;
            };
            entries.push_back({from_top(0) << 32 | from_top(1), list});
        }
        std::sort(entries.begin(), entries.end(), comes_first);
        for (std::size_t i = 0; i < entries.size(); ++i) {
            if (i == 0 || comes_first(entries[i - 1], entries[i])) {
                result.elements.append_list(lists[entries[i].list]);
            }
            result.value_of[levels[level][entries[i].list]] = result.elements.size() - 1;
        }
    }
    return result;
}

template <on_use = void>
inline ranking rank_values(const part_graph& graph) {
    std::vector<vertex> order(graph.parts.size());
    for (vertex v = 0; v <= graph.root(); ++v) {
        order[v] = v;
    }
    return rank_values(graph.elements, order, graph.parts);
}

template <on_use = void>
inline std::vector<owned_handle> make_values(const ranking& ranked) {
    std::vector<owned_handle> values(ranked.urelements.begin(), ranked.urelements.end());
    values.reserve(ranked.elements.size());
    std::vector<handle> elements;
    for (auto v = static_cast<vertex>(values.size()); v < ranked.elements.size(); ++v) {
        if (v + 4 < ranked.elements.size()) {
            for (const vertex soon : ranked.elements[v + 4]) {
                if (soon < v && values[soon]->is_node()) {
                    HFSET_DETAIL_PREFETCH(&values[soon]->target());
                }
            }
        }
        elements.clear();
        for (const vertex element : ranked.elements[v]) {
            elements.push_back(values[element]);
        }
        values.push_back(make_set(elements));
    }
    return values;
}

/// The greatest of the ranked values. If one vertex reaches all the others, that is its value.
template <on_use = void>
inline owned_handle make_greatest(const ranking& ranked) {
    return make_values(ranked).back();
}

} // namespace hfset::detail
