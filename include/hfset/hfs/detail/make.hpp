#pragma once

#include <hfset/hfs/detail/parts.hpp>
#include <hfset/hfs/detail/table.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <span>
#include <vector>

// Making the one form of a value.

namespace hfset::detail {

/// A list of `handle` or `owned_handle`.
template <class R>
concept handle_list = std::ranges::random_access_range<R> &&
                      std::convertible_to<std::ranges::range_value_t<R>, handle>;

inline word finish_digest(word state, bool is_pure, bool rank_is_level) noexcept {
    return scramble(state) >> 2 | (is_pure ? node::pure_flag : 0) |
           (rank_is_level ? node::rank_is_level_flag : 0);
}

template <class Limbs>
owned_handle make_urelement(const word_sequence<Limbs>& value) {
    if (value.size() <= 1 && value[0] < handle::urelement_bound) {
        return owned_handle(handle::urelement(value[0]));
    }
    word state = golden_ratio;
    for (std::size_t i = 0; i < value.size(); ++i) {
        state = hash_step(state, scramble(value[i]));
    }
    return intern(local_table(), finish_digest(state, false, true), 0, value.size(),
                  [&](std::size_t i) { return value[i]; });
}

/// The equal value in `table`. Linear in its parts if it is in another one.
HFSET_DETAIL_NEVER_INLINE inline owned_handle import_into(node_table& table, handle value) {
    if (!value.is_node() || value.table() == &table) {
        return owned_handle(value);
    }
    const part_graph graph = parts_of(value);
    std::vector<owned_handle> copies;
    copies.reserve(graph.parts.size());
    for (vertex v = 0; v <= graph.root(); ++v) {
        if (!graph.parts[v].is_node()) {
            copies.emplace_back(graph.parts[v]);
            continue;
        }
        node& original = graph.parts[v].target();
        copies.push_back(
            intern(table, original.digest, original.level, original.size, [&](std::size_t i) {
                return original.level == 0 ? original.words()[i]
                                           : copies[graph.elements[v][i]]->bits;
            }));
    }
    return copies.back();
}

inline bool in_different_tables(handle a, handle b) noexcept {
    return a.is_node() && b.is_node() && a.table() != b.table();
}

/// `value` in the table of `anchor`, where equal parts of the two have equal handles.
inline owned_handle beside(handle anchor, handle value) {
    return anchor.is_node() ? import_into(*anchor.table(), value) : owned_handle(value);
}

/// The set of these elements, which are ascending and distinct. It joins the table of the
/// greatest node among them, so that wrapping a deep foreign value does not copy it.
template <handle_list Elements>
owned_handle make_set(const Elements& elements) {
    const std::size_t size = std::ranges::size(elements);
    const auto at = [&](std::size_t i) -> handle { return elements[i]; };
    if (size == 0 || at(size - 1).slot_bit() != 0) {
        word slot_bits = 0;
        for (const handle element : elements) {
            slot_bits |= element.slot_bit();
        }
        if (ones_in(slot_bits) == size) {
            return owned_handle(handle{slot_bits | 1});
        }
    }
    node_table* table = nullptr;
    bool is_mixed = false;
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
    const std::uint32_t level = at(size - 1).level();
    bool rank_is_level = false;
    for (std::size_t i = size; !is_pure && !rank_is_level && i > 0 && at(i - 1).level() == level;
         --i) {
        rank_is_level = at(i - 1).rank() == level;
    }
    std::vector<owned_handle> imported;
    for (std::size_t i = 0; is_mixed && i < size; ++i) {
        imported.push_back(import_into(*table, at(i)));
    }
    return intern(table != nullptr ? *table : local_table(),
                  finish_digest(state, is_pure, rank_is_level), word{level} + 1, size,
                  [&](std::size_t i) { return is_mixed ? imported[i]->bits : at(i).bits; });
}

inline owned_handle make_singleton(handle element) { return make_set(std::span(&element, 1)); }

inline std::vector<handle> element_list(handle set) {
    std::vector<handle> elements;
    elements.reserve(set.size());
    for_each_element(set, [&](handle element) { elements.push_back(element); });
    return elements;
}

[[noreturn]] inline void throw_urelement_for_set() {
    throw domain_error("an urelement stands where a set is needed");
}

inline handle require_set(handle value) {
    if (value.is_urelement()) {
        throw_urelement_for_set();
    }
    return value;
}

} // namespace hfset::detail
