#pragma once

// hfset with GMP's mpz_class. Link with gmpxx and gmp.

#include <hfset/hfset.hpp>
#include <hfset/natural/adapters/mpz_class.hpp>
