#pragma once

#include <hfset/natural/detail/exact_cast.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

// The class behind `exact_argument`. It has a constructor for each way to write a T as an argument,
// and each of them goes through `exact_cast`.

namespace hfset::detail {

/// `items` or `length` is `huge` if all that is known is that it is the greater.
[[noreturn]] inline void throw_length(word items, word length, const std::string& unit = "items") {
    throw domain_error("the value has " + (items == huge ? "more" : std::to_string(items)) + " " +
                       unit + ", and the codec's have " +
                       (length == huge ? "more" : std::to_string(length)));
}

constexpr void require_length(word items, word length) {
    if (items != length) {
        throw_length(items, length);
    }
}

template <class T>
concept builtin_value = machine_integer<T> || std::floating_point<T> || std::is_enum_v<T>;

template <class T>
inline constexpr bool is_std_array = false;

template <class Item, std::size_t Size>
inline constexpr bool is_std_array<std::array<Item, Size>> = true;

template <class T>
struct braced_parts : std::type_identity<type_list<>> {};

template <class T>
    requires requires { typename exact_conversion<T>::parts; }
struct braced_parts<T> : std::type_identity<typename exact_conversion<T>::parts> {};

/// One that `Owns` its value is a built-in number, or stands inside the braces of another. Any
/// other points to the caller's T, or to a T that it made.
template <class T, bool Owns, class Parts = typename braced_parts<T>::type>
class checked_argument;

/// What takes one part inside braces.
template <class T>
using checked_part =
    std::conditional_t<checked_type<T>, checked_argument<std::remove_const_t<T>, true>,
                       std::remove_const_t<T>>;

/// An item that can only be moved, in a std::initializer_list, whose items are `const`.
template <class T>
struct movable_item {
    template <exact_source<T> From>
    movable_item(From&& from) : value(detail::exact_cast<T>(std::forward<From>(from))) {}

    mutable T value;
};

/// What takes one item inside the braces of T. No argument converts to it if T is no container.
template <class T>
struct braced_item {
    struct type {
        explicit type(braced_item /*never*/);
    };
};

template <class T>
    requires requires { typename exact_conversion<T>::item; }
struct braced_item<T> {
    using item = typename exact_conversion<T>::item;
    using type =
        std::conditional_t<std::copy_constructible<item>, checked_part<item>, movable_item<item>>;
};

template <class T, bool Owns, class... Parts>
class checked_argument<T, Owns, type_list<Parts...>> {
    static constexpr bool is_container = requires { typename exact_conversion<T>::item; };

    using items = std::initializer_list<typename braced_item<T>::type>;

    /// Room for a T that a constructor makes. As a default argument it lives until the end of the
    /// caller's expression, and a call that passes a T does not pay for it.
    struct slot {
        explicit slot() = default;

        std::conditional_t<Owns, std::nullptr_t, std::optional<T>> made{};
    };

public:
    template <class From>
        requires(!Owns) && std::same_as<From, T>
    HFSET_DETAIL_ALWAYS_INLINE constexpr checked_argument(const From& value) noexcept
        : value_(std::addressof(value)) {}

    template <class From>
        requires(!std::same_as<std::remove_cvref_t<From>, checked_argument>) &&
                (Owns || !std::same_as<std::remove_cvref_t<From>, T>) && exact_source<From, T> &&
                (!builtin_value<std::remove_cvref_t<From>>)
    HFSET_DETAIL_ALWAYS_INLINE constexpr checked_argument(From&& from, slot&& room = slot())
        : value_(keep(detail::exact_cast<T>(std::forward<From>(from)), room)) {}

    /// A built-in number comes by value, since it may be a bit-field.
    template <builtin_value From>
        requires exact_source<From, T>
    HFSET_DETAIL_ALWAYS_INLINE constexpr checked_argument(From from, slot&& room = slot())
        : value_(keep(detail::exact_cast<T>(from), room)) {}

    // clang-format off
    template <std::floating_point From> requires any_integer<T>
    checked_argument(From) = delete; // A floating-point number is no integer: round it yourself.
    // clang-format on

    constexpr checked_argument(slot&& room = slot()) : value_(keep(of_items({}), room)) {}

    constexpr checked_argument(checked_part<Parts>... parts, slot&& room = slot())
        requires(sizeof...(Parts) > 0)
        : value_(keep(T(take<Parts>(parts)...), room)) {}

    /// It is a template so that the next constructor wins where both fit.
    template <on_use = void>
        requires is_container
    constexpr checked_argument(items list, slot&& room = slot())
        : value_(keep(of_items(list), room)) {}

    /// An array may have double braces.
    constexpr checked_argument(std::initializer_list<items> lists, slot&& room = slot())
        requires is_std_array<T>
        : checked_argument(only_list(lists), std::move(room)) {}

    template <std::input_iterator Iterator>
        requires is_container &&
                 std::same_as<std::iter_value_t<Iterator>, std::iter_value_t<deferred<T, Iterator>>>
    constexpr checked_argument(Iterator first, Iterator last, slot&& room = slot())
        : value_(keep(T(first, last), room)) {}

    HFSET_DETAIL_ALWAYS_INLINE constexpr const T& operator*() const noexcept {
        require_host(); // Every codec passes here, and many read tables.
        if constexpr (Owns) {
            return value_;
        } else {
            return *value_;
        }
    }

    HFSET_DETAIL_ALWAYS_INLINE constexpr operator const T&() const noexcept { return **this; }
    constexpr const T* operator->() const noexcept { return std::addressof(**this); }

private:
    template <class, bool, class>
    friend class checked_argument;

    using stored = std::conditional_t<Owns, T, const T*>;

    HFSET_DETAIL_ALWAYS_INLINE static constexpr stored keep(T&& made, [[maybe_unused]] slot& room) {
        require_host();
        if constexpr (Owns) {
            return std::move(made);
        } else {
            return std::addressof(room.made.emplace(std::move(made)));
        }
    }

    template <class Part>
    static constexpr std::remove_const_t<Part>&& take(checked_part<Part>& part) noexcept {
        if constexpr (checked_type<Part>) {
            return std::move(part.value_);
        } else {
            return std::move(part);
        }
    }

    template <class Item>
    static constexpr decltype(auto) value_of(const Item& item) noexcept {
        if constexpr (std::same_as<Item, typename T::value_type>) {
            return item;
        } else if constexpr (std::same_as<Item, movable_item<typename T::value_type>>) {
            return std::move(item.value);
        } else {
            return *item;
        }
    }

    static constexpr items only_list(std::initializer_list<items> lists) {
        if (lists.size() != 1) {
            throw domain_error("these braces are ambiguous: put one more pair around the items");
        }
        return *lists.begin();
    }

    static constexpr T of_items([[maybe_unused]] items list) {
        require_host();
        if constexpr (is_std_array<T>) {
            require_length(list.size(), std::tuple_size_v<T>);
            return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
                return T{{value_of(list.begin()[Index])...}};
            }(std::make_index_sequence<std::tuple_size_v<T>>{});
        } else if constexpr (is_container) {
            std::vector<typename T::value_type> all;
            all.reserve(list.size());
            for (const auto& next : list) {
                all.push_back(value_of(next));
            }
            if constexpr (std::same_as<T, decltype(all)>) {
                return all;
            } else {
                return T(std::make_move_iterator(all.begin()), std::make_move_iterator(all.end()));
            }
        } else {
            return T{};
        }
    }

    stored value_;
};

} // namespace hfset::detail
