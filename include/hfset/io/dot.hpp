#pragma once

#include <hfset/codec/hypergraph.hpp>
#include <hfset/graph/hyperset.hpp>
#include <hfset/graph/transition_system.hpp>
#include <hfset/io/decimal.hpp>
#include <hfset/io/detail/dot/part_captions.hpp>
#include <hfset/io/detail/dot/writer.hpp>
#include <hfset/natural/detail/big_natural.hpp>

#include <cstddef>
#include <numeric>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

// Pictures in Graphviz's DOT language. Each takes an optional `label(v)` that returns the text
// for a vertex, which is escaped and, past 2,000 bytes a line, wrapped. All are linear in the
// picture, plus a sort of its vertices.

namespace hfset {

/// A graph from its successor lists. The urelements of a `dag` are boxes with their numbers.
template <nested_natural_range G = graph, detail::vertex_labeller Label = detail::label_by_number>
[[nodiscard]] std::string to_dot(G&& g, Label label = {}) {
    if constexpr (detail::labelled_graph<std::remove_cvref_t<G>>) {
        const std::vector<detail::handle> labels = detail::dag_access::labels(g);
        const auto is_urelement = [&](std::size_t v) {
            return detail::is_labelled(labels, static_cast<vertex>(v));
        };
        return detail::draw_lists(
            detail::lists_of(g),
            [&](std::size_t v) {
                return is_urelement(v) ? to_decimal(*g.label(v)) : std::string(label(v));
            },
            [&](std::size_t v) { return is_urelement(v) ? ", shape=box" : ""; });
    } else {
        return detail::draw_lists(detail::lists_of(g), label, [](std::size_t) { return ""; });
    }
}

/// The membership graph, from each set to its elements. A set shows its code under the urelement
/// limit, or nothing if that code passes 64 bits or does not exist.
template <natural N, natural_like Limit = int>
[[nodiscard]] std::string to_dot(const hfs<N>& h, const Limit& ulimit = 0) {
    const dag<N> g = to_dag(h);
    std::vector<vertex> order(g.size());
    std::iota(order.rbegin(), order.rend(), vertex{0});
    const std::vector<detail::word> codes = detail::word_decorations(
        {detail::lists_of(g), order, detail::dag_access::labels(g), repeats::collapse},
        detail::saturated(ulimit));
    return to_dot(
        g, [&](std::size_t v) { return codes[v] == detail::huge ? "" : std::to_string(codes[v]); });
}

/// The minimal graph, with a double ring round the root.
template <detail::on_use = void>
[[nodiscard]] std::string to_dot(const hyperset& h) {
    const detail::canonical_form<>& form = detail::form_of(h);
    return detail::draw_lists(
        detail::graph_access::lists(form.picture),
        [&](std::size_t v) {
            return form.label(v) ? detail::urelement_digits(*form.label(v)) : std::to_string(v);
        },
        [&](std::size_t v) {
            return form.label(v) ? ", shape=box" : v == 0 ? ", peripheries=2" : "";
        });
}

/// A picture to read: each part shows the empty set's sign, its name in the equations of
/// `to_shared_string`, or its braces where they are short. Below that stands its code, where
/// `to_dot` would show one.
template <natural N, natural_like Limit = int>
[[nodiscard]] std::string to_captioned_dot(const hfs<N>& h, const Limit& ulimit = 0) {
    const detail::printed_graph parts(hyperset(h), detail::urelement_digits<void>);
    std::vector<vertex> order(parts.lists.size());
    std::iota(order.begin(), order.end(), vertex{0});
    std::vector<detail::handle> labels =
        detail::rank_values(detail::parts_of(detail::handle_of(h))).urelements;
    labels.resize(order.size(), detail::handle::empty_set());
    const std::vector<detail::word> codes = detail::word_decorations(
        {parts.lists, order, labels, repeats::collapse}, detail::saturated(ulimit));
    return detail::draw_parts(parts, [&](std::size_t v) {
        return codes[v] == detail::huge ? "" : std::to_string(codes[v]);
    });
}

/// The same for a hyperset, with the names of `to_string(h)` and no codes.
template <detail::on_use = void>
[[nodiscard]] std::string to_captioned_dot(const hyperset& h) {
    return detail::draw_parts({h, detail::urelement_digits<>}, [](std::size_t) { return ""; });
}

/// The same with words, as `to_string(h, names)` writes them.
template <detail::on_use = void>
[[nodiscard]] std::string to_captioned_dot(const hyperset& h, const name_table& names) {
    return detail::draw_parts(
        {h, [&](detail::handle atom) { return detail::atom_text(atom, names); }},
        [](std::size_t) { return ""; });
}

/// A transition system with its states' labels, and a double ring round the initial state.
template <detail::vertex_labeller Label = detail::label_by_number>
[[nodiscard]] std::string to_dot(const transition_system& system, Label label = {}) {
    detail::dot_writer<> out("digraph");
    for (std::size_t v = 0; v < system.state_count(); ++v) {
        out.node('v', v,
                 std::string(label(v))
                     .append(system.state_label(v).empty() ? "" : "\n")
                     .append(system.state_label(v)),
                 v == system.initial() ? ", peripheries=2" : "");
    }
    for (const transition next : system.transitions()) {
        out.link('v', next.from, " -> ", next.to, system.labels()[next.label]);
    }
    return out.finish();
}

/// A digraph from its edges, with the vertices that they mention.
template <natural_pair_range Edges = digraph,
          detail::vertex_labeller Label = detail::label_by_number>
[[nodiscard]] std::string digraph_to_dot(Edges&& edges, Label label = {}) {
    detail::dot_writer<> out("digraph");
    std::vector<std::size_t> vertices;
    for (const auto& [from, to] : edges) {
        vertices.insert(vertices.end(),
                        {natural_cast<std::size_t>(from), natural_cast<std::size_t>(to)});
    }
    detail::draw_vertices(out, vertices, label);
    for (std::size_t i = 0; i < vertices.size(); i += 2) {
        out.link('v', vertices[i], " -> ", vertices[i + 1]);
    }
    return out.finish();
}

/// A hypergraph, with each edge as a small square that is joined to its vertices.
template <nested_natural_range Edges = hypergraph,
          detail::vertex_labeller Label = detail::label_by_number>
[[nodiscard]] std::string hypergraph_to_dot(Edges&& edges, Label label = {}) {
    detail::dot_writer<> out("graph");
    std::vector<std::size_t> vertices;
    std::size_t index = 0;
    for (auto&& hyperedge : edges) {
        out.node('e', index, "",
                 ", shape=square, style=filled, fillcolor=black, width=0.12, height=0.12");
        for (auto&& v : hyperedge) {
            out.link('e', index, " -- ", vertices.emplace_back(natural_cast<std::size_t>(v)));
        }
        ++index;
    }
    detail::draw_vertices(out, std::move(vertices), label);
    return out.finish();
}

} // namespace hfset
