#pragma once

#include <hfset/natural/traits.hpp>

#include <concepts>
#include <ranges>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>

namespace hfset::detail {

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
