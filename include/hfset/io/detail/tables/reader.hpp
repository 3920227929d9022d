#pragma once

#include <hfset/io/detail/tables/comments.hpp>
#include <hfset/io/detail/tables/field.hpp>
#include <hfset/io/detail/text/line_reader.hpp>
#include <hfset/io/detail/text/numeral.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace hfset::detail {

/// Splits text into rows of fields. Given a delimiter, only that ends a field. Given none, spaces
/// and tabs separate fields, and commas and semicolons delimit them, so that those may be empty.
template <on_use = void>
class table_reader {
public:
    static constexpr std::string_view delimiters = "\t;,";

    /// With `joins_brackets`, `(0, 1)` is one field.
    table_reader(scanner start, char delimiter, bool joins_brackets = false,
                 text_places places = {})
        : in_(start), row_start_(start), delimiter_(delimiter), joins_brackets_(joins_brackets),
          places_(std::move(places)) {
        next_row();
    }

    [[nodiscard]] bool has_row() const noexcept { return !fields_.empty(); }

    /// Without the empty fields at the end, with which spreadsheets pad a row.
    [[nodiscard]] const table_row& fields() const noexcept { return fields_; }
    [[nodiscard]] const scanner& row_start() const noexcept { return row_start_; }
    [[nodiscard]] const scanner& row_end() const noexcept { return in_; }

    /// Whether this delimiter stands in the row, outside quotes.
    [[nodiscard]] bool has(char delimiter) const noexcept {
        return delimiter != '\0' && (seen_ >> delimiters.find(delimiter) & 1) != 0;
    }

    /// Moves to the next row that is not blank or a comment.
    void next_row() {
        fields_.clear();
        while (!has_row() && !in_.at_end()) {
            row_start_ = in_;
            seen_ = 0;
            read_line();
        }
    }

    /// Says how the doubtful signs so far were read.
    void add_notes(std::vector<std::string>& notes) const {
        read_as_text_.note(notes,
                           "part of a name or a label; a comment needs a space on both sides");
        read_as_comment_.note(notes,
                              "the start of a comment; a name or a label with it needs quotes");
    }

private:
    static bool ends_row(const scanner& at) { return at.at_end() || is_line_break(at.peek()); }

    [[nodiscard]] bool is_delimiter(char c) const {
        return delimiter_ != '\0' ? c == delimiter_ : c == ',' || c == ';';
    }

    /// A tab is a space too, unless it is the delimiter.
    bool take_blank(scanner& at) const {
        return at.take_space() || (delimiter_ != '\t' && at.take('\t'));
    }

    [[nodiscard]] scanner after_blanks(scanner at) const {
        while (take_blank(at)) {
        }
        return at;
    }

    [[nodiscard]] bool has_blank_after(scanner sign) const {
        sign.advance();
        return take_blank(sign);
    }

    /// Spaces before a delimiter are no part of a field.
    [[nodiscard]] bool ends_field(scanner at) const {
        if (delimiter_ == '\0' && take_blank(at)) {
            return true;
        }
        at = after_blanks(at);
        return ends_row(at) || is_delimiter(at.peek());
    }

    /// Whether the field at hand is a name or a label.
    [[nodiscard]] bool is_in_text() const {
        return fields_.size() < places_.columns.size()
                   ? places_.columns[fields_.size()]
                   : places_.has_more_columns &&
                         (fields_.empty() || looks_like_name(fields_.back()));
    }

    /// For a `#` that starts a word in a name or a label. `fields` is how many a comment would
    /// leave.
    bool is_comment_in_text(const scanner& sign, bool has_blank_before, std::size_t fields) {
        const bool is_comment = has_blank_before && has_blank_after(sign);
        // Where spaces separate the fields, no name has one on both sides of a sign.
        if (is_comment ? delimiter_ != '\0' : fields >= places_.fewest_fields) {
            (is_comment ? comment_sign_ : text_sign_) = sign;
        }
        return is_comment;
    }

    /// For a `#` that is in no field so far.
    bool is_comment_at_field(bool awaits_field, bool has_blank_before) {
        const bool starts_field = awaits_field || (delimiter_ == '\0' && has_blank_before);
        return !starts_field || !is_in_text() ||
               (!fields_.empty() && is_comment_in_text(in_, has_blank_before, fields_.size()));
    }

    /// A comment may follow a number with no space, but the sign is a part of `C#`.
    bool is_comment_after(const table_field& so_far, bool& has_sign) {
        const scanner sign = after_blanks(in_);
        if (sign.peek() != '#') {
            return false;
        }
        const bool has_blank = sign.position() > in_.position();
        if (!is_in_text()) {
            return has_blank || is_digit(so_far.start.peek()) || so_far.start.peek() == '{';
        }
        const bool is_first_sign = !std::exchange(has_sign, true);
        return sign.spreadsheet_error().empty() &&
               ((is_first_sign && (so_far.text() == "{}" || !looks_like_name(so_far))) ||
                (has_blank && is_comment_in_text(sign, true, fields_.size() + 1)));
    }

