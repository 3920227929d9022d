#pragma once

// Codecs for your own data: finite ranges, lists, combinations, structs and recursive types.

// clang-format off
#include <hfset/codec.hpp>

#include <hfset/data/scalars.hpp>                    // below, between, choice_of, flags_of, string_of
#include <hfset/data/containers.hpp>                 // array_of, list_of, sparse_set_of, map_of
#include <hfset/data/combinatorics.hpp>              // combinations_of, permutations_of, arrangements_of
#include <hfset/data/partitions.hpp>                 // partitions_of, compositions_of, set_partitions_of
#include <hfset/data/sums.hpp>                       // optional_of, variant_of
#include <hfset/data/structs.hpp>                    // struct_of, field
#include <hfset/data/dependent_pair.hpp>             // dependent_pair_of
#include <hfset/data/filter.hpp>                     // filter_of
#include <hfset/data/recursive.hpp>                  // recursive
#include <hfset/data/codec_for.hpp>                  // codec_for, codec_traits
#include <hfset/data/enumerators_of.hpp>             // enumerators_of
#include <hfset/data/any_codec.hpp>                  // any_codec, any_finite_codec
#include <hfset/data/sizes.hpp>                      // by_size, of_size, size_of
#include <hfset/data/shuffled.hpp>                   // shuffled
#include <hfset/data/values.hpp>                     // values_of, for_each_value, sample
// clang-format on
