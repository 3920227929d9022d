#pragma once

#include <hfset/container/name_table.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace hfset {

/// docs/formats.md describes each.
enum class graph_format {
    /// One edge a row, between spaces.
    table,
    /// The same between commas, semicolons or tabs. A reader takes any of these four for a table.
    csv,
    semicolons,
    tsv,
    /// `[[0,1],[1,2]]`, or one list a line.
    lists,
    matrix_market,
    /// A reader also takes the graphs of the PACE challenges.
    dimacs,
    /// A reader also takes graph6.
    digraph6,
    /// Of transition systems, which `parse_aut` reads.
    aut,
    /// Of hypergraphs. Its text does not show it, so it has to be named.
    hmetis,
    /// `dimacs`, but a symmetric graph is written as `p edge`, as colouring tools read it.
    col,
    /// A graph as `to_json` writes it: the list of each vertex's successors, `[[1,2],[2],[]]`.
    successors
};

/// What a file does not show by itself. A reader that cannot tell throws a parse_error that names
/// the option to set.
struct read_options {
    std::optional<graph_format> format = {};
    /// Whether a table starts with a header.
    std::optional<bool> header = {};
    /// The columns that hold vertices, source first: by their headings, or by their places from 1.
    /// For a transition system, a third holds the labels.
    std::vector<std::string> columns = {};
    /// Takes every vertex for a name, numbers and tuples too.
    bool names = false;
    /// The initial state of a transition system, as the file writes it. An empty name stands for
    /// the first state that the file names.
    std::optional<std::string> initial = {};
};

/// A file's edges, in its order and with its repeats.
template <class Edge>
struct edge_list {
    std::vector<Edge> edges;
    /// Empty if the vertices are the file's own numbers. Names are numbered as they first appear.
    name_table names;
    graph_format format = graph_format::table;
    /// Where the file declares its vertices, with or without edges: the first, and their count.
    std::size_t first_vertex = 0;
    std::size_t vertex_count = 0;
    /// Sentences on what was left out, such as a column of weights.
    std::vector<std::string> notes;
};

} // namespace hfset
