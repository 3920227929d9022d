#pragma once

#include <hfset/graph/hyperset.hpp>
#include <hfset/hfs/detail/algebra/any_set.hpp>
#include <hfset/hfs/detail/algebra/pairs.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <iterator>
#include <optional>
#include <ranges>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

// The algebra of `hfs` on hypersets. Each costs about its number of elements, however much lies
// below them. An urelement where a set is needed is a domain_error.

namespace hfset {
namespace detail {

inline std::optional<std::pair<hyperset_ref, hyperset_ref>> as_pair(const hyperset& h) noexcept {
    return pair_halves(ref_of(h), [](hyperset_ref set, std::size_t i) { return set[i]; });
}

} // namespace detail

/// Whether every element of a is in b.
[[nodiscard]] inline bool is_subset(const hyperset& a, const hyperset& b) {
    const detail::owned_ref part = detail::local_set(detail::ref_of(a));
    const detail::owned_ref whole = detail::local_set(detail::ref_of(b));
    return std::ranges::all_of(detail::element_refs(part),
                               [&](detail::hyperset_ref e) { return detail::holds(whole, e); });
}

[[nodiscard]] inline hyperset adjoin(const hyperset& set, const hyperset& element) {
    return set | hyperset::set({element});
}

[[nodiscard]] inline hyperset without(const hyperset& set, const hyperset& element) {
    return set - hyperset::set({element});
}

/// The union of a family's elements.
[[nodiscard]] inline hyperset big_union(const hyperset& family) {
    const detail::owned_ref sets = detail::local_set(detail::ref_of(family));
    std::vector<detail::hyperset_ref> all;
    for (const detail::hyperset_ref set : detail::element_refs(sets)) {
        detail::require_set(set.holder);
        std::ranges::copy(detail::element_refs(set), std::back_inserter(all));
    }
    return detail::hyperset_access::wrap(detail::make_hyperset(all));
}

/// The intersection of a family's elements, or the empty set if it has none.
[[nodiscard]] inline hyperset big_intersection(const hyperset& family) {
    return detail::common_elements(family);
}

/// The set of all subsets.
[[nodiscard]] inline hyperset powerset(const hyperset& set) { return detail::all_subsets(set); }

/// The elements for which `keep` is true.
template <std::predicate<const hyperset&> Keep>
[[nodiscard]] hyperset separation(const hyperset& set, Keep keep) {
    return detail::kept_elements(set, keep);
}

/// The set of `f(element)` for all elements.
template <std::invocable<const hyperset&> F>
    requires std::convertible_to<std::invoke_result_t<F&, const hyperset&>, hyperset>
[[nodiscard]] hyperset replacement(const hyperset& set, F f) {
    return detail::replaced_elements(set, f);
}

/// The elements, their elements, and so on; the set too if it lies on a cycle. It visits them all.
[[nodiscard]] inline hyperset transitive_closure(const hyperset& set) {
    const detail::owned_ref root = detail::local_set(detail::ref_of(set));
    detail::hyperset_graph all(root);
    detail::require_elements(all.parts.size() - 1);
    return detail::hyperset_access::wrap(
        detail::make_hyperset(std::span(all.parts).subspan(all.parts[0].is_on_cycle() ? 0 : 1)));
}

/// Kuratowski's {{a}, {a, b}}.
[[nodiscard]] inline hyperset ordered_pair(const hyperset& a, const hyperset& b) {
    return hyperset::set({hyperset::set({a}), hyperset::set({a, b})});
}

[[nodiscard]] inline bool is_ordered_pair(const hyperset& h) noexcept {
    return detail::as_pair(h).has_value();
}

/// The inverse of `ordered_pair`. Throws domain_error for any other value.
[[nodiscard]] inline std::pair<hyperset, hyperset> ordered_unpair(const hyperset& pair) {
    const auto [a, b] = detail::require_halves(detail::as_pair(pair));
    return {detail::hyperset_access::wrap(detail::owned_ref(a)),
            detail::hyperset_access::wrap(detail::owned_ref(b))};
}

} // namespace hfset
