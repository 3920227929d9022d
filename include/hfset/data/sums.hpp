#pragma once

#include <hfset/data/detail/sums/optional.hpp>
#include <hfset/data/detail/sums/variant.hpp>

#include <memory>
#include <optional>
#include <utility>

// A value of one kind or another. Each is finite if its parts are.

namespace hfset {

/// A std::optional: the empty one first, and then the item's values.
template <codec Item>
[[nodiscard]] constexpr detail::optional_codec<Item, std::optional<typename Item::value_type>>
optional_of(Item item) {
    return detail::optional_codec<Item, std::optional<typename Item::value_type>>(std::move(item));
}

/// The same as a std::unique_ptr, through which a struct can hold its own type.
template <codec Item>
[[nodiscard]] detail::optional_codec<Item, std::unique_ptr<typename Item::value_type>>
unique_ptr_of(Item item) {
    return detail::optional_codec<Item, std::unique_ptr<typename Item::value_type>>(
        std::move(item));
}

/// The same as a std::shared_ptr. A value that two pointers share is numbered twice.
template <codec Item>
[[nodiscard]] detail::optional_codec<Item, std::shared_ptr<typename Item::value_type>>
shared_ptr_of(Item item) {
    return detail::optional_codec<Item, std::shared_ptr<typename Item::value_type>>(
        std::move(item));
}

/// Leaves the null pointer out, as a syntax tree does. The pointer then has the codes and the sizes
/// of what it points to, and encoding a null one is a domain_error.
struct never_null_t {
    explicit never_null_t() = default;
};

inline constexpr never_null_t never_null{};

template <codec Item>
[[nodiscard]] detail::never_null_codec<std::unique_ptr<typename Item::value_type>, Item>
unique_ptr_of(Item item, never_null_t /*tag*/) {
    return detail::never_null_pointer<std::unique_ptr<typename Item::value_type>>(std::move(item));
}

template <codec Item>
[[nodiscard]] detail::never_null_codec<std::shared_ptr<typename Item::value_type>, Item>
shared_ptr_of(Item item, never_null_t /*tag*/) {
    return detail::never_null_pointer<std::shared_ptr<typename Item::value_type>>(std::move(item));
}

/// A std::variant: the finite alternatives first, in turn, and then the unbounded ones interleaved.
template <codec First, codec... Rest>
    requires detail::over_one_type<First, Rest...>
[[nodiscard]] constexpr detail::variant_codec<typename First::natural_type, First, Rest...>
variant_of(First first, Rest... rest) {
    return detail::variant_codec<typename First::natural_type, First, Rest...>(std::move(first),
                                                                               std::move(rest)...);
}

/// The same values and sizes, but all alternatives take turns until the finite ones run out. So no
/// short value pays for a wide alternative that comes before it, which suits stored data.
template <codec First, codec... Rest>
    requires detail::over_one_type<First, Rest...>
[[nodiscard]] constexpr detail::interleaved_codec<typename First::natural_type, First, Rest...>
interleaved_variant_of(First first, Rest... rest) {
    return detail::interleaved_codec<typename First::natural_type, First, Rest...>(
        std::move(first), std::move(rest)...);
}

} // namespace hfset
