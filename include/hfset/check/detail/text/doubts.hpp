#pragma once

#include <hfset/check/check_options.hpp>
#include <hfset/check/detail/text/report.hpp>
#include <hfset/check/detail/text/type_name.hpp>
#include <hfset/sizes/detail/grammar/size_bounds.hpp>

#include <string>

// Whether a run that found no counterexample tested what it was asked to, and the words for why
// not.

namespace hfset::detail {

/// A run that skips most values must check this many to pass.
inline constexpr word enough_values = 100;

template <on_use = void>
HFSET_DETAIL_COLD inline std::string name_of(const searched_enum& result) {
    return own_name(result.spelling).empty() ? "an unnamed enum" : bare_name(result.spelling);
}

/// The text for `coverage::scope`.
template <on_use Use>
HFSET_DETAIL_COLD std::string scope_of(const rule_list<Use>& shape, bool is_whole) {
    std::string text;
    for (const searched_enum& next : shape.enums) {
        text += text.empty() ? count_of(next.found, "enumerator") + " found in "
                             : ", " + grouped(next.found) + " in ";
        text += name_of(next);
    }
    if (is_whole && shape.pattern_cutoff != huge) {
        text += text.empty() ? "" : "; ";
        text += "strings of up to " + count_of(shape.pattern_cutoff, "character");
    }
    return text.empty() ? "" : " (" + text + ")";
}

/// Whether skipping left too few values. A run that the options keep below that many is excused.
inline bool has_skipped_too_many(const outcome& run, const check_options& options) {
    const check_counts& counts = run.counts;
    const bool is_cut_short =
        options.max_values < enough_values || options.max_size < check_options{}.max_size;
    return counts.values_checked < enough_values && counts.values_skipped > counts.values_checked &&
           !run.covered.is_whole &&
           !(is_cut_short && counts.values_checked + counts.values_skipped < enough_values);
}

/// The text for `coverage::doubts`.
template <on_use Use>
HFSET_DETAIL_COLD std::string doubts_of(const rule_list<Use>& shape, rule_id root,
                                        const outcome& run, const check_options& options) {
    const check_counts& counts = run.counts;
    const coverage& covered = run.covered;
    std::string text;
    const auto add = [&](const std::string& doubt) {
        text += (text.empty() ? "" : ". Also, ") + doubt;
    };

    if (covered.source == stage::replay) {
        return counts.values_checked > 0 ? ""
                                         : "no value was checked: it skipped the replayed value; "
                                           "remove the option `replay`";
    }
    if (counts.values_skipped > 0 &&
        (counts.values_checked == 0 || has_skipped_too_many(run, options))) {
        add((counts.values_checked == 0
                 ? "no value was checked: it skipped "
                 : "it checked only " + count_of(counts.values_checked, "value") +
                       " and skipped ") +
            grouped(counts.values_skipped) +
            "; pass a codec that makes valid values, such as strings_matching or between");
    } else if (counts.values_checked == 0 && covered.unmade == 0) {
        add("no value was checked: none was tried up to size " + grouped(covered.last_size) +
            (covered.is_whole ? "; pass a codec that has values"
                              : "; raise the option `max_values`, `max_size` or `samples`"));
    }

    if (covered.unmade > 0) {
        add("the codec could not make " + count_of(covered.unmade, "value") + ": " +
            covered.unmade_reason +
            (covered.unmade_answer == verdict::overflowed
                 ? "; widen that type, or narrow the codec"
                 : "; raise the limit with scoped_limits, or lower the option `max_size`"));
    } else if (shape.first_overflow_size != huge &&
               (options.samples > 0 || covered.last_size >= shape.first_overflow_size)) {
        add("the codec could not make the values whose codes overflow its number type; give it a "
            "wider one, such as cpp_int, or fewer values");
    }

    if (!covered.is_whole && options.samples > 0 && options.max_size >= check_options{}.max_size) {
        if (const word needed = size_with_every_part(shape, root);
            needed > max_of<word>(options.max_size, covered.last_size)) {
            add("an alternative or an item occurs only in values from size " + grouped(needed) +
                " up; raise the option `max_size` above that");
        }
    }

    for (const searched_enum& next : shape.enums) {
        if (next.is_doubtful) {
            add("the search has probably missed enumerators of " + name_of(next) + ", and found " +
                grouped(next.found) +
                "; list them all, as in `template <> inline constexpr std::array "
                "hfset::enumerators_of<" +
                (own_name(next.spelling).empty() ? "E" : name_of(next)) + ">{...};`");
        }
    }
    return text;
}

} // namespace hfset::detail
