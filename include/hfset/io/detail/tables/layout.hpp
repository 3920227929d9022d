#pragma once

#include <hfset/io/detail/tables/header.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// What each column of a table holds, and the dialect that follows from that.

namespace hfset::detail {

template <on_use = void>
class table_layout {
public:
    table_layout(std::string_view text, const read_options& options, table_kind kind)
        : konect(text), survey(text, options.names), head(text, options, kind, survey.delimiter),
          text_(text), kind_(kind) {
        if (!options.columns.empty()) {
            take_named_columns(options.columns);
        } else if (!head.header.empty()) {
            take_headed_columns();
        }
        dialect = find_dialect(options.names);
    }

    /// At the first row of edges.
    [[nodiscard]] table_reader<> rows() const { return {head.body, dialect}; }

    /// The column of an edge's source for 0, and of its target for 1.
    [[nodiscard]] std::size_t vertex_column(std::size_t end) const {
        return columns.empty() ? end : columns[min_of(end, columns.size() - 1)];
    }

    [[nodiscard]] bool is_digraph() const { return kind_ != table_kind::hypergraph; }

    konect_header<> konect;
    table_survey<> survey;
    table_head<> head;
    /// The columns that hold vertices. Empty if all do, in their order.
    std::vector<std::size_t> columns;
    /// The column of a system's labels, or the one that says which hyperedge a row adds to.
    std::optional<std::size_t> key;
    /// The other columns of the header, unless the option `columns` chose.
    std::vector<std::size_t> left_out;
    table_dialect dialect;

private:
    void take_named_columns(const std::vector<std::string>& names) {
        for (const std::string& name : names) {
            const std::optional<std::size_t> column = named_column(head.header, name);
            if (!column) {
                scanner(text_).fail_at(head.header.empty() ? 0 : head.header[0].start.position(),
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

    void take_headed_columns() {
        using enum column_role;
        const table_row& header = head.header;
        if (kind_ == table_kind::system) {
            key = label_column(header);
        }
        // Without a delimiter or a heading for vertices, `Edge list` is a title.
        if (const std::vector<std::size_t> edges = columns_with(header, hyperedge);
            !is_digraph() && edges.size() == 1) {
            columns = columns_with(header, member);
            key = !columns.empty() || head.is_delimited ? std::optional(edges[0]) : std::nullopt;
        }
        if (is_digraph() && has_columns(header, source, target)) {
            columns = {columns_with(header, source)[0], columns_with(header, target)[0]};
        } else if (columns.empty()) {
            take_remaining_columns();
        }
        if (columns.size() == header.size() && std::is_sorted(columns.begin(), columns.end())) {
            columns.clear();
        }
        key = columns.empty() ? std::nullopt : key;
        for (std::size_t i = 0; !columns.empty() && i < header.size(); ++i) {
            if (i != key && std::count(columns.begin(), columns.end(), i) == 0) {
                left_out.push_back(i);
            }
        }
    }

    /// Takes all columns but the key, attributes, and a first one without a heading, which is an
    /// index as pandas and R write it. A digraph needs just two.
    void take_remaining_columns() {
        const table_row& header = head.header;
        for (std::size_t i = 0; i < header.size(); ++i) {
            const bool is_index = i == 0 && header[0].length == 0;
            if ((is_digraph() && header.size() == 2) ||
                (i != key && !is_index && role_of(header[i]) != column_role::attribute)) {
                columns.push_back(i);
            }
        }
        if (is_digraph() && columns.size() != 2) {
            columns.clear();
        } else if (is_digraph() && (role_of(header[columns[0]]) == column_role::target ||
                                    role_of(header[columns[1]]) == column_role::source)) {
            std::swap(columns[0], columns[1]);
        }
    }

    [[nodiscard]] table_dialect find_dialect(bool has_only_names) const {
        const bool has_only_numbers = survey.is_numeric && !has_only_names;
        if (has_only_numbers && columns.empty()) {
            return {.text_columns = 0};
        }
        table_dialect found{survey.delimiter, has_only_names};
        std::size_t fewest = is_digraph() ? 2 : 1;
        if (!columns.empty()) {
            const std::size_t last = *std::max_element(columns.begin(), columns.end());
            found.text_columns = max_of(head.header.size(), last + 1, key.value_or(0) + 1);
            fewest = (is_digraph() ? last : key.value_or(0)) + 1;
        } else if (is_digraph()) {
            found.text_columns = 2;
        }
        // A line may start with `#` or `%` and be a row only if the first column holds text.
        const table_reader<> first(head.body, found);
        if (has_only_names || !first.has_row() || looks_like_name(first.fields()[0]) ||
            (key == 0U && is_digraph())) {
            found.fewest_fields = fewest;
            found.most_fields = survey.delimiter == '\0' ? found.text_columns : found.most_fields;
        }
        return found;
    }

    std::string_view text_;
    table_kind kind_;
};

} // namespace hfset::detail
