#pragma once

#include <hfset/check/detail/drafts/draft.hpp>

#include <algorithm>
#include <cstddef>

namespace hfset::detail {

/// The places of the short numbers in a part that are like this one, ascending.
template <on_use Use>
small_vector<word, 128> sorted_places(const piece<Use>& part, const form<Use>& number) {
    small_vector<word, 128> places;
    for (const piece<Use>* next = &part; next != &part + part.span; ++next) {
        if (next->is_short_like(number)) {
            places.push_back(next->place());
        }
    }
    // A heap sort is the quickest to compile.
    std::partial_sort(places.begin(), places.end(), places.end());
    return places;
}

/// Moves the numbers that are like this one next to each other, and as near to zero as they can
/// be. They keep their order, and equal ones stay equal.
template <on_use Use>
void close_gaps(draft<Use>& value, const form<Use>& number) {
    small_vector<word, 128> places = sorted_places(value[0], number);
    const word* const first = places.begin();
    const word* const last = std::unique(places.begin(), places.end());
    const auto count = static_cast<word>(last - first);
    const number_line<Use>& line = number.line;
    const word start = min_of(line.zero - min_of(line.zero, count / 2), line.last - (count - 1));
    for (piece<Use>& next : value) {
        if (next.is_short_like(number)) {
            next.move_to(start +
                         static_cast<word>(std::lower_bound(first, last, next.place()) - first));
        }
    }
}

} // namespace hfset::detail
