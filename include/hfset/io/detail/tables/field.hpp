#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/io/detail/text/scanner.hpp>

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

    /// With each doubled quote as one.
    [[nodiscard]] std::string name() const {
        std::string result;
        for (std::size_t i = 0; i < length; i += quote != '\0' && text()[i] == quote ? 2U : 1U) {
            result += text()[i];
        }
        return result;
    }

    /// The same with any spaces that stand just inside its quotes.
    [[nodiscard]] std::string whole_name() const {
        const std::string_view before = start.since(0);
        const std::string_view after = start.rest().substr(length);
        return quote == '\0' ? name()
                             : std::string(before.substr(before.rfind(quote) + 1))
                                   .append(name())
                                   .append(after.substr(0, after.find(quote)));
    }

    /// At its first character, inside any quotes.
    scanner start;
    std::size_t length;
    char quote = '\0';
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
    const std::size_t end = text.find_first_not_of("0123456789._'\" ,;)]}\\\r\n");
    return !text.empty() && is_digit(text[0]) &&
           (end == std::string_view::npos || text.starts_with("0x") || text.starts_with("0X") ||
            text.starts_with("0b") || text.starts_with("0B") ||
            ((text[end] | 0x20) == 'e' &&
             text.find_first_not_of("+-0123456789", end + 1) == std::string_view::npos));
}

/// Also `1_1` and `10.0.0.1`, whose digits are grouped as no number's are.
template <on_use = void>
inline bool looks_like_name(const table_field& f) {
    const std::string_view text = f.text();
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

} // namespace hfset::detail
