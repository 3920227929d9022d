#pragma once

#include "support/big.hpp"

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <vector>

/// The library on one integer type, behind an interface without templates. So a test is compiled
/// once, and runs on every type in `tests/types/`.
struct number_type {
    using function = std::function<std::string(const bigs& arguments)>;

    [[nodiscard]] bool holds(const big& n) const { return bits_in(n) <= max_bits; }

    std::string name;
    std::size_t max_bits;
    bool is_signed;
    /// Each gives its result as text. "f(g)" names a round trip.
    std::map<std::string, function> functions;
};

inline std::vector<number_type>& number_types() {
    static std::vector<number_type> all;
    return all;
}
