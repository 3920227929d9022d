#pragma once

#include <hfset/graph/detail/hyperset/algebra.hpp>
#include <hfset/graph/hyperset.hpp>
#include <hfset/hfs/detail/algebra/any_set.hpp>

#include <concepts>
#include <type_traits>
#include <utility>

// The algebra of `hfs` on hypersets. Each costs about its number of elements, however much lies
// below them. An urelement where a set is needed is a domain_error.

namespace hfset {

/// Whether every element of a is in b.
[[nodiscard]] inline bool is_subset(const hyperset& a, const hyperset& b);

[[nodiscard]] inline hyperset adjoin(const hyperset& set, const hyperset& element);

[[nodiscard]] inline hyperset without(const hyperset& set, const hyperset& element);

/// The union of a family's elements.
[[nodiscard]] inline hyperset big_union(const hyperset& family);

/// The intersection of a family's elements, or the empty set if it has none.
[[nodiscard]] inline hyperset big_intersection(const hyperset& family);

/// The set of all subsets.
[[nodiscard]] inline hyperset powerset(const hyperset& set);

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
[[nodiscard]] inline hyperset transitive_closure(const hyperset& set);

/// Kuratowski's {{a}, {a, b}}.
[[nodiscard]] inline hyperset ordered_pair(const hyperset& a, const hyperset& b);

[[nodiscard]] inline bool is_ordered_pair(const hyperset& h) noexcept;

/// The inverse of `ordered_pair`. Throws domain_error for any other value.
[[nodiscard]] inline std::pair<hyperset, hyperset> ordered_unpair(const hyperset& pair);

template <detail::on_use = void>
struct detail_hyperset_algebra {
    friend bool is_subset(const hyperset& a, const hyperset& b) { return detail::is_within(a, b); }

    friend hyperset adjoin(const hyperset& set, const hyperset& element) {
        return set | hyperset::set({element});
    }

    friend hyperset without(const hyperset& set, const hyperset& element) {
        return set - hyperset::set({element});
    }

    friend hyperset big_union(const hyperset& family) { return detail::union_of_elements(family); }

    friend hyperset big_intersection(const hyperset& family) {
        return detail::common_elements(family);
    }

    friend hyperset powerset(const hyperset& set) { return detail::all_subsets(set); }

    friend hyperset transitive_closure(const hyperset& set) { return detail::all_below(set); }

    friend hyperset ordered_pair(const hyperset& a, const hyperset& b) {
        return hyperset::set({hyperset::set({a}), hyperset::set({a, b})});
    }

    friend bool is_ordered_pair(const hyperset& h) noexcept {
        return detail::as_pair(h).has_value();
    }

    friend std::pair<hyperset, hyperset> ordered_unpair(const hyperset& pair) {
        return detail::halves_of(pair);
    }
};
HFSET_DETAIL_DEFINE_FRIENDS(detail_hyperset_algebra);

} // namespace hfset
