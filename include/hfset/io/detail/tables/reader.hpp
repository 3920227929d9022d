#pragma once

#include <hfset/io/detail/tables/field.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

// The tokeniser of tables.

namespace hfset::detail {

inline constexpr std::string_view table_delimiters = "\t;,";

/// How the lines of a table split into fields. `#` and `%` start comments, but spreadsheets also
/// write them in names without quotes, so the dialect says where text may stand.
struct table_dialect {
    static constexpr std::size_t unlimited = highest<std::size_t>;

    /// With a delimiter, nothing else ends a field. With none, blanks and all delimiters do.
    char delimiter = '\0';
    /// Whether `(0, 1)` is one field. This holds only without a delimiter.
    bool groups_tuples = false;
    /// After this many fields, any `#` starts a comment.
    std::size_t text_columns = unlimited;
    /// A line such as `#cpp,ann` is a row if its count of fields is in this range, and otherwise a
    /// comment.
    std::size_t fewest_fields = unlimited;
    std::size_t most_fields = unlimited;
};

/// Splits text into rows of fields, and skips blank lines and comments.
template <on_use = void>
class table_reader {
public:
    table_reader(scanner start, table_dialect dialect)
        : in_(start), row_start_(start), dialect_(dialect) {
        next_row();
    }

    [[nodiscard]] bool has_row() const noexcept { return !fields_.empty(); }

    /// Without the empty fields at the end, with which spreadsheets pad a row.
    [[nodiscard]] const table_row& fields() const noexcept { return fields_; }
    /// At the end of the text if there is no row.
    [[nodiscard]] const scanner& row_start() const noexcept { return has_row() ? row_start_ : in_; }
    [[nodiscard]] const scanner& row_end() const noexcept { return in_; }

    /// Whether this delimiter stands in the row, outside quotes.
    [[nodiscard]] bool has(char delimiter) const noexcept {
        return (seen_ & bit_of(delimiter)) != 0;
    }

    void next_row() {
        fields_.clear();
        while (!has_row() && !in_.at_end()) {
            row_start_ = in_;
            read_line();
        }
    }

private:
    static unsigned bit_of(char c) noexcept {
        return c == '\t' ? 1U : c == ';' ? 2U : c == ',' ? 4U : 0U;
    }

    static bool ends_row(const scanner& at) { return at.at_end() || is_line_break(at.peek()); }
    static bool is_hash(const scanner& at) {
        return at.peek() == '#' && at.spreadsheet_error().empty();
    }

    [[nodiscard]] bool is_delimited() const { return dialect_.delimiter != '\0'; }
    [[nodiscard]] bool is_delimiter(char c) const {
        return is_delimited() ? c == dialect_.delimiter : c == ',' || c == ';';
    }

    /// A tab is a blank unless it is the delimiter. In a delimited row, a backslash is text, and
    /// does not join two lines.
    bool take_blank(scanner& at) const {
        return (!(is_delimited() && at.peek() == '\\') && at.take_space()) ||
               (dialect_.delimiter != '\t' && at.take('\t'));
    }

    [[nodiscard]] bool has_blank_after(scanner sign) const {
        sign.advance();
        return take_blank(sign);
    }

    /// Whether a quoted field may end here.
    [[nodiscard]] bool ends_field(scanner at) const {
        while (take_blank(at)) {
            if (!is_delimited()) {
                return true;
            }
        }
        return ends_row(at) || is_delimiter(at.peek()) || at.peek() == '#';
    }

    void read_line() {
        in_.take(byte_order_mark);
        scanner sign = in_;
        while (sign.take_space() || sign.take('\t')) {
        }
        // "%20" may start a name.
        const bool has_sign = is_hash(sign) || (in_.peek() == '%' && !is_digit(in_.peek(1)));
        if (!has_sign ||
            (dialect_.fewest_fields != table_dialect::unlimited && !has_blank_after(sign))) {
            read_fields(dialect_.groups_tuples && !is_delimited());
        }
        if (has_sign && !fits_table()) {
            fields_.clear();
            for (in_ = sign; !ends_row(in_);) {
                in_.advance();
            }
        }
        in_.take_line_break();
    }

