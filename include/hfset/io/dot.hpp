#pragma once

#include <hfset/codec/hypergraph.hpp>
#include <hfset/graph/hyperset.hpp>
#include <hfset/io/decimal.hpp>

#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

// Pictures in Graphviz's DOT language. Each takes an optional `label(v)` that returns the text
// for a vertex, which is escaped. All are linear in the picture, plus a sort of its vertices.

namespace hfset {
namespace detail {

template <class F>
concept vertex_labeller =
    std::invocable<F&, std::size_t> &&
    std::convertible_to<std::invoke_result_t<F&, std::size_t>, std::string_view>;

struct label_by_number {
    std::string operator()(std::size_t v) const { return std::to_string(v); }
};

class dot_writer {
public:
    explicit dot_writer(std::string_view kind) : text_(kind) {
        text_ += " {\n  node [fontname=\"Helvetica\", width=0.45, height=0.45];\n";
    }

    void node(char prefix, std::size_t v, std::string_view label,
              std::string_view attributes = "") {
        text_ += "  " + name(prefix, v) + " [label=\"";
        for (const char c : label) {
            text_ += escaped(c);
        }
        text_ += '"';
        text_ += attributes;
        end_line("]");
    }

    void link(char prefix, std::size_t from, std::string_view arrow, std::size_t to) {
        text_ += "  " + name(prefix, from);
        text_ += arrow;
        end_line(name('v', to));
    }

    std::string finish() {
        text_ += "}\n";
        require_text(text_.size());
        return std::move(text_);
    }

private:
    static std::string name(char prefix, std::size_t v) { return prefix + std::to_string(v); }

    /// Graphviz gives meaning to backslashes and to HTML entities, and has no control characters.
    static std::string escaped(char c) {
        switch (c) {
        case '"':
        case '\\':
            return {'\\', c};
        case '\n':
            return "\\n";
        case '&':
            return "&amp;";
        default:
            return {static_cast<unsigned char>(c) < ' ' ? ' ' : c};
        }
    }

    void end_line(std::string_view last) {
        text_ += last;
        text_ += ";\n";
        require_text(text_.size());
    }

    std::string text_;
};

/// `attributes(v)` may style a vertex.
template <vertex_labeller Label, vertex_labeller Attributes>
std::string draw_lists(const adjacency& g, Label label, Attributes attributes) {
    dot_writer out("digraph");
    for (vertex v = 0; v < g.size(); ++v) {
        out.node('v', v, label(v), attributes(v));
    }
    for (vertex v = 0; v < g.size(); ++v) {
        for (const vertex successor : g[v]) {
            out.link('v', v, " -> ", successor);
        }
    }
    return out.finish();
}

template <vertex_labeller Label>
void draw_vertices(dot_writer& out, std::vector<std::size_t> vertices, Label& label) {
    std::sort(vertices.begin(), vertices.end());
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    for (const std::size_t v : vertices) {
        out.node('v', v, label(v));
    }
}

} // namespace detail

/// A graph from its successor lists. The urelements of a `dag` are boxes with their numbers.
template <nested_natural_range G = graph, detail::vertex_labeller Label = detail::label_by_number>
[[nodiscard]] std::string to_dot(G&& g, Label label = {}) {
    if constexpr (detail::labelled_graph<std::remove_cvref_t<G>>) {
        return detail::draw_lists(
            detail::lists_of(g),
            [&](std::size_t v) {
                const auto urelement = g.label(v);
                return urelement ? to_decimal(*urelement) : std::string(label(v));
            },
            [&](std::size_t v) { return g.label(v) ? ", shape=box" : ""; });
    } else {
        return detail::draw_lists(detail::lists_of(g), label, [](std::size_t) { return ""; });
    }
}

/// The membership graph, from each set to its elements. A set shows its code under the urelement
/// limit, or nothing if that code passes 64 bits or does not exist.
template <natural N, natural_like Limit = int>
[[nodiscard]] std::string to_dot(const hfs<N>& h, const Limit& ulimit = 0) {
    const dag<N> g = to_dag(h);
    const detail::word limit = detail::saturated(ulimit);
    std::vector<detail::word> codes(g.size());
    for (std::size_t v = g.size(); v-- > 0;) {
        for (const vertex element : g[v]) {
            codes[v] |= detail::saturating_exp2(codes[element]);
        }
        codes[v] = detail::saturating_add(codes[v], limit);
        if (const auto urelement = g.label(v)) {
            codes[v] = detail::saturated(*urelement) < limit ? detail::saturated(*urelement)
                                                             : detail::huge;
        }
    }
    return to_dot(
        g, [&](std::size_t v) { return codes[v] == detail::huge ? "" : std::to_string(codes[v]); });
}

/// The minimal graph, with a double ring round the root.
[[nodiscard]] inline std::string to_dot(const hyperset& h) {
    return detail::draw_lists(detail::graph_access::lists(h.minimal_graph()),
                              detail::label_by_number{},
                              [](std::size_t v) { return v == 0 ? ", peripheries=2" : ""; });
}

/// A digraph from its edges, with the vertices that they mention.
template <natural_pair_range Edges = digraph,
          detail::vertex_labeller Label = detail::label_by_number>
[[nodiscard]] std::string digraph_to_dot(Edges&& edges, Label label = {}) {
    detail::dot_writer out("digraph");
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
    detail::dot_writer out("graph");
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
