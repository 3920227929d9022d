#pragma once

#include <hfset/io/detail/tables/edges.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// Formats that declare their counts, and number their vertices from 1.

namespace hfset::detail {

template <class Edge>
edge_list<Edge> declared_file(graph_format format, word vertex_count) {
    edge_list<Edge> file;
    file.format = format;
    file.first_vertex = 1;
    file.vertex_count = from_word<std::size_t>(vertex_count);
    return file;
}

inline std::size_t take_vertex(line_reader& in, word count) {
    return to_size(in.take_number("a vertex", 1, count + 1));
}

/// Takes the first word of Matrix Market's banner, which many files write with one `%`.
template <on_use = void>
inline bool take_matrix_market(line_reader& in) {
    if (!in.next_line() || !in.take_sign('%')) {
        return false;
    }
    const bool is_standard = in.take_sign('%') && !in.rest().starts_with(' ');
    return lower_case(in.take_word()).starts_with("matrixmarket") &&
           (is_standard || lower_case(line_reader(in).take_word()) == "matrix");
}

template <on_use = void>
inline edge_list<edge> read_matrix_market(std::string_view text) {
    line_reader banner(text);
    if (!take_matrix_market(banner) || lower_case(banner.take_word()) != "matrix" ||
        lower_case(banner.take_word()) != "coordinate") {
        banner.fail("of Matrix Market, only '%%MatrixMarket matrix coordinate' is read");
    }
    const bool has_values = lower_case(banner.take_word()) != "pattern";
    const std::string symmetry = lower_case(banner.take_word());
    if (!is_among(symmetry, {"general", "symmetric", "skew-symmetric", "hermitian"})) {
        banner.fail("the symmetry is not general, symmetric, skew-symmetric or hermitian");
    }
    line_reader in(text, '%');
    in.next_line();
    const word rows = in.take_number("the count of rows");
    const word columns = in.take_number("the count of columns");
    const word declared = in.take_number("the count of entries");
    in.require_line_end();
    edge_list<edge> file = declared_file<edge>(graph_format::matrix_market, max_of(rows, columns));
    if (has_values) {
        file.notes.emplace_back("left out the values of the matrix");
    }
    if (rows != columns) {
        file.notes.push_back(
            "the matrix of " + std::to_string(rows) + " by " + std::to_string(columns) +
            " is not square: its rows and columns were taken as the same vertices");
    }
    word found = 0;
    for (; in.next_line(); ++found) {
        const std::size_t from = take_vertex(in, rows);
        add_edge(file, from, take_vertex(in, columns), symmetry != "general");
        if (!has_values) {
            in.require_line_end();
        }
    }
    in.require_count(found, declared, "entries");
    return file;
}

template <on_use = void>
inline edge_list<std::vector<std::size_t>> read_hmetis(std::string_view text) {
    line_reader in(text, '%');
    in.next_line();
    const word declared = in.take_number("the count of edges");
    const word size = in.take_number("the count of vertices");
    const word weights = in.at_end() ? 0 : in.take_number("the kind of weights");
    if (weights != 0 && weights != 1 && weights != 10 && weights != 11) {
        in.fail("hMETIS's kind of weights is 0, 1, 10 or 11");
    }
    in.require_line_end();
    auto file = declared_file<std::vector<std::size_t>>(graph_format::hmetis, size);
    if (weights != 0) {
        file.notes.emplace_back("left out the weights");
    }
    word lines = 0;
    for (word count = 0; in.next_line(); ++lines) {
        if (lines >= declared) {
            continue;
        }
        if (weights % 10 == 1) {
            in.take_number("a weight");
        }
        for (file.edges.emplace_back(); !in.at_end(); require_elements(++count + lines)) {
            file.edges.back().push_back(take_vertex(in, size));
        }
    }
    in.require_count(lines, saturating_add(declared, weights >= 10 ? size : 0),
                     weights >= 10 ? "edges and weights of vertices" : "edges");
    return file;
}

} // namespace hfset::detail
