#pragma once

#include <hfset/container/detail/adjacency.hpp>
#include <hfset/natural/detail/word.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

// A quick canonical order for a graph that branches: hash each vertex's surroundings, and sort.
// Whether it succeeds depends on the graph's shape and colours alone, and so does its result.

namespace hfset::detail {

/// The vertices by ascending hash, unless two hashes are equal.
template <on_use = void>
inline std::optional<std::vector<vertex>> sorted_if_distinct(std::span<const word> hashes) {
    const auto bucket_of = [hashes](vertex v) {
        return static_cast<vertex>((hashes[v] >> 32) * hashes.size() >> 32);
    };
    adjacency buckets = group_pairs(hashes.size(), [&](auto put) {
        for (vertex v = 0; v < hashes.size(); ++v) {
            put(bucket_of(v), v);
        }
    });
    for (vertex b = 0; b < buckets.size(); ++b) {
        const std::span<vertex> bucket =
            std::span(buckets.targets).subspan(buckets.start(b), buckets[b].size());
        if (bucket.size() > 1) {
            std::sort(bucket.begin(), bucket.end(),
                      [hashes](vertex x, vertex y) { return hashes[x] < hashes[y]; });
            if (std::adjacent_find(bucket.begin(), bucket.end(), [hashes](vertex x, vertex y) {
                    return hashes[x] == hashes[y];
                }) != bucket.end()) {
                return std::nullopt;
            }
        }
    }
    return std::move(buckets.targets);
}

/// Nothing if the graph is small or thin, or if 16 steps do not tell all its vertices apart.
template <on_use = void>
inline std::optional<std::vector<vertex>> hashed_order(const adjacency& g,
                                                       std::span<const word> colours) {
    if (g.size() < 32 || g.targets.size() < std::size_t{g.size()} * 3 / 2) {
        return std::nullopt;
    }
    std::vector<word> hashes(colours.begin(), colours.end());
    std::vector<word> next(g.size());
    // Sums over the edges so far. A loop over each list would mispredict its end.
    constexpr vertex stretch = 1024;
    std::vector<word> sums;
    for (unsigned step = 1; step <= 16; ++step) {
        for (vertex first = 0; first < g.size(); first += stretch) {
            const vertex last = min_of(first + stretch, g.size());
            const vertex start = g.start(first);
            sums.resize(g.start(last) - start + 1);
            word sum = 0;
            for (std::size_t i = 1; i < sums.size(); ++i) {
                sums[i] = sum += hashes[g.targets[start + i - 1]];
            }
            for (vertex v = first; v < last; ++v) {
                next[v] = scramble(golden_ratio * (hashes[v] + 1) + sums[g.ends[v] - start] -
                                   sums[g.start(v) - start]);
            }
        }
        hashes.swap(next);
        if (step % 8 == 0) {
            if (std::optional<std::vector<vertex>> order = sorted_if_distinct(hashes)) {
                return order;
            }
        }
    }
    return std::nullopt;
}

} // namespace hfset::detail
