#pragma once

#include <hfset/codec/digraph.hpp>
#include <hfset/graph/index_iterator.hpp>
#include <hfset/hfs/adjacency.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <string>
#include <utility>

namespace hfset {

class graph;

namespace detail {

inline vertex require_vertex(word v, word count) {
    if (v >= count) {
        throw domain_error("the vertex " + (v == huge ? "number given" : std::to_string(v)) +
                           " does not exist in a graph of " + std::to_string(count) + " vertices");
    }
    return static_cast<vertex>(v);
}

/// Copies and checks successor lists, and keeps their order and repeats.
template <std::ranges::input_range Lists>
adjacency read_lists(Lists&& lists) {
    adjacency result;
    word bound = 0;
    for (auto&& list : lists) {
        for (auto&& target : list) {
            const word v = saturated(target);
            bound = std::max(bound, saturating_add(v, 1));
            result.targets.push_back(static_cast<vertex>(v));
        }
        result.close_list();
    }
    if (bound > 0) {
        require_vertex(bound == huge ? huge : bound - 1, result.size());
    }
    return result;
}

/// Sorts each list and drops its repeats, in place.
inline adjacency normalised(adjacency g) {
    auto first = g.targets.begin();
    auto out = first;
    for (vertex& end : g.ends) {
        const auto last = g.targets.begin() + static_cast<std::ptrdiff_t>(end);
        std::sort(first, last);
        const auto distinct = std::unique(first, last);
        out = out == first ? distinct : std::copy(first, distinct, out);
        end = static_cast<vertex>(out - g.targets.begin());
        first = last;
    }
    g.targets.erase(out, g.targets.end());
    return g;
}

struct graph_access {
    static const adjacency& lists(const graph& g) noexcept;
    /// The lists are ascending and without repeats.
    static graph wrap(adjacency lists) noexcept;
};

} // namespace detail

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
            count = std::max(count, detail::saturating_add(std::max(from, to), 1));
            pairs.emplace_back(static_cast<vertex>(from), static_cast<vertex>(to));
        }
        detail::require_elements(count);
        return detail::graph_access::wrap(
            detail::normalised(detail::group_pairs(count, [&](auto emit) {
                for (const auto& [from, to] : pairs) {
                    emit(from, to);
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

namespace detail {

inline const adjacency& graph_access::lists(const graph& g) noexcept { return g.lists_; }

inline graph graph_access::wrap(adjacency lists) noexcept {
    graph g;
    g.lists_ = std::move(lists);
    return g;
}

template <class G>
concept is_graph = std::derived_from<std::remove_cvref_t<G>, graph>;

/// A `graph`'s own lists, or a checked copy of any others. Bind the result to `const auto&`.
template <nested_natural_range G>
std::conditional_t<is_graph<G>, const adjacency&, adjacency> lists_of(G&& g) {
    if constexpr (is_graph<G>) {
        return graph_access::lists(g);
    } else {
        return read_lists(g);
    }
}

} // namespace detail

/// Every edge turned round. Linear.
template <nested_natural_range G>
[[nodiscard]] graph transpose(G&& g) {
    return detail::graph_access::wrap(detail::normalised(detail::transposed(detail::lists_of(g))));
}

} // namespace hfset
