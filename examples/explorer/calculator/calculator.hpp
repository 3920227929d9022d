#pragma once

#include "calculator/evaluator.hpp"

#include <string_view>
#include <vector>

namespace explorer {

/// Evaluates lines, and keeps the names that they define. An error is a `fault`.
struct calculator {
    /// The value of each expression in a line. A line of equations alone, such as `a = {a}`, stands
    /// for its first name.
    std::vector<value> values_of(std::string_view line);

    /// Calls `show` with the text of each value, and of the help that the line asks for. Returns
    /// false if the line says to quit.
    bool answer(std::string_view line, void (*show)(std::string_view));

    /// The last of those values. A text that is one badly written number gets a number's error.
    value value_of(std::string_view line);

    const settings& with;
    /// Takes what the user should be told beside a result.
    void (*note)(const std::string&) = [](const std::string&) {};
    /// Whether a person reads the notes as they come.
    bool is_watched = false;
    hfset::name_table words = {};
    named_values names = {};
};

} // namespace explorer
