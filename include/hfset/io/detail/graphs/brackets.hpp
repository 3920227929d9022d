#pragma once

#include <hfset/io/detail/flat/reader.hpp>
#include <hfset/io/detail/tables/reader.hpp>
#include <hfset/io/read_options.hpp>

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

// Edges in brackets.

namespace hfset::detail {

enum class edge_layout { one_list, list_per_line, table };

inline edge_layout layout_of(std::string_view text) {
    scanner in(text);
    in.skip();
    const char closer = closing_bracket(in.peek());
    bool is_empty = in.take_empty_set();
    if (!is_empty) {
        if (closer == '\0') {
            return edge_layout::table;
        }
        in.advance();
        in.skip();
        if (closing_bracket(in.peek()) != '\0' || in.take_empty_set() || in.at_end()) {
            return edge_layout::one_list;
        }
        is_empty = in.take(closer);
    }
    in.skip();
    if (is_empty && in.at_end()) {
        return edge_layout::one_list;
    }
    const bool has_lists = is_empty ? !starts_number(in) : starts_number(in);
    return has_lists ? edge_layout::list_per_line : edge_layout::table;
}

/// NetworkX writes an edge between tuples as `(0, 0) (0, 1)`, which also reads as two edges.
template <on_use = void>
inline void refuse_tuples_as_vertices(std::string_view text) {
    table_reader<> in(scanner(text), '\0', true);
    const table_row first = in.fields();
    for (; in.has_row(); in.next_row()) {
        const table_row& row = in.fields();
        if (row.size() < 2 || !row[0].text().starts_with('(') || !row[1].text().starts_with('(') ||
            (row.size() > 2 && row[2].text().starts_with('('))) {
            return;
        }
    }
    if (!first.empty()) {
        first[1].fail("two tuples on a line may be two edges, or one edge between names",
                      {error_hint::names, error_hint::lists});
    }
}

template <class Edge>
edge_list<Edge> read_bracketed(std::string_view text) {
    edge_list<Edge> file;
    file.format = graph_format::lists;
    scanner in(text);
    flat_reader reader(in);
    try {
        in.skip();
        if (layout_of(text) == edge_layout::one_list) {
            reader.read(file.edges);
            in.require_end();
        }
        for (; !in.at_end(); in.skip()) {
            require_elements(file.edges.size() + 1);
            reader.read(file.edges.emplace_back());
        }
    } catch (const overflow_error&) {
        in.fail_at(in.position() - 1, "the vertex is too large to number");
    }
    return file;
}

/// The graph of these lists, if each names other lists by their places, and none twice.
template <on_use = void>
inline std::optional<edge_list<edge>>
as_successor_lists(const std::vector<std::vector<std::size_t>>& lists) {
    edge_list<edge> file{
        {}, {},           graph_format::lists,
        0,  lists.size(), {"took each list for the successors of a vertex, as not all are pairs"}};
    std::vector<std::size_t> last_source(lists.size(), lists.size());
    for (std::size_t from = 0; from < lists.size(); ++from) {
        for (const std::size_t to : lists[from]) {
            if (to >= lists.size() || std::exchange(last_source[to], from) == from) {
                return std::nullopt;
            }
            file.edges.emplace_back(from, to);
        }
    }
    return file;
}

/// Pairs are edges. The error of other lists is that of edges, unless they are successor lists.
template <on_use = void>
inline edge_list<edge> read_edges_or_successors(std::string_view text) {
    try {
        return read_bracketed<edge>(text);
    } catch (const parse_error&) {
        if (auto file = as_successor_lists(read_bracketed<std::vector<std::size_t>>(text).edges)) {
            return std::move(*file);
        }
        throw;
    }
}

} // namespace hfset::detail
