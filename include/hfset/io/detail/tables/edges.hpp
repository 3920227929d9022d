#pragma once

#include <hfset/codec/digraph.hpp>
#include <hfset/io/detail/tables/hints.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// Edges from the rows of a table.

namespace hfset::detail {

template <on_use = void>
inline void add_edge(edge_list<edge>& file, std::size_t from, std::size_t to, bool is_undirected) {
    require_elements(3 * (file.edges.size() + 1));
    file.edges.emplace_back(from, to);
    if (is_undirected && from != to) {
        file.edges.emplace_back(to, from);
    }
}

/// Notes the format, and the columns that are left out unasked.
template <class Edge>
void describe_table(edge_list<Edge>& file, const table_layout<>& layout,
                    const read_options& options) {
    const char delimiter = layout.survey.delimiter;
    file.format = delimiter == ','    ? graph_format::csv
                  : delimiter == ';'  ? graph_format::semicolons
                  : delimiter == '\t' ? graph_format::tsv
                                      : graph_format::table;
    for (std::size_t i = 0;
         options.columns.empty() && !layout.columns.empty() && i < layout.header.size(); ++i) {
        const table_field& heading = layout.header[i];
        if (i != layout.key && std::count(layout.columns.begin(), layout.columns.end(), i) == 0) {
            file.notes.push_back(heading.length == 0
                                     ? "left out column " + std::to_string(i + 1) +
                                           ", which has no heading"
                                     : "left out the column " + quote_name(heading.text()) +
                                           ", which holds no vertices");
        }
    }
    if (layout.konect.is_present && layout.columns.empty() && layout.survey.widest > 2) {
        file.notes.emplace_back("left out KONECT's weights and times");
    }
}

/// Notes what showed only when all rows were read.
template <on_use = void>
inline void note_rows(std::vector<std::string>& notes, const table_reader<>& in, word rows,
                      const table_layout<>& layout) {
    in.add_notes(notes);
    const std::string_view declared = layout.konect.declared_rows;
    if (!declared.empty() && small_value({declared}) != rows) {
        notes.push_back("KONECT's header counts " + std::string(declared.substr(0, 30)) +
                        " rows, and the file has " + std::to_string(rows));
    }
}

/// A row that does not line up with the header would put a field under the wrong heading.
template <on_use = void>
inline void require_aligned(const table_row& row, const table_layout<>& layout,
                            const read_options& options) {
    const std::size_t width =
        row.size() - (row.back().text() == "{}" && layout.key != row.size() - 1 ? 1 : 0);
    if (options.columns.empty() && !layout.columns.empty() &&
        (width > layout.header.size() ||
         (layout.survey.delimiter == '\0' && width < layout.header.size()))) {
        row[0].fail("the row has " + std::to_string(width) + " fields, and the header " +
                        std::to_string(layout.header.size()),
                    hint_at_columns(layout));
    }
}

/// A digraph's edges, each with a label if the file is read as a system and has any.
struct edges_with_labels : edge_list<edge> {
    bool has_labels = false;
    name_table labels = {};
    std::vector<vertex> label_of = {};
};

template <on_use = void>
inline edges_with_labels digraph_rows(std::string_view text, const read_options& options,
                                      table_kind kind) {
    const table_layout<> layout(text, options, kind);
    edges_with_labels file{{}, layout.key.has_value()};
    describe_table(file, layout, options);
    const std::size_t source = layout.columns.empty() ? 0 : layout.columns[0];
    const std::size_t target = layout.columns.empty() ? 1 : layout.columns[1];
    const std::size_t direction = column_with(layout.header, column_role::direction);
    table_vertices<> vertex_in(file.names, options.names);
    table_reader<> in = layout.rows();
    word rows = 0;
    for (; in.has_row(); in.next_row(), ++rows) {
        const table_row& row = in.fields();
        require_aligned(row, layout, options);
        const bool is_wide = row.size() > 3 || (row.size() == 3 && row[2].text() != "{}");
        if (is_wide && layout.columns.empty() && !layout.konect.is_present && row[0].length > 0 &&
            row[1].length > 0) {
            row[2].fail("a weight or other third column needs a header that says so",
                        hint_at_columns(layout));
        }
        const std::size_t from = source < row.size() ? vertex_in(row[source]) : 0;
        if (max_of(source, target) >= row.size()) {
            row[0].fail("an edge needs two vertices, and the row has fewer");
        }
        const std::size_t to = vertex_in(row[target]);
        const bool is_undirected =
            direction < min_of(row.size(), layout.header.size()) &&
            is_among(lower_case(row[direction].text()), {"undirected", "mutual"});
        add_edge(file, from, to, is_undirected || layout.konect.is_undirected);
        if (layout.key) {
            file.label_of.resize(
                file.edges.size(),
                file.labels.insert(*layout.key < row.size() ? row[*layout.key].whole_name() : ""));
        }
    }
    vertex_in.require_sure_points();
    note_rows(file.notes, in, rows, layout);
    return file;
}

/// Under a header, a short edge leaves fields empty.
template <on_use = void>
inline void append_vertices(std::vector<std::size_t>& vertices, const table_row& row,
                            const table_layout<>& layout, table_vertices<>& vertex_in) {
    if (layout.konect.is_present && row.size() < 2) {
        row[0].fail("an edge of KONECT's needs two vertices, and the row has fewer");
    }
    const std::size_t width = layout.konect.is_present ? 2 : row.size();
    for (std::size_t i = 0; layout.columns.empty() && i < width; ++i) {
        if (width > 1 || row[0].text() != "{}") {
            vertices.push_back(vertex_in(row[i]));
        }
    }
    for (const std::size_t column : layout.columns) {
        if (column < row.size() && row[column].length > 0 && row[column].text() != "{}") {
            vertices.push_back(vertex_in(row[column]));
        }
    }
}

template <on_use = void>
inline edge_list<std::vector<std::size_t>> hypergraph_rows(std::string_view text,
                                                           const read_options& options) {
    const table_layout<> layout(text, options, table_kind::hypergraph);
    edge_list<std::vector<std::size_t>> file;
    describe_table(file, layout, options);
    table_vertices<> vertex_in(file.names, options.names);
    name_table edge_names;
    word count = 0;
    table_reader<> in = layout.rows();
    word rows = 0;
    for (; in.has_row(); in.next_row(), ++rows) {
        const table_row& row = in.fields();
        require_aligned(row, layout, options);
        require_elements(count += row.size() + 1);
        if (layout.key && (*layout.key >= row.size() || row[*layout.key].length == 0)) {
            row[0].fail("the row does not name its edge");
        }
        const std::size_t index =
            layout.key ? edge_names.insert(row[*layout.key].name()) : file.edges.size();
        file.edges.resize(max_of(file.edges.size(), index + 1));
        append_vertices(file.edges[index], row, layout, vertex_in);
    }
    vertex_in.require_sure_points();
    note_rows(file.notes, in, rows, layout);
    return file;
}

template <on_use = void>
inline edges_with_labels read_digraph_table(std::string_view text, const read_options& options,
                                            table_kind kind) {
    return hint_checker(
        text, [&](const read_options& tried) { return digraph_rows(text, tried, kind); })(options);
}

template <on_use = void>
inline edge_list<std::vector<std::size_t>> read_hypergraph_table(std::string_view text,
                                                                 const read_options& options) {
    return hint_checker(
        text, [&](const read_options& tried) { return hypergraph_rows(text, tried); })(options);
}

} // namespace hfset::detail
