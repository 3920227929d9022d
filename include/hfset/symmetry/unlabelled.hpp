#pragma once

#include <hfset/symmetry/detail/codecs/unlabelled_codec.hpp>

#include <cstdint>
#include <utility>

// Finite codecs with one graph of each shape: the canonical forms, ascending by word. `encode`
// takes any relabelling.
//
// `for_each_value` needs no table. `count`, `decode` and `encode` make one on first use, which
// copies and threads share. It takes an element of `limits::max_elements` for each 64 bits of a
// word.
//
// With a `keep`, a codec has only the graphs for which `keep(const graph&)` is true. That must not
// depend on the labels, and must stay true when a vertex is removed, as "no triangle" does.

namespace hfset {

/// The undirected graphs without loops on n vertices, with both directions of each edge.
template <natural N = std::uint64_t>
[[nodiscard]] detail::unlabelled_codec<N, detail::undirected>
unlabelled_graphs(detail::list_item n, detail::keep_argument keep = nullptr) {
    return {n.value, n.value, std::move(keep.value)};
}

/// Those of `least` to `most` vertices, fewer first.
template <natural N = std::uint64_t>
[[nodiscard]] detail::unlabelled_codec<N, detail::undirected>
unlabelled_graphs(detail::list_item least, detail::list_item most,
                  detail::keep_argument keep = nullptr) {
    return {least.value, most.value, std::move(keep.value)};
}

/// All directed graphs on n vertices, with loops.
template <natural N = std::uint64_t>
[[nodiscard]] detail::unlabelled_codec<N, detail::directed>
unlabelled_digraphs(detail::list_item n, detail::keep_argument keep = nullptr) {
    return {n.value, n.value, std::move(keep.value)};
}

template <natural N = std::uint64_t>
[[nodiscard]] detail::unlabelled_codec<N, detail::directed>
unlabelled_digraphs(detail::list_item least, detail::list_item most,
                    detail::keep_argument keep = nullptr) {
    return {least.value, most.value, std::move(keep.value)};
}

} // namespace hfset
