#pragma once

#include <hfset/io/detail/tables/layout.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// Once a table's vertices are known, checks that no edge was skipped as a title, a header or a
// comment, and that no header was read as an edge.

namespace hfset::detail {

/// Refuses a row of words that is more likely an edge with missing or mistyped numbers.
template <on_use = void>
inline void refuse_damaged_numbers(const table_row& row) {
    refuse_missing_values(row);
    if (all_of(row, [](const table_field& f) {
            return is_digit(f.start.peek()) && f.text().find(' ') == std::string_view::npos;
        })) {
        row[0].fail(quote_name(row[0].text()) + " is no number", {error_hint::title});
    }
}

/// Whether a skipped row may be an edge after all. `names` is empty if the vertices are numbers.
template <on_use = void>
inline bool may_be_edge(const table_reader<>& at, bool is_header, const table_layout<>& layout,
                        const name_table& names) {
    const table_row& row = at.fields();
    if (!layout.head.is_known) {
        return !is_header && (row.size() == 2 || !layout.is_digraph()) && first_row_recurs(at);
    }
    const auto is_vertex = [&](const table_field& f) {
        return names.empty() ? !looks_like_name(f) : names.find(f.text()).has_value();
    };
    if (is_header && has_columns(row, column_role::source, column_role::target)) {
        // hfset itself writes `source` and `target` above any names.
        return (row[0].text() != "source" || row[1].text() != "target") &&
               all_of(row, [&](const table_field& f) {
                   return is_vertex(f) || role_of(f) == column_role::unknown;
               });
    }
    const std::size_t source = layout.vertex_column(0);
    const std::size_t target = layout.vertex_column(1);
    return max_of(source, target) < row.size() && row[0].length > 0 &&
           ((is_vertex(row[source]) && is_vertex(row[target])) ||
            (!is_header && !layout.rows().has_row()));
}

/// Refuses a skipped row that may be an edge, and notes the others. A known header needs no note,
/// and nor does a title of one field above it.
template <on_use = void>
inline void check_skipped_rows(std::string_view text, const table_layout<>& layout,
                               const read_options& options, const name_table& names,
                               std::vector<std::string>& notes) {
    const table_head<>& head = layout.head;
    const bool is_declared = options.header == true || !all_of(options.columns, is_place);
    for (table_reader<> at(scanner(text), {layout.survey.delimiter, options.names});
         at.row_start().position() < head.body.position(); at.next_row()) {
        const table_row& row = at.fields();
        const bool is_header =
            !head.header.empty() && head.header[0].start.position() == row[0].start.position();
        const std::string role = is_header ? "a header" : "a title";
        if (!is_declared && (is_header || !head.is_known)) {
            refuse_damaged_numbers(row);
        }
        if (!is_declared && may_be_edge(at, is_header, layout, names)) {
            row[0].fail("this row may be " + role + " or an edge", {error_hint::header});
        }
        if (head.is_known ? !is_header && row.size() > 1
                          : !is_declared || !is_header || !notes.empty()) {
            notes.push_back("skipped line " + std::to_string(row[0].start.line()) + " as " + role);
        }
    }
}

/// Among names without a header, only a word that recurs shows that the first row is an edge.
template <on_use = void>
inline void check_first_row(std::string_view text, const table_layout<>& layout,
                            const read_options& options) {
    const table_reader<> first = layout.rows();
    const table_reader<> top(scanner(text), layout.dialect);
    if (top.row_start().position() < first.row_start().position() &&
        (top.fields()[0].text().starts_with('#') || top.fields()[0].text().starts_with('%')) &&
        first_row_recurs(top)) {
        top.fields()[0].fail("this line may be a comment or an edge: put a space after its sign, "
                             "or the name in quotes");
    }
    if (options.header || !first.has_row() || !is_wordy(first.fields())) {
        return;
    }
    if (!options.names) {
        refuse_missing_values(first.fields());
    }
    if (!first_row_recurs(first)) {
        first.fields()[0].fail("the first row may be a header or an edge between names",
                               {error_hint::header});
    }
}

} // namespace hfset::detail
