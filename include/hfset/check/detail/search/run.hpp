#pragma once

#include <hfset/check/detail/search/search.hpp>
#include <hfset/check/detail/shrinking/shrinker.hpp>
#include <hfset/check/detail/text/doubts.hpp>
#include <hfset/check/detail/text/replay.hpp>
#include <hfset/check/detail/trials/hooks.hpp>

#include <memory>

// A whole run. It deals in recipes, so it is compiled once for all types.

namespace hfset::detail {

/// What the floor `testing/` puts around a property, or null if the program lacks that floor.
template <on_use Use = void>
std::unique_ptr<deferred<trial, Use>> guard_of(typed_trial& property,
                                               const check_options& options) {
    trial_guard_maker* const make = make_trial_guard.load();
    if (make == nullptr && options.isolate) {
        throw domain_error(
            "the option `isolate` needs <hfset/testing.hpp> in some file of the program");
    }
    return std::unique_ptr<deferred<trial, Use>>(make != nullptr ? make(property, options)
                                                                 : nullptr);
}

/// Tries the value of a replay text, and appends it to `value`.
template <on_use Use>
HFSET_DETAIL_COLD void replay(const form_table<Use>& forms, std::string_view text, trial& property,
                              outcome& run, recipe<Use>& value) {
    const recipe_words words = parse_replay<Use>(text);
    // A variation may be larger than the limit, but only through long numbers, which take words.
    const word most_size =
        saturating_multiply(max_of(size_limit(), limits{}.max_size), words.size() + 1);
    const recipe_parser<Use> parsed(forms.shape, forms.root_id, {words.begin(), words.end()},
                                    most_size);
    const verdict answer =
        parsed.is_value() ? attempt_alone(property, parsed.in_order.reader(), run.covered.message)
                          : verdict::overflowed;
    if (is_unmade(answer)) {
        throw parse_error(1, 1, "the replay text is no value of the type that is checked");
    }
    ++(answer == verdict::skipped ? run.counts.values_skipped : run.counts.values_checked);
    run.covered.answer = answer;
    run.covered.source = stage::replay;
    run.covered.last_size = parsed.in_order.size;
    value.append(parsed.in_order.reader());
}

template <on_use Use>
HFSET_DETAIL_COLD outcome run_trials(size_tables<deferred<big_natural, Use>>& tables,
                                     const value_counter& counter, const check_options& options,
                                     typed_trial& typed) {
    const auto guard = guard_of<Use>(typed, options);
    trial& property = guard ? *guard : typed;
    outcome run;
    const form_table<Use> forms(tables.shape(), tables.root());
    recipe<Use> failed;
    if (options.replay.empty()) {
        search<Use>(tables, forms, counter, options, property, run, failed).run();
    } else {
        replay(forms, options.replay, property, run, failed);
    }
    run.covered.scope = scope_of(tables.shape(), run.covered.is_whole);
    if (!is_failure(run.covered.answer)) {
        run.covered.doubts = doubts_of(tables.shape(), tables.root(), run, options);
        return run;
    }
    const stage source = run.covered.source;
    const bool has_asserted = run.covered.answer == verdict::asserted;
    const bool is_confirmed =
        source == stage::replay || run.covered.answer == verdict::undefined ||
        (source != stage::walk && shrinker<Use>(forms, property, run, failed).run());
    if (std::string ignored; !is_confirmed) {
        run.covered.is_flaky = !is_failure(attempt_alone(property, failed.reader(), ignored));
    }
    if (run.covered.answer == verdict::threw) {
        run.counts.exception_message = run.covered.message;
    }
    spell_replay(failed.reader(), [&](char next) { run.counts.replay += next; });
    run.covered.made_from = typed.keep_counterexample(failed.reader());
    if (has_asserted || run.covered.answer == verdict::asserted) {
        run.covered.alarm =
            property.set_alarm(test_log(run.counts, run.covered, typed.describe(failed.reader())));
    }
    return run;
}

} // namespace hfset::detail
