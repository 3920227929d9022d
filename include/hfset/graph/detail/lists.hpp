#pragma once

#include <hfset/codec/digraph.hpp>
#include <hfset/container/detail/adjacency.hpp>
#include <hfset/container/detail/index_iterator.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <ranges>
#include <string>
#include <type_traits>
#include <utility>

// Between `graph`, other ranges of successor lists and `adjacency`.

namespace hfset {
class graph;
} // namespace hfset

namespace hfset::detail {

[[noreturn]] inline void throw_no_vertex(word v, word count) {
    throw domain_error("the vertex " + (v == huge ? "number given" : std::to_string(v)) +
                       " does not exist in a graph of " + std::to_string(count) + " vertices");
}

HFSET_DETAIL_ALWAYS_INLINE vertex require_vertex(word v, word count) {
    if (v >= count) {
        throw_no_vertex(v, count);
    }
    return static_cast<vertex>(v);
}

/// Collects successor lists whose targets are checked once their count is known.
class list_collector {
public:
    void add(word target) {
        greatest_ = max_of(greatest_, target);
        lists_.targets.push_back(static_cast<vertex>(target));
    }

    void close_list() { lists_.close_list(); }
    [[nodiscard]] vertex size() const noexcept { return lists_.size(); }

    adjacency finish() {
        if (!lists_.targets.empty()) {
            require_vertex(greatest_, size());
        }
        return std::move(lists_);
    }

private:
    adjacency lists_;
    word greatest_ = 0;
};

/// Copies and checks successor lists, and keeps their order and repeats.
template <std::ranges::input_range Lists>
adjacency read_lists(Lists&& lists) {
    list_collector result;
    for (auto&& list : lists) {
        for (auto&& target : list) {
            result.add(saturated(target));
        }
        result.close_list();
    }
    return result.finish();
}

/// Sorts each list that needs it and drops its repeats, in place.
inline adjacency normalised(adjacency g) {
    auto first = g.targets.begin();
    auto out = first;
    for (vertex& end : g.ends) {
        const auto last = g.targets.begin() + static_cast<std::ptrdiff_t>(end);
        if (!std::is_sorted(first, last)) {
            std::sort(first, last);
        }
        const auto distinct = std::unique(first, last);
        out = out == first ? distinct : std::copy(first, distinct, out);
        end = static_cast<vertex>(out - g.targets.begin());
        first = last;
    }
    g.targets.erase(out, g.targets.end());
    return g;
}

template <class G>
concept is_graph = std::derived_from<std::remove_cvref_t<G>, graph>;

/// These are templates because `graph` is not complete yet.
struct graph_access {
    template <is_graph G>
    static const adjacency& lists(const G& g) noexcept {
        return g.lists_;
    }

    /// They must be left ascending and without repeats.
    template <is_graph G>
    static adjacency& changeable_lists(G& g) noexcept {
        return g.lists_;
    }

    /// The lists are ascending and without repeats.
    template <is_graph G = graph>
    static G wrap(adjacency lists) noexcept {
        G g;
        g.lists_ = std::move(lists);
        return g;
    }
};

/// A `graph`'s own lists, or a checked copy of any others. Bind the result to `const auto&`.
template <nested_natural_range G>
std::conditional_t<is_graph<G>, const adjacency&, adjacency> lists_of(G&& g) {
    if constexpr (is_graph<G>) {
        return graph_access::lists(g);
    } else {
        return read_lists(g);
    }
}

} // namespace hfset::detail
