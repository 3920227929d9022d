#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/container/detail/refinable_partition.hpp>
#include <hfset/graph/detail/hyperset/refinement_rounds.hpp>

#include <algorithm>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

// A labelled minimal graph without sinks, as the choices that its refinement makes.

namespace hfset::detail {

template <on_use = void>
struct refined_graph {
    refined_graph(const refinement_rounds<>& rounds, std::span<const vertex> last)
        : rows(rounds.last_rows(last)) {
        for (const vertex c : last) {
            origins.push_back(rounds[c].origin);
        }
    }

    adjacency rows;
    /// For each vertex, the place of its label.
    std::vector<vertex> origins;
};

template <on_use = void>
inline std::vector<bit_list> read_lifts(choice_reader<>& in, const lift_space<>& space) {
    if (in.is_spent()) {
        return {space.first_lift()};
    }
    const big_natural size = space.size();
    std::vector<bit_list> lifts;
    big_natural next;
    word entries = 0;
    do {
        next = next + in.digit(size - next);
        require_elements(entries += lifts.emplace_back(space.lift_with(next)).size());
        next = successor(next);
    } while (next < size && in.more());
    return lifts;
}

template <on_use = void>
inline void write_lifts(choice_writer<>& out, const lift_space<>& space,
                        std::span<const bit_list> lifts) {
    const big_natural size = space.size();
    big_natural next;
    for (const bit_list& lift : lifts) {
        const big_natural number = space.number_of(lift);
        out.digit(size - next, number - next);
        next = successor(number);
        if (next < size) {
            out.more(&lift != &lifts.back());
        }
    }
}

template <on_use = void>
inline refined_graph<> read_refinement(choice_reader<>& in, word labels) {
    refinement_rounds<> rounds(labels);
    while (!rounds.split_cells().empty()) {
        for (const vertex c : rounds.next_round()) {
            rounds.take(c, read_lifts(in, rounds.lifts_of(c)));
        }
    }
    return {rounds, rounds.last_cells()};
}

/// Refines a graph, and writes the lifts that its vertices have. Only a vertex with a successor
/// outside the largest piece of a cell is looked at, since all others of its cell share one lift.
template <on_use = void>
class refinement_writer {
public:
    refinement_writer(choice_writer<>& out, const adjacency& g, std::span<const vertex> origins,
                      vertex labels)
        : out_(out), g_(g), sources_(transposed(g)), rounds_(labels),
          blocks_(group_by(origins, labels)), cell_of_(labels), block_of_(labels + 1),
          is_marked_(g.size()) {
        std::iota(cell_of_.begin(), cell_of_.end(), vertex{1});
        std::iota(block_of_.begin() + 1, block_of_.end(), vertex{0});
        while (!rounds_.split_cells().empty() && labels > 0) {
            mark_sources();
            std::vector<split> splits;
            for (const vertex c : rounds_.next_round()) {
                splits.push_back(visit(c));
            }
            block_of_.resize(rounds_.size());
            std::for_each(splits.begin(), splits.end(), [this](const split& next) { apply(next); });
        }
    }

    /// The graph in the order of the last cells, and the place of each of its vertices there.
    [[nodiscard]] std::pair<refined_graph<>, std::vector<vertex>> result() const {
        const std::vector<vertex> last = rounds_.last_cells();
        std::vector<vertex> place(g_.size());
        for (vertex i = 0; i < last.size(); ++i) {
            place[blocks_.order()[blocks_[block_of_[last[i]]].begin]] = i;
        }
        return {{rounds_, last}, std::move(place)};
    }

private:
    /// How the vertices of a cell part: those that leave its block, in runs from `cuts` on.
    struct split {
        vertex cell;
        /// The piece that keeps the block.
        vertex staying = 0;
        std::vector<std::pair<vertex, vertex>> cuts;
    };

    [[nodiscard]] std::span<const vertex> vertices_of(vertex c) const {
        return blocks_.slice(blocks_[block_of_[c]].begin, blocks_[block_of_[c]].end);
    }

