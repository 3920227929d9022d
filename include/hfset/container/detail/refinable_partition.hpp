#pragma once

#include <hfset/container/detail/adjacency.hpp>

#include <span>
#include <utility>
#include <vector>

namespace hfset::detail {

/// Vertices in one array, in which each block is an interval. Splitting a block costs in the
/// vertices that leave it, and leaves them within its interval.
template <on_use = void>
class refinable_partition {
public:
    struct block {
        vertex begin;
        /// The marked vertices are those from here to `end`.
        vertex marked;
        vertex end;

        [[nodiscard]] vertex size() const noexcept { return end - begin; }
    };

    /// One block for each list, none of them empty.
    explicit refinable_partition(adjacency groups)
        : order_(std::move(groups.targets)), places_(order_.size()) {
        blocks_.reserve(order_.size());
        for (vertex b = 0; b < groups.size(); ++b) {
            blocks_.push_back({groups.start(b), groups.ends[b], groups.ends[b]});
            claim(b);
        }
    }

    [[nodiscard]] vertex block_count() const noexcept {
        return static_cast<vertex>(blocks_.size());
    }
    [[nodiscard]] bool is_discrete() const noexcept { return blocks_.size() == order_.size(); }
    [[nodiscard]] const block& operator[](vertex b) const noexcept { return blocks_[b]; }
    [[nodiscard]] vertex block_of(vertex v) const noexcept { return places_[v].block; }
    [[nodiscard]] vertex block_at(vertex position) const noexcept {
        return block_of(order_[position]);
    }

    /// Whether v has a block to itself, and so can be left out of all further work.
    [[nodiscard]] bool is_alone(vertex v) const noexcept { return is_alone_[v]; }

    [[nodiscard]] std::span<const vertex> slice(vertex begin, vertex end) const noexcept {
        return std::span(order_).subspan(begin, end - begin);
    }

    [[nodiscard]] std::span<const vertex> order() const noexcept { return order_; }

    /// Asks the cache for a vertex that will soon be marked.
    void expect(vertex v) const noexcept { HFSET_DETAIL_PREFETCH(&places_[v]); }

    /// Moves an unmarked vertex to the marked end of its block. True if it is the first there.
    bool mark(vertex v) noexcept {
        place& at = places_[v];
        block& b = blocks_[at.block];
        const vertex other = order_[--b.marked];
        order_[at.position] = other;
        order_[b.marked] = v;
        places_[other].position = at.position;
        at.position = b.marked;
        return b.marked + 1 == b.end;
    }

    void unmark(vertex b) noexcept { blocks_[b].marked = blocks_[b].end; }

    /// Makes the vertices from `position` on a new block, and returns it. Clears the marks.
    vertex split_at(vertex b, vertex position) {
        const vertex end = std::exchange(blocks_[b].end, position);
        unmark(b);
        note_if_alone(b);
        blocks_.push_back({position, end, end});
        claim(block_count() - 1);
        return block_count() - 1;
    }

    /// Puts the same vertices in another order, from `begin` on and within one block.
    void rearrange(vertex begin, std::span<const vertex> vertices) noexcept {
        for (const vertex v : vertices) {
            order_[begin] = v;
            places_[v].position = begin++;
        }
    }

private:
    struct place {
        vertex block;
        vertex position;
    };

    void claim(vertex b) noexcept {
        for (vertex position = blocks_[b].begin; position < blocks_[b].end; ++position) {
            places_[order_[position]] = {b, position};
        }
        note_if_alone(b);
    }

    void note_if_alone(vertex b) noexcept {
        if (blocks_[b].size() == 1) {
            is_alone_[order_[blocks_[b].begin]] = true;
        }
    }

    std::vector<vertex> order_;
    std::vector<place> places_;
    std::vector<block> blocks_;
    std::vector<bool> is_alone_ = std::vector<bool>(order_.size());
};

} // namespace hfset::detail
