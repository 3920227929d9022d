#pragma once

#include <hfset/codec/hypergraph.hpp>
#include <hfset/graph/hyperset.hpp>
#include <hfset/io/decimal.hpp>
#include <hfset/io/detail/text/scanner.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace hfset::detail {

template <class F>
concept vertex_labeller =
    std::invocable<F&, std::size_t> &&
    std::convertible_to<std::invoke_result_t<F&, std::size_t>, std::string_view>;

struct label_by_number {
    std::string operator()(std::size_t v) const { return std::to_string(v); }
};

template <on_use = void>
class dot_writer {
public:
    explicit dot_writer(std::string_view kind) : text_(kind) {
        text_ += " {\n  node [fontname=\"Helvetica\", width=0.45, height=0.45];\n";
    }

    void node(char prefix, std::size_t v, std::string_view label,
              std::string_view attributes = "") {
        text_ += "  " + name(prefix, v) + " [label=\"";
        append_label(label);
        text_ += '"';
        text_ += attributes;
        end_line("]");
    }

    void link(char prefix, std::size_t from, std::string_view arrow, std::size_t to,
              std::string_view label = "") {
        text_.append("  ").append(name(prefix, from)).append(arrow).append(name('v', to));
        if (!label.empty()) {
            text_ += " [fontname=\"Helvetica\", label=\" ";
            append_label(label);
        }
        end_line(label.empty() ? "" : "\"]");
    }

    std::string finish() {
        text_ += "}\n";
        require_text(text_.size());
        return std::move(text_);
    }

private:
    static std::string name(char prefix, std::size_t v) { return prefix + std::to_string(v); }

    /// Graphviz reads no run of 16 KiB in a string, and lays out no node wider than 65,535 points.
    void append_label(std::string_view label) {
        constexpr std::size_t longest_line = 2000;
        std::size_t length = 0;
        for (const char c : label) {
            if (length >= longest_line + (is_continuation_byte(c) ? 3 : 0)) {
                text_ += "\\n";
                length = 0;
                require_text(text_.size());
            }
            text_ += escaped(c);
            length = c == '\n' ? 0 : length + 1;
        }
    }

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
    dot_writer<> out("digraph");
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
void draw_vertices(dot_writer<>& out, std::vector<std::size_t> vertices, Label& label) {
    std::sort(vertices.begin(), vertices.end());
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    for (const std::size_t v : vertices) {
        out.node('v', v, label(v));
    }
}

} // namespace hfset::detail
