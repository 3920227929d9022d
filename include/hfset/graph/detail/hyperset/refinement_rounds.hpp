#pragma once

#include <hfset/codec/detail/digits/choices.hpp>
#include <hfset/container/detail/adjacency.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

// The rounds of cells behind a hyperset's number, which docs/numberings.md defines. A cell keeps
// its number until it splits, so a round costs only in the cells whose rows hold one that just did.

namespace hfset::detail {

/// The lifts of one row. A lift is a `bit_list` over the pieces of the row's cells that split, laid
/// side by side. Their numbers compare as those lists do, from the top.
template <on_use = void>
struct lift_space {
    struct group {
        vertex cell;
        /// The position of its first piece.
        word offset;
        vertex pieces;
    };

    [[nodiscard]] std::vector<big_natural> radices() const {
        std::vector<big_natural> result;
        for (const group& g : groups) {
            result.push_back(big_ones(g.pieces));
        }
        return result;
    }

    [[nodiscard]] big_natural size() const {
        std::vector<big_natural> digits(groups.size());
        std::vector<big_natural> all = radices();
        digits.push_back(big_number(1));
        return join_mixed<big_natural>(digits, all);
    }

    [[nodiscard]] bit_list first_lift() const {
        bit_list lift;
        for (const group& g : groups) {
            lift.push_back(g.offset);
        }
        return lift;
    }

    [[nodiscard]] bit_list lift_with(const big_natural& number) const {
        std::vector<big_natural> digits = radices();
        split_mixed<big_natural>(number, digits);
        bit_list lift;
        for (std::size_t i = 0; i < groups.size(); ++i) {
            const big_natural mask = successor(digits[i]);
            for_each_bit(words_of(mask),
                         [&](word piece) { lift.push_back(groups[i].offset + piece); });
        }
        return lift;
    }

    [[nodiscard]] big_natural number_of(const bit_list& lift) const {
        std::vector<big_natural> digits;
        auto next = lift.begin();
        for (const group& g : groups) {
            bit_list pieces;
            for (; next != lift.end() && *next < g.offset + g.pieces; ++next) {
                pieces.push_back(*next - g.offset);
            }
            digits.push_back(predecessor(mask_of(pieces)));
        }
        std::vector<big_natural> all = radices();
        return join_mixed<big_natural>(digits, all);
    }

    std::vector<group> groups;
};

template <on_use = void>
class refinement_rounds {
public:
    struct cell {
        vertex parent = 0;
        /// An ancestor, chosen so that any other is reached in a logarithmic number of steps.
        vertex jump = 0;
        vertex depth = 0;
        vertex origin = 0;
        /// Its pieces are consecutive. It has none until it splits.
        vertex first_piece = 0;
        vertex pieces = 0;
        vertex split_in = no_vertex;
        std::vector<vertex> row;
        /// The cells whose rows hold it, or did before they split.
        std::vector<vertex> holders;
    };

    /// Cell 0 is the earlier one, and the cells 1 to `labels` are its pieces.
    explicit refinement_rounds(word labels) : cells_(1) {
        require_elements(labels);
        start_split(0, graph_size(labels));
        for (vertex origin = 0; origin < labels; ++origin) {
            add_piece(0, origin, {0});
            cells_[0].holders.push_back(origin + 1);
        }
    }

    [[nodiscard]] const cell& operator[](vertex c) const noexcept { return cells_[c]; }
    [[nodiscard]] vertex size() const noexcept { return static_cast<vertex>(cells_.size()); }

    /// The cells that split in the round that is open.
    [[nodiscard]] std::span<const vertex> split_cells() const noexcept { return split_; }

    /// Opens the next round, and returns its cells that have more than one lift, in order.
    std::vector<vertex> next_round() {
        std::vector<vertex> due;
        for (const vertex c : std::exchange(split_, {})) {
            for (const vertex holder : std::exchange(cells_[c].holders, {})) {
                if (cells_[holder].pieces == 0) {
                    due.push_back(holder);
                }
            }
        }
        ++round_;
        std::sort(due.begin(), due.end());
        due.erase(std::unique(due.begin(), due.end()), due.end());
        std::sort(due.begin(), due.end(), [this](vertex a, vertex b) { return precedes(a, b); });
        return due;
    }

    [[nodiscard]] bool just_split(vertex c) const noexcept {
        return cells_[c].split_in == round_ - 1;
    }

