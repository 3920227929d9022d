#pragma once

#include <hfset/io/detail/graphs/dense_vertices.hpp>
#include <hfset/io/detail/graphs/writers.hpp>
#include <hfset/io/edge_lists.hpp>
#include <hfset/io/json.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace hfset {

/// A file's graph on the vertices 0 to n - 1, with what the file calls each.
struct named_graph {
    hfset::graph graph;
    /// One for each vertex. A number of the file's is a name too: "300000000".
    name_table names;
    graph_format format = graph_format::table;
    /// Sentences on what was left out.
    std::vector<std::string> notes;
};

/// Reads what `read_edges` does, in memory that follows the count of vertices and not their
/// numbers. Those are kept in ascending order if one is 0 or the file declares them, and otherwise
/// vertices are numbered as they first appear.
///
/// It also reads successor lists. Pairs that could be either are a parse_error, unless they are in
/// ascending order or the option `format` says which they are.
[[nodiscard]] inline named_graph read_graph(std::string_view text,
                                            const read_options& options = {});

/// A graph as the text of a file. Only a table holds names, and neither a table nor lists hold a
/// vertex without edges. Throws domain_error for `aut` and `hmetis`, which hold no digraphs.
[[nodiscard]] inline std::string write_graph(const graph& g, graph_format format,
                                             const name_table& names = {});

namespace detail {

template <on_use = void>
inline named_graph read_named_graph(std::string_view text, const read_options& options) {
    edge_list<edge> file = read_graph_edges(text, format_to_read(text, options), options);
    name_vertices(file);
    return {graph::from_edges(file.edges, file.names.size()), std::move(file.names), file.format,
            std::move(file.notes)};
}

} // namespace detail

template <detail::on_use = void>
struct detail_graph_files {
    friend named_graph read_graph(std::string_view text, const read_options& options) {
        return detail::read_named_graph(text, options);
    }

    friend std::string write_graph(const graph& g, graph_format format, const name_table& names) {
        return detail::graph_text(g, format, names);
    }
};
HFSET_DETAIL_DEFINE_FRIENDS(detail_graph_files);

} // namespace hfset
