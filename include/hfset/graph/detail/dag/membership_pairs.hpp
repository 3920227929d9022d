#pragma once

#include <hfset/graph/detail/dag/code_parts.hpp>
#include <hfset/natural/write.hpp>

#include <utility>
#include <vector>

// The membership relation of a pure set as pairs of codes, ascending.

namespace hfset::detail {

/// An empty list with room for the pairs.
template <natural R, class Limbs>
std::vector<std::pair<R, R>> room_for_pairs(const word_sequence<Limbs>& n,
                                            const code_parts<Limbs>& parts) {
    // Each member's pair holds a copy of n.
    const word members = count_bits(n);
    require_elements(saturating_multiply(members, n.size()));
    spend_elements(members);
    const word count = parts.membership_count();
    require_elements(count);
    std::vector<std::pair<R, R>> pairs;
    pairs.reserve(to_size(count));
    return pairs;
}

template <natural R, natural N>
std::vector<std::pair<R, R>> set_element_pairs(const N& n) {
    const auto members = words_of(n);
    const code_parts parts(members, 0);
    std::vector<std::pair<R, R>> pairs = room_for_pairs<R>(members, parts);
    parts.for_each([&](word set) {
        for_each_bit(set, [&](word element) {
            pairs.emplace_back(from_word<R>(set), from_word<R>(element));
        });
    });
    for_each_bit(members, [&](word element) {
        pairs.emplace_back(natural_cast<R>(n), from_word<R>(element));
    });
    return pairs;
}

template <natural R, natural N>
std::vector<std::pair<R, R>> element_set_pairs(const N& n) {
    const auto members = words_of(n);
    const code_parts parts(members, 0);
    std::vector<std::pair<R, R>> pairs = room_for_pairs<R>(members, parts);
    parts.for_each([&](word element) {
        parts.for_each_holder(element, [&](word set) {
            pairs.emplace_back(from_word<R>(element), from_word<R>(set));
        });
        if ((members[to_size(element / word_bits)] >> element % word_bits & 1) != 0) {
            pairs.emplace_back(from_word<R>(element), natural_cast<R>(n));
        }
    });
    return pairs;
}

} // namespace hfset::detail
