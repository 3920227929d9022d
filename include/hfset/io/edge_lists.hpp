#pragma once

#include <hfset/codec/digraph.hpp>
#include <hfset/codec/hypergraph.hpp>
#include <hfset/io/detail/edge_layout.hpp>
#include <hfset/io/parse_flat.hpp>

#include <cstddef>
#include <string_view>
#include <vector>

// Digraphs and hypergraphs as files hold them: one list of lists, one list a line, or a table.
// Edges keep their order and repeats.

namespace hfset {

/// Reads `[[0,1],[1,2]]`, or an edge list as spreadsheets, NetworkX and SNAP write it. Linear.
[[nodiscard]] inline digraph parse_digraph(std::string_view text) {
    return detail::parse_edges<edge>(text, detail::edge_from_row);
}

/// Reads `[[0,1],[2]]`, or the vertices of one edge on each line. Linear.
[[nodiscard]] inline hypergraph parse_hypergraph(std::string_view text) {
    using field = detail::table_reader::field;
    return detail::parse_edges<std::vector<std::size_t>>(
        text, [](const std::vector<field>& fields) {
            return fields.size() == 1 && fields[0].text() == "{}"
                       ? std::vector<std::size_t>()
                       : detail::map_to_vector(fields, detail::table_reader::to_vertex);
        });
}

} // namespace hfset
