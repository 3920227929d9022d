#pragma once

#include <hfset/natural/detail/exact_number.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

// `exact_cast<T>(value)` is the implicit conversion to T, except that it narrows no number, however
// deep inside the value that lies. It throws domain_error for a number that would change, and does
// not compile from a floating-point number to an integer.
//
// Types from headers that the core does not include, such as std::variant, are detected by their
// members.

namespace hfset::detail {

template <class... Types>
struct type_list {};

/// How other types become a T. Specialisations cover the types that the language or the standard
/// library would narrow a number into. They may have:
///
///   of(from)   the conversion
///   parts      a `type_list` of what T's braces hold, as for a pair
///   item       what T's braces hold any count of, as for a vector
template <class T>
struct exact_conversion {
    using unchecked = T;

    template <std::convertible_to<T> From>
    static constexpr T of(From&& from) {
        return std::forward<From>(from);
    }
};

template <class T>
concept checked_type = !std::is_array_v<T> && !std::is_function_v<T> &&
                       !requires { typename exact_conversion<std::remove_const_t<T>>::unchecked; };

template <class From, class T>
concept exact_source =
    std::same_as<std::remove_cvref_t<From>, std::remove_const_t<T>> || requires(From&& from) {
        exact_conversion<std::remove_const_t<T>>::of(std::forward<From>(from));
    };

template <class T, exact_source<T> From>
HFSET_DETAIL_ALWAYS_INLINE constexpr std::remove_const_t<T> exact_cast(From&& from) {
    require_host();
    if constexpr (std::same_as<std::remove_cvref_t<From>, std::remove_const_t<T>>) {
        return std::forward<From>(from);
    } else {
        return exact_conversion<std::remove_const_t<T>>::of(std::forward<From>(from));
    }
}

/// A class or an unscoped enum that converts to a built-in number, such as std::atomic<long>.
template <class T>
concept number_wrapper = !any_number<T> && requires(const T& wrapper) {
    { +wrapper } -> any_number;
    requires !std::is_class_v<decltype(+wrapper)>;
};

template <any_number T>
struct exact_conversion<T> {
    template <any_number From>
        requires requires(const From& from) { detail::exact_number<T>(from); }
    HFSET_DETAIL_ALWAYS_INLINE static constexpr T of(const From& from) {
        return detail::exact_number<T>(from);
    }

    template <number_wrapper From>
    static constexpr auto of(const From& from) -> decltype(detail::exact_number<T>(+from)) {
        return detail::exact_number<T>(+from);
    }

    /// An expression template, or a class with a conversion of its own.
    template <std::convertible_to<T> From>
        requires std::is_class_v<From> && (!any_number<From>) && (!number_wrapper<From>)
    static constexpr T of(const From& from) {
        if constexpr (natural_like<From> && !std::same_as<natural_t<From>, T>) {
            return detail::exact_number<T>(natural_t<From>(from));
        } else {
            return from;
        }
    }
};

template <class Tuple, class Indices, class... Parts>
struct exact_tuple_conversion;

template <class Tuple, std::size_t... Index, class... Parts>
struct exact_tuple_conversion<Tuple, std::index_sequence<Index...>, Parts...> {
    using parts = type_list<Parts...>;

    template <class From>
    static constexpr bool has_parts = requires {
        requires std::tuple_size<std::remove_cvref_t<From>>::value == sizeof...(Parts);
    };

    template <class From>
        requires has_parts<From> &&
                 (exact_source<decltype(std::get<Index>(std::declval<From>())), Parts> && ...)
    static constexpr Tuple of(From&& from) {
        // NOLINTNEXTLINE(bugprone-use-after-move): each part is forwarded once.
        return Tuple(detail::exact_cast<Parts>(std::get<Index>(std::forward<From>(from)))...);
    }

    /// A tuple of one part converts from that part.
    template <class From>
        requires(sizeof...(Parts) == 1 && !has_parts<From>) && (exact_source<From, Parts> && ...)
    static constexpr Tuple of(From&& from) {
        return Tuple(detail::exact_cast<Parts>(std::forward<From>(from))...);
    }

    /// A class with a conversion of its own.
    template <std::convertible_to<Tuple> From>
        requires(sizeof...(Parts) > 1 && !has_parts<From>)
    static constexpr Tuple of(From&& from) {
        return std::forward<From>(from);
    }
};

template <class... Parts>
concept checked_parts = (checked_type<Parts> || ...) && !(std::is_reference_v<Parts> || ...);

template <class... Parts>
    requires checked_parts<Parts...>
struct exact_conversion<std::tuple<Parts...>>
    : exact_tuple_conversion<std::tuple<Parts...>, std::index_sequence_for<Parts...>, Parts...> {};

template <class First, class Second>
    requires checked_parts<First, Second>
struct exact_conversion<std::pair<First, Second>>
    : exact_tuple_conversion<std::pair<First, Second>, std::index_sequence<0, 1>, First, Second> {};

template <checked_type T>
struct exact_conversion<std::optional<T>> {
    using parts = type_list<T>;

    static constexpr std::optional<T> of(std::nullopt_t /*nothing*/) { return std::nullopt; }

    template <exact_source<T> From>
        requires(!std::same_as<std::remove_cvref_t<From>, std::nullopt_t>)
    static constexpr std::optional<T> of(From&& from) {
        return std::optional<T>(std::in_place, detail::exact_cast<T>(std::forward<From>(from)));
    }

