#pragma once

#include <hfset/codec/detail/pairs/interleave_each.hpp>

#include <ranges>

// Morton codes of whole arrays: contiguous ranges of built-in integers, which must not overlap.
// Neither function allocates. Unequal lengths are a domain_error, and nothing is written.
//
// An entry that does not fit is an overflow_error, and a negative one a domain_error; both give its
// index. The output is then right before that index, and unspecified from there on.

namespace hfset {

/// `codes[i] = bitmerge_tuple(xs[i], ys[i], ...)` for each i.
template <detail::writable_integer_array Codes, detail::integer_array... Coordinates>
    requires(sizeof...(Coordinates) >= 2)
constexpr void bitmerge_each(Codes&& codes, const Coordinates&... coordinates) {
    detail::merge_arrays(detail::common_length(codes, coordinates...), std::ranges::data(codes),
                         std::ranges::data(coordinates)...);
}

/// The inverse: fills `xs`, `ys` and so on from `codes`.
template <detail::integer_array Codes, detail::writable_integer_array... Coordinates>
    requires(sizeof...(Coordinates) >= 2)
constexpr void bitmerge_split_each(const Codes& codes, Coordinates&&... coordinates) {
    detail::split_arrays(detail::common_length(codes, coordinates...), std::ranges::data(codes),
                         std::ranges::data(coordinates)...);
}

} // namespace hfset
