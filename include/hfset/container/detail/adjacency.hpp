#pragma once

#include <hfset/container/vertex.hpp>
#include <hfset/natural/limits.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace hfset::detail {

inline constexpr vertex no_vertex = highest<vertex>;

/// A count of vertices or edges, which leaves the top bit of a `vertex` free.
inline vertex graph_size(word count) {
    if (count > no_vertex / 2) {
        throw_limit(count, no_vertex / 2, "vertices or edges in one graph");
    }
    return static_cast<vertex>(count);
}

/// Successor lists in one array. Append a list to `targets`, then call `close_list`.
struct adjacency {
    [[nodiscard]] vertex size() const noexcept { return static_cast<vertex>(ends.size()); }
    [[nodiscard]] vertex start(vertex v) const noexcept { return v == 0 ? 0 : ends[v - 1]; }

    [[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE std::span<const vertex>
    operator[](vertex v) const noexcept {
        HFSET_DETAIL_ASSERT(v < size());
        return {targets.data() + start(v), targets.data() + ends[v]};
    }

    /// For a loop that is at `order[i]`: asks the cache for the lists that it will soon read.
    HFSET_DETAIL_ALWAYS_INLINE void look_ahead(std::span<const vertex> order,
                                               std::size_t i) const noexcept {
        if (i + 16 < order.size()) {
            HFSET_DETAIL_PREFETCH(&ends[order[i + 16]]);
            HFSET_DETAIL_PREFETCH(targets.data() + start(order[i + 8]));
        }
    }

    vertex close_list() {
        const vertex v = graph_size(ends.size());
        ends.push_back(graph_size(targets.size()));
        return v;
    }

    vertex append_list(std::span<const vertex> list) {
        targets.insert(targets.end(), list.begin(), list.end());
        return close_list();
    }

    /// Sorts the open list and drops its repeats first.
    template <on_use = void>
    vertex close_as_set() {
        const auto first = targets.begin() + static_cast<std::ptrdiff_t>(start(size()));
        std::sort(first, targets.end());
        targets.erase(std::unique(first, targets.end()), targets.end());
        return close_list();
    }

    friend bool operator==(const adjacency&, const adjacency&) = default;

    std::vector<vertex> ends;
    std::vector<vertex> targets;
};

/// Counting sort. `for_each_pair(put)` runs twice, and calls `put(list, target)` for each
/// entry; every list keeps the order of those calls.
template <class ForEachPair>
adjacency group_pairs(word list_count, ForEachPair for_each_pair) {
    adjacency result;
    result.ends.resize(graph_size(list_count));
    word total = 0;
    for_each_pair([&](vertex list, vertex) {
        ++result.ends[list];
        ++total;
    });
    result.targets.resize(graph_size(total));
    vertex start = 0;
    for (vertex& count : result.ends) {
        start += std::exchange(count, start);
    }
    for_each_pair(
        [&](vertex list, vertex target) { result.targets[result.ends[list]++] = target; });
    return result;
}

/// For each key below `key_count`, the places where it occurs.
inline adjacency group_by(std::span<const vertex> keys, word key_count) {
    return group_pairs(key_count, [keys](auto put) {
        for (vertex place = 0; place < keys.size(); ++place) {
            put(keys[place], place);
        }
    });
}

/// Every edge turned round. The lists come out ascending.
inline adjacency transposed(const adjacency& g) {
    return group_pairs(g.size(), [&](auto put) {
        for (vertex v = 0; v < g.size(); ++v) {
            for (const vertex target : g[v]) {
                put(target, v);
            }
        }
    });
}

} // namespace hfset::detail
