#pragma once

// The structures of Paul Tarau's "A Functional Hitchhiker's Guide to Hereditarily Finite Sets,
// Ackermann Encodings and Pairing Functions" (arXiv:0808.0754), in its order, and nothing else.
// For a bignum type, also include its adapter, such as <hfset/natural/adapters/cpp_int.hpp>.

// clang-format off
#include <hfset/natural.hpp>                         // integers, errors and limits

#include <hfset/codec/bits.hpp>                      // nat2bits, to_rbits
#include <hfset/codec/digits.hpp>                    // to_base, from_base
#include <hfset/codec/set.hpp>                       // nat2set, set2nat
#include <hfset/hfs/ackermann.hpp>                   // hfs<N>, nat2hfs, hfs2nat
#include <hfset/codec/subsets.hpp>                   // list_subsets
#include <hfset/codec/enumerate.hpp>                 // all_bitstrings
#include <hfset/hfs/enumerate.hpp>                   // all_hfs, hfs_generator
#include <hfset/codec/hypergraph.hpp>                // nat2hypergraph, hypergraph2nat
#include <hfset/codec/builtin_codecs.hpp>            // nonempty_hypergraph_codec
#include <hfset/hfs/fold.hpp>                        // hfold, nfold, hsize, nsize
#include <hfset/hfs/transport.hpp>                   // toNat, toHFS
#include <hfset/codec/transport.hpp>                 // toExps, fromExps
#include <hfset/codec/set_operations.hpp>            // nat_union, nat_powset, nat_ordinal
#include <hfset/hfs/ordinal.hpp>                     // hfs_ordinal
#include <hfset/hfs/arithmetic.hpp>                  // hsucc, hsum, hproduct
#include <hfset/codec/pairings.hpp>                  // kuratowski_pair, cantor_pair
#include <hfset/codec/bitmerge.hpp>                  // bitmerge_pair, bitmerge_unpair
#include <hfset/codec/digraph.hpp>                   // nat2digraph, digraph2nat
#include <hfset/graph/membership.hpp>                // nat2parts, nat2memb
#include <hfset/graph/dag.hpp>                       // to_dag, to_ddag
#include <hfset/graph/decoration.hpp>                // from_dag, compute_decoration
#include <hfset/graph/duality.hpp>                   // intensional_dual_of
#include <hfset/io/json.hpp>                         // to_json
// clang-format on
