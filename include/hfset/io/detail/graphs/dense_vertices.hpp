#pragma once

#include <hfset/codec/digraph.hpp>
#include <hfset/io/read_options.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

namespace hfset::detail {

/// Numbers a file's own numbers densely, in `edges` too, and returns them by their new numbers.
template <on_use = void>
inline std::vector<word> compact_vertices(digraph& edges) {
    index_map seen;
    std::vector<word> numbers;
    for (const auto& [from, to] : edges) {
        for (const word v : {from, to}) {
            if (seen.insert(v).second) {
                numbers.push_back(v);
            }
        }
    }
    if (seen.find(0) != no_vertex) {
        std::sort(numbers.begin(), numbers.end());
    }
    std::vector<vertex> place(numbers.size());
    for (vertex i = 0; i < numbers.size(); ++i) {
        place[seen.find(numbers[i])] = i;
    }
    for (auto& [from, to] : edges) {
        from = place[seen.find(from)];
        to = place[seen.find(to)];
    }
    return numbers;
}

/// Renumbers a file's vertices from 0 without gaps, and gives each a name.
template <on_use = void>
inline void name_vertices(edge_list<edge>& file) {
    require_elements(file.vertex_count);
    for (std::size_t v = 0; v < file.vertex_count; ++v) {
        file.names.insert(std::to_string(file.first_vertex + v));
    }
    for (auto& [from, to] : file.edges) {
        from -= file.first_vertex;
        to -= file.first_vertex;
    }
    if (file.names.empty()) {
        for (const word number : compact_vertices(file.edges)) {
            file.names.insert(std::to_string(number));
        }
    }
}

} // namespace hfset::detail
