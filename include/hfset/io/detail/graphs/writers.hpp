#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/graph/graph.hpp>
#include <hfset/io/detail/text/scanner.hpp>
#include <hfset/io/digraph6.hpp>
#include <hfset/io/json.hpp>
#include <hfset/io/read_options.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace hfset::detail {

/// In quotes, unless it is one bare word.
template <on_use = void>
inline std::string table_text_of(std::string_view name) {
    const auto is_bare = [](char c) { return is_name_character(c) || c == '.' || c == '-'; };
    if (all_of(name, is_bare)) {
        return std::string(name);
    }
    if (name.find('\0') != std::string_view::npos) {
        throw domain_error("a table cannot hold a name or a label with a NUL byte");
    }
    std::string text = "\"";
    for (const char c : name) {
        text.append(c == '"' ? 2 : 1, c);
    }
    return text + '"';
}

/// What is left of a name in quotes when a reader has dropped the spaces at its ends.
inline std::size_t length_without_spaces(std::string_view name) {
    std::size_t start = name.size();
    std::size_t end = name.size();
    for (scanner at(name); !at.at_end();) {
        if (!at.take_space()) {
            start = min_of(start, at.position());
            at.skip_character();
            end = at.position();
        }
    }
    return end - start;
}

/// Each vertex as a field: its name, or its number if there are no names.
template <on_use = void>
inline std::vector<std::string> vertex_fields(std::size_t size, const name_table& names) {
    std::vector<std::string> fields;
    for (std::size_t v = 0; v < size; ++v) {
        if (!names.empty() &&
            (names[v].empty() || length_without_spaces(names[v]) != names[v].size())) {
            throw domain_error("a table cannot hold the name " + quote_name(names[v]) +
                               ", which is empty or has a space at one end");
        }
        fields.push_back(names.empty() ? std::to_string(v) : table_text_of(names[v]));
    }
    return fields;
}

inline std::string_view delimiter_of(graph_format format) noexcept {
    return format == graph_format::csv          ? ","
           : format == graph_format::semicolons ? ";"
           : format == graph_format::tsv        ? "\t"
                                                : " ";
}

/// A line `before from between to after` for each edge.
template <std::invocable<vertex> TextOf>
void append_edges(std::string& text, const graph& g, std::array<std::string_view, 3> around,
                  TextOf text_of) {
    for (vertex from = 0; from < g.size(); ++from) {
        for (const vertex to : g[from]) {
            require_text(text.append(around[0])
                             .append(text_of(from))
                             .append(around[1])
                             .append(text_of(to))
                             .append(around[2])
                             .size());
        }
    }
}

/// Each edge of a symmetric graph once.
template <on_use = void>
inline graph upper_half(const graph& g) {
    digraph edges = g.edges();
    std::erase_if(edges, [](const edge& e) { return e.first > e.second; });
    return graph::from_edges(edges, g.size());
}

/// Names get a header, without which their first row could pass for one.
template <on_use = void>
inline std::string write_table(const graph& g, const name_table& names,
                               std::string_view delimiter) {
    const std::vector<std::string> texts = vertex_fields(g.size(), names);
    const bool has_words =
        any_of(texts, [](const std::string& text) { return !all_of(text, is_digit); });
    std::string text = has_words || delimiter == "," || delimiter == ";"
                           ? std::string("source").append(delimiter).append("target\n")
                           : "";
    append_edges(text, g, {"", delimiter, "\n"},
                 [&](vertex v) -> const std::string& { return texts[v]; });
    return text;
}

template <on_use = void>
inline std::string graph_text(const graph& g, graph_format format, const name_table& names) {
    const std::string size = std::to_string(g.size()) + " ";
    const std::string count = std::to_string(g.edge_count()) + "\n";
    const auto from_one = [](vertex v) { return std::to_string(v + 1); };
    std::string text;
    switch (format) {
    case graph_format::lists:
        return to_json(g.edges()) + '\n';
    case graph_format::successors:
        return to_json(g) + '\n';
    case graph_format::digraph6:
        return to_digraph6(g) + '\n';
    case graph_format::matrix_market:
        text = "%%MatrixMarket matrix coordinate pattern general\n" + size + size + count;
        append_edges(text, g, {"", " ", "\n"}, from_one);
        return text;
    case graph_format::col:
        if (g == transpose(g)) {
            const graph half = upper_half(g);
            text = "p edge " + size + std::to_string(half.edge_count()) + "\n";
            append_edges(text, half, {"e ", " ", "\n"}, from_one);
            return text;
        }
        [[fallthrough]];
    case graph_format::dimacs:
        text = "p sp " + size + count;
        append_edges(text, g, {"a ", " ", " 1\n"}, from_one);
        return text;
    case graph_format::aut:
    case graph_format::hmetis:
        throw domain_error("the format is not one of digraphs");
    default:
        return write_table(g, names, delimiter_of(format));
    }
}

} // namespace hfset::detail
