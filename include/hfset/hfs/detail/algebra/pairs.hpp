#pragma once

#include <hfset/hfs/hfs.hpp>

#include <array>
#include <compare>
#include <concepts>
#include <cstddef>
#include <optional>
#include <utility>

namespace hfset::detail {

using handle_pair = std::pair<handle, handle>;

template <on_use = void>
inline owned_handle make_pair_set(handle a, handle b) {
    const std::strong_ordering order = compare(a, b);
    const owned_handle one = make_singleton(a);
    if (std::is_eq(order)) {
        return make_singleton(one);
    }
    const owned_handle two =
        make_set(std::is_lt(order) ? std::array<handle, 2>{a, b} : std::array<handle, 2>{b, a});
    return make_set(std::array<handle, 2>{one, two});
}

/// The halves of {{a}, {a, b}}, where `at(set, i)` is element i of a set of one or two.
template <class Value, std::invocable<Value, std::size_t> At>
std::optional<std::pair<Value, Value>> pair_halves(Value pair, At at) noexcept {
    if (pair.size() == 0 || pair.size() > 2) {
        return std::nullopt;
    }
    Value one = at(pair, 0);
    Value both = at(pair, pair.size() - 1);
    if (one.size() > both.size()) {
        std::swap(one, both);
    }
    if (one.size() != 1 || both.size() != pair.size()) {
        return std::nullopt;
    }
    const Value a = at(one, 0);
    const Value first = at(both, 0);
    const Value last = at(both, both.size() - 1);
    return a == first || a == last ? std::optional(std::pair(a, a == first ? last : first))
                                   : std::nullopt;
}

template <on_use = void>
inline std::optional<handle_pair> as_pair(handle pair) noexcept {
    return pair_halves(pair, [](handle set, std::size_t i) {
        element_cursor at = element_cursor::first(set);
        if (i > 0) {
            at.advance();
        }
        return at.get();
    });
}

template <class Value>
std::pair<Value, Value> require_halves(const std::optional<std::pair<Value, Value>>& halves) {
    if (!halves) {
        throw domain_error("a value is not an ordered pair {{a}, {a, b}}");
    }
    return *halves;
}

template <on_use = void>
inline handle_pair require_pair(handle pair) {
    return require_halves(as_pair(pair));
}

} // namespace hfset::detail
