#pragma once

#include <hfset/natural/arguments.hpp>

#include <concepts>
#include <utility>

namespace hfset {

// Compilers quote the line of a failed requirement, so the advice has to stand on it.
// clang-format off

namespace detail {

template <class C>
concept has_codes = natural<typename C::natural_type> &&
    requires(const C& c, const typename C::natural_type& n, const typename C::value_type& value) {
        { c.decode(n) } -> std::same_as<typename C::value_type>;
        { c.encode(value) } -> std::same_as<typename C::natural_type>;
    };

/// One of hfset's codecs that has gaps has the first of these alone, and a user's class the second.
template <class C>
concept has_bound =
    requires(const C& c) { { c.code_bound() } -> std::same_as<typename C::natural_type>; } ||
    requires(const C& c) { { c.count() } -> std::same_as<typename C::natural_type>; };

template <class C>
concept has_count = requires {
    requires C::is_finite_codec; // This needs a finite codec, such as below<N>(k), between or choice_of.
    requires has_bound<C>;
};

template <class C>
concept has_no_count = !has_count<C>; // This needs an unbounded codec, and the one given is finite.

} // namespace detail

/// A numbering as a value: `decode(natural_type)` gives the `value_type` of a number, and `encode`
/// undoes it. Copying is asked about last, so that a class may be constructible from any codec.
template <class C>
concept codec = detail::has_codes<C> && std::copy_constructible<C>;

/// A codec whose codes are 0 to count() - 1, or lie below code_bound() if they have gaps. It opts in
/// with `static constexpr bool is_finite_codec = true;`. `count()` may throw overflow_error.
template <class C>
concept finite_codec = codec<C> && detail::has_count<C>;

/// Any other codec. Its codes have no end.
template <class C>
concept unbounded_codec = codec<C> && detail::has_no_count<C>;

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

/// For an overload that is chosen only when no other takes these codecs.
struct some_codec {
    some_codec() = default;

    template <codec C>
    some_codec(const C& /*numbering*/) {}
};

/// What that overload returns, so that an error about its result tells the cause too.
struct parts_need_one_number_type {};
} // namespace detail
// clang-format on

} // namespace hfset
