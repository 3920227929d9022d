#pragma once

#include <hfset/codec/length_pair.hpp>
#include <hfset/data/detail/containers/map.hpp>
#include <hfset/data/detail/containers/row.hpp>
#include <hfset/data/detail/containers/sequence.hpp>

#include <cstddef>
#include <utility>

// Containers of what another codec numbers. Each code is about as long as its items' codes
// together. One that would be unbounded with finitely many values is a domain_error.

namespace hfset {

/// A std::vector of `length` items. Finite items count as itertools.product does.
template <codec Item, natural_like Length>
[[nodiscard]] detail::array_codec<Item> array_of(Item item, const Length& length) {
    return detail::array_codec<Item>(std::move(item), detail::saturated(length));
}

/// The same codes for a std::array. On a built-in N a call allocates only what the items do.
template <std::size_t Length, codec Item>
[[nodiscard]] constexpr detail::array_codec<Item, Length> array_of(Item item) {
    return detail::array_codec<Item, Length>(std::move(item));
}

/// A std::vector of any length. Lists of finite items go shorter first, and then as `array_of`.
template <codec Item>
[[nodiscard]] detail::list_codec<Item> list_of(Item item) {
    return {std::move(item)};
}

/// Those with `least` to `most` items, both included. They are finite if the items are, and then
/// shorter ones come first. There are none if `most` is below `least`.
template <codec Item, natural_like Least, natural_like Most>
[[nodiscard]] detail::bounded_list_codec<Item> list_of(Item item, const Least& least,
                                                       const Most& most) {
    const detail::length_bounds lengths{natural_cast<detail::word>(least),
                                        natural_cast<detail::word>(most)};
    detail::require_endless(finite_codec<Item> ||
                            (lengths.least <= lengths.most && lengths.most > 0));
    return {std::move(item), {lengths}};
}

/// A set, as a std::vector ascending by code. It goes in in any order and with any repeats.
template <codec Item>
[[nodiscard]] detail::sparse_set_codec<Item> sparse_set_of(Item item) {
    return {std::move(item)};
}

/// The same, where repeats count.
template <codec Item>
[[nodiscard]] detail::multiset_codec<Item> multiset_of(Item item) {
    return {std::move(item)};
}

/// A std::vector of pairs, ascending by the keys' codes. It goes in in any order, and a key that
/// repeats is a domain_error.
template <codec Keys, codec_over<typename Keys::natural_type> Values>
[[nodiscard]] detail::map_codec<Keys, Values> map_of(Keys keys, Values values) {
    return {std::move(keys), std::move(values)};
}

} // namespace hfset
