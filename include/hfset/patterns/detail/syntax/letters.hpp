#pragma once

#include <hfset/container/detail/utf8.hpp>
#include <hfset/natural/detail/word.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

// Start here. A *letter* is a Unicode scalar value. syntax/ reads a pattern into a program,
// automata/ makes the minimal automaton of that, and orders/ numbers its strings.

namespace hfset::detail {

using code_point = std::uint32_t;

template <on_use Use = void>
struct letter_range {
    [[nodiscard]] code_point size() const noexcept { return last - first + 1; }

    code_point first;
    code_point last;
};

template <on_use Use = void>
using letter_set = std::vector<letter_range<Use>>;

/// The other letters, as ascending ranges. The given ones may overlap, and be in any order.
template <on_use Use>
letter_set<Use> complement(letter_set<Use> ranges) {
    ranges.push_back({0xd800, 0xdfff}); // The surrogates are no letters.
    ranges.push_back({no_code_point, no_code_point});
    std::sort(ranges.begin(), ranges.end(),
              [](const auto& a, const auto& b) { return a.first < b.first; });
    letter_set<Use> others;
    code_point next = 0;
    for (const letter_range<Use>& range : ranges) {
        if (next < range.first) {
            others.push_back({next, range.first - 1});
        }
        next = max_of(next, range.last + 1);
    }
    return others;
}

} // namespace hfset::detail
