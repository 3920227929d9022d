#pragma once

#include <hfset/codec/digraph.hpp>
#include <hfset/codec/hypergraph.hpp>
#include <hfset/io/detail/graphs/detection.hpp>
#include <hfset/io/digraph6.hpp>
#include <hfset/io/parse_flat.hpp>
#include <hfset/io/read_options.hpp>

#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

// Digraphs and hypergraphs as files hold them; docs/formats.md lists the layouts. All are linear.
// A file that could be read in two ways is a parse_error that names the option to set.

namespace hfset {

/// The format that a text shows; `table` stands for all four kinds of table. Throws parse_error for
/// one that is known and not read: Pajek, GraphML, GEXF, GML, HIF, DOT or sparse6.
[[nodiscard]] inline graph_format detect_graph_format(std::string_view text) {
    return detail::detect_format(text);
}

/// A digraph's edges. Vertices keep the numbers that the file gives them. Lists that are not all
/// pairs may be a graph's successor lists.
[[nodiscard]] inline edge_list<edge> read_edges(std::string_view text,
                                                const read_options& options = {}) {
    switch (detail::format_to_read(text, options)) {
    case graph_format::lists:
        if (!options.format) {
            detail::refuse_tuples_as_vertices(text);
        }
        return detail::read_edges_or_successors(text);
    case graph_format::matrix_market:
        return detail::read_matrix_market(text);
    case graph_format::dimacs:
    case graph_format::col:
        return detail::read_dimacs(text);
    case graph_format::digraph6: {
        const graph g = parse_digraph6(text);
        return {g.edges(), {}, graph_format::digraph6, 0, g.size(), {}};
    }
    case graph_format::aut:
        throw parse_error(
            1, 1, "this is an Aldebaran transition system, whose labels a digraph cannot hold");
    case graph_format::hmetis:
        throw parse_error(1, 1, "hMETIS holds a hypergraph, not a digraph");
    default:
        return detail::read_digraph_table(text, options, detail::table_kind::digraph);
    }
}

/// A hypergraph's edges, from a table, lists or hMETIS.
[[nodiscard]] inline edge_list<std::vector<std::size_t>>
read_hyperedges(std::string_view text, const read_options& options = {}) {
    const graph_format format = detail::format_to_read(text, options);
    if (!detail::is_table(format) && format != graph_format::lists &&
        format != graph_format::hmetis) {
        detail::refuse_other_problems(text);
        throw parse_error(
            1, 1, "Matrix Market, DIMACS, digraph6, graph6 and Aldebaran files hold no hypergraph");
    }
    return detail::is_table(format) ? detail::read_hypergraph_table(text, options)
           : format == graph_format::hmetis
               ? detail::read_hmetis(text)
               : detail::read_bracketed<std::vector<std::size_t>>(text);
}

/// `read_edges(text).edges`: `[[0,1],[1,2]]`, or an edge list from a spreadsheet or NetworkX.
/// It refuses successor lists, since it has no note to tell them from a slip in a pair.
[[nodiscard]] inline digraph parse_digraph(std::string_view text) {
    edge_list<edge> file = read_edges(text);
    const bool has_successors = file.format == graph_format::lists && file.vertex_count > 0;
    return has_successors ? detail::read_bracketed<edge>(text).edges : std::move(file.edges);
}

/// `read_hyperedges(text).edges`: `[[0,1],[2]]`, or the vertices of one edge on each line.
[[nodiscard]] inline hypergraph parse_hypergraph(std::string_view text) {
    return read_hyperedges(text).edges;
}

} // namespace hfset
