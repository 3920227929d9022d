#pragma once

#include <hfset/codec/members.hpp>
#include <hfset/natural/kernels/dispatch.hpp>
#include <hfset/natural/write.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <span>
#include <string>
#include <vector>

namespace hfset {
namespace detail {

template <class Buffer>
concept position_buffer =
    std::ranges::contiguous_range<Buffer> && std::ranges::sized_range<Buffer> &&
    one_of<std::ranges::range_reference_t<Buffer>, std::size_t&, std::uint32_t&, std::uint64_t&>;

/// The number with the bit `position_of(item)` set for each item.
template <natural N, std::ranges::input_range Items, class PositionOf>
constexpr N collect_bits(Items&& items, PositionOf position_of) {
    bit_collector<N> bits;
    for (auto&& item : items) {
        bits.set(position_of(item));
    }
    return bits.finish();
}

/// Sets the bits in place. In a sorted input one end is the largest member, which saves a pass.
template <natural N, std::integral Member>
N scatter_members(std::span<const Member> members) {
    bool complete = false;
    const auto attempt = [&](word largest) {
        const word bits = saturating_add(largest, 1);
        return build<N>(bits, [&](auto out) { complete = scatter_bits(members, out, bits); });
    };
    N result = attempt(std::max(saturated(members.front()), saturated(members.back())));
    if (!complete) {
        word largest = 0;
        for (const Member member : members) {
            largest = std::max(largest, saturated(member));
        }
        result = attempt(largest);
    }
    return result;
}

} // namespace detail

/// The positions of the set bits, ascending: 42 gives {1, 3, 5}.
/// Linear in the words plus the members.
template <natural_like T>
[[nodiscard]] constexpr std::vector<std::size_t> nat2set(const T& n) {
    const auto& value = detail::evaluate(n);
    const auto words = detail::words_of(value);
    detail::require_positions<std::size_t>(words.bit_length());
    const detail::word count = detail::count_bits(words);
    detail::require_elements(count);
    std::vector<std::size_t> result(detail::to_size(count));
    detail::write_positions(words, std::span(result));
    return result;
}

/// Writes the members to the front of `buffer` and returns their count, without allocating.
/// Slots past the count may be overwritten. Throws limit_error, before it writes, if the buffer
/// is too short.
template <natural_like T, detail::position_buffer Buffer>
constexpr std::size_t nat2set(const T& n, Buffer&& buffer) {
    const std::span<std::ranges::range_value_t<Buffer>> out(buffer);
    const auto& value = detail::evaluate(n);
    const auto words = detail::words_of(value);
    detail::require_positions<std::ranges::range_value_t<Buffer>>(words.bit_length());
    const detail::word count = detail::count_bits(words);
    if (count > out.size()) {
        detail::throw_limit(count, out.size(), "slots", ", the size of the buffer");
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
        if (!std::ranges::empty(members)) {
            return detail::scatter_members<N>(
                std::span<const member>(std::ranges::data(members), std::ranges::size(members)));
        }
    }
    return detail::collect_bits<N>(members, [](const member& m) { return detail::saturated(m); });
}

template <natural N>
[[nodiscard]] constexpr N set2nat(detail::item_list members) {
    return detail::collect_bits<N>(members, [](detail::list_item m) { return m.value; });
}

} // namespace hfset
