#pragma once

#include <hfset/codec/digraph.hpp>
#include <hfset/io/detail/flat/reader.hpp>
#include <hfset/io/detail/tables/reader.hpp>
#include <hfset/io/read_options.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <string>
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
    table_reader<> in(scanner(text), {.groups_tuples = true, .text_columns = 0});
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

/// Whether each list names other lists by their places, and none twice.
template <on_use = void>
inline bool are_successor_lists(const std::vector<std::vector<std::size_t>>& lists) {
    std::vector<std::size_t> last_source(lists.size(), lists.size());
    for (std::size_t from = 0; from < lists.size(); ++from) {
        for (const std::size_t to : lists[from]) {
            if (to >= lists.size() || std::exchange(last_source[to], from) == from) {
                return false;
            }
        }
    }
    return true;
}

template <on_use = void>
inline edge_list<edge> edges_to_successors(const std::vector<std::vector<std::size_t>>& lists,
                                           graph_format format) {
    edge_list<edge> file{{}, {}, format, 0, lists.size(), {}};
    for (std::size_t from = 0; from < lists.size(); ++from) {
        for (const std::size_t to : lists[from]) {
            file.edges.emplace_back(from, to);
        }
    }
    return file;
}

template <on_use = void>
inline edge_list<edge> read_successor_lists(std::string_view text) {
    const auto lists = read_bracketed<std::vector<std::size_t>>(text).edges;
    if (!are_successor_lists(lists)) {
        throw parse_error(1, 1,
                          "these are no successor lists: each would name distinct vertices below " +
                              std::to_string(lists.size()));
    }
    return edges_to_successors(lists, graph_format::successors);
}

/// Whether these pairs may be the successor lists of a graph in which each vertex has two. Pairs in
/// ascending order are not taken for such lists, since `write_graph` writes edges so.
template <on_use = void>
inline bool may_be_successor_lists(const digraph& pairs) {
    const auto is_list = [&](const edge& e) {
        return e.first < e.second && e.second < pairs.size();
    };
    return all_of(pairs, is_list) &&
           std::adjacent_find(pairs.begin(), pairs.end(), std::greater_equal<>()) != pairs.end();
}

/// Reads pairs as edges. Successor lists are read too if `takes_successors`, and are otherwise
/// refused with a hint at their format.
template <on_use = void>
inline edge_list<edge> read_pairs(std::string_view text, const read_options& options,
                                  bool takes_successors) {
    if (!options.format) {
        refuse_tuples_as_vertices(text);
    }
    edge_list<edge> file;
    try {
        file = read_bracketed<edge>(text);
    } catch (const parse_error& error) {
        const auto lists = read_bracketed<std::vector<std::size_t>>(text).edges;
        if (!are_successor_lists(lists)) {
            throw;
        }
        if (!takes_successors) {
            throw parse_error(error.line(), error.column(), error.cause(),
                              {error_hint::successors});
        }
        file = edges_to_successors(lists, graph_format::lists);
        file.notes = {"took each list for the successors of a vertex, as not all are pairs"};
        return file;
    }
    if (takes_successors && !options.format && may_be_successor_lists(file.edges)) {
        throw parse_error(1, 1, "these pairs may be edges, or the successors of each vertex",
                          {error_hint::lists, error_hint::successors});
    }
    return file;
}

} // namespace hfset::detail
