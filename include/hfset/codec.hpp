#pragma once

// Flat bijections: sets, digits, pairs, hypergraphs and digraphs, and codecs made of them.

// clang-format off
#include <hfset/natural.hpp>

#include <hfset/codec/set.hpp>                       // nat2set, set2nat
#include <hfset/codec/members.hpp>                   // members
#include <hfset/codec/bits.hpp>                      // nat2bits, to_rbits
#include <hfset/codec/digits.hpp>                    // to_base, from_base
#include <hfset/codec/bytes.hpp>                     // nat2bytes, bytes2nat
#include <hfset/codec/bitmerge.hpp>                  // bitmerge_pair, bitmerge_tuple
#include <hfset/codec/bitmerge_each.hpp>             // the same for whole arrays
#include <hfset/codec/pairings.hpp>                  // Cantor, Szudzik, Kuratowski
#include <hfset/codec/length_pair.hpp>               // a pairing that keeps codes short
#include <hfset/codec/hypergraph.hpp>                // nat2hypergraph, hyperedges
#include <hfset/codec/digraph.hpp>                   // nat2digraph, digraph_edges
#include <hfset/codec/set_operations.hpp>            // nat_union, nat_powset, nat_ordinal
#include <hfset/codec/transport.hpp>                 // toExps, fromExps
#include <hfset/codec/codec.hpp>                     // codec, finite_codec
#include <hfset/codec/builtin_codecs.hpp>            // the bijections as values
#include <hfset/codec/combinators.hpp>               // set_of, pair_of, tuple_of, compose
#include <hfset/codec/enumerate.hpp>                 // enumerate, all_sets, all_digraphs
#include <hfset/codec/subsets.hpp>                   // list_subsets
#include <hfset/codec/sample.hpp>                    // sample_below
// clang-format on
