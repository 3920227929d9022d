#pragma once

#include <boost/multiprecision/cpp_int.hpp>

#include <cstddef>
#include <vector>

/// The tests' own numbers. Expression templates are off, which compiles faster.
using big = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                          boost::multiprecision::et_off>;
using bigs = std::vector<big>;

// In a namespace, so that variables of these names shadow nothing.
inline namespace aliases {
using sizes = std::vector<std::size_t>;
using lists = std::vector<sizes>;
} // namespace aliases

inline big two_to(std::size_t exponent) { return big(1) << exponent; }
inline std::size_t bits_in(const big& n) { return n == 0 ? 0 : std::size_t{msb(n)} + 1; }
