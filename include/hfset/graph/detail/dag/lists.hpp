#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/graph/detail/dag/code_parts.hpp>
#include <hfset/graph/graph.hpp>
#include <hfset/hfs/ackermann.hpp>
#include <hfset/hfs/detail/store/ranking.hpp>
#include <hfset/natural/detail/needs_clang_16.hpp>

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

// The DAG of a set, from the set or from its code.

namespace hfset {
template <natural N>
class dag;
} // namespace hfset

namespace hfset::detail {

/// Apart from `detail`, so that argument-dependent lookup on a `dag` finds none of that.
namespace bases {
/// Lets a short form find N, and be no better a match than a function that takes a `graph`.
template <natural N>
struct dag_of {};
} // namespace bases

struct labelled_lists {
    adjacency lists;
    /// Empty, or a value for each vertex: its urelement, or the empty set if it is none.
    std::vector<owned_handle> labels;
};

struct dag_access {
    template <natural N>
    static std::vector<handle> labels(const dag<N>& g) {
        return {g.labels_.begin(), g.labels_.end()};
    }

    template <natural N, natural_like Limit>
    static dag<N> make(labelled_lists&& parts, const Limit& ulimit) {
        dag<N> g(graph_access::wrap(std::move(parts.lists)), {}, ulimit);
        g.labels_ = std::move(parts.labels);
        return g;
    }
};

template <on_use = void>
inline labelled_lists transposed(labelled_lists&& parts) {
    return {transposed(parts.lists), std::move(parts.labels)};
}

/// The parts are found in ascending order, so the lists are filled from their end.
template <class Limbs>
labelled_lists lists_of_members(const word_sequence<Limbs>& members, word limit) {
    const code_parts parts(members, limit);
    labelled_lists result;
    vertex next_vertex = graph_size(parts.size() + 1);
    vertex next_edge = graph_size(parts.membership_count());
    result.lists.ends.resize(next_vertex);
    result.lists.targets.resize(next_edge);
    vertex* const ends = result.lists.ends.data();
    vertex* const targets = result.lists.targets.data();
    std::array<vertex, word_bits> vertex_of; // Only the entries of parts are read.
    parts.for_each([&](word part) {
        ends[--next_vertex] = next_edge;
        for_each_bit(parts.elements_of(part),
                     [&](word element) { targets[--next_edge] = vertex_of[to_size(element)]; });
        if (part < word_bits) {
            vertex_of[to_size(part)] = next_vertex;
        }
        if (part < limit) {
            result.labels.resize(result.lists.size());
            result.labels[next_vertex] = make_urelement(words_of(part));
        }
    });
    ends[0] = next_edge;
    for_each_bit(members[0],
                 [&](word member) { targets[--next_edge] = vertex_of[to_size(member)]; });
    // The members from 64 up are the greatest parts, and so the vertices from 1 on.
    for (; next_edge > 0; --next_edge) {
        targets[next_edge - 1] = next_edge;
    }
    return result;
}

template <on_use = void>
inline labelled_lists lists_of_value(handle root) {
    if (root.is_small_pure()) {
        return lists_of_members(words_of(root.pure_code()), 0);
    }
    const ranking ranked = rank_values(parts_of(root));
    const vertex last = ranked.elements.size() - 1;
    labelled_lists result;
    result.lists.targets.reserve(ranked.elements.targets.size());
    for (vertex value = last + 1; value-- > 0;) {
        for (const vertex element : backwards(ranked.elements[value])) {
            result.lists.targets.push_back(last - element);
        }
        result.lists.close_list();
    }
    result.labels.resize(ranked.urelements.empty() ? 0 : result.lists.size());
    for (std::size_t value = 0; value < ranked.urelements.size(); ++value) {
        result.labels[last - value] = owned_handle(ranked.urelements[value]);
    }
    return result;
}

template <natural T, natural Limit>
labelled_lists lists_of_code(const T& code, const Limit& limit) {
    const word small_code = saturated(code);
    const word small_limit = saturated(limit);
    if (small_limit <= small_code && small_code != huge) {
        return lists_of_members(words_of(small_code - small_limit), small_limit);
    }
    if (less(code, limit)) {
        return lists_of_value(make_urelement(words_of(code)));
    }
    const work_t<T> members = members_of_code(code, limit);
    spend_on_members(words_of(members), small_limit);
    return lists_of_members(words_of(members), small_limit);
}

} // namespace hfset::detail
