#pragma once

#include <hfset/io/detail/tables/headings.hpp>
#include <hfset/io/detail/tables/survey.hpp>
#include <hfset/io/read_options.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace hfset::detail {

/// Finds a table's header and its first row of edges. A known header shows itself by its headings,
/// and all rows above it are titles. Without one, only a title and a header may stand above
/// numbers, and only a title above names.
template <on_use = void>
class table_head {
public:
    table_head(std::string_view text, const read_options& options, table_kind kind, char delimiter)
        : body(text), options_(options), kind_(kind), delimiter_(delimiter) {
        const table_reader<> first = rows_from(body);
        is_known = options.header != false && find_known_header(first);
        if (!is_known && !skip_words_above_numbers(first)) {
            skip_title_and_declared_header(first);
        }
        if (body.position() == 0) {
            body = first.row_start();
            is_known = options.header != false && find_header_in_comment();
        }
    }

    /// Empty if there is none.
    table_row header;
    bool is_known = false;
    /// Whether the delimiter, and not blanks, separates the headings.
    bool is_delimited = false;
    /// Where the rows of edges start.
    scanner body;

private:
    /// The search for a header gives up after this many fields of titles.
    static constexpr std::size_t most_title_fields = 200;

    [[nodiscard]] table_reader<> rows_from(scanner start) const {
        return {start, {delimiter_, options_.names}};
    }

    /// The row below a header, without the `{}` that NetworkX adds.
    [[nodiscard]] table_row row_below(const table_reader<>& at) const {
        const std::size_t width = at.fields().size();
        table_row row = table_reader<>(at.row_end(), {delimiter_, options_.names, width}).fields();
        if (row.size() > width && is_empty_braces(row.back())) {
            row.pop_back();
        }
        return row;
    }

    /// Reads a row as a header, between blanks if it lacks the delimiter. A `#` is part of a
    /// heading if the next row has columns for the headings that a comment would hide.
    [[nodiscard]] table_reader<> as_header(const table_reader<>& at) const {
        const char delimiter = at.has(delimiter_) ? delimiter_ : '\0';
        const table_reader<> cut(at.row_start(), {.delimiter = delimiter, .text_columns = 0});
        const std::size_t width = at.fields().size();
        return width > cut.fields().size() && row_below(at).size() >= width ? at : cut;
    }

    /// Whether a row has the headings of an edge's ends, or one that the option `columns` names.
    [[nodiscard]] bool names_ends(const table_row& row) const {
        const auto is_heading = [&](const std::string& name) {
            return !is_place(name) && named_column(row, name);
        };
        return (row.size() >= min_of<std::size_t>(options_.columns.size(), 2) &&
                any_of(options_.columns, is_heading)) ||
               (is_wordy(row) && (has_columns(row, column_role::source, column_role::target) ||
                                  (kind_ == table_kind::hypergraph && names_incidences(row))));
    }

    static bool names_incidences(const table_row& row) {
        return has_columns(row, column_role::hyperedge, column_role::member);
    }

    /// Whether a row has a heading for labels, or an index as pandas writes it: `,a,b` or `,0,1`.
    [[nodiscard]] bool names_labels_or_index(const table_row& row, const table_row& below) const {
        const bool has_index = row[0].length == 0 && (below.empty() || looks_numeric(below[0]));
        return row.size() > 2 &&
               (is_wordy(row) ? has_index || (kind_ == table_kind::system && label_column(row))
                              : has_index && row[1].text() == "0" && row[2].text() == "1");
    }

