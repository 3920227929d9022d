#pragma once

#include <hfset/codec/detail/bits/byte_order.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <cstdint>
#include <initializer_list>
#include <ranges>
#include <span>
#include <vector>

// A number as it goes into a file or a database. Both directions are linear.

namespace hfset {

/// Lowest byte first, with no zeros on top: 258 gives {2, 1}, and 0 gives no bytes.
template <natural_source T>
[[nodiscard]] constexpr std::vector<std::uint8_t> nat2bytes(const T& n) {
    detail::require_host();
    const auto& value = detail::evaluate(n);
    return detail::bytes_of(detail::words_of(value));
}

/// The number with these bytes, which may have zeros on top. Characters count as unsigned.
/// Throws overflow_error if N is too narrow.
template <natural N, detail::byte_range Bytes>
[[nodiscard]] constexpr N bytes2nat(Bytes&& bytes) {
    if constexpr (std::ranges::contiguous_range<Bytes> && std::ranges::sized_range<Bytes>) {
        return detail::from_bytes<N>(std::span<const std::ranges::range_value_t<Bytes>>(
            std::ranges::data(bytes), std::ranges::size(bytes)));
    } else if constexpr (detail::builtin_integer<N>) {
        return detail::from_byte_sequence<N>(bytes);
    } else {
        detail::require_host();
        return bytes2nat<N>(detail::collect_bytes<N>(bytes));
    }
}

template <natural N>
[[nodiscard]] constexpr N bytes2nat(std::initializer_list<std::uint8_t> bytes) {
    return bytes2nat<N>(std::span(bytes));
}

namespace detail {
struct encoded_bytes {
    template <byte_range Bytes>
    constexpr encoded_bytes(Bytes&& bytes) : code(bytes2nat<std::uint64_t>(bytes)) {}

    template <left_out Use = void>
    constexpr encoded_bytes(std::initializer_list<std::uint8_t> bytes)
        : code(bytes2nat<short_number<Use>>(bytes)) {}

    std::uint64_t code;
};
} // namespace detail

/// The same on std::uint64_t.
template <detail::left_out = void>
[[nodiscard]] constexpr std::uint64_t bytes2nat(detail::encoded_bytes bytes) {
    return bytes.code;
}

} // namespace hfset
