#pragma once

#include <hfset/hfs/detail/algebra/any_set.hpp>
#include <hfset/hfs/detail/value/merge.hpp>
#include <hfset/hfs/hfs.hpp>

#include <concepts>
#include <type_traits>
#include <utility>
#include <vector>

// Set algebra. An urelement where a set is needed is a domain_error.

namespace hfset {

/// Whether every element of a is in b. One merge.
template <natural N>
[[nodiscard]] bool is_subset(const hfs<N>& a, const hfs<N>& b) {
    bool result = true;
    detail::merge_elements(
        detail::handle_of(a), detail::beside(detail::handle_of(a), detail::handle_of(b)),
        {.first = true, .both = false, .second = false}, [&](detail::handle) { result = false; });
    return result;
}

/// `set` with `element` added. Linear in its size.
template <natural N>
[[nodiscard]] hfs<N> adjoin(const hfs<N>& set, const hfs<N>& element) {
    return detail::wrap<N>(
        detail::with_element(detail::handle_of(set), detail::handle_of(element), true));
}

/// `set` with `element` removed. Linear in its size.
template <natural N>
[[nodiscard]] hfs<N> without(const hfs<N>& set, const hfs<N>& element) {
    return detail::wrap<N>(
        detail::with_element(detail::handle_of(set), detail::handle_of(element), false));
}

/// The union of a family's elements. Linear in their sizes, plus a sort of the result.
template <natural N>
[[nodiscard]] hfs<N> big_union(const hfs<N>& family) {
    detail::index_map seen;
    std::vector<detail::handle> all;
    detail::for_each_element(
        detail::require_set(detail::handle_of(family)), [&](detail::handle set) {
            detail::for_each_element(detail::require_set(set), [&](detail::handle element) {
                if (seen.insert(element.bits).second) {
                    all.push_back(element);
                }
            });
        });
    return detail::wrap<N>(detail::set_of_distinct(std::move(all)));
}

/// The intersection of a family's elements, or the empty set if it has none. One merge each.
template <natural N>
[[nodiscard]] hfs<N> big_intersection(const hfs<N>& family) {
    return detail::common_elements(family);
}

/// The elements for which `keep` is true.
template <natural N, std::predicate<const hfs<N>&> Keep>
[[nodiscard]] hfs<N> separation(const hfs<N>& set, Keep keep) {
    return detail::kept_elements(set, keep);
}

/// The set of `f(element)` for all elements. One sort.
template <natural N, std::invocable<const hfs<N>&> F>
    requires std::convertible_to<std::invoke_result_t<F&, const hfs<N>&>, hfs<N>>
[[nodiscard]] hfs<N> replacement(const hfs<N>& set, F f) {
    return detail::replaced_elements(set, f);
}

/// The elements, their elements, and so on. O(m log m) for m edges between distinct parts.
template <natural N>
[[nodiscard]] hfs<N> transitive_closure(const hfs<N>& set) {
    const detail::part_graph graph = detail::parts_of(detail::require_set(detail::handle_of(set)));
    detail::require_elements(graph.root());
    const detail::ranking ranked = detail::rank_values(graph);
    std::vector<detail::handle> parts(graph.root());
    for (vertex v = 0; v < graph.root(); ++v) {
        parts[ranked.value_of[v]] = graph.parts[v];
    }
    return detail::wrap<N>(detail::make_set(parts));
}

/// Whether every element of an element is an element. Linear in the distinct parts' edges.
template <natural N>
[[nodiscard]] bool is_transitive(const hfs<N>& set) {
    return detail::parts_of(detail::require_set(detail::handle_of(set))).root() == set.size();
}

} // namespace hfset
