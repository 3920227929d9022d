#pragma once

#include <hfset/graph/dag.hpp>
#include <hfset/graph/detail/dag/code_parts.hpp>
#include <hfset/graph/detail/traversal.hpp>
#include <hfset/hfs/arithmetic.hpp>

#include <algorithm>
#include <array>
#include <concepts>
#include <span>
#include <string>
#include <vector>

namespace hfset::detail {

template <class R>
concept decoration = natural<R> || is_hfs<R>;

/// An urelement limit, a `repeats`, both in that order, or neither.
template <class... Options>
inline constexpr bool are_decoration_options = sizeof...(Options) == 0;

template <class Option>
inline constexpr bool are_decoration_options<Option> =
    std::same_as<Option, repeats> || natural_like<Option>;

template <natural_like Limit>
inline constexpr bool are_decoration_options<Limit, repeats> = true;

template <class G>
concept labelled_graph = requires(const G& g) { dag_access::labels(g); };

/// A `dag`'s labels, of which an urelement has no successors; none for any other graph.
template <class G>
std::vector<handle> urelement_labels([[maybe_unused]] const G& g, const adjacency& lists) {
    std::vector<handle> labels;
    if constexpr (labelled_graph<G>) {
        labels = dag_access::labels(g);
    }
    for (vertex v = 0; v < labels.size(); ++v) {
        if (is_labelled(labels, v) && !lists[v].empty()) {
            throw domain_error("the vertex " + std::to_string(v) +
                               " is an urelement, but has successors");
        }
    }
    return labels;
}

struct decoration_job {
    const adjacency& lists;
    /// The vertices to decorate, each after its successors; the last is the one that is wanted.
    std::span<const vertex> order;
    std::span<const handle> labels;
    repeats mode;
};

/// The code of v, from those of its successors; `huge` if it passes a word, or holds an urelement
/// that is not below the limit.
template <on_use = void>
HFSET_DETAIL_HOT inline word word_decoration(const decoration_job& job, vertex v, const word* codes,
                                             word limit) {
    if (is_labelled(job.labels, v)) {
        const word code = urelement_word(job.labels[v]);
        return code < limit ? code : huge;
    }
    word members = 0;
    for (const vertex element : job.lists[v]) {
        join_power(members, codes[element], job.mode);
    }
    return saturating_add(members, limit);
}

template <on_use = void>
inline std::vector<word> word_decorations(const decoration_job& job, word limit) {
    std::vector<word> codes(job.lists.size());
    for (const vertex v : job.order) {
        codes[v] = word_decoration(job, v, codes.data(), limit);
    }
    return codes;
}

/// The code of the root without a search, if the graph is as `to_dag` or `to_ddag` makes it from
/// one word: it is small, all edges lead one way, and all codes fit a word. Otherwise `huge`.
template <on_use = void>
inline word decorate_in_one_pass(const decoration_job& job, vertex root, word limit) {
    std::array<word, word_bits + 1> codes;
    const vertex count = job.lists.size();
    if (count > codes.size()) {
        return huge;
    }
    // An edge that leads the other way meets this, so no cycle passes.
    std::fill_n(codes.begin(), count, huge);
    const bool sinks_are_last = job.lists[count - 1].empty();
    for (vertex i = 0; i < count; ++i) {
        const vertex v = sinks_are_last ? count - 1 - i : i;
        codes[v] = word_decoration(job, v, codes.data(), limit);
        if (codes[v] == huge) {
            return huge;
        }
    }
    return codes[root];
}

/// Only the last code can need more than a word: any other is an exponent in it.
template <natural N, natural Limit>
N decorate_with_codes(const decoration_job& job, const Limit& limit) {
    for (const vertex v : job.order) {
        if (is_labelled(job.labels, v)) {
            require_urelement_below(job.labels[v], limit);
        }
    }
    const vertex root = job.order.back();
    if (is_labelled(job.labels, root)) {
        return urelement_value<N>(job.labels[root]);
    }
    const std::vector<word> codes = word_decorations(job, saturated(limit));
    bit_collector<N> members;
    for (const vertex element : job.lists[root]) {
        join_power(members, codes[element], job.mode);
    }
    return add_limit<N>(members.finish(), limit);
}

template <natural N>
hfs<N> decorate_with_sets(const decoration_job& job) {
    for (const vertex v : job.order) {
        if (is_labelled(job.labels, v)) {
            require_urelement_fits<N>(job.labels[v]);
        }
    }
    if (job.mode == repeats::collapse) {
        return wrap<N>(make_greatest(rank_values(job.lists, job.order, job.labels)));
    }
    std::vector<owned_handle> values(job.lists.size());
    std::vector<owned_handle> exponents;
    for (const vertex v : job.order) {
        require_pure(is_labelled(job.labels, v) ? job.labels[v] : handle::empty_set());
        exponents.clear();
        for (const vertex element : job.lists[v]) {
            exponents.push_back(values[element]);
        }
        sort_values(exponents);
        values[v] = sum_of_powers(exponents);
    }
    return wrap<N>(values[job.order.back()]);
}

struct given_vertex {
    word operator()(word /*count*/) const noexcept { return v; }

    word v;
};

inline word last_vertex(word count) noexcept { return count == 0 ? 0 : count - 1; }

/// `choose_root(vertex_count)` names the vertex.
template <decoration R, class G, std::invocable<word> ChooseRoot, natural_like Limit>
R decorate(G& g, ChooseRoot choose_root, const Limit& ulimit, repeats mode = repeats::collapse) {
    const auto& lists = lists_of(g);
    const auto& limit = evaluate(ulimit);
    require_natural(limit);
    const vertex root = require_vertex(choose_root(lists.size()), lists.size());
    const std::vector<handle> labels = urelement_labels(g, lists);
    if constexpr (natural<R>) {
        const word code = decorate_in_one_pass({lists, {}, labels, mode}, root, saturated(limit));
        if (code != huge) {
            return from_word<R>(code);
        }
    }
    const topological_order order = require_acyclic(lists, root);
    const decoration_job job{lists, order.below_root(), labels, mode};
    if constexpr (is_hfs<R>) {
        return decorate_with_sets<typename R::natural_type>(job);
    } else {
        return decorate_with_codes<R>(job, limit);
    }
}

template <decoration R, class G, std::invocable<word> ChooseRoot>
R decorate(G& g, ChooseRoot choose_root, repeats mode = repeats::collapse) {
    if constexpr (labelled_graph<G>) {
        return decorate<R>(g, choose_root, g.urelement_limit(), mode);
    } else {
        return decorate<R>(g, choose_root, 0, mode);
    }
}

} // namespace hfset::detail
