#pragma once

#include <hfset/codec/digraph.hpp>
#include <hfset/codec/hypergraph.hpp>
#include <hfset/io/detail/graphs/readers.hpp>
#include <hfset/io/digraph6.hpp>
#include <hfset/io/parse_flat.hpp>
#include <hfset/io/read_options.hpp>

#include <cstddef>
#include <string_view>
#include <vector>

// Digraphs and hypergraphs as files hold them; docs/formats.md lists the layouts. All are linear.
// A file that could be read in two ways is a parse_error that names the option to set.

namespace hfset {

/// The format that a text shows; `table` stands for all four kinds of table. Throws parse_error for
/// one that is known and not read: Pajek, GraphML, GEXF, GML, HIF, DOT or sparse6.
[[nodiscard]] inline graph_format detect_graph_format(std::string_view text);

/// A digraph's edges. Vertices keep the numbers that the file gives them. Pairs in brackets are
/// always edges, and other lists are refused unless the option `format` is `successors`.
[[nodiscard]] inline edge_list<edge> read_edges(std::string_view text,
                                                const read_options& options = {});

/// A hypergraph's edges, from a table, lists or hMETIS.
[[nodiscard]] inline edge_list<std::vector<std::size_t>>
read_hyperedges(std::string_view text, const read_options& options = {});

/// `read_edges(text).edges`: `[[0,1],[1,2]]`, or an edge list from a spreadsheet or NetworkX.
[[nodiscard]] inline digraph parse_digraph(std::string_view text);

/// `read_hyperedges(text).edges`: `[[0,1],[2]]`, or the vertices of one edge on each line.
[[nodiscard]] inline hypergraph parse_hypergraph(std::string_view text);

template <detail::on_use = void>
struct detail_edge_lists {
    friend graph_format detect_graph_format(std::string_view text) {
        return detail::detect_format(detail::checked_text(text));
    }

    friend edge_list<edge> read_edges(std::string_view text, const read_options& options) {
        return detail::read_any_edges(text, detail::format_to_read(text, options), options);
    }

    friend edge_list<std::vector<std::size_t>> read_hyperedges(std::string_view text,
                                                               const read_options& options) {
        return detail::read_any_hyperedges(text, options);
    }

    friend digraph parse_digraph(std::string_view text) {
        return detail::read_any_edges(text, detail::format_to_read(text, {}), {}).edges;
    }

    friend hypergraph parse_hypergraph(std::string_view text) {
        return detail::read_any_hyperedges(text, {}).edges;
    }
};
HFSET_DETAIL_DEFINE_FRIENDS(detail_edge_lists);

} // namespace hfset
