#pragma once

#include <hfset/container/detail/adjacency.hpp>
#include <hfset/container/detail/index_map.hpp>
#include <hfset/hfs/ordered_pair.hpp>

#include <algorithm>
#include <concepts>
#include <utility>
#include <vector>

namespace hfset::detail {

/// A pair is an element, and holds two sets of up to two elements.
inline void require_pairs(word count) { require_elements(saturating_multiply(count, 5)); }

template <std::invocable<handle, handle> Visit>
void for_each_pair(handle relation, Visit visit) {
    for_each_element(require_set(relation), [&](handle pair) {
        const auto [a, b] = require_pair(pair);
        visit(a, b);
    });
}

/// The set of `f(a, b)` for all pairs of a relation.
template <natural N, std::invocable<handle, handle> F>
hfs<N> map_pairs(const hfs<N>& relation, F f) {
    std::vector<owned_handle> results;
    for_each_pair(handle_of(relation), [&](handle a, handle b) { results.emplace_back(f(a, b)); });
    return wrap<N>(gather_set(results));
}

/// All pairs, row by row.
template <on_use = void>
inline std::vector<owned_handle> all_pairs(handle a, handle b) {
    const word count = saturating_multiply(require_set(a).size(), require_set(b).size());
    require_pairs(count);
    const owned_handle columns = beside(a, b);
    std::vector<owned_handle> pairs;
    pairs.reserve(to_size(count));
    for_each_element(a, [&](handle x) {
        for_each_element(columns, [&](handle y) { pairs.push_back(make_pair_set(x, y)); });
    });
    return pairs;
}

/// Any `hfs`, by a conversion, so that a user's own function of the same name is preferred.
struct set_argument {
    template <natural N>
    set_argument(const hfs<N>& set) noexcept : value(handle_of(set)) {}

    handle value;
};

template <on_use = void>
inline void number_halves(handle relation, index_map& index) {
    for_each_pair(relation, [&](handle a, handle b) {
        index.insert(a.bits);
        index.insert(b.bits);
    });
}

/// A relation as successor lists over the values in `index`, which holds all that it mentions.
template <on_use = void>
inline adjacency relation_lists(handle relation, const index_map& index) {
    return group_pairs(index.size(), [&](auto put) {
        for_each_pair(relation,
                      [&](handle a, handle b) { put(index.find(a.bits), index.find(b.bits)); });
    });
}

/// A relation as a graph on the values that it mentions.
template <on_use = void>
class relation_graph {
public:
    explicit relation_graph(handle relation) {
        index_map index;
        number_halves(relation, index);
        lists_ = relation_lists(relation, index);
        for (vertex x = 0; x < lists_.size(); ++x) {
            std::sort(lists_.targets.data() + lists_.start(x),
                      lists_.targets.data() + lists_.ends[x]);
        }
    }

    [[nodiscard]] bool relates(vertex x, vertex y) const {
        return std::binary_search(lists_[x].begin(), lists_[x].end(), y);
    }

    /// Whether x is related to all that y is related to.
    [[nodiscard]] bool covers(vertex x, vertex y) const {
        return std::all_of(lists_[y].begin(), lists_[y].end(),
                           [&](vertex z) { return relates(x, z); });
    }

    template <std::predicate<vertex, vertex> Test>
    [[nodiscard]] bool holds_for_all_pairs(Test test) const {
        for (vertex x = 0; x < lists_.size(); ++x) {
            for (const vertex y : lists_[x]) {
                if (!test(x, y)) {
                    return false;
                }
            }
        }
        return true;
    }

private:
    adjacency lists_;
};

template <on_use = void>
inline owned_handle compose_relations(handle outer, handle inner) {
    index_map index;
    number_halves(outer, index);
    number_halves(inner, index);
    const adjacency first = relation_lists(inner, index);
    const adjacency second = relation_lists(outer, index);
    std::vector<vertex> reached_from(index.size(), no_vertex);
    std::vector<std::pair<vertex, vertex>> found;
    for (vertex x = 0; x < index.size(); ++x) {
        for (const vertex y : first[x]) {
            for (const vertex z : second[y]) {
                if (std::exchange(reached_from[z], x) != x) {
                    require_pairs(found.size() + 1);
                    found.emplace_back(x, z);
                }
            }
        }
    }
    std::vector<owned_handle> pairs;
    pairs.reserve(found.size());
    for (const auto& [x, z] : found) {
        pairs.push_back(make_pair_set({index.key(x)}, {index.key(z)}));
    }
    return gather_set(pairs);
}

} // namespace hfset::detail
