#pragma once

#include <hfset/graph/graph.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

// The membership relation among the parts of a pure set, with each part named by its code.

namespace hfset {
namespace detail {

/// The codes of n's members, their members and so on, ascending. From the second step down
/// they are below 64.
template <natural N>
std::vector<word> proper_parts(const N& n) {
    word small = 0;
    std::vector<word> large;
    for (const word member : nat2set(n)) {
        small |= member | (member < word_bits ? word{1} << member : 0);
        if (member >= word_bits) {
            large.push_back(member);
        }
    }
    for (word part = word_bits; part-- > 0;) {
        small |= (small >> part & 1) != 0 ? part : 0;
    }
    std::vector<word> parts;
    for_each_bit(words_of(small), [&](word part) { parts.push_back(part); });
    parts.insert(parts.end(), large.begin(), large.end());
    return parts;
}

/// The pairs (set, element), ascending, with `root` in place of n.
template <natural N>
std::vector<std::pair<word, word>> containments(const N& n, word root) {
    const std::vector<word> parts = proper_parts(n);
    word count = count_bits(words_of(n));
    for (const word part : parts) {
        count += ones_in(part);
    }
    require_elements(count);
    std::vector<std::pair<word, word>> pairs;
    pairs.reserve(to_size(count));
    for (const word part : parts) {
        for_each_bit(words_of(part), [&](word element) { pairs.emplace_back(part, element); });
    }
    for_each_bit(words_of(n), [&](word element) { pairs.emplace_back(root, element); });
    return pairs;
}

template <natural R, natural N>
std::vector<std::pair<R, R>> membership_pairs(const N& n, bool element_first) {
    // Each member's pair holds a copy of n.
    require_elements(saturating_multiply(count_bits(words_of(n)), words_of(n).size()));
    std::vector<std::pair<word, word>> codes = containments(n, huge);
    if (element_first) {
        for (auto& [set, element] : codes) {
            std::swap(set, element);
        }
        std::sort(codes.begin(), codes.end());
    }
    const auto number = [&n](word code) {
        return code == huge ? natural_cast<R>(n) : from_word<R>(code);
    };
    std::vector<std::pair<R, R>> pairs;
    pairs.reserve(codes.size());
    for (const auto& [first, second] : codes) {
        pairs.emplace_back(number(first), number(second));
    }
    return pairs;
}

} // namespace detail

/// The codes of n, its members, their members and so on, ascending. Linear.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] std::vector<result_t<R, T>> nat2parts(const T& n) {
    const auto& value = detail::evaluate(n);
    std::vector<result_t<R, T>> parts;
    for (const detail::word part : detail::proper_parts(value)) {
        parts.push_back(detail::from_word<result_t<R, T>>(part));
    }
    parts.push_back(natural_cast<result_t<R, T>>(value));
    return parts;
}

/// The pairs (element, set) among the parts, ascending. Each word of each copy of n in them
/// counts as an element against the limit.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] std::vector<std::pair<result_t<R, T>, result_t<R, T>>> nat2memb(const T& n) {
    return detail::membership_pairs<result_t<R, T>>(detail::evaluate(n), true);
}

/// The pairs (set, element), likewise.
template <natural_or_void R = void, natural_like T>
[[nodiscard]] std::vector<std::pair<result_t<R, T>, result_t<R, T>>> nat2contains(const T& n) {
    return detail::membership_pairs<result_t<R, T>>(detail::evaluate(n), false);
}

/// `nat2contains(n)` as a graph on the vertices 0 to n, so a large n is a limit_error.
template <natural_like T>
[[nodiscard]] graph nat2contains_dag(const T& n) {
    const detail::word root = detail::saturated(n);
    detail::require_elements(detail::saturating_add(root, 1));
    return graph::from_edges(detail::containments(root, root), 1);
}

/// `nat2memb(n)` as a graph, likewise.
template <natural_like T>
[[nodiscard]] graph nat2member_dag(const T& n) {
    return transpose(nat2contains_dag(n));
}

} // namespace hfset
