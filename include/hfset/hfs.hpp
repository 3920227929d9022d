#pragma once

// Hereditarily finite sets: `hfs<N>`, its numberings, algebra and arithmetic.

// clang-format off
#include <hfset/codec.hpp>

#include <hfset/hfs/hfs.hpp>                         // hfs<N>
#include <hfset/hfs/print.hpp>                       // to_string, to_shared_string, <<
#include <hfset/hfs/ackermann.hpp>                   // nat2hfs, hfs2nat
#include <hfset/hfs/codecs.hpp>                      // hfs_codec, hfs_of
#include <hfset/hfs/compact_codec.hpp>               // compact_hfs_codec
#include <hfset/hfs/parts.hpp>                       // elements, parts
#include <hfset/hfs/enumerate.hpp>                   // all_hfs, hfs_generator
#include <hfset/hfs/fold.hpp>                        // hfold, hsize
#include <hfset/hfs/transport.hpp>                   // toNat, toHFS
#include <hfset/hfs/algebra.hpp>                     // adjoin, big_union, transitive_closure
#include <hfset/hfs/powerset.hpp>                    // powerset, subsets, cumulative_level
#include <hfset/hfs/ordinal.hpp>                     // hfs_ordinal, is_ordinal
#include <hfset/hfs/ordered_pair.hpp>                // ordered_pair
#include <hfset/hfs/relations.hpp>                   // cartesian_product, composition
#include <hfset/hfs/arithmetic.hpp>                  // hsucc, hsum, hproduct
// clang-format on
