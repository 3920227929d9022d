#pragma once

#include <hfset/container/detail/refinable_partition.hpp>
#include <hfset/patterns/detail/automata/automaton.hpp>
#include <hfset/patterns/detail/automata/subsets.hpp>

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

namespace hfset::detail {

/// Merges the states that accept the same strings, in O(m log^2 n) (Hopcroft, 1971).
template <on_use Use = void>
class minimiser {
    using numbers = std::vector<deferred<vertex, Use>>;

public:
    explicit minimiser(const subset_automaton<Use>& whole)
        : whole_(whole),
          edges_into_(group_pairs(whole.size(),
                                  [&](auto put) {
                                      for (vertex index = 0; index < whole.edges.size(); ++index) {
                                          put(whole.edges[index].target, index);
                                      }
                                  })),
          shortest_(whole.size(), huge), blocks_(by_shortest_way()), is_waiting_(whole.size()) {
        for (vertex block = 0; block < live_blocks_; ++block) {
            wait_for(block);
        }
        while (!waiting_.empty()) {
            const vertex block = waiting_.back();
            waiting_.pop_back();
            is_waiting_[block] = false;
            split_by(block);
        }
    }

    [[nodiscard]] automaton<Use> merged(const alphabet<Use>& symbols, work_budget& work) const {
        // The first state of each block stands for it.
        automaton<Use> result;
        numbers numbers_of(blocks_.block_count(), no_vertex);
        numbers firsts;
        for (vertex state = 0; state < whole_.size(); ++state) {
            vertex& number = numbers_of[blocks_.block_of(state)];
            if (number == no_vertex && (state == 0 || shortest_[state] != huge)) {
                number = static_cast<vertex>(firsts.size());
                firsts.push_back(state);
                result.states.push_back({{}, shortest_[state]});
            }
        }
        if (firsts.size() > most_states) {
            throw_too_many_states();
        }
        for (const auto& [source, symbol, target] : whole_.edges) {
            const vertex from = numbers_of[blocks_.block_of(source)];
            if (shortest_[target] != huge && firsts[from] == source) {
                work.spend(8 * symbols.letters_of[symbol].size());
                for (const letter_range<Use>& range : symbols.letters_of[symbol]) {
                    result.states[from].edges.push_back(
                        {range, numbers_of[blocks_.block_of(target)]});
                }
            }
        }
        for (auto& state : result.states) {
            join_neighbours(state.edges);
        }
        return result;
    }

private:
    /// The first blocks. The states that lead to no final one are in a last, which splits no other.
    adjacency by_shortest_way() {
        deferred<adjacency, Use> groups;
        for (const vertex state : whole_.finals) {
            shortest_[state] = 0;
            groups.targets.push_back(state);
        }
        for (std::size_t done = 0; done < groups.targets.size(); ++live_blocks_) {
            for (const std::size_t end = groups.ends[groups.close_list()]; done < end; ++done) {
                for (const vertex index : edges_into_[groups.targets[done]]) {
                    if (const vertex source = whole_.edges[index].source;
                        shortest_[source] == huge) {
                        shortest_[source] = groups.size();
                        groups.targets.push_back(source);
                    }
                }
            }
        }
        if (groups.targets.size() < whole_.size()) {
            for (vertex state = 0; state < whole_.size(); ++state) {
                if (shortest_[state] == huge) {
                    groups.targets.push_back(state);
                }
            }
            groups.close_list();
        }
        return groups;
    }

    void wait_for(vertex block) {
        is_waiting_[block] = true;
        waiting_.push_back(block);
    }

    /// For each symbol, parts the states that it takes into this block from the others.
    void split_by(vertex block) {
        std::vector<deferred<word, Use>> arrivals;
        for (const vertex state : blocks_.slice(blocks_[block].begin, blocks_[block].end)) {
            for (const vertex index : edges_into_[state]) {
                arrivals.push_back(word{whole_.edges[index].symbol} << 32 |
                                   whole_.edges[index].source);
            }
        }
        std::sort(arrivals.begin(), arrivals.end());
        numbers touched;
        for (std::size_t i = 0; i < arrivals.size(); ++i) {
            if (const auto source = static_cast<vertex>(arrivals[i]); blocks_.mark(source)) {
                touched.push_back(blocks_.block_of(source));
            }
            if (i + 1 == arrivals.size() || arrivals[i + 1] >> 32 != arrivals[i] >> 32) {
                for (; !touched.empty(); touched.pop_back()) {
                    split_off_marked(touched.back());
                }
            }
        }
    }

    void split_off_marked(vertex block) {
        if (blocks_[block].marked == blocks_[block].begin) {
            return blocks_.unmark(block);
        }
        const vertex other = blocks_.split_at(block, blocks_[block].marked);
        wait_for(is_waiting_[block] || blocks_[other].size() < blocks_[block].size() ? other
                                                                                     : block);
    }

    static void join_neighbours(std::vector<typename automaton<Use>::edge>& edges) {
        std::sort(edges.begin(), edges.end(),
                  [](const auto& a, const auto& b) { return a.first < b.first; });
        std::size_t kept = 0;
        for (const auto& next : edges) {
            if (kept > 0 && edges[kept - 1].last + 1 == next.first &&
                edges[kept - 1].target == next.target) {
                edges[kept - 1].last = next.last;
            } else {
                edges[kept++] = next;
            }
        }
        edges.resize(kept);
    }

    const subset_automaton<Use>& whole_;
    /// For each state, the indices of the edges that end there.
    deferred<adjacency, Use> edges_into_;
    std::vector<deferred<word, Use>> shortest_;
    vertex live_blocks_ = 0;
    refinable_partition<Use> blocks_;
    numbers waiting_;
    std::vector<deferred<bool, Use>> is_waiting_;
};

template <on_use Use>
automaton<Use> automaton_of(const program<Use>& steps) {
    work_budget work;
    const alphabet<Use> symbols(steps.sets, work);
    const subset_automaton<Use> whole(steps, symbols, work);
    return minimiser<Use>(whole).merged(symbols, work);
}

} // namespace hfset::detail
