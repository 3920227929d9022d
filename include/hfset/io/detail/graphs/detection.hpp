#pragma once

#include <hfset/io/detail/graphs/brackets.hpp>
#include <hfset/io/detail/graphs/dimacs.hpp>
#include <hfset/io/detail/graphs/nauty.hpp>

#include <string>
#include <string_view>

// Telling a file's format from its text.

namespace hfset::detail {

/// The name of a format that is known and not read, or nothing. `in` is at the first line.
template <on_use = void>
inline std::string_view foreign_format(line_reader in, std::string_view text) {
    const std::string line = lower_case(in.rest().substr(0, 200));
    const std::string first = lower_case(in.take_word().substr(0, 200));
    const auto holds = [text](std::string_view part) {
        return text.find(part) != std::string_view::npos;
    };
    if (is_among(first, {"*vertices", "*network", "*arcs", "*edges"})) {
        return "Pajek";
    }
    if (first.starts_with('<') &&
        (holds("<graphml") || holds("<gexf") || first.starts_with("<?xml"))) {
        return holds("<graphml") ? "GraphML" : holds("<gexf") ? "GEXF" : "XML";
    }
    if (first.starts_with('{') && (holds("\"incidences\"") || holds("\"nodes\""))) {
        return holds("\"incidences\"") ? "HIF" : "node-link JSON";
    }
    if (is_among(first, {"graph", "graph[", "creator", "version"}) && holds("[") && holds("]") &&
        (holds("node") || line.ends_with('[')) && !holds("{")) {
        return "GML";
    }
    return is_among(first, {"digraph", "digraph{", "graph", "strict"}) &&
                   line.find('{') != std::string::npos && !holds("{}")
               ? "DOT"
               : "";
}

/// Lists below a comment of another language would pass for a table below a title.
inline void refuse_foreign_comment(std::string_view text) {
    scanner start(text);
    start.skip();
    scanner in = start;
    for (;; in.skip()) {
        const bool is_block = in.rest().starts_with("/*");
        if (!is_block && !in.rest().starts_with("//") && in.peek() != '%') {
            break;
        }
        const std::size_t end = is_block ? in.rest().find("*/") : in.rest().find_first_of("\r\n");
        in.advance(end == std::string_view::npos ? in.rest().size() : end + (is_block ? 2 : 0));
    }
    if (in.position() == start.position()) {
        return;
    }
    const bool is_object =
        in.rest().starts_with('{') && in.rest().find("\":") != std::string_view::npos;
    if (is_object || (in.peek() != '{' && layout_of(in.rest()) != edge_layout::table)) {
        start.fail_at(start.position(),
                      "above JSON or lists, a comment starts with '#', and not with '" +
                          std::string(start.rest().substr(0, start.peek() == '%' ? 1 : 2)) + "'");
    }
}

/// With `is_told_table`, a text that merely resembles another format is a table.
template <on_use = void>
inline graph_format detect_format(std::string_view text, bool is_told_table = false) {
    if (line_reader banner(text); take_matrix_market(banner)) {
        return graph_format::matrix_market;
    }
    line_reader in(text, '#');
    while (in.next_line() && in.rest().starts_with('%')) {
    }
    if (has_nauty_mark(in.rest()) || (!is_told_table && looks_like_graph6(in))) {
        return graph_format::digraph6;
    }
    if (is_sparse6(in.rest()) && !is_told_table) {
        refuse_sparse6(in);
    }
    if (const std::string_view name = foreign_format(in, text); !name.empty()) {
        in.fail("this is " + std::string(name) +
                ", which hfset does not read: export an edge list");
    }
    if (lower_case(in.rest().substr(0, 3)) == "des" &&
        trimmed(in.rest().substr(3)).starts_with('(')) {
        return graph_format::aut;
    }
    line_reader dimacs(text, 'c');
    const std::string_view problem = take_problem(dimacs);
    if (is_known_problem(problem) || is_steiner_file(text) ||
        (!is_told_table && !problem.empty() && is_letter(problem.front()))) {
        return graph_format::dimacs;
    }
    if (!is_told_table) {
        refuse_foreign_comment(text);
    }
    return layout_of(text) == edge_layout::table ? graph_format::table : graph_format::lists;
}

inline bool is_table(graph_format format) noexcept { return format <= graph_format::tsv; }

/// With names asked for, brackets are a part of a table's fields.
template <on_use = void>
inline graph_format format_to_read(std::string_view text, const read_options& options) {
    checked_text(text);
    const graph_format format =
        options.format ? *options.format : detect_format(text, options.names || options.header);
    return format == graph_format::lists && !options.format && options.names ? graph_format::table
                                                                             : format;
}

} // namespace hfset::detail
