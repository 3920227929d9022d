#pragma once

#include <hfset/natural/traits.hpp>

#include <concepts>
#include <optional>
#include <ranges>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>

// The parts of each kind of type, and how its default codec is made from theirs. Each family of
// codecs specialises these for its own types.

namespace hfset::detail {

template <class... Types>
struct type_list {};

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

template <class T, template <class...> class Template>
inline constexpr bool is_a = false;

template <template <class...> class Template, class... Arguments>
inline constexpr bool is_a<Template<Arguments...>, Template> = true;

template <class T>
concept tuple_like = is_a<T, std::tuple> || is_a<T, std::pair>;

template <class T>
concept text_like = one_of<std::decay_t<T>, char*, const char*, std::string_view> ||
                    (is_a<T, std::basic_string> && std::same_as<typename T::value_type, char>);

/// Not a range of its own kind, such as a `hyperset`, which may never end. Nor an optional, which
/// is a range since C++26.
template <class T>
concept list_of_items = std::ranges::input_range<const T> && !is_a<T, std::optional> &&
                        !std::same_as<std::ranges::range_value_t<const T>, T>;

} // namespace hfset::detail