    template <exact_source<T> From>
        requires(!exact_source<std::optional<From>, T>)
    static constexpr std::optional<T> of(std::optional<From> from) {
        return from ? of(std::move(*from)) : std::nullopt;
    }
};

/// A std::variant chooses among built-in numbers without narrowing, but not among other types.
template <template <class...> class Variant, class... Alternatives>
    requires checked_parts<Alternatives...> &&
             requires(const Variant<Alternatives...>& variant) { variant.valueless_by_exception(); }
struct exact_conversion<Variant<Alternatives...>> {
    using variant = Variant<Alternatives...>;

    template <class From>
    static constexpr int takers = (0 + ... + (std::convertible_to<From, Alternatives> ? 1 : 0));

    template <class From>
        requires(takers<From> == 1) &&
                ((std::convertible_to<From, Alternatives> && exact_source<From, Alternatives>) ||
                 ...)
    static constexpr variant of(From&& from) {
        return hold<From, Alternatives...>(std::forward<From>(from));
    }

    template <std::convertible_to<variant> From>
        requires(takers<From> != 1)
    static constexpr variant of(From&& from) {
        return std::forward<From>(from);
    }

private:
    template <class From, class Next, class... Rest>
    static constexpr variant hold(From&& from) {
        if constexpr (std::convertible_to<From, Next>) {
            return detail::exact_cast<Next>(std::forward<From>(from));
        } else {
            return hold<From, Rest...>(std::forward<From>(from));
        }
    }
};

template <class Container, class Item>
struct exact_container_conversion {
    using item = Item;

    template <std::convertible_to<Container> From>
    static constexpr Container of(From&& from) {
        return std::forward<From>(from);
    }
};

/// A container of these items that takes them in braces. A string's braces mean other things too.
template <class Container, class Item>
concept braced_container =
    checked_type<Item> && std::same_as<typename Container::value_type, Item> &&
    !requires { typename Container::traits_type; } &&
    std::constructible_from<Container, std::initializer_list<Item>> &&
    std::constructible_from<Container, const Item*, const Item*>;

// A container's items are read off its template arguments, as its `value_type` may be itself.

template <template <class...> class List, class Item, class... Rest>
    requires braced_container<List<Item, Rest...>, Item>
struct exact_conversion<List<Item, Rest...>>
    : exact_container_conversion<List<Item, Rest...>, Item> {};

template <template <class, auto, class...> class List, class Item, auto Capacity, class... Rest>
    requires braced_container<List<Item, Capacity, Rest...>, Item>
struct exact_conversion<List<Item, Capacity, Rest...>>
    : exact_container_conversion<List<Item, Capacity, Rest...>, Item> {};

template <template <class...> class Map, class Key, class Value, class... Rest>
    requires std::same_as<typename Map<Key, Value, Rest...>::mapped_type, Value> &&
             braced_container<Map<Key, Value, Rest...>, std::pair<const Key, Value>>
struct exact_conversion<Map<Key, Value, Rest...>>
    : exact_container_conversion<Map<Key, Value, Rest...>, std::pair<const Key, Value>> {};

/// Braces that are too short would fill an array up with zeros, whatever its items are.
template <class Item, std::size_t Size>
struct exact_conversion<std::array<Item, Size>>
    : exact_container_conversion<std::array<Item, Size>, Item> {};

/// A std::complex.
template <template <class> class Number, std::floating_point Part>
    requires requires(const Number<Part>& z) { Number<Part>(z.real(), z.imag()); }
struct exact_conversion<Number<Part>> {
    using parts = type_list<Part, Part>;

    template <std::convertible_to<Number<Part>> From>
    static constexpr Number<Part> of(const From& from) {
        if constexpr (any_number<From>) {
            return detail::exact_cast<Part>(from);
        } else {
            return from;
        }
    }
};

/// A std::bitset.
template <template <std::size_t> class Bits, std::size_t Size>
    requires requires(const Bits<Size>& bits) { Bits<Size>(bits.to_ullong()); }
struct exact_conversion<Bits<Size>> {
    template <exact_source<word> From>
    static constexpr Bits<Size> of(const From& from) {
        const word bits = detail::exact_cast<word>(from);
        if (width_of(bits) > Size) {
            throw_inexact();
        }
        return bits;
    }
};

/// A std::chrono::duration that counts in integers.
template <template <class, class> class Duration, machine_integer Count, class Period>
    requires std::same_as<typename Duration<Count, Period>::period, Period>
struct exact_conversion<Duration<Count, Period>> {
    template <machine_integer FromCount, class FromPeriod>
        requires std::convertible_to<Duration<FromCount, FromPeriod>, Duration<Count, Period>>
    static constexpr Duration<Count, Period> of(const Duration<FromCount, FromPeriod>& from) {
        using wide = std::conditional_t<std::is_signed_v<Count>, std::intmax_t, std::uintmax_t>;
        constexpr wide scale = Duration<wide, Period>(Duration<wide, FromPeriod>(1)).count();
        const wide count = detail::exact_number<wide>(from.count());
        if (count > highest<wide> / scale || count < std::numeric_limits<wide>::lowest() / scale) {
            throw_inexact();
        }
        return Duration<Count, Period>(detail::exact_number<Count>(count * scale));
    }
};

/// A std::chrono::time_point of such a duration.
template <template <class, class> class Point, class Clock, class Duration>
    requires std::same_as<typename Point<Clock, Duration>::duration, Duration> &&
             checked_type<Duration>
struct exact_conversion<Point<Clock, Duration>> {
    template <exact_source<Duration> From>
    static constexpr Point<Clock, Duration> of(const Point<Clock, From>& from) {
        return Point<Clock, Duration>(detail::exact_cast<Duration>(from.time_since_epoch()));
    }
};

} // namespace hfset::detail
