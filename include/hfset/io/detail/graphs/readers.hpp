#pragma once

#include <hfset/io/detail/graphs/detection.hpp>
#include <hfset/io/detail/graphs/nauty.hpp>

#include <cstddef>
#include <string_view>
#include <vector>

// Hands a text to the reader of its format.

namespace hfset::detail {

/// `format` is the result of `format_to_read`.
template <on_use = void>
inline edge_list<edge> read_any_edges(std::string_view text, graph_format format,
                                      const read_options& options) {
    switch (format) {
    case graph_format::lists:
        return read_pairs(text, options, /*takes_successors=*/false);
    case graph_format::successors:
        return read_successor_lists(text);
    case graph_format::matrix_market:
        return read_matrix_market(text);
    case graph_format::dimacs:
    case graph_format::col:
        return read_dimacs(text);
    case graph_format::digraph6: {
        const graph g = read_nauty_graph(text);
        return {g.edges(), {}, graph_format::digraph6, 0, g.size(), {}};
    }
    case graph_format::aut:
        throw parse_error(
            1, 1, "this is an Aldebaran transition system, whose labels a digraph cannot hold");
    case graph_format::hmetis:
        throw parse_error(1, 1, "hMETIS holds a hypergraph, not a digraph");
    default:
        return read_digraph_table(text, options, table_kind::digraph);
    }
}

template <on_use = void>
inline edge_list<std::vector<std::size_t>> read_any_hyperedges(std::string_view text,
                                                               const read_options& options) {
    const graph_format format = format_to_read(text, options);
    if (!is_table(format) && format != graph_format::lists && format != graph_format::hmetis) {
        refuse_other_problems(text);
        throw parse_error(1, 1,
                          "successor lists and Matrix Market, DIMACS, digraph6, graph6 and "
                          "Aldebaran files hold no hypergraph");
    }
    return is_table(format)                 ? read_hypergraph_table(text, options)
           : format == graph_format::hmetis ? read_hmetis(text)
                                            : read_bracketed<std::vector<std::size_t>>(text);
}

/// The edges of a graph. Unlike a digraph's, they may be given as successor lists.
template <on_use = void>
inline edge_list<edge> read_graph_edges(std::string_view text, graph_format format,
                                        const read_options& options) {
    return format == graph_format::lists ? read_pairs(text, options, /*takes_successors=*/true)
                                         : read_any_edges(text, format, options);
}

} // namespace hfset::detail
