#pragma once

#include <hfset/symmetry/detail/labellings/small_graph.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

// A search for a great word gives the places 0, 1, 2 and so on to one vertex after another.
//
// A *cell* is a run of places whose vertices are twins among those placed so far, such as the
// clique that a word starts with. Their order does not change the word yet, so the search leaves it
// open: each new vertex sorts every cell by its links, greatest first, and so splits it. A vertex
// that joins a cell must be its greatest, so that each cell is made in one way only.
//
// A place is *firm* if its vertex starts a new cell. No later vertex can then move before it.

namespace hfset::detail {

/// The places at which cells start, as bits, among a word's first 0, 1, 2 and more vertices.
class cell_starts {
public:
    [[nodiscard]] word operator[](std::size_t size) const noexcept { return starts_[size]; }

    [[nodiscard]] bool is_firm(std::size_t place) const noexcept {
        return has_bit(starts_[place + 1], place);
    }

    /// Call it whenever g has gained a vertex.
    template <std::size_t Bits>
    void note_last_of(const small_graph<Bits>& g) noexcept {
        const std::size_t last = g.size() - 1;
        const word splits = g.row(last).unlike(g.row(last).shifted()) & low_mask(last);
        const bool joins = last > 0 && g.are_twins(last - 1, last);
        starts_[last + 1] = starts_[last] | splits | (joins ? 0 : only_bit(last));
    }

private:
    std::array<word, most_small_vertices + 1> starts_{};
};

/// The vertices that are placed, each cell ascending.
struct placing {
    [[nodiscard]] bool is_split_by(word next_starts) const noexcept {
        return ((next_starts ^ starts) & (only_bit(size) - 1)) != 0;
    }

    /// Leaves out some vertices that would not be in order in the next place.
    [[nodiscard]] word hopeful(word next_starts) const noexcept {
        const bool joins_whole_cell = width_of(next_starts) == width_of(starts);
        return joins_whole_cell ? huge << at[size - 1] : huge;
    }

    /// Whether the last vertex is the greatest of its cell. Otherwise the placing is passed over.
    [[nodiscard]] bool is_in_order() const noexcept {
        return has_bit(starts, size - 1) || at[size - 2] < at[size - 1];
    }

    /// Sorts each cell's links in all lanes at once. `links_of(v)` gives those of a placed vertex.
    /// Calls `use(place, links)` for each place in turn, until that returns false.
    template <std::size_t Bits, class LinksOf, class Use>
    HFSET_DETAIL_ALWAYS_INLINE void sorted_links(LinksOf links_of, Use use) const {
        std::array<links<Bits>, most_small_vertices> cell;
        const word ends = (starts | only_bit(size)) >> 1;
        for (std::size_t place = 0; place < size;) {
            if (has_bit(ends, place)) [[likely]] {
                if (!use(place, links_of(at[place]))) {
                    return;
                }
                ++place;
                continue;
            }
            const std::size_t count = lowest_bit(ends >> place) + 1;
            for (std::size_t filled = 0; filled < count; ++filled) {
                links<Bits> next = links_of(at[place + filled]);
                for (std::size_t i = 0; i < filled; ++i) {
                    cell[i].keep_greater(next);
                }
                cell[filled] = next;
            }
            for (std::size_t i = 0; i < count; ++i) {
                if (!use(place++, cell[i])) {
                    return;
                }
            }
        }
    }

    /// With v in the next place. Each placed vertex has its link with v in its lane of `to_v`.
    template <std::size_t Bits>
    [[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE placing then(std::size_t v, const links<Bits>& to_v,
                                                          word next_starts) const noexcept {
        placing next = *this;
        if (is_split_by(next_starts)) {
            for (word inner = ~starts & (only_bit(size) - 1); inner != 0; inner &= inner - 1) {
                std::size_t place = lowest_bit(inner);
                const std::uint8_t moved = next.at[place];
                for (; !has_bit(starts, place) && to_v.at(next.at[place - 1]) < to_v.at(moved);
                     --place) {
                    next.at[place] = next.at[place - 1];
                }
                next.at[place] = moved;
            }
        }
        next.at[next.size++] = static_cast<std::uint8_t>(v);
        next.starts = next_starts;
        next.unplaced &= ~only_bit(v);
        return next;
    }

    word unplaced;
    word starts = 0;
    std::size_t size = 0;
    std::array<std::uint8_t, most_small_vertices> at{};
};

} // namespace hfset::detail
