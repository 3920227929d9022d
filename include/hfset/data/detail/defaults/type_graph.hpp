#pragma once

#include <hfset/data/detail/defaults/standard.hpp>

#include <concepts>
#include <type_traits>

// Which types a type holds, at any depth. It may hold itself.

namespace hfset {
template <class T>
struct codec_traits;
} // namespace hfset

namespace hfset::detail {

/// The base of `codec_traits` where it is not specialised.
template <class T>
struct unspecialised {};

template <class T, class N>
concept has_own_codec = requires { codec_traits<T>::template make<N>(); };

template <class T>
concept standard_type = requires { typename standard_codec<T>::parts; };

/// A specialisation that does not work is a mistake, and nothing is derived in its place.
template <class T>
concept lacks_traits = std::is_base_of_v<unspecialised<T>, codec_traits<T>>;

template <class T>
concept derived_type = !standard_type<T> && std::same_as<T, std::remove_cv_t<T>> &&
                       lacks_traits<T> && requires { typename derived_codec<T>::parts; };

/// How T's codec is made. It has no parts that hfset can see if it is the user's, or if there is
/// none.
template <class T, class N>
struct maker : leaf_type {};

template <standard_type T, class N>
    requires(!has_own_codec<T, N>)
struct maker<T, N> : standard_codec<T> {};

template <derived_type T, class N>
struct maker<T, N> : derived_codec<T> {};

template <class T, class N>
using parts_t = typename maker<T, N>::parts;

template <class T, class List>
inline constexpr bool is_listed = false;

template <class T, class... Types>
inline constexpr bool is_listed<T, type_list<Types...>> = (std::is_same_v<T, Types> || ...);

/// A depth-first search: `Seen`, and then what is in `Next` or in one of its parts.
template <class N, class Seen, class Next>
struct reach : std::type_identity<Seen> {};

template <class N, class... Seen, class T, class... Rest>
struct reach<N, type_list<Seen...>, type_list<T, Rest...>>
    : reach<N,
            typename std::conditional_t<is_listed<T, type_list<Seen...>>,
                                        std::type_identity<type_list<Seen...>>,
                                        reach<N, type_list<Seen..., T>, parts_t<T, N>>>::type,
            type_list<Rest...>> {};

/// T and all that it holds.
template <class T, class N>
using types_in = typename reach<N, type_list<>, type_list<T>>::type;

template <class T, class N>
concept holds_itself = is_listed<T, typename reach<N, type_list<>, parts_t<T, N>>::type>;

/// Every circle of types is cut at these. A std::array is an aggregate too, but no user's.
template <class T, class N>
concept recursive_struct = aggregate_struct<T> && holds_itself<T, N>;

} // namespace hfset::detail
