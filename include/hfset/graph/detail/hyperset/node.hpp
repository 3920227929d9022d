#pragma once

#include <hfset/container/detail/vectors.hpp>
#include <hfset/hfs/detail/store/make.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

// How a hyperset is laid out. Each strongly connected component of the membership relation is one
// node in the table of `hfs`, so no node lies on a cycle, and counting owners frees them all.
//
// A *row* lists a set's elements as pairs of words, a handle and an index, ascending by those
// words. A set on no cycle is a node that holds its row. A component of n sets holds
//
//     own_node, n, spread, the starts of n rows and their end, a hash table of the sets, the rows
//
// with its sets in a canonical order. Numbers are stored as small urelements, which own nothing.

namespace hfset::detail {

/// Stands in a row for the node that holds the row.
inline constexpr handle own_node = handle::pure(1);

/// This flag of a digest means something else for an `hfs`.
inline constexpr word well_founded_flag = node::rank_is_level_flag;

constexpr word stored_number(word n) noexcept { return handle::urelement(n).bits; }
constexpr word loaded_number(word bits) noexcept { return handle{bits}.small_value(); }

/// A hyperset, which owns nothing: an urelement, the empty set, or a set in a node.
struct hyperset_ref {
    static constexpr std::size_t header_words = 3;

    [[nodiscard]] bool is_urelement() const noexcept { return holder.is_urelement(); }
    [[nodiscard]] bool is_pure() const noexcept { return holder.is_pure(); }
    [[nodiscard]] bool is_well_founded() const noexcept {
        return !has_elements() || (holder.digest() & well_founded_flag) != 0;
    }
    [[nodiscard]] bool is_on_cycle() const noexcept {
        return has_elements() && words()[0] == own_node.bits;
    }

    [[nodiscard]] vertex sets_in_holder() const noexcept {
        return is_on_cycle() ? static_cast<vertex>(loaded_number(words()[1])) : 1;
    }

    [[nodiscard]] std::span<const word> row() const noexcept {
        if (!is_on_cycle()) {
            return has_elements() ? words() : std::span<const word>();
        }
        const word start = loaded_number(words()[header_words + index]);
        return words().subspan(to_size(start),
                               to_size(loaded_number(words()[header_words + index + 1]) - start));
    }

    [[nodiscard]] std::size_t size() const noexcept { return row().size() / 2; }

    [[nodiscard]] hyperset_ref operator[](std::size_t i) const noexcept {
        const hyperset_ref element = stored_at(row(), i);
        return {element.holder == own_node ? holder : element.holder, element.index};
    }

    /// As it stands in a row of `set`.
    [[nodiscard]] hyperset_ref seen_from(handle set) const noexcept {
        return {holder == set ? own_node : holder, index};
    }

    static hyperset_ref stored_at(std::span<const word> row, std::size_t i) noexcept {
        return {{row[2 * i]}, static_cast<vertex>(loaded_number(row[2 * i + 1]))};
    }

    /// Depends on the value alone.
    [[nodiscard]] word digest() const noexcept {
        return is_on_cycle()
                   ? scramble(holder.digest() + golden_ratio * loaded_number(words()[2]) * index)
                   : holder.digest();
    }

    /// Differs between the values of one table: for a set of a node, it is an address in that node.
    [[nodiscard]] word key() const noexcept { return holder.bits + sizeof(word) * index; }

    friend bool operator==(hyperset_ref, hyperset_ref) = default;
    friend bool operator<(hyperset_ref a, hyperset_ref b) noexcept { return a.key() < b.key(); }

    [[nodiscard]] std::span<const word> words() const noexcept { return holder.target().words(); }
    [[nodiscard]] bool has_elements() const noexcept {
        return holder.is_node() && holder.target().level != 0;
    }

    handle holder = handle::empty_set();
    vertex index = 0;
};

/// One that keeps its value alive.
struct owned_ref {
    owned_ref() = default;
    explicit owned_ref(hyperset_ref value) noexcept : holder(value.holder), index(value.index) {}
    explicit owned_ref(owned_handle value, vertex at = 0) noexcept
        : holder(std::move(value)), index(at) {}

    operator hyperset_ref() const noexcept { return {holder, index}; }

    owned_handle holder;
    vertex index = 0;
};

/// What a node's digest and level take from the values below it.
struct node_summary {
    void add(hyperset_ref element) noexcept {
        sum += scramble(element.digest());
        level = max_of<word>(level, element.holder.level());
        is_pure = is_pure && element.is_pure();
        is_well_founded = is_well_founded && element.is_well_founded();
    }

    [[nodiscard]] owned_handle intern_words(std::span<const word> words) const {
        return intern(local_table(), finish_digest(sum + golden_ratio, is_pure, is_well_founded),
                      level + 1, words.size(), [words](std::size_t i) { return words[i]; });
    }

    word sum = 0;
    word level = 0;
    bool is_pure = true;
    bool is_well_founded = true;
};

inline void write_row(std::span<word> words, std::span<const hyperset_ref> ascending) noexcept {
    std::size_t at = 0;
    for (const hyperset_ref element : ascending) {
        words[at++] = element.holder.bits;
        words[at++] = stored_number(element.index);
    }
}

/// Finds a set of a component by its row, by open addressing.
struct row_table {
    static constexpr word vacant = stored_number(no_vertex);

