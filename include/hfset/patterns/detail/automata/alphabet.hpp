#pragma once

#include <hfset/container/detail/index_map.hpp>
#include <hfset/patterns/detail/syntax/program.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <vector>

namespace hfset::detail {

/// Bounds the time that a pattern may take. A unit is a few nanoseconds.
class work_budget {
public:
    void spend(word units) {
        if (units > left_) {
            throw_too_many_states();
        }
        left_ -= units;
    }

private:
    word left_ = 20'000'000;
};

/// A *symbol* stands for the letters that no set of a program tells apart.
template <on_use Use = void>
class alphabet {
    using numbers = std::vector<deferred<vertex, Use>>;

public:
    alphabet(const std::vector<letter_set<Use>>& sets, work_budget& work) {
        for (const letter_set<Use>& set : sets) {
            work.spend(16 * set.size());
            for (const letter_range<Use>& range : set) {
                cuts_.insert(cuts_.end(), {range.first, range.last + 1});
            }
        }
        std::sort(cuts_.begin(), cuts_.end());
        cuts_.erase(std::unique(cuts_.begin(), cuts_.end()), cuts_.end());

        // The stretches between the cuts start as one kind, and each set splits the kinds.
        numbers kinds(cuts_.size());
        deferred<index_map, Use> splits;
        for (std::size_t set = 0; set < sets.size(); ++set) {
            for_each_stretch(sets[set], [&](std::size_t stretch) {
                work.spend(16);
                kinds[stretch] = 1 + splits.insert(word{set} << 32 | kinds[stretch]).first;
            });
        }
        deferred<index_map, Use> symbols;
        for (std::size_t stretch = 0; stretch + 1 < cuts_.size(); ++stretch) {
            kinds[stretch] = symbols.insert(kinds[stretch]).first;
            letters_of.resize(symbols.size());
            letters_of[kinds[stretch]].push_back({cuts_[stretch], cuts_[stretch + 1] - 1});
        }
        for (const letter_set<Use>& set : sets) {
            for_each_stretch(
                set, [&](std::size_t stretch) { symbols_of.targets.push_back(kinds[stretch]); });
            symbols_of.close_as_set();
        }
    }

    /// For each symbol.
    std::vector<letter_set<Use>> letters_of;
    /// For each set.
    deferred<adjacency, Use> symbols_of;

private:
    template <std::invocable<std::size_t> Visit>
    void for_each_stretch(const letter_set<Use>& set, Visit visit) const {
        for (const letter_range<Use>& range : set) {
            for (auto cut = std::lower_bound(cuts_.begin(), cuts_.end(), range.first);
                 *cut <= range.last; ++cut) {
                visit(static_cast<std::size_t>(cut - cuts_.begin()));
            }
        }
    }

    numbers cuts_;
};

} // namespace hfset::detail
