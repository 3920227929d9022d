#pragma once

#include <hfset/check/detail/search/time_budget.hpp>
#include <hfset/check/detail/trials/trial.hpp>
#include <hfset/check/detail/variations/pool.hpp>

#include <cstddef>

namespace hfset::detail {

/// Takes the values that a search picks to the property, and notes the answers in an outcome.
template <on_use Use = void>
class trial_queue {
public:
    /// A value that fails is appended to `failed`.
    trial_queue(const check_options& options, trial& property, outcome& run, recipe<Use>& failed)
        : time(options), random(options.seed), options_(options), property_(property),
          counts_(run.counts), covered_(run.covered), failed_(failed) {}

    [[nodiscard]] bool has_failed() const noexcept { return is_failure(covered_.answer); }
    [[nodiscard]] bool goes_on() noexcept { return !has_failed() && !time.is_up(); }

    /// Those that were tried or are waiting.
    [[nodiscard]] word taken() const noexcept { return tried + waiting_.entries.size(); }

    /// A child process needs batches to be fast. Variations have them without one too, so that
    /// `isolate` does not change which are made, and short ones, as they grow from the answers.
    void add(recipe_reader value, word size, word outline = 0) {
        waiting_.push_back(value, size, outline);
        const std::size_t most = covered_.source == stage::variation ? 256
                                 : options_.isolate                  ? batch::most_values
                                                                     : 1;
        if (waiting_.entries.size() == most || waiting_.words.size() > 1U << 16) {
            flush();
        }
    }

    /// Tries the values that wait, as long as the run goes on, and drops the others.
    void flush() {
        for (std::size_t i = 0; i < waiting_.entries.size() && goes_on(); ++i, ++tried) {
            const verdict answer = property_.attempt(waiting_, i, covered_.message);
            if (answer == verdict::skipped) {
                ++counts_.values_skipped;
            } else if (!is_unmade(answer)) {
                ++counts_.values_checked;
            } else if (is_owed(answer) && covered_.unmade++ == 0) {
                covered_.unmade_answer = answer;
                covered_.unmade_reason = covered_.message;
            }
            if (answer == verdict::passed && options_.samples > 0) {
                pool.offer(waiting_[i], waiting_.entries[i].outline);
            } else if (is_failure(answer)) {
                covered_.answer = answer;
                covered_.last_size = waiting_.entries[i].size;
                failed_.append(waiting_[i]);
            }
        }
        waiting_.clear();
    }

    time_budget<Use> time;
    word tried = 0;
    dice random;
    value_pool<Use> pool{random};

private:
    /// Whether the run should have tested a value that could not be made. Only a variation, whose
    /// size is not bounded, may pass a limit.
    [[nodiscard]] bool is_owed(verdict answer) const noexcept {
        return answer == verdict::overflowed || covered_.source != stage::variation;
    }

    const check_options& options_;
    trial& property_;
    check_counts& counts_;
    coverage& covered_;
    recipe<Use>& failed_;
    batch waiting_;
};

} // namespace hfset::detail
