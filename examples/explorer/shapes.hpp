#pragma once

#include "kinds.hpp"

// The kinds that number each shape of graph once.

namespace explorer {

kind unlabelled_graph_kind();
kind unlabelled_digraph_kind();

inline bool is_unlabelled(std::string_view kind_name) {
    return kind_name == "unlabelled-graph" || kind_name == "unlabelled-digraph";
}

} // namespace explorer
