#pragma once

#include <hfset/natural/detail/append_number.hpp>

#include <string>

namespace hfset {

/// The decimal digits, by divide and conquer: about log n multiplications of the full size.
template <natural_like T>
[[nodiscard]] std::string to_decimal(const T& n) {
    std::string text;
    detail::append_decimal(text, detail::evaluate(n));
    return text;
}

} // namespace hfset
