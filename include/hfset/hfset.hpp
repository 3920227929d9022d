#pragma once

// All of hfset but <hfset/patterns.hpp>, <hfset/symmetry.hpp> and <hfset/testing.hpp>, on the
// standard library alone. For a bignum type, include <hfset/boost.hpp>, <hfset/gmp.hpp> or
// <hfset/boost_gmp.hpp> instead.
//
// A call returns the exact answer, or throws overflow_error, limit_error, domain_error or
// parse_error and leaves its arguments unchanged.

// Each floor's own header lists what it holds, and compiles faster than this one.

// clang-format off
#include <hfset/natural.hpp>   // integers, errors and limits
#include <hfset/container.hpp> // vertices and their names
#include <hfset/codec.hpp>     // flat bijections: nat2set, pairings, digits
#include <hfset/data.hpp>      // codecs for your own types
#include <hfset/hfs.hpp>       // hereditarily finite sets
#include <hfset/graph.hpp>     // graphs, bisimulation and hypersets
#include <hfset/io.hpp>        // text, files and pictures
#include <hfset/check.hpp>     // testing a property on every small value
// clang-format on
