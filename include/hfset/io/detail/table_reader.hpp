#pragma once

#include <hfset/io/parse_natural.hpp>

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

namespace hfset::detail {

/// Splits text into rows of fields, and starts at the first row below a title and a header.
/// Spaces and tabs separate fields; commas and semicolons delimit them, so those may be empty.
class table_reader {
public:
    struct field {
        /// At its first character, inside any quotes.
        scanner start;
        std::size_t length;

        [[nodiscard]] std::string_view text() const { return start.rest().substr(0, length); }
    };

    explicit table_reader(std::string_view text) : in_(text) {
        for (next_row(); has_row() && is_heading(); next_row()) {
            header_ = fields_;
        }
        if (!header_.empty() && !has_row()) {
            in_.fail_at(0, "no row holds a number: vertices must be natural numbers, not names");
        }
    }

    [[nodiscard]] bool has_row() const noexcept { return !fields_.empty(); }

    /// Without the empty fields at the end, with which spreadsheets pad a row.
    [[nodiscard]] const std::vector<field>& fields() const noexcept { return fields_; }

    /// The last row that was passed over, if any.
    [[nodiscard]] const std::vector<field>& header() const noexcept { return header_; }

    /// Moves to the next row that is not blank.
    void next_row() {
        fields_.clear();
        while (!has_row() && !in_.at_end()) {
            read_row();
        }
    }

    static std::size_t to_vertex(field f) {
        const std::size_t start = f.start.position();
        if (f.length == 0) {
            f.start.fail_at(start, "a field is empty where a vertex was expected");
        }
        const numeral number = read_numeral(f.start);
        if (f.start.position() < start + f.length) {
            f.start.expected("the end of the field");
        }
        try {
            return value_of<std::size_t>(number);
        } catch (const overflow_error&) {
            f.start.fail_at(start, "the vertex is too large to number");
        }
    }

private:
    /// A bad number such as -1, 1.5 or 1e3 counts too, so that its row is refused, not skipped.
    /// A word such as "2nd" or a date does not.
    static bool looks_numeric(const field& f) {
        if (!f.start.spreadsheet_error().empty()) {
            return true;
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

    [[nodiscard]] bool is_heading() const {
        return fields_[0].text() != "{}" &&
               std::none_of(fields_.begin(), fields_.end(), looks_numeric);
    }

    static bool ends_row(const scanner& at) { return at.at_end() || is_line_break(at.peek()); }

    static bool ends_field(scanner at) {
        return ends_row(at) || at.peek() == ',' || at.peek() == ';' || at.peek() == '\t' ||
               at.peek() == '#' || (at.peek() != '\\' && at.take_space());
    }

    void read_row() {
        bool awaits_field = true;
        while (!ends_row(in_)) {
            if (in_.take_space() || in_.take('\t') || in_.take_comment()) {
                continue;
            }
            require_elements(fields_.size() + 1);
            const bool is_delimiter = in_.peek() == ',' || in_.peek() == ';';
            if (!is_delimiter) {
                read_field();
            } else if (awaits_field) {
                fields_.push_back({in_, 0});
            }
            awaits_field = is_delimiter && in_.take(in_.peek());
        }
        in_.take_line_break();
        while (has_row() && fields_.back().length == 0) {
            fields_.pop_back();
        }
    }

    /// A quote that is not closed at the end of a field is an ordinary character.
    void read_field() {
        if ((in_.peek() != '"' && in_.peek() != '\'') || !read_quoted()) {
            const scanner start = in_;
            do {
                if (!in_.take_continuation()) {
                    in_.skip_character();
                }
            } while (!ends_field(in_));
            fields_.push_back({start, in_.position() - start.position()});
        }
    }

    bool read_quoted() {
        const char quote = in_.peek();
        scanner at = in_;
        at.advance();
        while (at.take_space()) {
        }
        field quoted{at, 0};
        while (!ends_row(at) && at.peek() != quote) {
            if (!at.take_space()) {
                at.skip_character();
                quoted.length = at.position() - quoted.start.position();
            }
        }
        if (!at.take(quote) || !ends_field(at)) {
            return false;
        }
        fields_.push_back(quoted);
        in_ = at;
        return true;
    }

    scanner in_;
    std::vector<field> header_;
    std::vector<field> fields_;
};

} // namespace hfset::detail
