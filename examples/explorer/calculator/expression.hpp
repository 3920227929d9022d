#pragma once

#include "calculator/operators.hpp"
#include "functions.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

// What the parser makes of a line.

namespace explorer {

/// The parser recurses, so it refuses brackets that nest deeper than this.
inline constexpr std::size_t most_nesting = 1000;

struct term;

/// In postfix order: a term takes the last `arity` values before it, and leaves one.
using expression = std::vector<term>;

/// A part of a term that is computed only if needed, or many times.
struct clause {
    clause(std::size_t at, expression terms, const operation* before = nullptr);

    std::size_t position;
    expression body;
    /// In a chain, the operator before the body.
    const operation* sign;
    /// In a comprehension, what takes each element of the body. A condition has none.
    expression pattern;
};

struct term {
    enum class kind {
        constant,
        word,
        name,
        /// In a pattern, a name that takes a value only if it has none.
        name_or_variable,
        set,
        pair,
        list,
        /// Its first members and its last.
        range,
        /// Of the library's function `called`, or else of a fold or a set of pairs.
        call,
        operation,
        negation,
        /// Refuses all but true and false.
        truth_value,
        /// Tests, or else `and`, `or` or `⇒`, that follow one value.
        chain,
        /// Its first clause if the value that it takes is true, or else its second.
        choice,
        /// Gives the fold named `text` the last clause's value for each step of the others.
        comprehension
    };

    kind is;
    std::size_t position;
    std::size_t arity = 0;
    /// The word or the name.
    std::string text = {};
    value constant = false;
    const function* called = nullptr;
    const operation* sign = nullptr;
    std::vector<clause> clauses = {};
    /// Whether it is a `∀` or an `∃`, which tells what settled it.
    bool is_quantifier = false;

    /// Set if the value that this term leaves is kept: it depends on so many of the outermost
    /// loops.
    std::optional<std::size_t> needed_loops = {};
    /// The number of terms in each kept part that starts here, the longest first.
    std::vector<std::size_t> kept_lengths = {};
};

/// Here, since a vector of terms needs their complete type.
inline clause::clause(std::size_t at, expression terms, const operation* before)
    : position(at), body(std::move(terms)), sign(before) {}

inline constexpr const char* union_advice = "; a union there needs brackets: {x in (A | B) | ...}";

struct equation {
    std::string name;
    std::size_t position;
    expression body;
};

/// One of: an expression, adjacent equations, a call for help, or the end of the session.
struct statement {
    expression shown = {};
    std::vector<equation> equations = {};
    std::optional<std::string> help = {};
    bool quits = false;
};

} // namespace explorer
