#pragma once

#include <hfset/codec/detail/bits/collect.hpp>
#include <hfset/codec/members.hpp>
#include <hfset/natural/detail/short_forms.hpp>
#include <hfset/natural/write.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <ranges>
#include <span>
#include <vector>

namespace hfset {

/// The positions of the set bits, ascending: 42 gives {1, 3, 5}.
/// Linear in the words plus the members.
template <natural_source T>
[[nodiscard]] constexpr std::vector<std::size_t> nat2set(const T& n) {
    detail::require_host();
    const auto& value = detail::evaluate(n);
    const auto words = detail::words_of(value);
    detail::require_positions<std::size_t>(words.bit_length());
    const detail::word count = detail::count_bits(words);
    detail::spend_elements(count);
    std::vector<std::size_t> result(detail::to_size(count));
    detail::write_positions(words, std::span(result));
    return result;
}

/// Writes the members to the front of `buffer` and returns their count, without allocating.
/// Slots past the count may be overwritten. Throws limit_error, before it writes, if the buffer
/// is too short.
template <natural_source T, detail::position_buffer Buffer>
constexpr std::size_t nat2set(const T& n, Buffer&& buffer) {
    const std::span<std::ranges::range_value_t<Buffer>> out(buffer);
    const auto& value = detail::evaluate(n);
    const auto words = detail::words_of(value);
    detail::require_positions<std::ranges::range_value_t<Buffer>>(words.bit_length());
    const detail::word count = detail::count_bits(words);
    if (count > out.size()) {
        detail::throw_short_buffer(count, out.size());
    }
    detail::write_positions(words, out);
    return detail::to_size(count);
}

/// The number whose set bits are `members`, in any order and with any repeats.
/// Linear in the members plus the result's words. Throws overflow_error if N is too narrow.
template <natural N, natural_range Members>
[[nodiscard]] constexpr N set2nat(Members&& members) {
    using member = std::ranges::range_value_t<Members>;
    if constexpr (std::ranges::contiguous_range<Members> && std::ranges::sized_range<Members> &&
                  std::integral<member> && detail::word_sized<member> &&
                  !detail::builtin_integer<N>) {
        detail::require_host();
        if (!std::ranges::empty(members)) {
            return detail::scatter_members<N>(
                std::span<const member>(std::ranges::data(members), std::ranges::size(members)));
        }
    }
    if constexpr (std::ranges::forward_range<Members> && std::integral<member> &&
                  detail::word_sized<member> && detail::word_sized<N>) {
        if (const std::optional<detail::word> bits = detail::collect_word(members)) {
            return detail::from_word<N>(*bits);
        }
    }
    return detail::collect_bits<N>(members, [](const member& m) { return detail::saturated(m); });
}

template <natural N>
[[nodiscard]] constexpr N set2nat(detail::item_list members) {
    return detail::collect_bits<N>(members, [](detail::list_item m) { return m.value; });
}

namespace detail {
struct encoded_set {
    template <natural_range Members>
    constexpr encoded_set(Members&& members) : code(set2nat<std::uint64_t>(members)) {}

    template <left_out Use = void>
    constexpr encoded_set(item_list members) : code(set2nat<short_number<Use>>(members)) {}

    std::uint64_t code;
};
} // namespace detail

/// The same on std::uint64_t.
template <detail::left_out = void>
[[nodiscard]] constexpr std::uint64_t set2nat(detail::encoded_set members) {
    return members.code;
}

} // namespace hfset
