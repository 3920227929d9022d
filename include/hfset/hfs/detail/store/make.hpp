#pragma once

#include <hfset/hfs/detail/store/local_table.hpp>
#include <hfset/hfs/detail/store/parts.hpp>

#include <cstddef>
#include <optional>
#include <ranges>
#include <span>
#include <vector>

// Making the one form of a value.

namespace hfset::detail {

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
template <on_use = void>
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
template <on_use = void>
inline owned_handle beside(handle anchor, handle value) {
    return anchor.is_node() ? import_into(*anchor.table(), value) : owned_handle(value);
}

/// The set of these elements, which are ascending and distinct. It joins the table of the
/// greatest node among them, so that wrapping a deep foreign value does not copy it.
template <handle_list Elements>
owned_handle make_set(const Elements& elements) {
    if (const std::optional<handle> in_word = small_set_of(elements)) {
        return owned_handle(*in_word);
    }
    const std::size_t size = std::ranges::size(elements);
    const auto at = [&](std::size_t i) -> handle { return elements[i]; };
    const set_summary set(elements);
    std::vector<owned_handle> imported;
    for (std::size_t i = 0; set.is_mixed && i < size; ++i) {
        imported.push_back(import_into(*set.table, at(i)));
    }
    return intern(set.table != nullptr ? *set.table : local_table(), set.digest, set.level, size,
                  [&](std::size_t i) { return set.is_mixed ? imported[i]->bits : at(i).bits; });
}

template <on_use = void>
inline owned_handle make_singleton(handle element) {
    return make_set(std::span(&element, 1));
}

template <on_use = void>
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
