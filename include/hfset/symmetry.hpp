#pragma once

// Structures up to symmetry, so that each shape has one number:
//
//     hfset::unlabelled_graphs(8).count() // 12,346, of 268 million with labels

// clang-format off
#include <hfset/data.hpp>
#include <hfset/graph.hpp>

#include <hfset/symmetry/canonical_form.hpp> // canonical_form
#include <hfset/symmetry/unlabelled.hpp>     // unlabelled_graphs, unlabelled_digraphs
#include <hfset/symmetry/hereditary.hpp>     // hereditary
#include <hfset/symmetry/graph6.hpp>         // to_graph6
#include <hfset/symmetry/up_to_symmetry.hpp> // up_to_symmetry
// clang-format on
