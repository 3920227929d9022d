#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/io/detail/tables/columns.hpp>
#include <hfset/io/detail/tables/survey.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The layout of a table, found from all of its rows: the delimiter, the header, and the columns.

namespace hfset::detail {

template <on_use = void>
class table_layout {
public:
    table_layout(std::string_view text, const read_options& options, table_kind kind)
        : konect(text), survey(text, options.names), text_(text), options_(options), kind_(kind),
          body_(text) {
        // A name with a `#` may hide the delimiter after it.
        if ((!survey.is_numeric || options.names) && text.find('#') != std::string_view::npos) {
            survey.delimiter =
                table_survey<>(text, options.names, {.has_more_columns = true}).delimiter;
        }
        if (options.header != false) {
            find_header();
        }
        choose_columns();
        places_ = find_text_places();
    }

    /// At the first row of edges.
    [[nodiscard]] table_reader<> rows() const {
        const bool is_loose = survey.is_numeric && !options_.names && columns.empty();
        return {body_, is_loose ? '\0' : survey.delimiter, options_.names, places_};
    }

    konect_header<> konect;
    table_survey<> survey;
    /// Empty if there is none.
    table_row header;
    /// Those that hold vertices. Empty if all do, in their order.
    std::vector<std::size_t> columns;
    /// The column of a system's labels, or the one that says which hyperedge a row adds to.
    std::optional<std::size_t> key;

private:
    [[nodiscard]] bool is_digraph() const { return kind_ != table_kind::hypergraph; }
    [[nodiscard]] table_reader<> all_rows() const { return {scanner(text_), '\0', options_.names}; }

    /// The row at hand, split by the delimiter alone if it has that. A `#` is part of a heading if
    /// the rows have columns for the headings that it would hide.
    [[nodiscard]] table_row as_header(const table_reader<>& at) const {
        table_row split = at.has(survey.delimiter)
                              ? table_reader<>(at.row_start(), survey.delimiter).fields()
                              : at.fields();
        if (at.row_end().since(at.row_start().position()).find('#') == std::string_view::npos) {
            return split;
        }
        const table_reader<> whole(at.row_start(), survey.delimiter, false,
                                   {.has_more_columns = true});
        const std::size_t count = whole.fields().size();
        return whole.has(survey.delimiter) && count > split.size() && count <= survey.widest
                   ? whole.fields()
                   : split;
    }

    void take_header(table_reader<> at) {
        if (at.has_row()) {
            header = as_header(at);
            is_delimited_ = at.has(survey.delimiter) || header.size() > at.fields().size();
            body_ = at.row_end();
        }
    }

    void find_header() {
        table_reader<> at = all_rows();
        const bool has_titles = survey.starts_with_numbers && !options_.names;
        table_row above;
        for (word row = 0; row < survey.wordy_rows; ++row, above = as_header(at), at.next_row()) {
            const bool is_last = row + 1 == survey.wordy_rows;
            if ((is_last || (!has_titles && row < 10)) &&
                is_known_header(as_header(at), options_, kind_)) {
                return take_header(at);
            }
            if (is_last && has_titles) {
                refuse_edges_as_titles();
                take_header(at);
                // A row of units may stand between the headings and the numbers.
                if (above.size() == header.size() && above[0].length > 0 &&
                    is_known_header(above, options_, kind_)) {
                    header = above;
                }
                return;
            }
        }
        const table_reader<> first = all_rows();
        if (options_.header == true || (first.has_row() && is_numbered_header(as_header(first)))) {
            take_header(first);
        } else if (survey.wordy_rows > 0) {
            require_first_row_is_edge();
        } else if (first.has_row()) {
            find_header_in_comment(first.row_start().position());
        }
    }

    /// As pandas writes columns without names: `,0,1`.
    static bool is_numbered_header(const table_row& row) {
        bool is_numbered = row.size() > 1 && row[0].length == 0;
        for (std::size_t i = 1; i < row.size(); ++i) {
            is_numbered = is_numbered && row[i].text() == std::to_string(i - 1);
        }
        return is_numbered;
    }

    /// As NumPy and SNAP write it: `# source target`.
    void find_header_in_comment(std::size_t body) {
        const std::size_t sign = text_.substr(0, body).rfind('#');
        if (sign != std::string_view::npos) {
            scanner start(text_);
            start.advance(sign + 1);
            const table_reader<> at(start, '\0');
            if (at.has_row() && at.row_start().position() < body &&
                at.fields().size() == survey.widest &&
                (is_digraph() ? is_known_header(at.fields(), options_, kind_)
                              : is_incidence_header(at.fields()))) {
                header = at.fields();
            }
        }
    }

    void refuse_edges_as_titles() const {
        basic_index_map<std::string_view> words;
        table_reader<> at = all_rows();
        for (word row = 0; row < survey.wordy_rows && !options_.header; ++row, at.next_row()) {
            const vertex earlier = words.size();
            for (const table_field& f : at.fields()) {
                if ((!is_digraph() || at.fields().size() == 2) && f.length > 0 &&
                    words.insert(f.text()).first < earlier) {
                    f.fail(
                        quote_name(f.text()) +
                            " recurs in the rows above the numbers, which may be titles or edges "
                            "between names",
                        {error_hint::names, error_hint::title});
                }
            }
        }
    }

