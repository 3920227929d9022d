#pragma once

#include <hfset/codec/detail/bits/edge_codes.hpp>
#include <hfset/codec/set.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <cstddef>
#include <cstdint>
#include <ranges>
#include <utility>
#include <vector>

// A digraph is a set of pairs: each set bit's position is `bitmerge_pair` of one edge.

namespace hfset {

using edge = std::pair<std::size_t, std::size_t>;
using digraph = std::vector<edge>;

template <natural_source T>
using digraph_edges_view = std::ranges::transform_view<members_view<T>, detail::decode_edge>;

/// `nat2digraph(n)` as a lazy view that allocates nothing.
template <natural_source T>
[[nodiscard]] constexpr digraph_edges_view<T> digraph_edges(T&& n) {
    return digraph_edges_view<T>(members(std::forward<T>(n)), {});
}

/// The edges, ascending by code: 2008 gives {{1, 1}, {2, 0}, {2, 1}, ...}.
/// Linear in the words plus the edges.
template <natural_source T>
[[nodiscard]] constexpr digraph nat2digraph(const T& n) {
    detail::require_host();
    const auto& value = detail::evaluate(n);
    const auto words = detail::words_of(value);
    const detail::word count = detail::count_bits(words);
    detail::spend_elements(count);
    digraph edges;
    edges.reserve(detail::to_size(count));
    detail::for_each_bit(words,
                         [&](detail::word code) { edges.push_back(detail::decode_edge{}(code)); });
    return edges;
}

/// The inverse of `nat2digraph`. The vertex v makes a number of about v^2 bits.
template <natural N, natural_pair_range Edges>
[[nodiscard]] constexpr N digraph2nat(Edges&& edges) {
    return detail::collect_bits<N>(edges, detail::encode_edge{});
}

template <natural N>
[[nodiscard]] constexpr N digraph2nat(detail::edge_item_list edges) {
    return detail::collect_bits<N>(edges, detail::encode_edge{});
}

namespace detail {
struct encoded_digraph {
    template <natural_pair_range Edges>
    constexpr encoded_digraph(Edges&& edges) : code(digraph2nat<std::uint64_t>(edges)) {}

    template <left_out Use = void>
    constexpr encoded_digraph(edge_item_list edges) : code(digraph2nat<short_number<Use>>(edges)) {}

    std::uint64_t code;
};
} // namespace detail

/// The same on std::uint64_t.
template <detail::left_out = void>
[[nodiscard]] constexpr std::uint64_t digraph2nat(detail::encoded_digraph edges) {
    return edges.code;
}

} // namespace hfset
