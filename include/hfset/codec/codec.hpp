#pragma once

#include <hfset/natural/arguments.hpp>

#include <concepts>
#include <utility>

namespace hfset {

/// A numbering as a value: `decode` gives the structure of a number, and `encode` undoes it.
template <class C>
concept codec =
    std::copy_constructible<C> && natural<typename C::natural_type> &&
    requires(const C& c, const typename C::natural_type& n, const typename C::value_type& value) {
        { c.decode(n) } -> std::same_as<typename C::value_type>;
        { c.encode(value) } -> std::same_as<typename C::natural_type>;
    };

// Compilers quote the line of a failed requirement, so the advice has to stand on it.
// clang-format off

/// A codec whose codes are 0 to count() - 1. It opts in with
/// `static constexpr bool is_finite_codec = true;`. `count()` may throw overflow_error.
template <class C>
concept finite_codec = codec<C> && requires(const C& c) {
    requires C::is_finite_codec; // This needs a finite codec, such as below<N>(k), between or choice_of.
    { c.count() } -> std::same_as<typename C::natural_type>;
};

/// Any other codec. Its codes have no end.
template <class C>
concept unbounded_codec = codec<C> &&
    !finite_codec<C>; // This needs an unbounded codec, and the one given is finite.

// clang-format on

/// A codec of pairs of its own numbers.
template <class C>
concept pairing =
    codec<C> && std::same_as<typename C::value_type,
                             std::pair<typename C::natural_type, typename C::natural_type>>;

/// A codec over the numbers N.
// clang-format off
template <class C, class N>
concept codec_over = codec<C> &&
    std::same_as<typename C::natural_type, N>; // All parts of a codec need the same number type N.

namespace detail {
template <class First, class... Rest>
concept over_one_type =
    (codec_over<Rest, typename First::natural_type> && ...); // All parts of a codec need the same number type N.
} // namespace detail
// clang-format on

} // namespace hfset
