#pragma once

#include <hfset/codec/members.hpp>
#include <hfset/container/detail/vectors.hpp>
#include <hfset/natural/detail/kernels/dispatch.hpp>
#include <hfset/natural/write.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <ranges>
#include <span>
#include <type_traits>
#include <vector>

// Making a number from the positions of its bits, or from the bits of others.

namespace hfset::detail {

template <class Buffer>
concept position_buffer =
    std::ranges::contiguous_range<Buffer> && std::ranges::sized_range<Buffer> &&
    one_of<std::ranges::range_reference_t<Buffer>, std::size_t&, std::uint32_t&, std::uint64_t&>;

[[noreturn]] HFSET_DETAIL_HOST_DEVICE inline void throw_short_buffer([[maybe_unused]] word count,
                                                                     [[maybe_unused]] word size) {
    HFSET_DETAIL_THROW(limit_error(describe_excess(count, size, "slots of the buffer")));
}

/// The number with the bit `position_of(item)` set for each item.
template <natural N, std::ranges::input_range Items, class PositionOf>
constexpr N collect_bits(Items&& items, PositionOf position_of) {
    // The lowest word stays in a register, and is all that a small result needs.
    word lowest = 0;
    bit_collector<N> higher;
    for (auto&& item : items) {
        if (const word position = position_of(item); position < word_bits) {
            lowest |= word{1} << position;
        } else {
            higher.set(position);
        }
    }
    return higher.finish_with(lowest);
}

/// The word with these bits, if all are in one. It checks them once, at the end.
template <std::ranges::forward_range Members>
constexpr std::optional<word> collect_word(Members& members) {
    word bits = 0;
    word seen = 0;
    for (const std::ranges::range_value_t<Members> member : members) {
        seen |= static_cast<word>(member);
        bits |= word{1} << static_cast<word>(member) % word_bits;
    }
    return seen < word_bits ? std::optional(bits) : std::nullopt;
}

/// Sets the bits in place. In a sorted input one end is the largest member, which saves a pass.
template <natural N, std::integral Member>
N scatter_members(std::span<const Member> members) {
    bool complete = false;
    const auto attempt = [&](word largest) {
        const word bits = saturating_add(largest, 1);
        return build<N>(bits, [&](auto out) { complete = scatter_bits(members, out, bits); });
    };
    N result = attempt(max_of(saturated(members.front()), saturated(members.back())));
    if (!complete) {
        word largest = 0;
        for (const Member member : members) {
            largest = max_of(largest, saturated(member));
        }
        result = attempt(largest);
    }
    return result;
}

/// Combines the numbers word by word, starting from the first. No numbers give 0.
template <natural N, natural_range Numbers, std::invocable<word, word> Combine>
constexpr N combine_words(Numbers&& numbers, Combine combine) {
    std::conditional_t<builtin_integer<std::ranges::range_value_t<Numbers>>,
                       bounded_vector<word, 2>, std::vector<word>>
        result;
    bool is_first = true;
    for (auto&& item : numbers) {
        const auto& value = evaluate<std::ranges::range_value_t<Numbers>>(item);
        const auto words = words_of(value);
        // Past the end of this number, a union keeps what it has and an intersection nothing.
        if (result.size() < words.size() || combine(huge, 0) == 0) {
            result.resize(words.size());
        }
        for (std::size_t i = 0; i < words.size(); ++i) {
            result[i] = is_first ? words[i] : combine(result[i], words[i]);
        }
        is_first = false;
    }
    return from_words<N>(word_span(result));
}

} // namespace hfset::detail
