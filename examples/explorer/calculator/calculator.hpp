#pragma once

#include "calculator/evaluator.hpp"

#include <functional>
#include <string_view>

namespace explorer {

/// Evaluates lines, and keeps the names that they define. An error is a `fault`.
struct calculator {
    /// Calls `use` with each expression's value.
    void run(std::string_view line, const std::function<void(const value&)>& use);

    /// Calls `show` with the text of each value, and of the help that the line asks for. Returns
    /// false if the line says to quit.
    bool answer(std::string_view line, void (*show)(std::string_view));

    /// The value of the last expression, or else of the first name that is defined.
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
