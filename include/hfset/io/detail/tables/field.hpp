#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/io/detail/text/line_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// One field of a table, and whether it looks like a number or a name.

namespace hfset::detail {

struct table_field {
    [[nodiscard]] std::string_view text() const { return start.rest().substr(0, length); }
    [[noreturn]] void fail(const std::string& cause,
                           const std::vector<error_hint>& hints = {}) const {
        start.fail_at(start.position(), cause, hints);
    }

    /// The text with each doubled quote as one.
    [[nodiscard]] std::string unquoted() const {
        if (quote == '\0') {
            return std::string(text());
        }
        std::string result;
        for (std::size_t i = 0; i < length; i += text()[i] == quote ? 2U : 1U) {
            result += text()[i];
        }
        return result;
    }

    /// The text as the name of a vertex or an edge.
    [[nodiscard]] std::string name() const {
        if (has_ambiguous_hash) {
            fail("the '#' in this field may be text or start a comment: put the field in quotes, "
                 "or the comment on a line of its own");
        }
        return unquoted();
    }

    /// The text as a label, which also keeps any spaces just inside its quotes.
    [[nodiscard]] std::string label() const {
        const std::string_view before = start.since(0);
        const std::string_view after = start.rest().substr(length);
        return quote == '\0' ? name()
                             : std::string(before.substr(before.rfind(quote) + 1))
                                   .append(name())
                                   .append(after.substr(0, after.find(quote)));
    }

    /// At the first character, inside any quotes.
    scanner start;
    std::size_t length;
    char quote = '\0';
    /// Whether the field is like `room # 1` or `12#3`, which as text can be read in two ways.
    bool has_ambiguous_hash = false;
};

using table_row = std::vector<table_field>;

/// A bad number such as -1 or 1.5 counts too, so that its row is refused, not skipped. A word such
/// as "2nd" or a date does not.
template <on_use = void>
inline bool looks_numeric(const table_field& f) {
    if (all_of(f.text(), is_digit) || !f.start.spreadsheet_error().empty()) {
        return f.length > 0;
    }
    std::string_view text = f.text();
    text.remove_prefix(min_of(text.find_first_not_of("+-.([{\"'"), text.size()));
    if (text.empty() || !is_digit(text[0])) {
        return false;
    }
    const std::size_t end = text.find_first_not_of("0123456789._'\" ,;)]}\\\r\n");
    return end == std::string_view::npos || text.starts_with("0x") || text.starts_with("0X") ||
           text.starts_with("0b") || text.starts_with("0B") ||
           ((text[end] | 0x20) == 'e' &&
            text.find_first_not_of("+-0123456789", end + 1) == std::string_view::npos);
}

/// Any field that is not numeric, and also `1_1` and `10.0.0.1`, whose digits are grouped as no
/// number's are.
template <on_use = void>
inline bool looks_like_name(const table_field& f) {
    const std::string_view text = f.text();
    if (all_of(text, is_digit)) {
        return text.empty();
    }
    if (!looks_numeric(f) || std::count(text.begin(), text.end(), '.') > 1) {
        return true;
    }
    const std::size_t first = text.find('_');
    bool is_regular = first <= 3 && (text.size() - first) % 4 == 0;
    for (std::size_t i = first; is_regular && i < text.size(); ++i) {
        is_regular = (text[i] == '_') == ((i - first) % 4 == 0);
    }
    return first != std::string_view::npos && !is_regular &&
           text.find_first_not_of("0123456789_") == std::string_view::npos;
}

/// Refuses fields that are all empty, or what data tools write in place of a number that they lack.
template <on_use = void>
inline void refuse_missing_values(const table_row& fields) {
    const auto is_missing = [](const table_field& f) {
        return is_among(lower_case(f.text()),
                        {"", "na", "n/a", "<na>", "nan", "inf", "-inf", "infinity", "null", "none",
                         "nil", "\\n", "?", "-", "."});
    };
    if (all_of(fields, is_missing)) {
        const table_field& f = fields[0].length > 0 ? fields[0] : fields.back();
        f.fail(quote_name(f.text()) + " is no number: a vertex is missing here");
    }
}

/// `{}` is an empty hyperedge, or the empty attributes with which NetworkX ends a row.
inline bool is_empty_braces(const table_field& f) { return f.text() == "{}"; }

template <on_use = void>
inline bool is_all_numbers(const table_row& row) {
    return all_of(row, [](const table_field& f) {
        return f.length == 0 || looks_numeric(f) || is_empty_braces(f);
    });
}

/// Whether the row has no number, as a title or a header has none.
template <on_use = void>
inline bool is_wordy(const table_row& row) {
    return !any_of(row, looks_numeric<void>) && !is_all_numbers(row);
}

} // namespace hfset::detail
