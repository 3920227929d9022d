#pragma once

#include <hfset/graph/detail/dag/membership_pairs.hpp>
#include <hfset/graph/graph.hpp>

#include <utility>
#include <vector>

// The membership relation among the parts of a pure set, with each part named by its code.

namespace hfset {

/// The codes of n, its members, their members and so on, ascending. Linear.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] std::vector<result_t<R, T>> nat2parts(const T& n) {
    const auto& value = detail::evaluate(n);
    const auto members = detail::words_of(value);
    detail::spend_elements(detail::count_bits(members));
    const detail::code_parts parts(members, 0);
    std::vector<result_t<R, T>> codes;
    codes.reserve(detail::to_size(parts.size() + 1));
    parts.for_each(
        [&](detail::word part) { codes.push_back(detail::from_word<result_t<R, T>>(part)); });
    codes.push_back(natural_cast<result_t<R, T>>(value));
    return codes;
}

/// The pairs (element, set) among the parts, ascending. Each word of each copy of n in them
/// counts as an element against the limit.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] std::vector<std::pair<result_t<R, T>, result_t<R, T>>> nat2memb(const T& n) {
    return detail::element_set_pairs<result_t<R, T>>(detail::evaluate(n));
}

/// The pairs (set, element), likewise.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] std::vector<std::pair<result_t<R, T>, result_t<R, T>>> nat2contains(const T& n) {
    return detail::set_element_pairs<result_t<R, T>>(detail::evaluate(n));
}

/// `nat2contains(n)` as a graph on the vertices 0 to n, so a large n is a limit_error.
template <natural_like T>
[[nodiscard]] graph nat2contains_dag(const T& n) {
    const detail::word root = detail::saturated(n);
    detail::require_elements(detail::saturating_add(root, 1));
    return graph::from_edges(nat2contains(root), 1);
}

/// `nat2memb(n)` as a graph, likewise.
template <natural_like T>
[[nodiscard]] graph nat2member_dag(const T& n) {
    return transpose(nat2contains_dag(n));
}

} // namespace hfset
