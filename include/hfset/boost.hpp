#pragma once

// hfset with Boost.Multiprecision's cpp_int and its fixed-width relatives.

#include <hfset/hfset.hpp>
#include <hfset/natural/adapters/cpp_int.hpp>