    /// Whether the fields of a line that starts with `#` or `%` make a row. A ruler does not.
    [[nodiscard]] bool fits_table() const {
        return fields_.size() >= dialect_.fewest_fields && fields_.size() <= dialect_.most_fields &&
               (fields_.size() > 1 ||
                fields_[0].text().find_first_not_of("#%-=*~_") != std::string_view::npos);
    }

    void read_fields(bool groups_tuples) {
        const scanner start = in_;
        fields_.clear();
        seen_ = 0;
        for (bool awaits_field = true; !ends_row(in_);) {
            seen_ |= bit_of(in_.peek());
            if (is_delimiter(in_.peek())) {
                if (std::exchange(awaits_field, true)) {
                    add({in_, 0});
                }
                in_.advance();
            } else if (!take_blank(in_) && !take_comment(awaits_field)) {
                awaits_field = false;
                if (!read_quoted() && !read_unquoted(groups_tuples)) {
                    in_ = start;
                    return read_fields(false);
                }
            }
        }
        while (has_row() && fields_.back().length == 0) {
            fields_.pop_back();
        }
    }

    void add(const table_field& f) {
        require_elements(fields_.size() + 1);
        fields_.push_back(f);
    }

    /// Takes a comment that starts between two fields. After a number, `#a` is text only in a
    /// column that is known to exist, such as that of the label in `0 1 #a`.
    bool take_comment(bool awaits_field) {
        return in_.peek() == '#' &&
               (fields_.size() >= dialect_.text_columns ||
                (!awaits_field && (is_delimited() || has_blank_after(in_) ||
                                   (dialect_.text_columns == table_dialect::unlimited &&
                                    !looks_like_name(fields_.back()))))) &&
               in_.take_comment();
    }

    /// Reads a field without the blanks at its end. Returns false if the line ends inside a tuple.
    bool read_unquoted(bool groups_tuples) {
        table_field f{in_, 0};
        std::size_t depth = 0;
        for (bool is_first_hash = true; !ends_row(in_);) {
            if (const char next = in_.peek(); !is_name_character(next)) {
                if (scanner after = in_; depth == 0 && take_blank(after)) {
                    if (!is_delimited() && next != '\\') {
                        break;
                    }
                    in_ = after;
                    continue;
                }
                if (depth == 0 && (is_delimiter(next) || take_comment_in(f, is_first_hash))) {
                    break;
                }
                is_first_hash = is_first_hash && next != '#';
                depth += groups_tuples && next == '(' ? 1U : 0U;
                depth -= depth > 0 && next == ')' ? 1U : 0U;
            }
            in_.skip_character();
            f.length = in_.position() - f.start.position();
        }
        add(f);
        return depth == 0;
    }

    /// Takes a comment that ends the field read so far. `#` starts one after a number, but it is
    /// part of `C#` and of `room #1`.
    bool take_comment_in(table_field& f, bool is_first_hash) {
        if (!is_hash(in_) || f.length == 0) {
            return false;
        }
        const bool ends_number = is_first_hash && (is_empty_braces(f) || !looks_like_name(f));
        f.has_ambiguous_hash |=
            ends_number || (is_blank(in_.since(0).back()) && has_blank_after(in_));
        return (ends_number || fields_.size() >= dialect_.text_columns) && in_.take_comment();
    }

    /// Reads a field in quotes, if one is next. A quote that is not closed at the end of a field is
    /// an ordinary character. Only double quotes may hold a line break, as spreadsheets write one.
    bool read_quoted() {
        const char quote = in_.peek();
        if (quote != '"' && quote != '\'') {
            return false;
        }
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
        if (!at.take(quote) || at.peek() == '\\' || !ends_field(at)) {
            return false;
        }
        add(quoted);
        in_ = at;
        return true;
    }

    scanner in_;
    scanner row_start_;
    table_dialect dialect_;
    /// A bit for each delimiter in the row.
    unsigned seen_ = 0;
    table_row fields_;
};

} // namespace hfset::detail
