#pragma once

#include <hfset/check/detail/shrinking/numbers.hpp>
#include <hfset/check/detail/shrinking/parts.hpp>
#include <hfset/check/detail/variations/changes.hpp>

#include <utility>

namespace hfset::detail {

/// Looks for a simpler counterexample, until no step finds one or the calls are spent.
template <on_use Use = void>
class shrinker {
public:
    /// It changes `run` and `failed` if it finds one.
    shrinker(const form_table<Use>& forms, trial& property, outcome& run, recipe<Use>& failed)
        : forms_(forms), property_(property), covered_(run.covered), failed_(failed),
          best_(forms, property, failed.reader(), run.covered,
                run.counts.complete_size ? *run.counts.complete_size + word{1} : 0) {}

    /// Returns whether the final counterexample needs no second try.
    HFSET_DETAIL_COLD bool run() {
        property_.set_hasty(true);
        for (word before = huge; best_.improvements != before && best_.goes_on();) {
            before = best_.improvements;
            try {
                try_all_steps();
            } catch (const limit_error&) {
                break; // A candidate has more parts than the limits allow.
            }
        }
        property_.set_hasty(false);
        // What ended a hasty child is tried again, with the whole time and with its output.
        const bool needs_retry = best_.answer == verdict::died || best_.answer == verdict::hung;
        if (best_.improvements > 0 && needs_retry) {
            best_.answer = attempt_alone(property_, best_.words.reader(), best_.message);
        }
        if (best_.improvements == 0 || !is_failure(best_.answer)) {
            return false;
        }
        covered_.answer = best_.answer;
        covered_.message = best_.message;
        covered_.source = stage::shrinking;
        covered_.last_size = best_.size;
        failed_ = std::move(best_.words);
        return needs_retry || best_.answer == verdict::undefined;
    }

private:
    /// The steps that seldom work wait until the others are stuck.
    void try_all_steps() {
        const word before = best_.improvements;
        parts_.run();
        numbers_.run();
        if (best_.improvements == before) {
            parts_.try_pairs_of_lists();
            numbers_.try_pairs_of_numbers();
            parts_.try_pairs_of_items();
            parts_.try_with_lower_indices();
        }
        if (best_.improvements == before) {
            try_at_random();
        }
    }

    /// A value with an invariant may need several changes at once, as variations make them.
    void try_at_random() {
        random_changes<Use> changes(forms_, best_.candidate, random_, best_.value.items);
        for (int tries = 0; tries < 2000 && best_.goes_on(); ++tries) {
            if (changes.change(best_.value, best_.value) && best_.offer()) {
                return;
            }
        }
    }

    const form_table<Use>& forms_;
    trial& property_;
    coverage& covered_;
    recipe<Use>& failed_;
    dice random_{0};
    best_failure<Use> best_;
    part_shrinker<Use> parts_{best_, random_};
    number_shrinker<Use> numbers_{forms_, best_};
};

} // namespace hfset::detail
