#include "shapes.hpp"

#include "console.hpp"
#include "systems.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

namespace explorer {
namespace {

std::string shape_text(const hfset::graph& g, const settings& with) {
    if (!with.reading.format) {
        return hfset::to_json(g);
    }
    return with.writes_graph6 ? hfset::to_graph6(g) : hfset::to_digraph6(g);
}

/// A file may leave out vertices without edges, and one direction of an undirected edge.
hfset::graph graph_of_file(std::string_view text, const settings& with, bool is_directed) {
    const hfset::named_graph file = hfset::read_graph(text, with.reading);
    report_reading(file.notes, file.graph.empty());
    hfset::digraph edges = file.graph.edges();
    for (std::size_t i = is_directed ? 0 : edges.size(); i-- > 0;) {
        edges.emplace_back(edges[i].second, edges[i].first);
    }
    return hfset::graph::from_edges(edges, std::max(file.graph.size(), with.vertices));
}

/// Without a format, lists are those of successors, as `decode` writes them, even if all are pairs.
hfset::graph parse_shape(std::string_view text, const settings& with, bool is_directed) {
    if (with.reading.format == hfset::graph_format::digraph6) {
        return hfset::parse_digraph6(text);
    }
    if (with.reading.format) {
        return graph_of_file(text, with, is_directed);
    }
    const bool is_lists = with.whole_file
                              ? hfset::detect_graph_format(text) == hfset::graph_format::lists
                              : text.find_first_of("[{(") == text.find_first_not_of(" \t");
    if (is_lists) {
        return hfset::graph(hfset::parse_flat<std::vector<std::vector<integer>>>(text));
    }
    return with.whole_file ? graph_of_file(text, with, is_directed) : hfset::parse_digraph6(text);
}

/// One line for each pair of edges.
std::string undirected_picture(const hfset::graph& g) {
    std::vector<std::vector<hfset::vertex>> lists(g.size());
    for (const auto& [from, to] : g.edges()) {
        if (from < to) {
            lists[from].push_back(static_cast<hfset::vertex>(to));
        }
    }
    std::string dot = hfset::to_dot(lists);
    return dot.insert(dot.find('\n') + 1, "  layout=circo;\n  edge [dir=none];\n");
}

/// A list needs no table, so it also serves a family that is too large to count.
template <auto Family>
void list_shapes(const integer& from, const std::optional<integer>& count, const settings& with) {
    const auto print_shape = [&](const hfset::graph& g) { print_line(shape_text(g, with)); };
    const integer never = power(2, 64);
    hfset::for_each_value(with.*Family, from, integer(from + count.value_or(never)), print_shape);
}

template <auto Family, bool IsDirected>
kind shape_kind(std::string_view name) {
    return {
        .name = name,
        .decode = [](const integer& n,
                     const settings& with) { return shape_text((with.*Family).decode(n), with); },
        .encode =
            [](std::string_view text, const settings& with) {
                return (with.*Family).encode(parse_shape(text, with, IsDirected));
            },
        .draw =
            [](const integer& n, const settings& with) {
                const hfset::graph g = (with.*Family).decode(n);
                return IsDirected ? hfset::to_dot(g) : undirected_picture(g);
            },
        .count = [](const settings& with) { return std::optional((with.*Family).count()); },
        .list = list_shapes<Family>};
}

} // namespace

kind unlabelled_graph_kind() { return shape_kind<&settings::graphs, false>("unlabelled-graph"); }

kind unlabelled_digraph_kind() {
    return shape_kind<&settings::digraphs, true>("unlabelled-digraph");
}

} // namespace explorer
