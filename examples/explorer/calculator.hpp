#pragma once

#include "value.hpp"

#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace explorer {

/// Evaluates lines, and keeps the names that they define.
struct calculator {
    /// Calls `use` with each expression's value. A fault is an hfset::parse_error at its column.
    void run(std::string_view line, const std::function<void(const value&)>& use);

    /// The value of the last expression, or else of the first name that is defined.
    value value_of(std::string_view line);

    const settings& with;
    hfset::name_table words = {};
    std::map<std::string, value, std::less<>> names = {};
};

} // namespace explorer
