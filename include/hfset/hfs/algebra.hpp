#pragma once

#include <hfset/hfs/hfs.hpp>
#include <hfset/hfs/ranking.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <type_traits>
#include <vector>

// Set algebra. An urelement where a set is needed is a domain_error.

namespace hfset {
namespace detail {

/// Which elements a merge keeps: those only in the first set, in both, or only in the second.
struct merge_rule {
    bool first;
    bool both;
    bool second;
};

/// Calls `visit(element)` for each that the rule keeps, ascending. The sets are of one table.
template <std::invocable<handle> Visit>
void merge_elements(handle a, handle b, merge_rule keep, Visit visit) {
    element_cursor x = element_cursor::first(require_set(a));
    element_cursor y = element_cursor::first(require_set(b));
    const element_cursor x_end = element_cursor::past_last(a);
    const element_cursor y_end = element_cursor::past_last(b);
    while (x != x_end && y != y_end) {
        const std::strong_ordering order = compare_in_table(x.get(), y.get());
        if (std::is_lt(order) ? keep.first : std::is_gt(order) ? keep.second : keep.both) {
            visit(std::is_gt(order) ? y.get() : x.get());
        }
        if (std::is_lteq(order)) {
            x.advance();
        }
        if (std::is_gteq(order)) {
            y.advance();
        }
    }
    for (; keep.first && x != x_end; x.advance()) {
        visit(x.get());
    }
    for (; keep.second && y != y_end; y.advance()) {
        visit(y.get());
    }
}

inline owned_handle merge_sets(handle a, handle b, merge_rule keep) {
    if (a.is_small_set() && b.is_small_set()) {
        return owned_handle(handle{(keep.first ? a.bits & ~b.bits : 0) |
                                   (keep.both ? a.bits & b.bits : 0) |
                                   (keep.second ? b.bits & ~a.bits : 0) | 1});
    }
    const owned_handle other = beside(a, b);
    std::vector<handle> kept;
    merge_elements(a, other, keep, [&](handle element) { kept.push_back(element); });
    require_elements(kept.size());
    return make_set(kept);
}

template <natural N>
hfs<N> merge(const hfs<N>& a, const hfs<N>& b, merge_rule keep) {
    return wrap<N>(merge_sets(handle_of(a), handle_of(b), keep));
}

/// The set of distinct values of one table, in any order.
inline owned_handle set_of_distinct(std::vector<handle> elements) {
    require_elements(elements.size());
    std::sort(elements.begin(), elements.end(), precedes{});
    return make_set(elements);
}

} // namespace detail

/// Union. Like the other three operators, one merge.
template <natural N>
[[nodiscard]] hfs<N> operator|(const hfs<N>& a, const hfs<N>& b) {
    return detail::merge(a, b, {.first = true, .both = true, .second = true});
}

/// Intersection.
template <natural N>
[[nodiscard]] hfs<N> operator&(const hfs<N>& a, const hfs<N>& b) {
    return detail::merge(a, b, {.first = false, .both = true, .second = false});
}

/// Difference.
template <natural N>
[[nodiscard]] hfs<N> operator-(const hfs<N>& a, const hfs<N>& b) {
    return detail::merge(a, b, {.first = true, .both = false, .second = false});
}

/// Symmetric difference.
template <natural N>
[[nodiscard]] hfs<N> operator^(const hfs<N>& a, const hfs<N>& b) {
    return detail::merge(a, b, {.first = true, .both = false, .second = true});
}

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
    return set | detail::wrap<N>(detail::make_singleton(detail::handle_of(element)));
}

/// `set` with `element` removed. Linear in its size.
template <natural N>
[[nodiscard]] hfs<N> without(const hfs<N>& set, const hfs<N>& element) {
    return set - detail::wrap<N>(detail::make_singleton(detail::handle_of(element)));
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
    detail::require_set(detail::handle_of(family));
    hfs<N> common = family.empty() ? family : *family.begin();
    for (const hfs<N>& set : family) {
        common = common & set;
    }
    return common;
}

/// The elements for which `keep` is true.
template <natural N, std::predicate<const hfs<N>&> Keep>
[[nodiscard]] hfs<N> separation(const hfs<N>& set, Keep keep) {
    std::vector<detail::handle> kept;
    detail::for_each_element(
        detail::require_set(detail::handle_of(set)), [&](detail::handle element) {
            if (const hfs<N> candidate = detail::wrap<N>(element); keep(candidate)) {
                kept.push_back(element);
            }
        });
    return detail::wrap<N>(detail::make_set(kept));
}

/// The set of `f(element)` for all elements. One sort.
template <natural N, std::invocable<const hfs<N>&> F>
    requires std::convertible_to<std::invoke_result_t<F&, const hfs<N>&>, hfs<N>>
[[nodiscard]] hfs<N> replacement(const hfs<N>& set, F f) {
    detail::require_set(detail::handle_of(set));
    return hfs<N>::set(
        std::views::transform(set, [&](const hfs<N>& element) -> hfs<N> { return f(element); }));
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
