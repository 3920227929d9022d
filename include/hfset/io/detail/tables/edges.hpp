#pragma once

#include <hfset/codec/digraph.hpp>
#include <hfset/io/detail/tables/skipped_rows.hpp>
#include <hfset/io/detail/tables/vertices.hpp>

#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// Edges from the rows of a table. Start reading here.

namespace hfset::detail {

template <on_use = void>
inline void add_edge(edge_list<edge>& file, std::size_t from, std::size_t to, bool is_undirected) {
    require_elements(3 * (file.edges.size() + 1));
    file.edges.emplace_back(from, to);
    if (is_undirected && from != to) {
        file.edges.emplace_back(to, from);
    }
}

template <on_use = void>
inline std::string column_name(const table_row& header, std::size_t column) {
    return header[column].length == 0 ? "the unnamed column " + std::to_string(column + 1)
                                      : "the column " + quote_name(header[column].text());
}

/// Calls `add(row, vertex_in)` for each row of edges. Then it makes the checks that need all rows,
/// and sets the file's format and notes.
template <class Edge, std::invocable<const table_row&, table_vertices<>&> AddRow>
void read_rows(std::string_view text, const table_layout<>& layout, const read_options& options,
               edge_list<Edge>& file, AddRow add) {
    const table_head<>& head = layout.head;
    // A row that does not line up with the header would put a field under the wrong heading.
    const bool must_line_up = !layout.columns.empty() && !any_of(options.columns, is_place);
    table_vertices<> vertex_in(file.names, options.names);
    table_reader<> in = layout.rows();
    const bool may_start_with_title = head.header.empty() && !options.header;
    const std::size_t first_row_end = may_start_with_title ? in.row_end().position() : 0;
    word rows = 0;
    std::size_t widest = 0;
    for (; in.has_row(); in.next_row(), ++rows) {
        const table_row& row = in.fields();
        const std::size_t width =
            row.size() - (is_empty_braces(row.back()) && layout.key != row.size() - 1 ? 1 : 0);
        if (must_line_up && (width > head.header.size() ||
                             (layout.survey.delimiter == '\0' && width < head.header.size()))) {
            row[0].fail("the row has " + std::to_string(width) + " fields, and the header " +
                        std::to_string(head.header.size()) +
                        ": make them agree, or choose the columns by their places");
        }
        widest = max_of(widest, width);
        add(row, vertex_in);
    }
    vertex_in.finish(first_row_end, file.notes);
    check_skipped_rows(text, layout, options, file.names, file.notes);
    if (head.header.empty() && (!file.names.empty() || rows == 0)) {
        check_first_row(text, layout, options);
    }

    file.format = layout.survey.delimiter == ','    ? graph_format::csv
                  : layout.survey.delimiter == ';'  ? graph_format::semicolons
                  : layout.survey.delimiter == '\t' ? graph_format::tsv
                                                    : graph_format::table;
    for (const std::size_t column : layout.left_out) {
        file.notes.push_back("left out " + column_name(head.header, column) +
                             ", which holds no vertices");
    }
    layout.konect.add_notes(file.notes, rows, layout.columns.empty() && widest > 2);
}

/// A digraph's edges, each with a label if the file is read as a system and has any.
struct edges_with_labels : edge_list<edge> {
    bool has_labels = false;
    name_table labels = {};
    std::vector<vertex> label_of = {};
};

template <on_use = void>
inline edges_with_labels read_digraph_table(std::string_view text, const read_options& options,
                                            table_kind kind) {
    const table_layout<> layout(text, options, kind);
    const table_row& header = layout.head.header;
    const std::size_t source = layout.vertex_column(0);
    const std::size_t target = layout.vertex_column(1);
    const std::size_t direction = column_headed(header, {"type"}).value_or(highest<std::size_t>);
    // Two systems that differ only in a dropped column would pass for bisimilar. pandas calls an
    // index without a heading `Unnamed: 0`.
    std::vector<std::size_t> possible_labels = layout.left_out;
    std::erase_if(possible_labels, [&](std::size_t column) {
        return kind != table_kind::system || (column == 0 && header[0].length == 0) ||
               is_among(heading_stem(header[column]), {"unnamed0", "weight", "time", "id", "type"});
    });

    edges_with_labels file{{}, layout.key.has_value()};
    read_rows(text, layout, options, file, [&](const table_row& row, table_vertices<>& vertex_in) {
        const std::size_t from = source < row.size() ? vertex_in(row[source]) : 0;
        if (max_of(source, target) >= row.size()) {
            row[0].fail("an edge needs two vertices, and the row ends after " +
                        quote_name(row.back().text()));
        }
        const std::size_t to = vertex_in(row[target]);
        if (row.size() > 2 && (row.size() > 3 || !is_empty_braces(row[2])) &&
            layout.columns.empty() && !layout.konect.is_present) {
            row[2].fail("a weight or other third column needs a header that says so",
                        {error_hint::columns});
        }
        for (const std::size_t column : possible_labels) {
            if (column < row.size() && row[column].length > 0) {
                header[column].fail("the transitions may differ in " + column_name(header, column) +
                                        ", and only a source, a target and one label are read",
                                    {error_hint::columns});
            }
        }
        const bool is_undirected =
            direction < row.size() &&
            is_among(lower_case(row[direction].text()), {"undirected", "mutual"});
        add_edge(file, from, to, is_undirected || layout.konect.is_undirected);
        if (layout.key) {
            file.label_of.resize(
                file.edges.size(),
                file.labels.insert(*layout.key < row.size() ? row[*layout.key].label() : ""));
        }
    });
    return file;
}

/// Appends the vertices of a row to a hyperedge. Under a header, a short edge leaves fields empty.
template <on_use = void>
inline void append_vertices(std::vector<std::size_t>& vertices, const table_row& row,
                            const table_layout<>& layout, table_vertices<>& vertex_in) {
    if (layout.konect.is_present && row.size() < 2) {
        row[0].fail("an edge of KONECT's needs two vertices, and the row has fewer");
    }
    const std::size_t width = layout.konect.is_present ? 2 : row.size();
    for (std::size_t i = 0; layout.columns.empty() && i < width; ++i) {
        if (width > 1 || !is_empty_braces(row[0])) {
            vertices.push_back(vertex_in(row[i]));
        }
    }
    for (const std::size_t column : layout.columns) {
        if (column < row.size() && row[column].length > 0 && !is_empty_braces(row[column])) {
            vertices.push_back(vertex_in(row[column]));
        }
    }
}

template <on_use = void>
inline edge_list<std::vector<std::size_t>> read_hypergraph_table(std::string_view text,
                                                                 const read_options& options) {
    const table_layout<> layout(text, options, table_kind::hypergraph);
    edge_list<std::vector<std::size_t>> file;
    name_table edge_names;
    word count = 0;
    read_rows(text, layout, options, file, [&](const table_row& row, table_vertices<>& vertex_in) {
        require_elements(count += row.size() + 1);
        if (layout.key && (*layout.key >= row.size() || row[*layout.key].length == 0)) {
            row[0].fail("the row does not name its edge");
        }
        const std::size_t index =
            layout.key ? edge_names.insert(row[*layout.key].name()) : file.edges.size();
        file.edges.resize(max_of(file.edges.size(), index + 1));
        append_vertices(file.edges[index], row, layout, vertex_in);
    });
    return file;
}

} // namespace hfset::detail
