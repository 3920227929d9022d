#pragma once

#include <hfset/container/detail/refinable_partition.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace hfset::detail {

/// The place of each vertex in an order of them all.
inline std::vector<vertex> positions_in(std::span<const vertex> order) {
    std::vector<vertex> result(order.size());
    for (vertex i = 0; i < result.size(); ++i) {
        result[order[i]] = i;
    }
    return result;
}

/// Orders the vertices of a minimal graph by colour refinement from a first list of cells, in
/// O(m log n). The order is a stored format: docs/formats.md defines every choice made here.
template <on_use = void>
class canonical_order {
public:
    canonical_order(const adjacency& g, adjacency first_cells)
        : cells_(std::move(first_cells)), sources_(transposed(g)), counts_(g.size()),
          is_waiting_(g.size()) {
        for (vertex cell = 0; cell < cells_.block_count(); ++cell) {
            enqueue(cell);
        }
        for (std::size_t next = 0; next < queue_.size() && !cells_.is_discrete(); ++next) {
            is_waiting_[queue_[next]] = false;
            refine_by(cells_[queue_[next]]);
        }
    }

    /// The vertices, by their new numbers.
    [[nodiscard]] std::span<const vertex> vertices() const noexcept { return cells_.order(); }

private:
    void enqueue(vertex cell) {
        is_waiting_[cell] = true;
        queue_.push_back(cell);
    }

    void refine_by(refinable_partition<>::block splitter) {
        touched_.clear();
        for (vertex at = splitter.begin; at < splitter.end; ++at) {
            sources_.look_ahead(cells_.order(), at);
            for (const vertex v : sources_[cells_.order()[at]]) {
                if (!cells_.is_alone(v) && counts_[v]++ == 0) {
                    cells_.expect(v);
                    touched_.push_back(v);
                }
            }
        }
        splitting_.clear();
        for (const vertex v : touched_) {
            if (cells_.mark(v)) {
                splitting_.push_back(cells_.block_of(v));
            }
        }
        // Only cells that do split are sorted, and there are fewer than n of those in all.
        std::erase_if(splitting_, [this](vertex cell) { return unmark_if_uniform(cell); });
        std::sort(splitting_.begin(), splitting_.end(),
                  [this](vertex a, vertex b) { return cells_[a].begin < cells_[b].begin; });
        for (const vertex cell : splitting_) {
            split(cell);
        }
        for (const vertex v : touched_) {
            counts_[v] = 0;
        }
    }

    bool unmark_if_uniform(vertex cell) {
        const std::span<const vertex> all = cells_.slice(cells_[cell].begin, cells_[cell].end);
        const bool is_uniform = cells_[cell].marked == cells_[cell].begin &&
                                std::all_of(all.begin(), all.end(), [&](vertex v) {
                                    return counts_[v] == counts_[all[0]];
                                });
        if (is_uniform) {
            cells_.unmark(cell);
        }
        return is_uniform;
    }

    /// Counting sort of the marked vertices, which leaves the start of each piece in `cuts_`.
    void sort_marked(refinable_partition<>::block cell) {
        const std::span<const vertex> marked = cells_.slice(cell.marked, cell.end);
        offsets_.clear();
        for (const vertex v : marked) {
            offsets_.resize(max_of<std::size_t>(offsets_.size(), counts_[v] + 1));
            ++offsets_[counts_[v]];
        }
        cuts_.clear();
        if (cell.marked != cell.begin) {
            cuts_.push_back(cell.begin);
        }
        vertex start = 0;
        for (vertex& size : offsets_) {
            if (size > 0) {
                cuts_.push_back(cell.marked + start);
            }
            start += std::exchange(size, start);
        }
        sorted_.resize(marked.size());
        for (const vertex v : marked) {
            sorted_[offsets_[counts_[v]]++] = v;
        }
        cells_.rearrange(cell.marked, sorted_);
    }

    void split(vertex cell) {
        sort_marked(cells_[cell]);
        pieces_.assign(cuts_.size(), cell);
        for (std::size_t i = cuts_.size() - 1; i > 0; --i) {
            pieces_[i] = cells_.split_at(cell, cuts_[i]);
        }
        const vertex skipped =
            is_waiting_[cell]
                ? cell
                : *std::max_element(pieces_.begin(), pieces_.end(), [this](vertex a, vertex b) {
                      return cells_[a].size() < cells_[b].size();
                  });
        for (const vertex piece : pieces_) {
            if (piece != skipped) {
                enqueue(piece);
            }
        }
    }

    refinable_partition<> cells_;
    adjacency sources_;
    /// For each vertex, its successors in the current splitter.
    std::vector<vertex> counts_;
    std::vector<bool> is_waiting_;
    std::vector<vertex> queue_;
    std::vector<vertex> touched_;
    std::vector<vertex> splitting_;
    std::vector<vertex> offsets_;
    std::vector<vertex> sorted_;
    std::vector<vertex> cuts_;
    std::vector<vertex> pieces_;
};

} // namespace hfset::detail
