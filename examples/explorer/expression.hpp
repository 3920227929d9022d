#pragma once

#include "functions.hpp"

#include <string>
#include <string_view>
#include <vector>

// The syntax of `eval`.

namespace explorer {

struct term {
    enum class kind { constant, word, name, set, call, operation };

    kind is;
    std::size_t position;
    /// The word, the name, or the operator in ASCII.
    std::string text = {};
    /// Places of earlier terms.
    std::vector<hfset::vertex> parts = {};
    value constant = false;
    const function* called = nullptr;
};

/// An expression, or adjacent equations.
struct statement {
    struct equation {
        std::string name;
        hfset::vertex root;
    };

    /// In an expression the last one is the whole.
    std::vector<term> terms;
    std::vector<equation> equations;
};

/// Throws hfset::parse_error.
std::vector<statement> parse_statements(std::string_view line);

} // namespace explorer