    /// The sign that the line at hand starts with. "%20" may start a name.
    [[nodiscard]] std::optional<scanner> leading_sign() const {
        scanner at = in_;
        if (at.peek() == '%' && !is_digit(at.peek(1))) {
            return at;
        }
        while (at.take_space() || at.take('\t')) {
        }
        return at.peek() == '#' && at.spreadsheet_error().empty() ? std::optional(at)
                                                                  : std::nullopt;
    }

    void read_line() {
        in_.take(byte_order_mark);
        text_sign_.reset();
        comment_sign_.reset();
        if (const std::optional<scanner> sign = leading_sign(); !sign) {
            read_fields();
        } else if (!is_in_text() || !read_signed_row(*sign)) {
            fields_.clear();
            for (in_ = *sign; !ends_row(in_);) {
                in_.advance();
            }
        }
        if (text_sign_) {
            read_as_text_.add(*text_sign_);
        }
        if (comment_sign_) {
            read_as_comment_.add(*comment_sign_);
        }
        in_.take_line_break();
    }

    /// Reads a line that starts with a sign, and returns false if it is a comment after all.
    bool read_signed_row(const scanner& sign) {
        read_fields();
        const bool is_ruler = fields_.size() == 1 && fields_[0].text().find_first_not_of(
                                                         "#%-=*~_") == std::string_view::npos;
        const bool fits = fields_.size() >= places_.fewest_fields &&
                          fields_.size() <= places_.most_fields && fields_[0].length > 0 &&
                          !is_ruler;
        const bool is_in_table = sign.position() >= places_.table_start;
        const bool is_spaced = has_blank_after(sign);
        const bool is_row = fits && is_in_table && !is_spaced;
        if (is_row) {
            text_sign_ = sign;
            return true;
        }
        const bool resembles_rows = is_in_table && has(delimiter_);
        const bool is_doubtful = is_spaced ? fits && resembles_rows : fits || resembles_rows;
        text_sign_.reset();
        comment_sign_ = is_doubtful ? std::optional(sign) : std::nullopt;
        return false;
    }

    void read_fields() {
        bool has_blank = false;
        for (bool awaits_field = true; !ends_row(in_); require_elements(fields_.size())) {
            const char next = in_.peek();
            seen_ |= delimiters.find(next) < delimiters.size() ? 1U << delimiters.find(next) : 0;
            if (is_delimiter(next)) {
                if (std::exchange(awaits_field, true)) {
                    fields_.push_back({in_, 0});
                }
                in_.advance();
                has_blank = false;
            } else if (take_blank(in_)) {
                has_blank = true;
            } else if (next != '#' || !is_comment_at_field(awaits_field, has_blank) ||
                       !in_.take_comment()) {
                read_field();
                awaits_field = has_blank = false;
            }
        }
        while (has_row() && fields_.back().length == 0) {
            fields_.pop_back();
        }
    }

    /// A quote that is not closed at the end of a field is an ordinary character. Only double
    /// quotes may hold a line break, as spreadsheets write one.
    void read_field() {
        if ((in_.peek() == '"' || in_.peek() == '\'') && read_quoted()) {
            return;
        }
        const scanner start = in_;
        bool has_sign = false;
        const auto is_at_end = [&] {
            return !is_name_character(in_.peek()) && in_.peek() != '\\' &&
                   (ends_field(in_) ||
                    is_comment_after({start, in_.position() - start.position()}, has_sign));
        };
        std::size_t depth = 0;
        do {
            const char next = in_.peek();
            depth += joins_brackets_ && next == '(' ? 1U : 0U;
            depth -= depth > 0 && next == ')' ? 1U : 0U;
            if (!in_.take_continuation()) {
                in_.skip_character();
            }
            // A run of spaces is measured once.
            while (delimiter_ != '\0' && next == ' ' && in_.take(' ')) {
            }
        } while (depth > 0 ? !ends_row(in_) : !is_at_end());
        fields_.push_back({start, in_.position() - start.position()});
    }

    bool read_quoted() {
        const char quote = in_.peek();
        scanner at = in_;
        at.advance();
        while (at.take_space()) {
        }
        table_field quoted{at, 0, quote};
        while (!(quote == '"' ? at.at_end() : ends_row(at)) &&
               (at.peek() != quote || at.peek(1) == quote)) {
            if (!at.take_space()) {
                if (at.peek() == quote) {
                    at.advance(2);
                } else {
                    at.skip_character();
                }
                quoted.length = at.position() - quoted.start.position();
            }
        }
        if (!at.take(quote) || at.peek() == '\\' ||
            !(ends_field(at) || after_blanks(at).peek() == '#')) {
            return false;
        }
        fields_.push_back(quoted);
        in_ = at;
        return true;
    }

    scanner in_;
    scanner row_start_;
    char delimiter_;
    bool joins_brackets_;
    unsigned seen_ = 0;
    table_row fields_;

    text_places places_;
    /// The doubtful signs of the line at hand, and of all lines so far.
    std::optional<scanner> text_sign_;
    std::optional<scanner> comment_sign_;
    doubtful_lines<> read_as_text_;
    doubtful_lines<> read_as_comment_;
};

} // namespace hfset::detail
