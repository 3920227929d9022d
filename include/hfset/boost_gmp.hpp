#pragma once

// hfset with Boost.Multiprecision's mpz_int. Link with gmp.

#include <hfset/hfset.hpp>
#include <hfset/natural/adapters/mpz_int.hpp>
