#pragma once

#include <hfset/io/json.hpp>
#include <hfset/symmetry/detail/labellings/orderly_walk.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace hfset::detail {

/// The subgraph that all vertices but one induce.
template <on_use Use = void>
graph without_vertex(const graph& g, std::size_t removed) {
    std::vector<std::vector<deferred<std::size_t, Use>>> lists;
    for (std::size_t from = 0; from < g.size(); ++from) {
        if (from == removed) {
            continue;
        }
        lists.emplace_back();
        for (const std::size_t to : g[from]) {
            if (to != removed) {
                lists.back().push_back(to < removed ? to : to - 1);
            }
        }
    }
    return graph(lists);
}

/// Throws domain_error if a small graph of at most `most` vertices shows that the filter is not
/// hereditary. The graph of no vertices is left out, as no walk builds on it.
template <std::size_t Bits>
void require_heredity(const graph_filter& filter, word most) {
    const graph_filter all;
    orderly_walk<Bits> walk(all, [&](orderly_walk<Bits>& at) {
        const graph& g = at.current();
        for (std::size_t v = 0, end = filter.keeps(g) ? g.size() : 0; v < end; ++v) {
            if (const graph rest = detail::without_vertex(g, v); !filter.keeps(rest)) {
                throw domain_error("`keep` is not hereditary: it keeps " + to_json(g) +
                                   ", but not " + to_json(rest) +
                                   ", which is that without vertex " + std::to_string(v) +
                                   "; pass it without `hereditary`");
            }
        }
        return true;
    });
    // These are about 1,250 graphs, or 3,150 digraphs.
    for (word n = 2; n <= min_of<word>(most, Bits == directed ? 4 : 7); ++n) {
        walk.run(n);
    }
}

} // namespace hfset::detail
