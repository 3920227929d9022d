#pragma once

// Integers: the `natural` concept, errors and limits.

// clang-format off
#include <hfset/natural/errors.hpp>                  // the four errors, error_hint
#include <hfset/natural/limits.hpp>                  // limits, scoped_limits
#include <hfset/natural/traits.hpp>                  // natural, natural_traits
#include <hfset/natural/arguments.hpp>               // natural_like, result_t
#include <hfset/natural/bitmap.hpp>                  // from_bitmap
#include <hfset/natural/operator_traits.hpp>         // your own type, in one line
#include <hfset/natural/write.hpp>                   // natural_cast
#include <hfset/natural/exact_argument.hpp>          // a parameter that narrows no number
#include <hfset/natural/kernels/instruction_set.hpp> // which vector instructions run
#include <hfset/version.hpp>                         // HFSET_VERSION
// clang-format on
