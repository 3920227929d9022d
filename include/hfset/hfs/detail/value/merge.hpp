#pragma once

#include <hfset/hfs/detail/store/ranking.hpp>
#include <hfset/hfs/detail/value/access.hpp>

#include <algorithm>
#include <compare>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

// Set operations as merges of ascending elements.

namespace hfset::detail {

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

template <on_use = void>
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

/// `set` with or without one element: a binary search, and a copy of the others.
template <on_use = void>
inline owned_handle with_element(handle set, handle value, bool is_wanted) {
    if (!require_set(set).is_node()) {
        return merge_sets(set, make_singleton(value),
                          {.first = true, .both = is_wanted, .second = is_wanted});
    }
    const owned_handle element = beside(set, value);
    const std::span<const word> old = set.target().words();
    const auto place = std::partition_point(old.begin(), old.end(),
                                            [&](word e) { return precedes{}({e}, element); });
    if ((place != old.end() && *place == element->bits) == is_wanted) {
        return owned_handle(set);
    }
    require_elements(is_wanted ? old.size() + 1 : old.size() - 1);
    const auto before = static_cast<std::size_t>(place - old.begin());
    const std::span<const word> after = old.subspan(is_wanted ? before : before + 1);
    std::vector<handle> elements(before + (is_wanted ? 1 : 0) + after.size(), element);
    const auto as_handle = [](word bits) { return handle{bits}; };
    std::transform(old.begin(), place, elements.begin(), as_handle);
    std::transform(after.rbegin(), after.rend(), elements.rbegin(), as_handle);
    return make_set(elements);
}

/// The set of distinct values of one table, in any order.
template <on_use = void>
inline owned_handle set_of_distinct(std::vector<handle> elements) {
    require_elements(elements.size());
    std::sort(elements.begin(), elements.end(), precedes{});
    return make_set(elements);
}

} // namespace hfset::detail
