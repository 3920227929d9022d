#pragma once

#include <hfset/data/detail/scalars/integers.hpp>
#include <hfset/data/detail/scalars/ranges.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <string>
#include <string_view>
#include <type_traits>

// What a codec takes in place of its own values.

namespace hfset::detail {

template <class From, class To>
concept integers = any_integer<From> && any_integer<To>;

/// What stands for a T. A number does so only where its conversion is checked.
template <class From, class T>
concept item_for =
    (exact_source<const From&, T> && (checked_type<T> || !std::is_arithmetic_v<From>)) ||
    (std::same_as<T, std::string> && std::same_as<From, std::string_view>);

template <class Items, class T>
concept items_for =
    std::ranges::input_range<Items> && item_for<std::ranges::range_value_t<Items>, T>;

/// An element of Items as a T. It may refer to its argument, so use it within one expression.
template <class T, class Items>
HFSET_DETAIL_HOT constexpr decltype(auto) as_item(const std::ranges::range_value_t<Items>& value) {
    using From = std::ranges::range_value_t<Items>;
    if constexpr (std::same_as<From, T> ||
                  (std::is_array_v<From> && !std::convertible_to<const From&, T>)) {
        return value;
    } else if constexpr (checked_type<T>) {
        return exact_cast<T>(value);
    } else {
        return T(value);
    }
}

template <class R>
concept character_array =
    std::is_array_v<std::remove_cvref_t<R>> && character<std::ranges::range_value_t<R>>;

/// The range itself, or a string literal without its last zero.
template <std::ranges::input_range R>
HFSET_DETAIL_HOT constexpr decltype(auto) without_terminator(R& range) {
    if constexpr (character_array<R>) {
        const std::size_t size = std::size(range);
        return std::basic_string_view(range, range[size - 1] == 0 ? size - 1 : size);
    } else {
        return (range);
    }
}

} // namespace hfset::detail
