#pragma once

#include <hfset/symmetry/detail/codecs/unlabelled_codec.hpp>
#include <hfset/symmetry/hereditary.hpp>

#include <cstdint>
#include <utility>

// Finite codecs with one graph of each shape: the canonical forms, ascending by word. `encode`
// takes any relabelling.
//
// `for_each_value` needs no table. `count`, `decode` and `encode` make one for each vertex count
// that they need, which copies and threads share. It takes an element of `limits::max_elements` for
// each 64 bits of a word.
//
// With a `keep`, a codec has only the graphs for which `keep(const graph&)` is true, which must not
// depend on the labels. It is asked about every graph, so a vertex count with more graphs than
// `limits::max_elements` is a limit_error, unless you pass `hereditary(keep)`.

namespace hfset {

/// The undirected graphs without loops on n vertices, with both directions of each edge.
template <natural N = std::uint64_t>
[[nodiscard]] detail::unlabelled_codec<N, detail::undirected>
unlabelled_graphs(detail::list_item n, graph_filter keep = {}) {
    return {n.value, n.value, std::move(keep)};
}

/// Those of `least` to `most` vertices, fewer first.
template <natural N = std::uint64_t>
[[nodiscard]] detail::unlabelled_codec<N, detail::undirected>
unlabelled_graphs(detail::list_item least, detail::list_item most, graph_filter keep = {}) {
    return {least.value, most.value, std::move(keep)};
}

/// All directed graphs on n vertices, with loops.
template <natural N = std::uint64_t>
[[nodiscard]] detail::unlabelled_codec<N, detail::directed>
unlabelled_digraphs(detail::list_item n, graph_filter keep = {}) {
    return {n.value, n.value, std::move(keep)};
}

template <natural N = std::uint64_t>
[[nodiscard]] detail::unlabelled_codec<N, detail::directed>
unlabelled_digraphs(detail::list_item least, detail::list_item most, graph_filter keep = {}) {
    return {least.value, most.value, std::move(keep)};
}

} // namespace hfset
