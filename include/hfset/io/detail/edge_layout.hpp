#pragma once

#include <hfset/codec/digraph.hpp>
#include <hfset/codec/hypergraph.hpp>
#include <hfset/container/detail/map_to_vector.hpp>
#include <hfset/io/detail/table_reader.hpp>
#include <hfset/io/parse_flat.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <string_view>
#include <vector>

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

inline void require_source_first(const std::vector<table_reader::field>& header) {
    const auto reads = [&](std::size_t column, std::string_view name) {
        const std::string_view text = header[column].text();
        return std::equal(text.begin(), text.end(), name.begin(), name.end(),
                          [](char a, char b) { return (a | 0x20) == b; });
    };
    if (header.size() > 1 &&
        ((reads(0, "to") && reads(1, "from")) || (reads(0, "target") && reads(1, "source")))) {
        header[0].start.fail_at(
            header[0].start.position(),
            "the header puts the target first, and the first column must be the source");
    }
}

/// `from_row(fields)` makes an edge from a row of a table.
template <class Edge, std::invocable<const std::vector<table_reader::field>&> FromRow>
std::vector<Edge> parse_edges(std::string_view text, FromRow from_row) {
    std::vector<Edge> edges;
    const edge_layout layout = layout_of(text);
    if (layout == edge_layout::table) {
        word count = 0;
        table_reader table(text);
        if constexpr (std::same_as<Edge, edge>) {
            require_source_first(table.header());
        }
        for (; table.has_row(); table.next_row()) {
            require_elements(count += table.fields().size() + 1);
            edges.push_back(from_row(table.fields()));
        }
        return edges;
    }
    scanner in(text);
    flat_reader reader(in);
    try {
        in.skip();
        if (layout == edge_layout::one_list) {
            reader.read(edges);
            in.require_end();
        }
        for (; !in.at_end(); in.skip()) {
            require_elements(edges.size() + 1);
            reader.read(edges.emplace_back());
        }
    } catch (const overflow_error&) {
        in.fail_at(in.position() - 1, "the vertex is too large to number");
    }
    return edges;
}

inline edge edge_from_row(const std::vector<table_reader::field>& fields) {
    const std::size_t from = table_reader::to_vertex(fields[0]);
    if (fields.size() == 1) {
        fields[0].start.fail_at(fields[0].start.position(),
                                "an edge needs two vertices, and the row has one");
    }
    const std::size_t to = table_reader::to_vertex(fields[1]);
    if (fields.size() > 3 || (fields.size() == 3 && fields[2].text() != "{}")) {
        fields[2].start.fail_at(
            fields[2].start.position(),
            "a weight or other third column is not allowed: an edge is two vertices");
    }
    return {from, to};
}

} // namespace hfset::detail
