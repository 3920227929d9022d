#pragma once

#include <hfset/graph/dag.hpp>
#include <hfset/graph/traversal.hpp>
#include <hfset/hfs/arithmetic.hpp>

#include <concepts>
#include <span>
#include <string>
#include <type_traits>
#include <vector>

// Decoration gives each vertex of an acyclic graph the set of its successors' decorations.
// The result type is a number, or an `hfs<N>`. A number costs O(m) for m edges, and a set
// O(m log m). A cycle anywhere in the graph is a domain_error that names a vertex on it.

namespace hfset {

/// What two successors with equal decorations do.
enum class repeats {
    /// They are one element, as in Mostowski's collapse.
    collapse,
    /// Each edge adds its power of two, as in the paper's program.
    carry
};

namespace detail {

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

struct decoration_job {
    const adjacency& lists;
    /// The vertices to decorate, each after its successors; the last is the one that is wanted.
    std::span<const vertex> order;
    std::span<const handle> labels;
    repeats mode;
};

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
    const word small_limit = saturated(limit);
    std::vector<word> codes(job.lists.size());
    for (const vertex v : job.order.first(job.order.size() - 1)) {
        word set = 0;
        for (const vertex element : job.lists[v]) {
            const word power = saturating_exp2(codes[element]);
            set = job.mode == repeats::carry ? saturating_add(set, power) : set | power;
        }
        codes[v] = is_labelled(job.labels, v) ? word_code(job.labels[v], small_limit)
                                              : saturating_add(set, small_limit);
    }
    bit_collector<work_t<N>> members;
    for (const vertex element : job.lists[root]) {
        job.mode == repeats::carry ? members.add(codes[element]) : members.set(codes[element]);
    }
    return add_limit<N>(members.finish(), limit);
}

template <natural N>
hfs<N> decorate_with_sets(const decoration_job& job) {
    for (const vertex v : job.order) {
        if (is_labelled(job.labels, v)) {
            require_bits<N>(with_urelement_words(
                job.labels[v], [](const word_span& w) { return w.bit_length(); }));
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

/// `choose_root(vertex_count)` names the vertex.
template <decoration R, class G, std::invocable<word> ChooseRoot, natural_like Limit>
R decorate(G& g, ChooseRoot choose_root, const Limit& ulimit, repeats mode = repeats::collapse) {
    const auto& lists = lists_of(g);
    const auto& limit = evaluate(ulimit);
    require_natural(limit);
    const topological_order order =
        require_acyclic(lists, require_vertex(choose_root(lists.size()), lists.size()));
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

} // namespace detail

/// The decoration of v. An urelement limit and a `repeats` may follow, in that order.
template <detail::decoration R, nested_natural_range G = graph, natural_like V, class... Options>
    requires detail::are_decoration_options<Options...>
[[nodiscard]] R compute_decoration(G&& g, const V& v, const Options&... options) {
    return detail::decorate<R>(g, [&v](detail::word) { return detail::saturated(v); }, options...);
}

/// The decoration of the first vertex, which undoes `to_dag`.
template <detail::decoration R, nested_natural_range G = graph, class... Options>
    requires detail::are_decoration_options<Options...>
[[nodiscard]] R from_dag(G&& g, const Options&... options) {
    return compute_decoration<R>(g, 0, options...);
}

/// The decoration of the last vertex. After `to_ddag` that is the intensional dual.
template <detail::decoration R, nested_natural_range G = graph, class... Options>
    requires detail::are_decoration_options<Options...>
[[nodiscard]] R from_ddag(G&& g, const Options&... options) {
    return detail::decorate<R>(
        g, [](detail::word count) { return count == 0 ? 0 : count - 1; }, options...);
}

} // namespace hfset
