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

template <class T>
concept any_integer = machine_integer<T> || natural<T>;

[[noreturn]] inline void throw_unconvertible() {
    throw domain_error("a number does not fit both its own type and its codec's");
}

/// The same value in another integer type, if that holds it.
template <any_integer To, any_integer From>
HFSET_DETAIL_HOT constexpr To converted_integer(const From& value) {
    if constexpr (machine_integer<To> && machine_integer<From>) {
        const auto result = static_cast<To>(value); // NOLINT(bugprone-signed-char-misuse)
        if (static_cast<From>(result) != value || is_below_zero(result) != is_below_zero(value)) {
            throw_unconvertible();
        }
        return result;
    } else if constexpr (!natural<To> || !natural<From>) {
        return converted_integer<To>(converted_integer<std::int64_t>(value));
    } else if constexpr (signed_number<To> && signed_number<From>) {
        using wider = std::conditional_t<builtin_integer<To>, From, To>;
        return from_zigzag<To>(to_zigzag<work_t<wider>>(value));
    } else {
        return natural_cast<To>(value);
    }
}

template <class From, class To>
concept integers = any_integer<From> && any_integer<To>;

/// What stands for a T. Of arithmetic types only integers convert, since that is checked.
template <class From, class T>
concept item_for = std::same_as<From, T> || integers<From, T> ||
                   (std::same_as<T, std::string> && std::same_as<From, std::string_view>) ||
                   (!std::is_arithmetic_v<From> && !std::is_arithmetic_v<T> &&
                    std::convertible_to<const From&, T>);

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
    } else if constexpr (integers<From, T>) {
        return converted_integer<T>(value);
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
