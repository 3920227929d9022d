#pragma once

#include <hfset/container/detail/vectors.hpp>
#include <hfset/natural/detail/counting/tally.hpp>
#include <hfset/patterns/detail/automata/automaton.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

namespace hfset::detail {

template <on_use Use = void>
using letter_list = small_vector<deferred<code_point, Use>, 128>;

/// The plain order of an automaton's strings: by length, and then by code points.
template <natural W>
class length_order {
    using Use = deferred<void, W>;
    using edge = typename automaton<Use>::edge;

public:
    /// Counts up to the length `most`, or until no code of W is left.
    length_order(automaton<Use> source, word most)
        : machine(std::move(source)), states_(machine.states.size()) {
        word words = 0;
        for (word length = 0; length <= most && count.carries() <= 1; ++length) {
            const word layer_words = add_layer();
            if (layer_words == 0) {
                has_longer = false;
                return;
            }
            words += layer_words;
            // This far there is no end to the strings, so the table would take as much again and
            // again.
            const bool goes_on = length > states_ + 1000;
            require_elements(saturating_add(
                words, goes_on ? saturating_multiply(layer_words, most - length) : 0));
            if (count) {
                starts_.push_back(*count);
            }
            count = tally_sum(count, count_from(0, to_size(length)));
        }
    }

    /// Calls `put` with each letter. The code is below the count.
    template <std::invocable<code_point> Put>
    void unrank(W code, Put put) const {
        const auto start = std::upper_bound(starts_.begin(), starts_.end(), code) - 1;
        code = minus(code, *start);
        vertex state = 0;
        for (auto left = static_cast<std::size_t>(start - starts_.begin()); left-- > 0;) {
            const edge* next = machine.states[state].edges.data();
            for (tally<W> passed; !is_below(code, passed = count_over(*next, next->size(), left));
                 ++next) {
                code = minus(code, *passed);
            }
            state = next->target;
            W rest = take_digit(code, count_from(state, left));
            put(next->first +
                static_cast<code_point>(saturated(std::exchange(code, std::move(rest)))));
        }
    }

    /// Nothing if that does not fit W. The letters match.
    [[nodiscard]] tally<W> rank(const letter_list<Use>& letters) const {
        std::size_t left = letters.size();
        if (left >= starts_.size()) {
            return std::nullopt;
        }
        tally<W> code = starts_[left];
        vertex state = 0;
        for (const code_point given : letters) {
            const edge* next = machine.states[state].edges.data();
            for (--left; next->last < given; ++next) {
                code = tally_sum(code, count_over(*next, next->size(), left));
            }
            code = tally_sum(code, count_over(*next, given - next->first, left));
            state = next->target;
        }
        return code;
    }

    automaton<Use> machine;
    tally<W> count = from_word<W>(0);
    /// False only if no string that matches is longer than `most`.
    bool has_longer = true;

private:
    [[nodiscard]] const tally<W>& count_from(vertex state, std::size_t length) const {
        return counts_[length * states_ + state];
    }

    /// The strings that start with so many letters of an edge, and have `left` more.
    [[nodiscard]] tally<W> count_over(const edge& over, code_point letters,
                                      std::size_t left) const {
        return tally_product<W>(tally_of<W>(letters), count_from(over.target, left), huge);
    }

    /// Returns how many words it takes, or 0 if it has no strings.
    word add_layer() {
        const std::size_t length = counts_.size() / states_;
        word words = 0;
        bool has_any = false;
        for (const auto& state : machine.states) {
            tally<W> sum = from_word<W>(length == 0 && state.is_final() ? 1 : 0);
            for (std::size_t i = 0; length > 0 && i < state.edges.size(); ++i) {
                sum = tally_sum(sum, count_over(state.edges[i], state.edges[i].size(), length - 1));
            }
            has_any = has_any || saturated(sum) > 0;
            words +=
                sizeof(sum) / sizeof(word) + (fixed_width<W> ? 0 : words_for(bit_length(*sum)));
            counts_.push_back(std::move(sum));
        }
        return has_any ? words : 0;
    }

    std::size_t states_;
    /// For each length and state, the strings that lead from there to a final one.
    std::vector<tally<W>> counts_;
    /// The first code of each length, as far as those fit W.
    std::vector<W> starts_;
};

} // namespace hfset::detail