    void mark_sources() {
        largest_.resize(rounds_.size());
        offset_.resize(rounds_.size());
        std::vector<vertex> touched;
        for (const vertex c : rounds_.split_cells()) {
            const vertex first = rounds_[c].first_piece;
            largest_[c] = first;
            for (vertex piece = first; piece < first + rounds_[c].pieces; ++piece) {
                largest_[c] = vertices_of(piece).size() > vertices_of(largest_[c]).size()
                                  ? piece
                                  : largest_[c];
            }
            for (vertex piece = first; piece < first + rounds_[c].pieces; ++piece) {
                for (const vertex v :
                     piece == largest_[c] ? std::span<const vertex>() : vertices_of(piece)) {
                    touched.insert(touched.end(), sources_[v].begin(), sources_[v].end());
                }
            }
        }
        for (const vertex v : touched) {
            if (!is_marked_[v]) {
                is_marked_[v] = true;
                blocks_.mark(v);
            }
        }
    }

    [[nodiscard]] word position_of(vertex piece) const {
        const vertex parent = rounds_[piece].parent;
        return offset_[parent] + (piece - rounds_[parent].first_piece);
    }

    [[nodiscard]] bit_list lift_of(vertex v) const {
        bit_list lift;
        for (const vertex successor : g_[v]) {
            if (const vertex c = cell_of_[blocks_.block_of(successor)];
                rounds_.just_split(rounds_[c].parent)) {
                lift.push_back(position_of(c));
            }
        }
        std::sort(lift.begin(), lift.end());
        lift.erase(std::unique(lift.begin(), lift.end()), lift.end());
        return lift;
    }

    split visit(vertex c) {
        const lift_space<> space = rounds_.lifts_of(c);
        const refinable_partition<>::block block = blocks_[block_of_[c]];
        std::vector<std::pair<bit_list, vertex>> entries;
        if (block.marked > block.begin) {
            // The unmarked vertices stand under one entry, which has no vertex.
            entries.emplace_back(bit_list{}, no_vertex);
        }
        for (const lift_space<>::group& g : space.groups) {
            offset_[g.cell] = g.offset;
            if (!entries.empty()) {
                entries[0].first.push_back(position_of(largest_[g.cell]));
            }
        }
        for (const vertex v : blocks_.slice(block.marked, block.end)) {
            entries.emplace_back(lift_of(v), v);
            is_marked_[v] = false;
        }
        std::sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
            return std::lexicographical_compare(a.first.rbegin(), a.first.rend(), b.first.rbegin(),
                                                b.first.rend());
        });
        split result{c, 0, {}};
        std::vector<bit_list> lifts;
        std::vector<vertex> sorted;
        for (auto& [lift, v] : entries) {
            if (v == no_vertex) {
                result.staying = static_cast<vertex>(lifts.size());
            } else if (lifts.empty() || lifts.back() != lift) {
                result.cuts.emplace_back(static_cast<vertex>(lifts.size()),
                                         block.marked + static_cast<vertex>(sorted.size()));
            }
            if (v != no_vertex) {
                sorted.push_back(v);
            }
            if (lifts.empty() || lifts.back() != lift) {
                lifts.push_back(std::move(lift));
            }
        }
        result.cuts.erase(result.cuts.begin(),
                          result.cuts.begin() + (block.marked == block.begin ? 1 : 0));
        blocks_.rearrange(block.marked, sorted);
        blocks_.unmark(block_of_[c]);
        write_lifts(out_, space, lifts);
        rounds_.take(c, lifts);
        return result;
    }

    /// Waits for the end of the round, whose lifts all name the blocks as they were.
    void apply(const split& parts) {
        const vertex block = block_of_[parts.cell];
        const vertex first = rounds_[parts.cell].first_piece;
        for (const auto& [piece, position] : backwards(parts.cuts)) {
            block_of_[first + piece] = blocks_.split_at(block, position);
            cell_of_.push_back(first + piece);
        }
        if (!parts.cuts.empty()) {
            block_of_[first + parts.staying] = block;
            cell_of_[block] = first + parts.staying;
        }
    }

    choice_writer<>& out_;
    const adjacency& g_;
    adjacency sources_;
    refinement_rounds<> rounds_;
    refinable_partition<> blocks_;
    /// By block, and by cell.
    std::vector<vertex> cell_of_;
    std::vector<vertex> block_of_;
    std::vector<bool> is_marked_;
    /// For a cell that just split: its largest piece, and its offset in the lifts at hand.
    std::vector<vertex> largest_;
    std::vector<word> offset_;
};

} // namespace hfset::detail
