#include "calculator/calculator.hpp"

#include "calculator/dependencies.hpp"
#include "calculator/equations.hpp"
#include "calculator/fault.hpp"
#include "calculator/lookahead.hpp"
#include "calculator/pair_text.hpp"
#include "calculator/parser.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace explorer {
namespace {

/// Parses a line. hfset prints sets of any depth, so a line that is too deep for the calculator's
/// parser is given to the library's, which reads only a set or its equations.
std::vector<statement> statements_of(std::string_view line, calculator& state,
                                     const std::function<bool(std::string_view)>& is_defined) {
    try {
        return parse_statements(line, is_defined);
    } catch (const fault& error) {
        if (std::cmp_less(std::ranges::count(line, '{'), most_nesting)) {
            throw;
        }
        expression set{{term::kind::constant, 0}};
        try {
            set[0].constant =
                set_value{hfset::parse_with_names<hfset::hyperset>(line, state.words)};
        } catch (const hfset::parse_error&) {
            throw error;
        }
        cursor start(line);
        start.skip();
        if (!starts_equation(start)) {
            return {{.shown = set}};
        }
        return {{.equations = {{std::string(start.take_name()), 0, set}}}};
    }
}

/// A person who types `A = B` may have meant to ask. An update plainly means to replace.
std::vector<std::string> notes_on_replacing(std::span<const equation> equations,
                                            const named_values& names) {
    std::vector<std::string> notes;
    for (const equation& e : equations) {
        const auto is_own = [&e](name_use use) { return use.where->text == e.name; };
        if (names.contains(e.name) && std::ranges::none_of(uses_in(e), is_own)) {
            notes.push_back(in_quotes(e.name) + " has a new value; to compare, write ==");
        }
    }
    return notes;
}

/// Defines the names, or calls `use` with the value. Then it gives the notes.
void carry_out(const statement& next, std::string_view line, calculator& state,
               const std::function<void(const value&)>& use) {
    evaluator compute(line, state.names, state.words, state.with);
    if (next.equations.empty()) {
        use(compute(next.shown));
    } else {
        if (state.is_watched) {
            compute.notes = notes_on_replacing(next.equations, state.names);
        }
        define(next.equations, compute, state.names);
    }
    std::ranges::for_each(compute.notes, state.note);
}

} // namespace

std::vector<value> calculator::values_of(std::string_view line) {
    // All words but `not` count as defined, so that none is a command such as `help`.
    const auto is_defined = [this](std::string_view name) {
        return name != "not" || names.contains(name);
    };
    const std::vector<statement> statements = statements_of(line, *this, is_defined);
    std::vector<value> values;
    for (const statement& next : statements) {
        carry_out(next, line, *this, [&](const value& result) { values.push_back(result); });
    }
    if (values.empty() && !statements.empty()) {
        values.push_back(names.at(statements[0].equations[0].name));
    }
    return values;
}

bool calculator::answer(std::string_view line, void (*show)(std::string_view)) {
    for (const statement& next : statements_of(
             line, *this, [this](std::string_view name) { return names.contains(name); })) {
        if (next.quits) {
            return false;
        }
        if (next.help) {
            show(*next.help);
        } else {
            carry_out(next, line, *this, [&](const value& result) {
                show(with.pairs ? text_with_pairs(result, words) : text_of(result, words));
            });
        }
    }
    return true;
}

value calculator::value_of(std::string_view line) {
    if (line.find_first_of("0123456789+-. ") == 0) {
        try {
            return hfset::parse_natural<integer>(line);
        } catch (const hfset::parse_error&) {
            if (line.find_first_not_of("0123456789,. \r") == std::string::npos) {
                throw;
            }
        }
    }
    std::vector<value> values = values_of(line);
    if (values.empty()) {
        throw hfset::parse_error(1, 1, "the text is empty, and a value was expected");
    }
    return std::move(values.back());
}

} // namespace explorer