    /// Where it lies among the node's words.
    explicit row_table(std::size_t sets) noexcept
        : start(hyperset_ref::header_words + sets + 1), size(sets + sets / 2 + 1) {}

    [[nodiscard]] std::size_t first(const node_table& table,
                                    std::span<const word> row) const noexcept {
        return start +
               to_size((table.place(row.size(), [row](std::size_t i) { return row[i]; }) >> 32) *
                           size >>
                       32);
    }

    [[nodiscard]] std::size_t after(std::size_t at) const noexcept {
        return at + 1 == start + size ? start : at + 1;
    }

    std::size_t start;
    std::size_t size;
};

/// The set of a component that has these elements, if there is one.
template <on_use = void>
inline std::optional<hyperset_ref> find_in_component(hyperset_ref any,
                                                     std::span<const hyperset_ref> elements) {
    std::vector<hyperset_ref> seen;
    for (const hyperset_ref element : elements) {
        seen.push_back(element.seen_from(any.holder));
    }
    std::sort(seen.begin(), seen.end());
    std::vector<word> row(2 * seen.size());
    write_row(row, seen);
    const row_table sets(any.sets_in_holder());
    for (std::size_t at = sets.first(*any.holder.table(), row);
         any.words()[at] != row_table::vacant; at = sets.after(at)) {
        const hyperset_ref set{any.holder, static_cast<vertex>(loaded_number(any.words()[at]))};
        if (set.row().size() == row.size() &&
            std::equal(row.begin(), row.end(), set.row().begin())) {
            return set;
        }
    }
    return std::nullopt;
}

/// The set of these elements of the local table, in any order and with any repeats. If it lies on a
/// cycle, so does its highest element, and in the same component.
template <on_use = void>
inline owned_ref make_hyperset(std::span<hyperset_ref> elements) {
    if (elements.empty()) {
        return {};
    }
    std::sort(elements.begin(), elements.end());
    elements = elements.first(
        static_cast<std::size_t>(std::unique(elements.begin(), elements.end()) - elements.begin()));
    node_summary summary;
    hyperset_ref highest_element;
    for (const hyperset_ref element : elements) {
        highest_element = element.holder.level() > summary.level ? element : highest_element;
        summary.add(element);
    }
    if (highest_element.is_on_cycle()) {
        if (const std::optional<hyperset_ref> known =
                find_in_component(highest_element, elements)) {
            return owned_ref(*known);
        }
    }
    small_vector<word, 16> row;
    row.resize(2 * elements.size(), 0);
    write_row(row, elements);
    return owned_ref(summary.intern_words(std::span<word>(row)));
}

/// A binary search. Both are of one table.
inline bool holds(hyperset_ref set, hyperset_ref element) noexcept {
    const std::span<const word> row = set.row();
    const hyperset_ref wanted = element.seen_from(set.holder);
    std::size_t low = 0;
    for (std::size_t high = row.size() / 2; low < high;) {
        const std::size_t middle = low + (high - low) / 2;
        if (hyperset_ref::stored_at(row, middle) < wanted) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < row.size() / 2 && hyperset_ref::stored_at(row, low) == wanted;
}

template <on_use = void>
inline std::vector<hyperset_ref> element_refs(hyperset_ref set) {
    std::vector<hyperset_ref> elements(set.size());
    for (std::size_t i = 0; i < elements.size(); ++i) {
        elements[i] = set[i];
    }
    return elements;
}

/// The distinct parts of a hyperset as a graph, in which the root is 0.
template <on_use = void>
struct hyperset_graph {
    explicit hyperset_graph(hyperset_ref root) {
        index_map holders;
        std::vector<vertex> firsts;
        // Each set of a component reaches the others, so they are numbered together.
        const auto first_in = [&](handle holder) {
            const auto [number, is_new] = holders.insert(holder.bits);
            if (is_new) {
                firsts.push_back(graph_size(parts.size()));
                for (vertex i = 0, count = hyperset_ref{holder}.sets_in_holder(); i < count; ++i) {
                    parts.push_back({holder, i});
                }
            }
            return firsts[number];
        };
        first_in(root.holder);
        std::swap(parts[0], parts[root.index]);
        for (vertex next = 0; next < parts.size(); ++next) {
            const hyperset_ref set = parts[next];
            const vertex first = set.holder == root.holder ? 0 : next - set.index;
            const std::span<const word> row = set.row();
            for (std::size_t i = 0; i < row.size() / 2; ++i) {
                const auto [holder, index] = hyperset_ref::stored_at(row, i);
                const vertex v = (holder == own_node ? first : first_in(holder)) + index;
                lists.targets.push_back(v == root.index ? 0 : v == 0 ? root.index : v);
            }
            lists.close_list();
        }
        for (std::size_t v = 0; !root.is_pure() && v < parts.size(); ++v) {
            labels.push_back(parts[v].is_urelement() ? parts[v].holder : handle::empty_set());
        }
    }

    std::vector<hyperset_ref> parts;
    adjacency lists;
    /// As `rank_values` takes them.
    std::vector<handle> labels;
};

} // namespace hfset::detail