    /// Among names, only one that recurs shows that the first row is no header.
    void require_first_row_is_edge() const {
        const table_reader<> at(all_rows().row_start(), survey.delimiter, options_.names,
                                {.has_more_columns = true, .fewest_fields = 2});
        if (at.has_row() && !first_row_recurs(at)) {
            at.fields()[0].fail("the first row may be a header or an edge between names",
                                {error_hint::header});
        }
    }

    void choose_columns() {
        if (!options_.columns.empty()) {
            take_named_columns();
        } else if (!header.empty() && (is_digraph() || !take_incidence_columns())) {
            take_headed_columns();
        }
    }

    void take_named_columns() {
        for (const std::string& name : options_.columns) {
            const std::optional<std::size_t> column = named_column(header, name);
            if (!column) {
                scanner(text_).fail_at(header.empty() ? 0 : header[0].start.position(),
                                       "there is no column " + quote_name(name));
            }
            columns.push_back(*column);
        }
        if (kind_ == table_kind::system && columns.size() == 3) {
            key = columns.back();
            columns.pop_back();
        }
        if (is_digraph() && columns.size() != 2) {
            throw domain_error(
                std::string("a digraph needs two columns: the source and the target") +
                (kind_ == table_kind::system ? "; a third holds labels" : ""));
        }
    }

    /// Without a delimiter or a heading for vertices, `Edge list` is a title.
    bool take_incidence_columns() {
        const std::vector<std::size_t> keys = columns_where(header, names_edges<>);
        if (keys.size() != 1) {
            return false;
        }
        columns = columns_where(header, names_vertices<>);
        if (columns.empty() && is_delimited_) {
            columns = vertex_columns(header, keys[0]);
        }
        key = columns.empty() ? std::nullopt : std::optional(keys[0]);
        return key.has_value();
    }

    void take_headed_columns() {
        const std::vector<std::size_t> labels = columns_where(header, names_labels<>);
        if (kind_ == table_kind::system && header.size() > 2 && !labels.empty()) {
            if (labels.size() > 1) {
                header[labels[1]].fail("two columns may hold the labels, and only the source, the "
                                       "target and one label are read",
                                       {error_hint::columns});
            }
            key = labels[0];
        }
        columns = is_digraph() ? edge_columns(header, key) : vertex_columns(header, key);
        const bool is_every_column =
            columns.size() == header.size() && std::is_sorted(columns.begin(), columns.end());
        // A row of words that does not line up with the numbers below it is a title. Beside another
        // delimiter a comma may be a decimal one, which the survey took for the end of a field.
        const bool may_line_up = is_delimited_ && !columns.empty() &&
                                 (header.size() > survey.widest || survey.delimiter != ',');
        // The survey took a field that starts with `#` for a comment.
        const bool lines_up_with_signs =
            (key || is_delimited_) && sample_row(header.size()).size() == header.size();
        const bool lines_up =
            !survey.is_numeric || header.size() == survey.widest || lines_up_with_signs ||
            (may_line_up && (!is_digraph() || max_of(columns[0], columns[1]) < survey.widest));
        columns.resize(lines_up && !is_every_column ? columns.size() : 0);
        key = columns.empty() ? std::nullopt : key;
    }

    /// The first row with a vertex, as if this many columns held text. One that starts with a sign
    /// may be a comment, so it is taken only if there is no other.
    [[nodiscard]] table_row sample_row(std::size_t width) const {
        for (const std::size_t fewest : {highest<std::size_t>, std::size_t{2}}) {
            table_reader<> in(body_, survey.delimiter, options_.names,
                              {std::vector<bool>(width, true), true, fewest});
            while (in.has_row() && in.fields()[0].text() == "{}") {
                in.next_row();
            }
            if (in.has_row()) {
                return in.fields();
            }
        }
        return {};
    }

    [[nodiscard]] text_places find_text_places() const {
        const std::vector<std::size_t> vertices =
            columns.empty() ? std::vector<std::size_t>{0, 1} : columns;
        const std::size_t last = *std::max_element(vertices.begin(), vertices.end());
        // An option may name a column that no row is long enough to have.
        const std::size_t width =
            columns.empty() ? 2
                            : min_of(max_of(header.size(), max_of(last, key.value_or(0)) + 1),
                                     text_.size() + 1);
        const table_row sample = sample_row(width);
        const auto holds_name = [&](std::size_t i) {
            return options_.names || i >= sample.size() || looks_like_name(sample[i]);
        };
        const bool has_names = all_of(vertices, holds_name);

        text_places places{std::vector<bool>(width, true)};
        places.columns[0] = holds_name(0) || (key == 0U && kind_ == table_kind::system);
        for (const std::size_t i : vertices) {
            if (i < width) {
                places.columns[i] = has_names;
            }
        }
        if (is_digraph()) {
            places.fewest_fields = last + 1;
            places.most_fields = options_.columns.empty() ? width : places.most_fields;
        } else if (columns.empty()) {
            places = {{has_names}, has_names, 1};
        } else {
            places.fewest_fields = key.value_or(0) + 1;
        }
        if (body_.position() == 0) {
            const table_reader<> first = all_rows();
            places.table_start = first.has_row() ? first.row_start().position() : text_.size();
        }
        return places;
    }

    std::string_view text_;
    const read_options& options_;
    table_kind kind_;
    bool is_delimited_ = false;
    scanner body_;
    text_places places_;
};

} // namespace hfset::detail