    [[nodiscard]] lift_space<> lifts_of(vertex c) const {
        lift_space<> space;
        word offset = 0;
        for (const vertex held : cells_[c].row) {
            if (just_split(held)) {
                space.groups.push_back({held, std::exchange(offset, offset + cells_[held].pieces),
                                        cells_[held].pieces});
            }
        }
        return space;
    }

    /// Gives a cell its lifts: one changes its row, and more make it split.
    void take(vertex c, std::span<const bit_list> lifts) {
        const std::vector<vertex> old = std::exchange(cells_[c].row, {});
        if (lifts.size() > 1) {
            start_split(c, graph_size(lifts.size()));
        }
        entries_ -= old.size();
        for (const bit_list& lift : lifts) {
            const vertex holder = lifts.size() > 1 ? size() : c;
            std::vector<vertex> row = lifted(old, lift, holder, holder != c);
            if (holder == c) {
                entries_ += row.size();
                cells_[c].row = std::move(row);
            } else {
                add_piece(c, cells_[c].origin, std::move(row));
            }
            require_elements(entries_);
        }
    }

    /// The cells that never split, in order.
    [[nodiscard]] std::vector<vertex> last_cells() const {
        if (size() <= 1) {
            return {};
        }
        std::vector<vertex> result;
        for (std::vector<vertex> stack{0}; !stack.empty();) {
            const vertex c = stack.back();
            stack.pop_back();
            if (cells_[c].pieces == 0) {
                result.push_back(c);
            }
            for (vertex i = cells_[c].pieces; i-- > 0;) {
                stack.push_back(cells_[c].first_piece + i);
            }
        }
        return result;
    }

    /// Their rows, by their places.
    [[nodiscard]] adjacency last_rows(std::span<const vertex> last) const {
        std::vector<vertex> place(size());
        for (vertex i = 0; i < last.size(); ++i) {
            place[last[i]] = i;
        }
        adjacency rows;
        for (const vertex c : last) {
            for (const vertex held : cells_[c].row) {
                rows.targets.push_back(place[held]);
            }
            rows.close_list();
        }
        return rows;
    }

private:
    void start_split(vertex c, vertex pieces) {
        cells_[c].first_piece = graph_size(size());
        cells_[c].pieces = pieces;
        cells_[c].split_in = round_;
        split_.push_back(c);
    }

    void add_piece(vertex parent, vertex origin, std::vector<vertex> row) {
        const cell& above = cells_[parent];
        const cell& higher = cells_[above.jump];
        cell piece;
        piece.parent = parent;
        piece.jump = above.depth - higher.depth == higher.depth - cells_[higher.jump].depth
                         ? higher.jump
                         : parent;
        piece.depth = above.depth + 1;
        piece.origin = origin;
        entries_ += row.size();
        piece.row = std::move(row);
        cells_.push_back(std::move(piece));
    }

    /// The row that a lift chooses. It enters `holder` with those cells that do not know it yet.
    std::vector<vertex> lifted(std::span<const vertex> old, const bit_list& lift, vertex holder,
                               bool is_new) {
        std::vector<vertex> row;
        auto next = lift.begin();
        word offset = 0;
        for (const vertex held : old) {
            if (!just_split(held)) {
                row.push_back(held);
                if (is_new) {
                    cells_[held].holders.push_back(holder);
                }
                continue;
            }
            for (; next != lift.end() && *next < offset + cells_[held].pieces; ++next) {
                row.push_back(cells_[held].first_piece + static_cast<vertex>(*next - offset));
                cells_[row.back()].holders.push_back(holder);
            }
            offset += cells_[held].pieces;
        }
        return row;
    }

    [[nodiscard]] vertex ancestor(vertex c, vertex depth) const noexcept {
        while (cells_[c].depth > depth) {
            c = cells_[cells_[c].jump].depth >= depth ? cells_[c].jump : cells_[c].parent;
        }
        return c;
    }

    /// Two cells are in the order of their ancestors that are pieces of one cell.
    [[nodiscard]] bool precedes(vertex a, vertex b) const noexcept {
        a = ancestor(a, cells_[b].depth);
        b = ancestor(b, cells_[a].depth);
        while (cells_[a].parent != cells_[b].parent) {
            const bool can_jump = cells_[a].jump != cells_[b].jump;
            a = can_jump ? cells_[a].jump : cells_[a].parent;
            b = can_jump ? cells_[b].jump : cells_[b].parent;
        }
        return a < b;
    }

    std::vector<cell> cells_;
    std::vector<vertex> split_;
    vertex round_ = 0;
    /// In all rows together.
    word entries_ = 0;
};

} // namespace hfset::detail
