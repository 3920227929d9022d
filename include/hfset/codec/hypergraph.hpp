#pragma once

#include <hfset/codec/set.hpp>

#include <cstddef>
#include <initializer_list>
#include <ranges>
#include <utility>
#include <vector>

// A hypergraph is a set of sets of vertices: each set bit's position is the code of one edge.

namespace hfset {

using hypergraph = std::vector<std::vector<std::size_t>>;

namespace detail {

struct decode_hyperedge {
    constexpr members_view<std::size_t> operator()(std::size_t code) const {
        return members(std::size_t{code});
    }
};

struct encode_hyperedge {
    template <std::ranges::input_range Edge>
    constexpr word operator()(Edge&& edge) const {
        word code = 0;
        for (auto&& vertex : edge) {
            code |= saturating_exp2(saturated(vertex));
        }
        return code;
    }
};

/// The edges whose codes are the members of n plus `offset`.
template <natural N>
constexpr hypergraph decode_hypergraph(const N& n, std::size_t offset) {
    word edge_count = 0;
    word vertex_count = 0;
    for_each_bit(words_of(n), [&](word position) {
        ++edge_count;
        vertex_count += ones_in(position + offset);
    });
    require_elements(edge_count + vertex_count);
    hypergraph edges;
    edges.reserve(to_size(edge_count));
    for (const std::size_t position : members(n)) {
        const word code = word{position} + offset;
        expand_exactly(code, std::size_t{0}, edges.emplace_back(ones_in(code)).data());
    }
    return edges;
}

} // namespace detail

template <natural_like T>
using hyperedges_view = std::ranges::transform_view<members_view<T>, detail::decode_hyperedge>;

/// `nat2hypergraph(n)` as a lazy view of lazy views, which allocates nothing.
template <natural_like T>
[[nodiscard]] constexpr hyperedges_view<T> hyperedges(T&& n) {
    return hyperedges_view<T>(members(std::forward<T>(n)), {});
}

/// The edges, ascending by code: 2008 gives {{0, 1}, {2}, {1, 2}, ...}. An odd number has the
/// empty edge. Linear in the words plus the result.
template <natural_like T>
[[nodiscard]] constexpr hypergraph nat2hypergraph(const T& n) {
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

} // namespace hfset
