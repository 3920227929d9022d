#pragma once

#include <hfset/check/detail/outcome.hpp>
#include <hfset/check/detail/text/type_name.hpp>

#include <cstddef>
#include <string>
#include <string_view>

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
HFSET_DETAIL_COLD inline void note_enumerators(std::string& notes, std::string_view spelling,
                                               word found) {
    notes += notes.empty() ? count_of(found, "enumerator") + " found in "
                           : ", " + grouped(found) + " in ";
    notes += own_name(spelling).empty() ? "an unnamed enum" : bare_name(spelling);
}

/// Says how many enumerators were found, since "all values" counts only those.
template <on_use = void>
inline std::string enum_note(const coverage& covered) {
    return covered.enums.empty() ? "" : " (" + covered.enums + ")";
}

template <on_use = void>
HFSET_DETAIL_COLD inline std::string
report_failure(const check_counts& counts, const coverage& covered, const std::string& value) {
    const bool is_smallest =
        covered.source != stage::replay && covered.last_size <= covered.walked_sizes;
    std::string text = "failed on " + (covered.made_from.empty() ? value : covered.made_from);
    text += is_smallest                          ? ", a smallest counterexample, of size "
            : covered.source == stage::sample    ? ", a sample of size "
            : covered.source == stage::variation ? ", a variation of size "
            : covered.source == stage::shrinking ? ", shrunk to size "
            : covered.source == stage::replay    ? ", a replayed value of size "
                                                 : ", of size ";
    text += grouped(covered.last_size);
    if (!is_smallest && covered.complete_tried > 0) {
        text +=
            ", after trying all up to size " + grouped(*counts.complete_size) + enum_note(covered);
    }
    return covered.answer == verdict::failed && covered.message.empty() ? text
           : covered.answer == verdict::failed   ? text + "; it said: " + covered.message
           : covered.answer == verdict::threw    ? text + "; it threw: " + covered.message
           : covered.answer == verdict::asserted ? text + "; an assertion failed"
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
    return text + enum_note(covered);
}

/// `value` is the text of the counterexample, if there is one.
template <on_use = void>
HFSET_DETAIL_COLD inline std::string report(const check_counts& counts, const coverage& covered,
                                            const std::string& value) {
    std::string text;
    if (is_failure(covered.answer)) {
        text = report_failure(counts, covered, value);
    } else if (counts.values_checked > 0) {
        text = report_pass(counts, covered);
    } else {
        text = "failed, as no value was checked: ";
        text += counts.values_skipped > 0
                    ? "it skipped " + grouped(counts.values_skipped)
                    : "none was tried up to size " + grouped(covered.last_size);
    }
    if (covered.unmade > 0) {
        text += "; the codec could not make " + count_of(covered.unmade, "other") + ": " +
                covered.unmade_reason;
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

} // namespace hfset::detail
