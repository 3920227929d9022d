#pragma once

#include <hfset/hfs/hfs.hpp>

#include <array>
#include <compare>
#include <optional>
#include <utility>

namespace hfset::detail {

using handle_pair = std::pair<handle, handle>;

inline owned_handle make_pair_set(handle a, handle b) {
    const std::strong_ordering order = compare(a, b);
    const owned_handle one = make_singleton(a);
    if (std::is_eq(order)) {
        return make_singleton(one);
    }
    const owned_handle two = make_set(std::is_lt(order) ? std::array{a, b} : std::array{b, a});
    return make_set(std::array<handle, 2>{one, two});
}

inline std::optional<handle_pair> as_pair(handle pair) noexcept {
    const auto least = [](handle set) { return element_cursor::first(set).get(); };
    const auto greatest = [](handle set) {
        element_cursor last = element_cursor::past_last(set);
        last.retreat();
        return last.get();
    };
    if (pair.size() == 0 || pair.size() > 2 || least(pair).size() != 1 ||
        greatest(pair).size() != pair.size()) {
        return std::nullopt;
    }
    const handle a = least(least(pair));
    const handle both = greatest(pair);
    if (a != least(both) && a != greatest(both)) {
        return std::nullopt;
    }
    return handle_pair{a, a == least(both) ? greatest(both) : least(both)};
}

inline handle_pair require_pair(handle pair) {
    if (const std::optional<handle_pair> halves = as_pair(pair)) {
        return *halves;
    }
    throw domain_error("a value is not an ordered pair {{a}, {a, b}}");
}

} // namespace hfset::detail
