#pragma once

// Text forms, files and pictures.

// clang-format off
#include <hfset/graph.hpp>

#include <hfset/io/decimal.hpp>                      // to_decimal
#include <hfset/io/parse_natural.hpp>                // parse_natural
#include <hfset/io/json.hpp>                         // to_json
#include <hfset/io/parse_flat.hpp>                   // parse_flat, parse_dag
#include <hfset/io/print_sets.hpp>                   // to_string<N>, to_shared_string<N>
#include <hfset/io/parse_sets.hpp>                   // parse_hfs, parse_hyperset
#include <hfset/io/named_sets.hpp>                   // sets of words
#include <hfset/io/format.hpp>                       // std::format
#include <hfset/io/edge_lists.hpp>                   // parse_digraph, parse_hypergraph
#include <hfset/io/graph_files.hpp>                  // read_graph, write_graph
#include <hfset/io/system_files.hpp>                 // the same for transition systems
#include <hfset/io/digraph6.hpp>                     // parse_digraph6, to_digraph6
#include <hfset/io/aut.hpp>                          // parse_aut, to_aut
#include <hfset/io/text_reader.hpp>                  // text_reader
#include <hfset/io/dot.hpp>                          // to_dot
// clang-format on
