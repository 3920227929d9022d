#pragma once

// The strings that match a regular expression, as a codec:
//
//     hfset::strings_matching("[A-Z]{2}\\d{2} [A-Z]{3}").encode("AB12 CDE")

// clang-format off
#include <hfset/data.hpp>

#include <hfset/patterns/strings_matching.hpp> // strings_matching
// clang-format on
