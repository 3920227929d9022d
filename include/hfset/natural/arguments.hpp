#pragma once

#include <hfset/natural/bitmap.hpp>
#include <hfset/natural/traits.hpp>

#include <concepts>
#include <limits>
#include <ranges>
#include <type_traits>

// What a function accepts as a number, and which type it answers in.

namespace hfset {
namespace detail {

template <class T>
struct evaluated {
    static_assert(
        opted_in<T> || !std::is_class_v<T> ||
            !std::numeric_limits<std::conditional_t<std::is_class_v<T>, T, int>>::is_integer,
        "hfset does not know this integer type: include <hfset/boost.hpp>, "
        "<hfset/gmp.hpp> or <hfset/boost_gmp.hpp>, or specialise hfset::natural_traits");
    using type = T;
};

template <class T>
    requires requires { typename natural_traits<T>::evaluates_to; }
struct evaluated<T> {
    using type = typename natural_traits<T>::evaluates_to;
};

} // namespace detail

/// The number type of T, which is a number or an expression template such as that of `a + b`.
template <class T>
using natural_t = typename detail::evaluated<std::remove_cvref_t<T>>::type;

/// A number, or an expression that evaluates to one.
template <class T>
concept natural_like = natural<natural_t<T>>;

/// What a flat decoder reads: one of those, or a `bitmap_view`.
template <class T>
concept natural_source = natural_like<T> || detail::is_bitmap<std::remove_cvref_t<T>>;

template <class R>
concept natural_range = std::ranges::input_range<R> && natural_like<std::ranges::range_value_t<R>>;

/// Two numbers in a std::pair, std::tuple or std::array.
template <class P>
concept natural_pair = requires {
    requires std::tuple_size<P>::value == 2;
} && natural_like<std::tuple_element_t<0, P>> && natural_like<std::tuple_element_t<1, P>>;

template <class R>
concept natural_pair_range =
    std::ranges::input_range<R> && natural_pair<std::ranges::range_value_t<R>>;

/// A range of ranges of numbers: a hypergraph's edges, or a graph's successor lists.
template <class R>
concept nested_natural_range =
    std::ranges::input_range<R> && natural_range<std::ranges::range_reference_t<R>>;

/// A result type, or `void` for "that of the arguments".
template <class R>
concept natural_or_void = std::is_void_v<R> || natural<R>;

namespace detail {

/// Has limbs to read.
template <class T>
concept readable = natural<T> || is_bitmap<T>;

template <natural_source T>
using answer_t = std::conditional_t<is_bitmap<natural_t<T>>, word, natural_t<T>>;

template <class... Ns>
struct common_natural {};

template <class N>
struct common_natural<N> {
    using type = N;
};

template <builtin_integer A, builtin_integer B, class... Rest>
struct common_natural<A, B, Rest...> : common_natural<std::common_type_t<A, B>, Rest...> {};

template <class A, class B, class... Rest>
struct common_natural<A, B, Rest...>
    : common_natural<std::conditional_t<builtin_integer<A>, B, A>, Rest...> {
    static_assert(builtin_integer<A> || builtin_integer<B> || std::same_as<A, B>,
                  "the arguments have two different class types: name the result type, as in "
                  "hfset::bitmerge_pair<N>(x, y)");
};

/// T, once for each element of a pack.
template <class T, class>
using each = T;

/// Device code has built-in integers and bitmaps, but no numbers of a class type.
template <class T>
HFSET_DETAIL_ALWAYS_INLINE constexpr void require_host_for() noexcept {
    require_host<!builtin_integer<T> && !is_bitmap<T>>();
}

/// The number itself, or the value of an expression. Bind the result to `const auto&`.
template <natural_source T>
constexpr std::conditional_t<readable<T>, const T&, natural_t<T>> evaluate(const T& n) {
    require_host_for<T>();
    if constexpr (readable<T>) {
        return n; // NOLINT(bugprone-return-const-ref-from-parameter): callers pass parameters.

    } else {
        return natural_t<T>(n);
    }
}

} // namespace detail

/// R if it is given; otherwise the arguments' class type, or else their common built-in type.
template <natural_or_void R, natural_source... Args>
using result_t = typename std::conditional_t<std::is_void_v<R>,
                                             detail::common_natural<detail::answer_t<Args>...>,
                                             std::type_identity<R>>::type;

} // namespace hfset