    bool find_known_header(table_reader<> line) {
        std::size_t widest_title = 0;
        for (std::size_t seen = 0; seen <= most_title_fields && line.has_row(); line.next_row()) {
            seen += line.fields().size();
            const bool has_delimiter = line.has(delimiter_);
            const table_reader<> at = as_header(line);
            const table_row& row = at.fields();
            const table_row below = row_below(at);
            // Between blanks, a title such as `Trips from Paris to Rome` has headings too.
            const bool lines_up =
                has_delimiter || columns_with(row, column_role::unknown).empty() ||
                (delimiter_ == '\0' && (below.empty() || below.size() == row.size() ||
                                        row.size() == options_.columns.size()));
            if (at.has_row() && lines_up &&
                (names_ends(row) ||
                 (row.size() > widest_title && names_labels_or_index(row, below)))) {
                header = row;
                is_delimited = has_delimiter;
                body = at.row_end();
                return true;
            }
            if (is_all_numbers(row) && (row.size() > 1 || kind_ == table_kind::hypergraph)) {
                break;
            }
            widest_title = max_of(widest_title, lines_up ? row.size() : 0);
        }
        return false;
    }

    /// Takes a row for a header without knowing its headings. If it lacks the delimiter and has not
    /// one word for each column, it is only a title.
    void take_unknown_header(const table_reader<>& line) {
        is_delimited = line.has(delimiter_);
        const table_reader<> at = as_header(line);
        if (is_delimited || row_below(at).size() == at.fields().size()) {
            header = at.fields();
        }
        body = line.row_end();
    }

    /// Returns false unless the table starts with rows of words above a numbered vertex.
    bool skip_words_above_numbers(table_reader<> at) {
        std::vector<table_reader<>> wordy;
        for (std::size_t seen = 0;
             at.has_row() && is_wordy(at.fields()) && seen <= most_title_fields; at.next_row()) {
            seen += at.fields().size();
            wordy.push_back(at);
        }
        const table_row& row = at.fields();
        const auto is_number_at = [&](const std::string& place) {
            const std::size_t column = named_column({}, place).value_or(row.size());
            return column < row.size() &&
                   (!looks_like_name(row[column]) || is_empty_braces(row[column]));
        };
        if (options_.header == false || options_.names || wordy.empty() ||
            !(options_.columns.empty() ? is_number_at("1") || is_number_at("2")
                                       : any_of(options_.columns, is_number_at))) {
            return false;
        }
        if (wordy.size() > 2 && is_all_numbers(row)) {
            wordy[2].fields()[0].fail(
                "this row has no number, unlike line " + std::to_string(at.row_start().line()) +
                    ", and only a title and a header may stand above numbers: put a '#' before "
                    "any other title",
                {error_hint::names});
        }
        if (wordy.size() <= 2) {
            take_unknown_header(wordy.back());
        }
        return true;
    }

    /// Above a delimited digraph, a title shows itself by having one field, which is no vertex.
    void skip_title_and_declared_header(table_reader<> at) {
        const bool has_title = kind_ != table_kind::hypergraph && delimiter_ != '\0' &&
                               at.fields().size() == 1 && is_wordy(at.fields()) &&
                               !first_row_recurs(at);
        if (has_title) {
            body = at.row_end();
            at.next_row();
        }
        // The option `header` means the title if the row below that is plainly an edge.
        if (options_.header == true && at.has_row() &&
            (!has_title || (is_wordy(at.fields()) && !first_row_recurs(at)))) {
            take_unknown_header(at);
        }
    }

    /// NumPy and SNAP write the header as the last comment above the rows: `# source target`.
    bool find_header_in_comment() {
        const std::string_view comments = body.since(0);
        const std::size_t sign = comments.rfind('#');
        if (sign == std::string_view::npos) {
            return false;
        }
        scanner start({comments.data(), comments.size() + body.rest().size()});
        start.advance(sign + 1);
        const table_reader<> at(start, {});
        const table_row below = row_below(at);
        if (at.row_start().position() < comments.size() && below.size() == at.fields().size() &&
            (kind_ == table_kind::hypergraph
                 ? names_incidences(at.fields())
                 : names_ends(at.fields()) || names_labels_or_index(at.fields(), below))) {
            header = at.fields();
        }
        return !header.empty();
    }

    const read_options& options_;
    table_kind kind_;
    char delimiter_;
};

} // namespace hfset::detail
