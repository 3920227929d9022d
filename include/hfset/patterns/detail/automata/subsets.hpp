#pragma once

#include <hfset/patterns/detail/automata/alphabet.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

namespace hfset::detail {

/// A deterministic automaton, each of whose states is a set of a program's steps. It starts at 0.
/// The loops use pointers, since a pattern must be refused soon even without optimisation.
template <on_use Use = void>
class subset_automaton {
    using numbers = std::vector<deferred<vertex, Use>>;

public:
    struct edge {
        vertex source;
        vertex symbol;
        vertex target;
    };

    subset_automaton(const program<Use>& source, const alphabet<Use>& symbols, work_budget& work)
        : program_(source), work_(work), seen_(source.steps.size() + 1), waiting_(3 * seen_.size()),
          found_(seen_.size()) {
        state_after({0});
        std::vector<numbers> seeds(symbols.letters_of.size());
        numbers used;
        for (vertex state = 0; state < steps_.size(); ++state, used.clear()) {
            for (const vertex at : steps_[state]) {
                if (at == source.steps.size()) {
                    finals.push_back(state);
                    continue;
                }
                for (const vertex symbol : symbols.symbols_of[source.steps[at].set]) {
                    work_.spend(4);
                    if (seeds[symbol].empty()) {
                        used.push_back(symbol);
                    }
                    seeds[symbol].push_back(at + 1);
                }
            }
            for (const vertex symbol : used) {
                work_.spend(32);
                edges.push_back({state, symbol, state_after(seeds[symbol])});
                seeds[symbol].clear();
            }
        }
    }

    [[nodiscard]] vertex size() const noexcept { return steps_.size(); }

    /// Ascending by their sources.
    std::vector<edge> edges;
    numbers finals;

private:
    /// The state of the steps that these lead to without a letter. It keeps those that take one,
    /// and the end. They are in no order, and so their hash is a sum.
    vertex state_after(const numbers& seeds) {
        const auto* const steps = program_.steps.data();
        const std::size_t end = program_.steps.size();
        vertex* const seen = seen_.data();
        vertex* const bottom = waiting_.data();
        vertex* last_found = found_.data();
        word hash = 0;
        word visits = 0;
        ++round_;
        for (vertex* top = std::copy(seeds.begin(), seeds.end(), bottom); top != bottom; ++visits) {
            const vertex at = *--top;
            if (seen[at] == round_) {
                continue;
            }
            seen[at] = round_;
            if (at == end || steps[at].set != program_.no_set) {
                *last_found++ = at;
                hash += scramble(at + golden_ratio);
                continue;
            }
            *top++ = at + static_cast<vertex>(steps[at].jump);
            if (steps[at].fork != 0) {
                *top++ = at + static_cast<vertex>(steps[at].fork);
            }
        }
        work_.spend(visits);
        return state_of({found_.data(), last_found}, hash);
    }

    /// Where two sets have one hash, the later takes the next that is free.
    vertex state_of(std::span<const vertex> found, word hash) {
        for (;; ++hash) {
            const auto [state, is_new] = states_.insert(hash);
            if (is_new) {
                return steps_.append_list(found);
            }
            const std::span<const vertex> known = steps_[state];
            if (known.size() == found.size() &&
                std::all_of(known.begin(), known.end(),
                            [this](vertex at) { return seen_[at] == round_; })) {
                return state;
            }
        }
    }

    const program<Use>& program_;
    work_budget& work_;
    /// For each state.
    deferred<adjacency, Use> steps_;
    deferred<index_map, Use> states_;

    /// For each step, the last round that came to it.
    numbers seen_;
    vertex round_ = 0;
    numbers waiting_;
    numbers found_;
};

} // namespace hfset::detail
