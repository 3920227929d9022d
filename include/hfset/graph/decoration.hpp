#pragma once

#include <hfset/graph/dag.hpp>
#include <hfset/graph/detail/dag/short_decoration.hpp>
#include <hfset/graph/repeats.hpp>
#include <hfset/hfs/arithmetic.hpp>

#include <cstdint>

// Decoration gives each vertex of an acyclic graph the set of its successors' decorations.
// The result type is a number, or an `hfs<N>`. A number costs O(m) for m edges, and a set
// O(m log m). A cycle anywhere in the graph is a domain_error that names a vertex on it.
// If the result type is left out, it is a `dag`'s own number type, or else std::uint64_t.

namespace hfset {

/// The decoration of v. An urelement limit and a `repeats` may follow, in that order.
template <detail::decoration R, nested_natural_range G = graph, natural_like V, class... Options>
    requires detail::are_decoration_options<Options...>
[[nodiscard]] R compute_decoration(G&& g, const V& v, const Options&... options) {
    return detail::decorate<R>(g, detail::given_vertex{detail::saturated(v)}, options...);
}

template <detail::left_out = void, natural N>
[[nodiscard]] N compute_decoration(const detail::bases::dag_of<N>& g, detail::list_item v,
                                   const detail::option_for<N>& option = {},
                                   repeats mode = repeats::collapse) {
    return detail::decorate_short(static_cast<const dag<N>&>(g), detail::given_vertex{v.value},
                                  option, mode);
}

template <detail::left_out = void>
[[nodiscard]] std::uint64_t compute_decoration(const detail::any_graph& g, detail::list_item v,
                                               const detail::option_for<std::uint64_t>& option = {},
                                               repeats mode = repeats::collapse) {
    return detail::decorate_short(g.get(), detail::given_vertex{v.value}, option, mode);
}

/// The decoration of the first vertex, which undoes `to_dag`.
template <detail::decoration R, nested_natural_range G = graph, class... Options>
    requires detail::are_decoration_options<Options...>
[[nodiscard]] R from_dag(G&& g, const Options&... options) {
    return compute_decoration<R>(g, 0, options...);
}

template <detail::left_out = void, natural N>
[[nodiscard]] N from_dag(const detail::bases::dag_of<N>& g,
                         const detail::option_for<N>& option = {},
                         repeats mode = repeats::collapse) {
    return hfset::compute_decoration(g, 0, option, mode);
}

template <detail::left_out = void>
[[nodiscard]] std::uint64_t from_dag(const detail::any_graph& g,
                                     const detail::option_for<std::uint64_t>& option = {},
                                     repeats mode = repeats::collapse) {
    return hfset::compute_decoration(g, 0, option, mode);
}

/// The decoration of the last vertex. After `to_ddag` that is the intensional dual.
template <detail::decoration R, nested_natural_range G = graph, class... Options>
    requires detail::are_decoration_options<Options...>
[[nodiscard]] R from_ddag(G&& g, const Options&... options) {
    return detail::decorate<R>(g, detail::last_vertex, options...);
}

template <detail::left_out = void, natural N>
[[nodiscard]] N from_ddag(const detail::bases::dag_of<N>& g,
                          const detail::option_for<N>& option = {},
                          repeats mode = repeats::collapse) {
    return detail::decorate_short(static_cast<const dag<N>&>(g), detail::last_vertex, option, mode);
}

template <detail::left_out = void>
[[nodiscard]] std::uint64_t from_ddag(const detail::any_graph& g,
                                      const detail::option_for<std::uint64_t>& option = {},
                                      repeats mode = repeats::collapse) {
    return detail::decorate_short(g.get(), detail::last_vertex, option, mode);
}

} // namespace hfset
