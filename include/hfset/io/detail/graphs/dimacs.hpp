#pragma once

#include <hfset/io/detail/graphs/counted_formats.hpp>

#include <cstddef>
#include <string>
#include <string_view>

// DIMACS, and the relatives of it that the PACE challenges use.

namespace hfset::detail {

/// The problems whose lines are bare pairs, each an undirected edge.
inline bool is_pace_problem(std::string_view problem) {
    return is_among(problem, {"tw", "td", "tdp", "vc", "cep", "tww", "ocr", "ds"});
}

inline bool is_formula(std::string_view problem) {
    return is_among(problem, {"cnf", "wcnf", "sat"});
}

inline bool is_set_family(std::string_view problem) { return is_among(problem, {"hs", "htd"}); }

inline bool is_known_problem(std::string_view problem) {
    return is_pace_problem(problem) || is_formula(problem) || is_set_family(problem) ||
           is_among(problem, {"edge", "edges", "col", "sp", "max", "min", "asn", "mat"});
}

/// The name in a first line such as `p edge 4 5`, or nothing.
inline std::string_view take_problem(line_reader& in) {
    if (!in.next_line() || in.take_word() != "p") {
        return {};
    }
    const std::string_view problem = in.take_word();
    return !in.at_end() && in.rest().find_first_not_of("0123456789 \t") == std::string_view::npos
               ? problem
               : "";
}

template <on_use = void>
inline void refuse_other_problems(std::string_view text) {
    line_reader in(text, 'c');
    const std::string problem(take_problem(in));
    if (is_formula(problem) || is_set_family(problem)) {
        in.fail("'p " + problem + "' starts " +
                (is_formula(problem) ? "a formula" : "a family of sets") +
                ", which is no graph and is not read");
    }
}

/// PACE's Steiner problems, and SteinLib's, come in sections. Their words are in any letter case,
/// so only a line `END` tells a first line `section graph` from an edge.
inline bool is_steiner_file(std::string_view text) {
    line_reader in(text, '#');
    in.next_line();
    const std::string_view first = in.take_word().substr(0, 9);
    const std::string second = lower_case(in.take_word().substr(0, 9));
    if (lower_case(first) == "33d32945") {
        return first == "33D32945" || second == "stp";
    }
    if (lower_case(first) != "section" || !is_among(second, {"graph", "comment"})) {
        return false;
    }
    bool has_end = first == "SECTION";
    while (!has_end && in.next_line()) {
        has_end = lower_case(in.rest().substr(0, 4)) == "end";
    }
    return has_end;
}

template <on_use = void>
inline edge_list<edge> read_steiner_file(std::string_view text) {
    line_reader in(text, '#');
    const auto take_key = [&in] { return in.next_line() ? lower_case(in.take_word()) : ""; };
    for (std::string key; key != "section" || lower_case(in.take_word()) != "graph";) {
        if (key = take_key(); key.empty()) {
            in.expected("'SECTION Graph'");
        }
    }
    if (take_key() != "nodes") {
        in.fail("the graph's section starts with a line such as 'Nodes 5'");
    }
    const word size = in.take_number("the count of vertices");
    edge_list<edge> file = declared_file<edge>(graph_format::dimacs, size);
    word declared = 0;
    word found = 0;
    for (std::string key = take_key(); key != "end"; key = take_key()) {
        if (key == "edges" || key == "arcs") {
            declared = saturating_add(declared, in.take_number("the count of edges"));
        } else if (key == "e" || key == "a") {
            const std::size_t from = take_vertex(in, size);
            add_edge(file, from, take_vertex(in, size), key == "e");
            ++found;
        } else {
            in.fail("expected 'E' for an edge, 'A' for an arc, or 'END'");
        }
    }
    in.require_count(found, declared, "edges");
    file.notes.emplace_back("left out the weights and the other sections");
    return file;
}

/// `in` is after the problem's name. `p ocr` counts two sides, and may list an order of them.
template <on_use = void>
inline edge_list<edge> read_pace(line_reader in, bool has_sides) {
    word size = in.take_number("the count of vertices");
    size = has_sides ? saturating_add(size, in.take_number("the count of vertices")) : size;
    const word declared = in.take_number("the count of edges");
    edge_list<edge> file = declared_file<edge>(graph_format::dimacs, size);
    if (has_sides && !in.at_end()) {
        file.notes.emplace_back("left out the order of the vertices");
        for (word line = 0; line < size; ++line, in.require_line_end()) {
            in.next_line();
            take_vertex(in, size);
        }
    }
    word found = 0;
    for (; in.next_line(); ++found, in.require_line_end()) {
        const std::size_t from = take_vertex(in, size);
        add_edge(file, from, take_vertex(in, size), true);
    }
    in.require_count(found, declared, "edges");
    return file;
}

template <on_use = void>
inline edge_list<edge> read_dimacs(std::string_view text) {
    if (is_steiner_file(text)) {
        return read_steiner_file(text);
    }
    refuse_other_problems(text);
    line_reader in(text, 'c');
    if (!in.next_line() || in.take_word() != "p") {
        in.fail("a DIMACS graph starts with a line such as 'p edge 4 5' or 'p sp 4 5'");
    }
    const std::string_view problem = in.take_word();
    if (line_reader next = in;
        is_pace_problem(problem) && !(next.next_line() && is_letter(next.peek()))) {
        return read_pace(in, problem == "ocr");
    }
    const word size = in.take_number("the count of vertices");
    const word declared = in.take_number("the count of edges");
    edge_list<edge> file = declared_file<edge>(graph_format::dimacs, size);
    word edges = 0;
    word arcs = 0;
    bool has_more = false;
    while (in.next_line()) {
        if (in.take_sign('n') || is_among(line_reader(in).take_word(), {"d", "v", "x", "f"})) {
            has_more = true;
            continue;
        }
        const bool is_arc = in.take_sign('a');
        if (!is_arc && !in.take_sign('e')) {
            in.expected("'e' for an edge or 'a' for an arc, below 'p " + std::string(problem) +
                        "'");
        }
        const std::size_t from = take_vertex(in, size);
        add_edge(file, from, take_vertex(in, size), !is_arc);
        has_more = has_more || !in.at_end();
        ++(is_arc ? arcs : edges);
    }
    if (arcs == 0 && edges > 0 && declared == 2 * edges) {
        file.notes.push_back(
            "the header promises " + std::to_string(declared) +
            " edges, twice as many as the file has: taken as counting both directions");
    } else {
        in.require_count(edges + arcs, declared, "edges");
    }
    if (has_more) {
        file.notes.emplace_back("left out the weights, and the lines that hold no edges");
    }
    return file;
}

} // namespace hfset::detail
