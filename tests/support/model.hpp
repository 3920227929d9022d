#pragma once

#include "support/big.hpp"

#include <cstddef>
#include <string>

// The functions on numbers, written from their definitions with no thought of speed, and with
// no code from the library.

namespace model {

/// The bit limit under which the library is compared with the model.
inline constexpr std::size_t bit_limit = 5000;

struct outcome {
    /// As the library writes the result; or "domain_error", or "too large" for `bit_limit`.
    std::string text;
    /// Of the largest number in the result that has the arguments' type.
    std::size_t bits = 0;
};

outcome call(const std::string& function, const bigs& arguments);

} // namespace model
