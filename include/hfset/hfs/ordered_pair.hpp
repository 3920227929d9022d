#pragma once

#include <hfset/hfs/hfs.hpp>

#include <array>
#include <optional>
#include <utility>

// Kuratowski's pair {{a}, {a, b}}. Either half may be an urelement.

namespace hfset {
namespace detail {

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

} // namespace detail

/// One comparison.
template <natural N>
[[nodiscard]] hfs<N> ordered_pair(const hfs<N>& a, const hfs<N>& b) {
    return detail::wrap<N>(detail::make_pair_set(detail::handle_of(a), detail::handle_of(b)));
}

/// O(1).
template <natural N>
[[nodiscard]] bool is_ordered_pair(const hfs<N>& h) noexcept {
    return detail::as_pair(detail::handle_of(h)).has_value();
}

/// The inverse of `ordered_pair`, in O(1). Throws domain_error for any other value.
template <natural N>
[[nodiscard]] std::pair<hfs<N>, hfs<N>> ordered_unpair(const hfs<N>& pair) {
    const auto [a, b] = detail::require_pair(detail::handle_of(pair));
    return {detail::wrap<N>(a), detail::wrap<N>(b)};
}

} // namespace hfset
