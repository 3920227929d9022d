#pragma once

#ifdef HFSET_HAVE_GMP
#include <hfset/gmp.hpp>
#else
#include <hfset/boost.hpp>
#endif

#include <hfset/symmetry.hpp>

namespace explorer {

#ifdef HFSET_HAVE_GMP
using integer = mpz_class;
inline std::size_t highest_bit(const integer& n) { return mpz_sizeinbase(n.get_mpz_t(), 2) - 1; }
inline integer power(const integer& base, unsigned exponent) {
    integer result;
    mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent);
    return result;
}
#else
using integer = boost::multiprecision::cpp_int;
inline std::size_t highest_bit(const integer& n) { return msb(n); }
inline integer power(const integer& base, unsigned exponent) { return pow(base, exponent); }
#endif

inline std::size_t bit_length(const integer& n) { return n == 0 ? 0 : highest_bit(n) + 1; }

enum class numbering { usual, ackermann, compact, size };

inline std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

/// What the options say about reading and writing structures.
struct settings {
    integer ulimit;
    bool shared = false;
    /// Only a whole file may hold one edge a line. Elsewhere a line is a structure.
    bool whole_file = false;
    hfset::repeats repeats = hfset::repeats::collapse;
    numbering numbered = numbering::usual;
    hfset::read_options reading = {};
    /// A combination or a permutation takes `take` of the numbers below `of`.
    integer of = 0;
    integer take = 0;
    /// For `numbering::size`, the sets of all sizes or else of one. Each keeps its counts from
    /// value to value.
    std::optional<hfset::any_codec<hfset::hfs<integer>, integer>> by_size = {};
    std::optional<hfset::any_finite_codec<hfset::hfs<integer>, integer>> of_size = {};
    bool pairs = false;
    /// The shapes on this many vertices. Each keeps its table from value to value.
    std::size_t vertices = 0;
    decltype(hfset::unlabelled_graphs<integer>(0)) graphs =
        hfset::unlabelled_graphs<integer>(vertices);
    decltype(hfset::unlabelled_digraphs<integer>(0)) digraphs =
        hfset::unlabelled_digraphs<integer>(vertices);
    /// One reader serves graph6 and digraph6, so `reading` does not tell them apart.
    bool writes_graph6 = false;
};

} // namespace explorer
