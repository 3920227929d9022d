#pragma once

#include <hfset/codec/detail/codecs/own_default.hpp>
#include <hfset/codec/digraph.hpp>
#include <hfset/graph/detail/lists.hpp>

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

namespace hfset {

/// A digraph on the vertices 0 to size() - 1: a range of ascending successor lists, in 4 bytes
/// for each vertex and edge. An edge to a vertex that does not exist is a domain_error.
class graph {
public:
    using value_type = std::span<const vertex>;
    using iterator = detail::index_iterator<graph, value_type>;
    using const_iterator = iterator;

    graph() = default;

    /// From successor lists in any order and with any repeats.
    template <class Lists>
        requires(!std::derived_from<std::remove_cvref_t<Lists>, graph>) &&
                nested_natural_range<Lists>
    explicit graph(Lists&& lists) : lists_(detail::normalised(detail::read_lists(lists))) {}

    graph(std::initializer_list<detail::item_list> lists)
        : lists_(detail::normalised(detail::read_lists(lists))) {}

    /// From pairs (from, to), with as many vertices as they need and at least `vertex_count`.
    template <natural_pair_range Edges>
    [[nodiscard]] static graph from_edges(Edges&& edges, std::size_t vertex_count = 0) {
        std::vector<std::pair<vertex, vertex>> pairs;
        detail::word count = vertex_count;
        for (const auto& [a, b] : edges) {
            const detail::word from = detail::saturated(a);
            const detail::word to = detail::saturated(b);
            count = detail::max_of(count, detail::saturating_add(detail::max_of(from, to), 1));
            pairs.emplace_back(static_cast<vertex>(from), static_cast<vertex>(to));
        }
        detail::require_elements(count);
        return detail::graph_access::wrap(
            detail::normalised(detail::group_pairs(count, [&](auto put) {
                for (const auto& [from, to] : pairs) {
                    put(from, to);
                }
            })));
    }

    [[nodiscard]] std::size_t size() const noexcept { return lists_.size(); }
    [[nodiscard]] bool empty() const noexcept { return size() == 0; }
    [[nodiscard]] std::size_t edge_count() const noexcept { return lists_.targets.size(); }

    /// The successors of v.
    [[nodiscard]] value_type operator[](std::size_t v) const {
        return lists_[detail::require_vertex(v, size())];
    }

    [[nodiscard]] iterator begin() const noexcept { return {*this, 0}; }
    [[nodiscard]] iterator end() const noexcept { return {*this, size()}; }

    /// All pairs (from, to), ascending.
    [[nodiscard]] digraph edges() const {
        digraph result;
        result.reserve(edge_count());
        for (vertex from = 0; from < lists_.size(); ++from) {
            for (const vertex to : lists_[from]) {
                result.emplace_back(from, to);
            }
        }
        return result;
    }

    friend bool operator==(const graph&, const graph&) = default;

private:
    friend detail::graph_access;

    detail::adjacency lists_;
};

template <>
struct detail::own_default<graph> {
    static constexpr bool holds_sets = false;

    template <natural N>
    static graph_codec<graph, N> make() {
        return {};
    }
};

/// Every edge turned round. Linear.
template <nested_natural_range G>
[[nodiscard]] graph transpose(G&& g) {
    return detail::graph_access::wrap(detail::normalised(detail::transposed(detail::lists_of(g))));
}

} // namespace hfset
