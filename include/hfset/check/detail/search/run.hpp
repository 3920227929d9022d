#pragma once

#include <hfset/check/detail/search/search.hpp>
#include <hfset/check/detail/shrinking/shrinker.hpp>
#include <hfset/check/detail/text/replay.hpp>
#include <hfset/check/detail/text/report.hpp>
#include <hfset/check/detail/trials/hooks.hpp>

#include <utility>

// A whole run. It deals in recipes, so it is compiled once for all types.

namespace hfset::detail {

/// A property inside whatever the floor `testing/` puts around it.
template <on_use Use = void>
class guarded_trial {
public:
    guarded_trial(typed_trial& property, const check_options& options) : outermost_(&property) {
        if (assertion_catcher* const catcher = std::exchange(next_assertion_catcher(), nullptr)) {
            catcher->inner = std::exchange(outermost_, catcher);
        }
        if (crash_guard_maker* const make = make_crash_guard.load()) {
            outermost_ = guard_ = make(*outermost_, property, options);
        } else if (options.isolate) {
            throw domain_error(
                "the option `isolate` needs <hfset/testing.hpp> in some file of the program");
        }
    }

    guarded_trial(const guarded_trial&) = delete;
    guarded_trial& operator=(const guarded_trial&) = delete;
    ~guarded_trial() { delete guard_; }

    trial& operator*() const noexcept { return *outermost_; }

private:
    trial* outermost_;
    trial* guard_ = nullptr;
};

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
    batch alone;
    alone.push_back(parsed.in_order.reader(), parsed.in_order.size);
    const verdict answer =
        parsed.is_value() ? property.attempt(alone, 0, run.covered.message) : verdict::unmade;
    if (answer == verdict::unmade) {
        throw parse_error(1, 1, "the replay text is no value of the type that is checked");
    }
    ++(answer == verdict::skipped ? run.counts.values_skipped : run.counts.values_checked);
    run.covered.answer = answer;
    run.covered.source = stage::replay;
    run.covered.last_size = parsed.in_order.size;
    value.append(alone[0]);
}

template <on_use Use>
HFSET_DETAIL_COLD outcome run_trials(size_tables<deferred<big_natural, Use>>& tables,
                                     const value_counter& counter, check_options options,
                                     typed_trial& typed) {
    const guarded_trial<Use> property(typed, options);
    outcome run;
    for (const auto& [spelling, found] : tables.shape().enums) {
        note_enumerators(run.covered.enums, spelling, found);
    }
    const form_table<Use> forms(tables.shape(), tables.root());
    recipe<Use> failed;
    if (options.replay.empty()) {
        search<Use>(tables, forms, counter, options, *property, run, failed).run();
    } else {
        replay(forms, options.replay, *property, run, failed);
    }
    if (!is_failure(run.covered.answer)) {
        return run;
    }
    if (run.covered.source == stage::sample || run.covered.source == stage::variation) {
        shrinker<Use>(forms, *property, run, failed).run();
    }
    if (run.covered.answer == verdict::threw) {
        run.counts.exception_message = run.covered.message;
    }
    spell_replay(failed.reader(), [&](char next) { run.counts.replay += next; });
    run.covered.made_from = typed.keep_counterexample(failed.reader());
    return run;
}

} // namespace hfset::detail
