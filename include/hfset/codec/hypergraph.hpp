#pragma once

#include <hfset/codec/detail/bits/edge_codes.hpp>
#include <hfset/codec/set.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <ranges>
#include <utility>
#include <vector>

// A hypergraph is a set of sets of vertices: each set bit's position is the code of one edge.

namespace hfset {

using hypergraph = std::vector<std::vector<std::size_t>>;

template <natural_source T>
using hyperedges_view = std::ranges::transform_view<members_view<T>, detail::decode_hyperedge>;

/// `nat2hypergraph(n)` as a lazy view of lazy views, which allocates nothing.
template <natural_source T>
[[nodiscard]] constexpr hyperedges_view<T> hyperedges(T&& n) {
    return hyperedges_view<T>(members(std::forward<T>(n)), {});
}

/// The edges, ascending by code: 2008 gives {{0, 1}, {2}, {1, 2}, ...}. An odd number has the
/// empty edge. Linear in the words plus the result.
template <natural_source T>
[[nodiscard]] constexpr hypergraph nat2hypergraph(const T& n) {
    detail::require_host();
    return detail::decode_hypergraph(detail::evaluate(n), 0);
}

/// The inverse of `nat2hypergraph`. The vertex v makes a number of over 2^v bits.
template <natural N, nested_natural_range Edges>
[[nodiscard]] constexpr N hypergraph2nat(Edges&& edges) {
    return detail::collect_bits<N>(edges, detail::encode_hyperedge{});
}

template <natural N>
[[nodiscard]] constexpr N hypergraph2nat(std::initializer_list<detail::item_list> edges) {
    return detail::collect_bits<N>(edges, detail::encode_hyperedge{});
}

template <natural N, natural_range Edge>
[[nodiscard]] constexpr N hypergraph2nat(std::initializer_list<Edge> edges) {
    return detail::collect_bits<N>(edges, detail::encode_hyperedge{});
}

namespace detail {
struct encoded_hypergraph {
    template <nested_natural_range Edges>
    constexpr encoded_hypergraph(Edges&& edges) : code(hypergraph2nat<std::uint64_t>(edges)) {}

    template <left_out Use = void>
    constexpr encoded_hypergraph(std::initializer_list<item_list> edges)
        : code(hypergraph2nat<short_number<Use>>(edges)) {}

    template <natural_range Edge>
    constexpr encoded_hypergraph(std::initializer_list<Edge> edges)
        : code(hypergraph2nat<std::uint64_t>(edges)) {}

    std::uint64_t code;
};
} // namespace detail

/// The same on std::uint64_t.
template <detail::left_out = void>
[[nodiscard]] constexpr std::uint64_t hypergraph2nat(detail::encoded_hypergraph edges) {
    return edges.code;
}

} // namespace hfset
