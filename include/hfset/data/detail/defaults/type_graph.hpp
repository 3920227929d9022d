#pragma once

#include <hfset/data/containers.hpp>
#include <hfset/data/detail/containers/defaults.hpp>
#include <hfset/data/detail/defaults/aggregates.hpp>
#include <hfset/data/detail/defaults/graphs.hpp>
#include <hfset/data/detail/defaults/times.hpp>
#include <hfset/data/detail/scalars/bitsets.hpp>
#include <hfset/data/detail/scalars/enums.hpp>
#include <hfset/data/detail/scalars/floats.hpp>
#include <hfset/data/scalars.hpp>
#include <hfset/data/sums.hpp>

#include <concepts>
#include <type_traits>

// Which types a type holds, at any depth. It may hold itself.

namespace hfset::detail {

template <class T, class N>
concept has_own_codec = requires { codec_traits<T>::template make<N>(); };

template <class T>
concept standard_type = requires { typename standard_codec<T>::parts; };

template <class T>
concept derivable_type = !standard_type<T> && std::same_as<T, std::remove_cv_t<T>> &&
                         requires { typename derived_codec<T>::parts; };

template <class T>
concept further_type =
    !standard_type<T> && !derivable_type<T> && std::same_as<T, std::remove_cv_t<T>> &&
    lacks_traits<T> && requires { typename further_codec<T>::parts; };

/// T's parts, and the codec that it has without `codec_traits`.
template <class T>
struct maker : leaf_type {};

template <standard_type T>
struct maker<T> : standard_codec<T> {};

template <derivable_type T>
struct maker<T> : derived_codec<T> {};

template <further_type T>
struct maker<T> : further_codec<T> {};

template <class T, class List>
inline constexpr bool is_listed = false;

template <class T, class... Types>
inline constexpr bool is_listed<T, type_list<Types...>> = one_of<T, Types...>;

/// A View says at which types a search stops.
template <class View, class T>
using seen_as = std::conditional_t<View::template stops_at<T>, leaf_type, maker<T>>;

template <class View, class T>
using parts_t = typename seen_as<View, T>::parts;

/// A depth-first search: `Seen`, and then what is in `Next` or in one of its parts.
template <class View, class Seen, class Next>
struct reach : std::type_identity<Seen> {};

template <class View, class... Seen, class T, class... Rest>
struct reach<View, type_list<Seen...>, type_list<T, Rest...>>
    : reach<View,
            typename std::conditional_t<is_listed<T, type_list<Seen...>>,
                                        std::type_identity<type_list<Seen...>>,
                                        reach<View, type_list<Seen..., T>, parts_t<View, T>>>::type,
            type_list<Rest...>> {};

/// T and all that it holds.
template <class View, class T>
using types_in = typename reach<View, type_list<>, type_list<T>>::type;

/// The view from inside a cycle. It does not try a `make`, which may be the one that asks.
struct inner_view {
    template <class T>
    static constexpr bool stops_at = !lacks_traits<T>;
};

/// This view looks into a type with traits too, as those may use the defaults of its parts. A cycle
/// that it found through a further type would change the stored sizes of what holds those traits.
struct traits_view {
    template <class T>
    static constexpr bool stops_at = further_type<T>;
};

template <class T, class View>
concept on_cycle = is_listed<T, typename reach<View, type_list<>, typename maker<T>::parts>::type>;

/// Every cycle of types is cut at these. A std::array is an aggregate too, but no user's.
template <class T>
concept recursive_struct =
    lacks_traits<T> && aggregate_struct<T> && (on_cycle<T, inner_view> || on_cycle<T, traits_view>);

/// The view from outside a cycle. It stops where a type has a codec that is not made of its parts'.
template <class N>
struct outer_view {
    template <class T>
    static constexpr bool stops_at = has_own_codec<T, N> || recursive_struct<T>;
};

template <class T>
concept shaped_by_sets = keyed<T> || own_default<T>::holds_sets;

/// False only if no part of T's default codec is a user's. `void` stands for any codec.
template <class T, class Types = types_in<inner_view, T>>
inline constexpr bool may_hold_traits = true;

template <class T, class... Types>
inline constexpr bool may_hold_traits<T, type_list<Types...>> =
    std::is_void_v<T> || !(lacks_traits<Types> && ...);

/// False only if its shape has no set, multiset or map.
template <class T, class Types = types_in<inner_view, T>>
inline constexpr bool may_hold_sets = true;

template <class T, class... Types>
inline constexpr bool may_hold_sets<T, type_list<Types...>> =
    may_hold_traits<T> || (shaped_by_sets<Types> || ...);

} // namespace hfset::detail
