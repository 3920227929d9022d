#include "calculator/calculator.hpp"

#include "calculator/dependencies.hpp"
#include "calculator/equations.hpp"
#include "calculator/fault.hpp"
#include "calculator/pair_text.hpp"
#include "calculator/parser.hpp"

#include <algorithm>

namespace explorer {
namespace {

std::vector<statement> without_commands(std::string_view line, const named_values& names) {
    return parse_statements(
        line, [&](std::string_view name) { return name != "not" || names.contains(name); });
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

void calculator::run(std::string_view line, const std::function<void(const value&)>& use) {
    for (const statement& next : without_commands(line, names)) {
        carry_out(next, line, *this, use);
    }
}

bool calculator::answer(std::string_view line, void (*show)(std::string_view)) {
    for (const statement& next :
         parse_statements(line, [this](std::string_view name) { return names.contains(name); })) {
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
    std::optional<value> last;
    for (const statement& next : without_commands(line, names)) {
        carry_out(next, line, *this, [&](const value& result) { last = result; });
        if (!last) {
            last = names.at(next.equations[0].name);
        }
    }
    if (!last) {
        throw hfset::parse_error(1, 1, "the text is empty, and a value was expected");
    }
    return *last;
}

} // namespace explorer
