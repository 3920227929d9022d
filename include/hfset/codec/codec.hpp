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

/// A codec of pairs of its own numbers.
template <class C>
concept pairing =
    codec<C> && std::same_as<typename C::value_type,
                             std::pair<typename C::natural_type, typename C::natural_type>>;

/// A codec over the numbers N.
template <class C, class N>
concept codec_over = codec<C> && std::same_as<typename C::natural_type, N>;

} // namespace hfset
