#pragma once

#include <hfset/container/detail/refinable_partition.hpp>

#include <concepts>
#include <utility>
#include <vector>

namespace hfset::detail {

/// Paige and Tarjan's coarsest stable refinement, in O(m log n).
///
/// The blocks are always stable against each compound, which is an interval of whole blocks. One
/// step takes a block of at most half its size off an end of a compound, and splits by both
/// parts. A counter for each vertex and compound tells whether edges into the rest remain.
template <on_use = void>
class paige_tarjan {
public:
    /// `sources` is g transposed. No group holds both a sink and another vertex, so that the first
    /// partition is stable against the whole.
    paige_tarjan(const adjacency& g, adjacency sources, adjacency groups)
        : blocks_(std::move(groups)), sources_(std::move(sources)), counter_of_(sources_.targets),
          counts_(g.size()), fresh_(g.size(), no_vertex), compound_of_(blocks_.block_count()),
          compounds_{{0, g.size(), true}}, waiting_{0} {
        for (vertex v = 0; v < g.size(); ++v) {
            counts_[v] = static_cast<vertex>(g[v].size());
        }
        while (!waiting_.empty() && !blocks_.is_discrete()) {
            step();
        }
    }

    [[nodiscard]] vertex block_of(vertex v) const noexcept { return blocks_.block_of(v); }

private:
    struct compound {
        vertex begin;
        vertex end;
        bool is_waiting;
    };

    struct source {
        vertex at;
        /// Counts its edges into the rest of the compound.
        vertex old_counter;
    };

    void step() {
        compound& whole = compounds_[waiting_.back()];
        const vertex first = blocks_.block_at(whole.begin);
        const vertex last = blocks_.block_at(whole.end - 1);
        if (first == last) {
            whole.is_waiting = false;
            waiting_.pop_back();
            return;
        }
        const vertex taken = blocks_[first].size() <= blocks_[last].size() ? first : last;
        const refinable_partition<>::block splitter = blocks_[taken];
        if (taken == first) {
            whole.begin = splitter.end;
        } else {
            whole.end = splitter.begin;
        }
        compound_of_[taken] = static_cast<vertex>(compounds_.size());
        compounds_.push_back({splitter.begin, splitter.end, false});

        move_counters(splitter);
        split_off([](const source&) { return true; });
        split_off([this](const source& s) { return counts_[s.old_counter] == 0; });
        for (const source& s : touched_) {
            fresh_[s.at] = no_vertex;
            if (counts_[s.old_counter] == 0) {
                free_counters_.push_back(s.old_counter);
            }
        }
    }

    /// Gives the edges into the splitter counters of their own.
    void move_counters(refinable_partition<>::block splitter) {
        touched_.clear();
        for (vertex at = splitter.begin; at < splitter.end; ++at) {
            sources_.look_ahead(blocks_.order(), at);
            const vertex target = blocks_.order()[at];
            for (vertex e = sources_.start(target); e < sources_.ends[target]; ++e) {
                const vertex v = sources_.targets[e];
                if (blocks_.is_alone(v)) {
                    continue;
                }
                if (fresh_[v] == no_vertex) {
                    blocks_.expect(v);
                    fresh_[v] = new_counter();
                    touched_.push_back({v, counter_of_[e]});
                }
                --counts_[std::exchange(counter_of_[e], fresh_[v])];
                ++counts_[fresh_[v]];
            }
        }
    }

    vertex new_counter() {
        if (free_counters_.empty()) {
            counts_.push_back(0);
            return static_cast<vertex>(counts_.size() - 1);
        }
        const vertex counter = free_counters_.back();
        free_counters_.pop_back();
        return counter;
    }

    template <std::predicate<const source&> Leaves>
    void split_off(Leaves leaves) {
        marked_blocks_.clear();
        for (const source& s : touched_) {
            if (leaves(s) && !blocks_.is_alone(s.at) && blocks_.mark(s.at)) {
                marked_blocks_.push_back(blocks_.block_of(s.at));
            }
        }
        for (const vertex b : marked_blocks_) {
            if (blocks_[b].marked == blocks_[b].begin) {
                blocks_.unmark(b);
                continue;
            }
            blocks_.split_at(b, blocks_[b].marked);
            const vertex parent = compound_of_[b];
            compound_of_.push_back(parent);
            if (!std::exchange(compounds_[parent].is_waiting, true)) {
                waiting_.push_back(parent);
            }
        }
    }

    refinable_partition<> blocks_;
    adjacency sources_;
    /// For each entry of `sources_`. At first, counter v holds the out-degree of v.
    std::vector<vertex> counter_of_;
    std::vector<vertex> counts_;
    std::vector<vertex> free_counters_;
    std::vector<vertex> fresh_;
    std::vector<vertex> compound_of_;
    std::vector<compound> compounds_;
    std::vector<vertex> waiting_;
    std::vector<source> touched_;
    std::vector<vertex> marked_blocks_;
};

} // namespace hfset::detail
