#pragma once

// All of hfset, on the standard library alone. For a bignum type, include <hfset/boost.hpp>,
// <hfset/gmp.hpp> or <hfset/boost_gmp.hpp> instead.
//
// A call returns the exact answer, or throws overflow_error, limit_error, domain_error or
// parse_error and leaves its arguments unchanged.

// clang-format off
#include <hfset/version.hpp>

// Integers
#include <hfset/natural/errors.hpp>                  // the four errors
#include <hfset/natural/limits.hpp>                  // limits, scoped_limits
#include <hfset/natural/traits.hpp>                  // natural, natural_traits
#include <hfset/natural/operator_traits.hpp>         // your own type, in one line
#include <hfset/natural/write.hpp>                   // natural_cast
#include <hfset/natural/kernels/instruction_set.hpp> // which vector instructions run

// Flat bijections
#include <hfset/codec/set.hpp>                       // nat2set, set2nat
#include <hfset/codec/members.hpp>                   // members
#include <hfset/codec/bits.hpp>                      // nat2bits, to_rbits
#include <hfset/codec/digits.hpp>                    // to_base, from_base
#include <hfset/codec/bitmerge.hpp>                  // bitmerge_pair, bitmerge_tuple
#include <hfset/codec/pairings.hpp>                  // Cantor, Szudzik, Kuratowski
#include <hfset/codec/hypergraph.hpp>                // nat2hypergraph, hyperedges
#include <hfset/codec/digraph.hpp>                   // nat2digraph, digraph_edges
#include <hfset/codec/set_operations.hpp>            // nat_union, nat_powset, nat_ordinal
#include <hfset/codec/transport.hpp>                 // toExps, fromExps
#include <hfset/codec/builtin_codecs.hpp>            // the bijections as values
#include <hfset/codec/combinators.hpp>               // set_of, pair_of, tuple_of, compose
#include <hfset/codec/enumerate.hpp>                 // enumerate, all_sets, all_digraphs
#include <hfset/codec/subsets.hpp>                   // list_subsets
#include <hfset/codec/sample.hpp>                    // sample_below

// Hereditarily finite sets
#include <hfset/hfs/hfs.hpp>                         // hfs<N>
#include <hfset/hfs/ackermann.hpp>                   // nat2hfs, hfs2nat
#include <hfset/hfs/codecs.hpp>                      // hfs_codec, hfs_of
#include <hfset/hfs/enumerate.hpp>                   // all_hfs, hfs_generator
#include <hfset/hfs/fold.hpp>                        // hfold, hsize
#include <hfset/hfs/transport.hpp>                   // toNat, toHFS
#include <hfset/hfs/algebra.hpp>                     // | & - ^, big_union, transitive_closure
#include <hfset/hfs/powerset.hpp>                    // powerset, subsets, cumulative_level
#include <hfset/hfs/ordinal.hpp>                     // hfs_ordinal, is_ordinal
#include <hfset/hfs/ordered_pair.hpp>                // ordered_pair
#include <hfset/hfs/relations.hpp>                   // cartesian_product, composition
#include <hfset/hfs/arithmetic.hpp>                  // hsucc, hsum, hproduct

// Graphs and hypersets
#include <hfset/graph/graph.hpp>                     // graph
#include <hfset/graph/membership.hpp>                // nat2parts, nat2memb
#include <hfset/graph/dag.hpp>                       // to_dag, to_ddag
#include <hfset/graph/decoration.hpp>                // from_dag, compute_decoration
#include <hfset/graph/duality.hpp>                   // intensional_dual_of
#include <hfset/graph/bisimulation.hpp>              // bisimulation, quotient
#include <hfset/graph/hyperset.hpp>                  // hyperset
#include <hfset/graph/hyperset_numbers.hpp>          // nat2hyperset, all_hypersets

// Text and pictures
#include <hfset/io/decimal.hpp>                      // to_decimal
#include <hfset/io/parse_natural.hpp>                // parse_natural
#include <hfset/io/json.hpp>                         // to_json
#include <hfset/io/parse_flat.hpp>                   // parse_flat, parse_dag
#include <hfset/io/print_sets.hpp>                   // to_string, to_shared_string
#include <hfset/io/parse_sets.hpp>                   // parse_hfs, parse_hyperset
#include <hfset/io/edge_lists.hpp>                   // parse_digraph, parse_hypergraph
#include <hfset/io/text_reader.hpp>                  // text_reader
#include <hfset/io/dot.hpp>                          // to_dot
// clang-format on
