#pragma once

#include <hfset/codec/detail/codecs/spreading.hpp>
#include <hfset/natural/detail/exact_cast.hpp>
#include <hfset/natural/traits.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <ranges>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>

// The parts of each kind of type, and how its default codec is made from theirs. Each family of
// codecs specialises these for its own types.

namespace hfset {
template <class T>
struct codec_traits;
} // namespace hfset

namespace hfset::detail {

/// The base of `codec_traits` where it is not specialised.
template <class T>
struct unspecialised {};

template <class T>
concept lacks_traits = std::is_base_of_v<unspecialised<T>, codec_traits<T>>;

/// Which of its parts a value must hold.
enum class holding { all, one, pointee, none };

template <holding How, class... Parts>
struct made_of {
    static constexpr holding holds = How;
    using parts = type_list<Parts...>;
};

using leaf_type = made_of<holding::all>;

/// A specialisation derives from `made_of`, and has `make<N>(codecs of the parts...)`. This one is
/// for numbers and the standard library's types.
template <class T>
struct standard_codec {};

/// A user's struct, enum or floating-point type, which has a codec only if it is none of the kinds
/// that `standard_codec` is specialised for.
template <class T>
struct derived_codec {};

/// Any other kind. It serves only a type that has neither of those nor `codec_traits`, so a kind
/// that is added here changes no stored code.
template <class T>
struct further_codec {};

template <class T>
inline constexpr bool borrowed_view = is_a<T, std::basic_string_view>;

template <class T, std::size_t Extent>
inline constexpr bool borrowed_view<std::span<T, Extent>> = true;

/// Not a range of its own kind, such as a `hyperset`, which may never end. Nor an optional, which
/// is a range since C++26.
template <class T>
concept list_of_items = std::ranges::input_range<const T> && !is_a<T, std::optional> &&
                        !std::same_as<std::ranges::range_value_t<const T>, T>;

} // namespace hfset::detail
