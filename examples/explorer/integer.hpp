#pragma once

#ifdef HFSET_HAVE_GMP
#include <hfset/gmp.hpp>
#else
#include <hfset/boost.hpp>
#endif

namespace explorer {

#ifdef HFSET_HAVE_GMP
using integer = mpz_class;
inline std::size_t highest_bit(const integer& n) { return mpz_sizeinbase(n.get_mpz_t(), 2) - 1; }
#else
using integer = boost::multiprecision::cpp_int;
inline std::size_t highest_bit(const integer& n) { return msb(n); }
#endif

/// What the options say about reading and writing structures.
struct settings {
    integer ulimit;
    bool shared = false;
    /// Only a whole file may hold one edge a line. Elsewhere a line is a structure.
    bool whole_file = false;
    hfset::repeats repeats = hfset::repeats::collapse;
};

} // namespace explorer
