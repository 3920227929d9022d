#pragma once

#include <hfset/natural/write.hpp>

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <type_traits>
#include <utility>

// A short form is a call that leaves its number type out, and so works on std::uint64_t. It is a
// template of its own and converts each argument, which makes it the worst match there can be: a
// function of the user's with the same name keeps its calls.

namespace hfset::detail {

/// The template parameter of a short form, which a call that names its number type cannot reach.
template <class T>
concept left_out = std::is_void_v<T>;

template <class T>
struct converted_to {
    template <std::convertible_to<T> From>
    constexpr converted_to(From&& from) : value(std::forward<From>(from)) {}

    T value;
};

/// A number of any type as an N. It also lets one braced list mix the types of large numbers.
template <natural N>
struct number_item {
    template <natural_like T>
    constexpr number_item(const T& n) : value(natural_cast<N>(n)) {}

    N value;
};

/// std::uint64_t, as a short form names it to put off its compiling.
template <left_out Use>
using short_number = deferred<std::uint64_t, Use>;

} // namespace hfset::detail
