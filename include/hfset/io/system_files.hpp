#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/io/aut.hpp>
#include <hfset/io/detail/graphs/initial_state.hpp>
#include <hfset/io/detail/graphs/system_writers.hpp>
#include <hfset/io/graph_files.hpp>

#include <concepts>
#include <cstddef>
#include <ranges>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Transition systems in any format that holds one: Aldebaran, a table with a column of labels, or
// an unlabelled graph, which is a system whose only label is `edge`.

namespace hfset {

/// A file's system, with what the file calls each state.
struct named_transition_system {
    transition_system system;
    /// As in a `named_graph`. Aldebaran has none, and nor has a file without vertices, whose system
    /// is a lone initial state.
    name_table names;
    graph_format format = graph_format::table;
    /// False for an unlabelled graph.
    bool has_labels = true;
    /// Sentences on what was left out.
    std::vector<std::string> notes = {};
};

/// Reads a system. A table has labels if a column is headed `label` or `action`, or if `columns`
/// names three. Outside Aldebaran, the states are the vertices of `read_graph`, and the initial one
/// is 0 unless the option `initial` names another.
///
/// Throws parse_error if a table has a further column that may hold labels, or if a list of edges
/// leaves its initial state in doubt.
template <std::same_as<read_options> Options = read_options> // A user's namesake is preferred.
[[nodiscard]] named_transition_system read_transition_system(std::string_view text,
                                                             const Options& options = {}) {
    const graph_format format = detail::format_to_read(text, options);
    if (format == graph_format::aut) {
        return {detail::started_at(detail::read_aldebaran(text), options.initial), {}, format};
    }
    detail::edges_with_labels file =
        detail::is_table(format)
            ? detail::read_digraph_table(text, options, detail::table_kind::system)
            : detail::edges_with_labels{detail::read_graph_edges(text, format, options)};
    const bool is_numbered_list = file.names.empty() && file.vertex_count == 0;
    detail::name_vertices(file);
    transition_system system(detail::max_of<std::size_t>(file.names.size(), 1),
                             detail::initial_state(file, is_numbered_list, options.initial));
    if (file.has_labels) {
        for (std::size_t i = 0; i < file.edges.size(); ++i) {
            system.add_transition(file.edges[i].first, file.labels[file.label_of[i]],
                                  file.edges[i].second);
        }
    } else {
        const graph distinct = graph::from_edges(file.edges);
        const vertex label = system.add_label(detail::edge_label);
        for (vertex from = 0; from < distinct.size(); ++from) {
            for (const vertex to : distinct[from]) {
                system.add_transition({from, label, to});
            }
        }
    }
    return {std::move(system), std::move(file.names), file.format, file.has_labels,
            std::move(file.notes)};
}

/// A text that reads back bisimilar; if the format has none, a domain_error. Only Aldebaran and
/// tables hold labels, and only tables hold names. A list of edges leaves out any other state that
/// has no transitions.
template <std::same_as<name_table> Names = name_table> // A user's namesake is preferred.
[[nodiscard]] std::string write_transition_system(const transition_system& system,
                                                  graph_format format, const Names& names = {}) {
    if (format == graph_format::aut) {
        return to_aut(system);
    }
    const bool has_labels = detail::any_of(system.transitions(), [&](transition t) {
        return system.labels()[t.label] != detail::edge_label;
    });
    if (system.has_state_labels() || (has_labels && !detail::is_table(format))) {
        throw domain_error(system.has_state_labels()
                               ? "no format holds the labels of states"
                               : "that format cannot hold the labels: write Aldebaran or a table");
    }
    const detail::rooted_system<> rooted(system, names);
    if (detail::is_table(format) || format == graph_format::lists) {
        rooted.require_root_in_list(detail::is_table(format));
    }
    if (has_labels) {
        return detail::write_labelled_table(rooted, system.labels(), detail::delimiter_of(format));
    }
    const auto ends = [](transition t) { return std::pair(t.from, t.to); };
    return write_graph(
        graph::from_edges(std::views::transform(rooted.transitions, ends), rooted.size), format,
        rooted.names);
}

} // namespace hfset
