#pragma once

#include <hfset/hfs/detail/store/handle.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <ranges>

// How a set is stored: in one word, or as a node that records some facts of its elements.

namespace hfset::detail {

/// A list of `handle` or `owned_handle`.
template <class R>
concept handle_list = std::ranges::random_access_range<R> &&
                      std::convertible_to<std::ranges::range_value_t<R>, handle>;

/// The set of these ascending elements in one word, if it fits. Such a set must never get a node.
template <handle_list Elements>
std::optional<handle> small_set_of(const Elements& elements) noexcept {
    const std::size_t size = std::ranges::size(elements);
    if (size != 0 && static_cast<handle>(elements[size - 1]).slot_bit() == 0) {
        return std::nullopt;
    }
    word slot_bits = 0;
    for (const handle element : elements) {
        slot_bits |= element.slot_bit();
    }
    return ones_in(slot_bits) == size ? std::optional(handle{slot_bits | 1}) : std::nullopt;
}

inline word finish_digest(word state, bool is_pure, bool rank_is_level) noexcept {
    return scramble(state) >> 2 | (is_pure ? node::pure_flag : 0) |
           (rank_is_level ? node::rank_is_level_flag : 0);
}

struct set_summary {
    /// The elements are ascending and distinct, and there is at least one.
    template <handle_list Elements>
    explicit set_summary(const Elements& elements) noexcept {
        const auto at = [&](std::size_t i) -> handle { return elements[i]; };
        bool is_pure = true;
        word state = 0;
        for (const handle element : elements) {
            if (element.is_node()) {
                is_mixed = is_mixed || (table != nullptr && table != element.table());
                table = element.table();
            }
            is_pure = is_pure && element.is_pure();
            state = hash_step(state, element.digest());
        }
        const std::size_t size = std::ranges::size(elements);
        const std::uint32_t top = at(size - 1).level();
        bool rank_is_level = false;
        for (std::size_t i = size; !is_pure && !rank_is_level && i > 0 && at(i - 1).level() == top;
             --i) {
            rank_is_level = at(i - 1).rank() == top;
        }
        digest = finish_digest(state, is_pure, rank_is_level);
        level = word{top} + 1;
    }

    word digest = 0;
    word level = 0;
    /// That of the greatest node among the elements, or null if there is none.
    node_table* table = nullptr;
    /// Whether another element is in another table.
    bool is_mixed = false;
};

} // namespace hfset::detail
