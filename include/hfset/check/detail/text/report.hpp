#pragma once

#include <hfset/check/detail/outcome.hpp>

#include <cstddef>
#include <string>
#include <utility>

// The line that says what a run did.

namespace hfset::detail {

/// Writes a number with commas, as in 56,000.
inline std::string grouped(word n) {
    std::string digits = std::to_string(n);
    for (std::size_t at = digits.size(); at > 3; at -= 3) {
        digits.insert(at - 3, 1, ',');
    }
    return digits;
}

inline std::string count_of(word n, const char* noun) {
    return grouped(n) + " " + noun + (n == 1 ? "" : "s");
}

template <on_use = void>
HFSET_DETAIL_COLD inline std::string
report_failure(const check_counts& counts, const coverage& covered, const std::string& value) {
    const bool is_smallest = !covered.is_flaky && covered.source != stage::replay &&
                             covered.last_size <= covered.walked_sizes;
    std::string text = "failed on " + (covered.made_from.empty() ? value : covered.made_from);
    text += is_smallest                          ? ", a smallest counterexample, of size "
            : covered.source == stage::sample    ? ", a sample of size "
            : covered.source == stage::variation ? ", a variation of size "
            : covered.source == stage::shrinking ? ", shrunk to size "
            : covered.source == stage::replay    ? ", a replayed value of size "
                                                 : ", of size ";
    text += grouped(covered.last_size);
    if (covered.is_flaky) {
        text += ", but it passed when it was tried again, so the property is flaky";
    } else if (!is_smallest && covered.complete_tried > 0) {
        text += ", after trying all up to size " + grouped(*counts.complete_size) + covered.scope;
    }
    return covered.answer == verdict::failed && covered.message.empty() ? text
           : covered.answer == verdict::failed ? text + "; it said: " + covered.message
           : covered.answer == verdict::threw  ? text + "; it threw: " + covered.message
           : covered.answer == verdict::asserted
               ? text + "; an assertion failed" +
                     (covered.message.empty() ? "" : ": " + covered.message)
               : text + "; " + covered.message;
}

template <on_use = void>
HFSET_DETAIL_COLD inline std::string report_pass(const check_counts& counts,
                                                 const coverage& covered) {
    const word tried = counts.values_checked + counts.values_skipped;
    const std::string skipped = " and skipped " + grouped(counts.values_skipped);
    std::string text = "passed ";
    if (covered.source == stage::replay) {
        return text + "the replayed value";
    }
    if (covered.is_whole) {
        if (counts.values_skipped > 0) {
            text += grouped(counts.values_checked) + skipped + " of ";
        }
        text += tried == 1 ? "the only value" : "all " + count_of(tried, "value");
    } else {
        text +=
            count_of(counts.values_checked, "value") + (counts.values_skipped > 0 ? skipped : "");
        if (covered.complete_tried == 0) {
            return text + ", which left size " +
                   grouped(counts.complete_size ? *counts.complete_size + 1 : 0) + " unfinished";
        }
        text += ": all up to size " + grouped(*counts.complete_size);
        if (counts.values_checked > covered.complete_passed) {
            text +=
                ", and " + count_of(counts.values_checked - covered.complete_passed, "larger one");
        }
    }
    return text + covered.scope;
}

/// `value` is the text of the counterexample, if there is one.
template <on_use = void>
HFSET_DETAIL_COLD inline std::string report(const check_counts& counts, const coverage& covered,
                                            const std::string& value) {
    std::string text;
    if (is_failure(covered.answer)) {
        text = report_failure(counts, covered, value);
        if (covered.unmade > 0) {
            text += "; the codec could not make " + count_of(covered.unmade, "other") + ": " +
                    covered.unmade_reason;
        }
    } else {
        text = covered.doubts.empty() ? report_pass(counts, covered)
                                      : "inconclusive, as " + covered.doubts;
    }
    std::string line;
    for (const char next : text) {
        if (next == '\n' || next == '\r') {
            line += next == '\n' ? "\\n" : "\\r";
        } else {
            line += next;
        }
    }
    return line;
}

/// What a test framework logs: the line, the replay text, and each failed assertion on lines of its
/// own.
template <on_use = void>
HFSET_DETAIL_COLD inline std::string test_log(const check_counts& counts, coverage covered,
                                              const std::string& value) {
    const std::string assertions =
        covered.answer == verdict::asserted ? "\n" + std::exchange(covered.message, {}) : "";
    return report(counts, covered, value) +
           (counts.replay.empty()
                ? ""
                : "\nTo try that value again, pass {.replay = \"" + counts.replay + "\"}") +
           assertions;
}

} // namespace hfset::detail
