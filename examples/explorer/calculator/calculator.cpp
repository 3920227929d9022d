#include "calculator/calculator.hpp"

#include "calculator/equations.hpp"
#include "calculator/pair_text.hpp"
#include "calculator/parser.hpp"

namespace explorer {
namespace {

std::vector<statement> without_commands(std::string_view line) {
    return parse_statements(line, [](std::string_view) { return true; });
}

/// Gives nothing for equations.
std::optional<value> result_of(const statement& next, std::string_view line, calculator& state) {
    evaluator compute(line, state.names, state.words, state.with);
    if (next.equations.empty()) {
        return compute(next.shown);
    }
    define(next.equations, compute, state.names);
    return std::nullopt;
}

} // namespace

void calculator::run(std::string_view line, const std::function<void(const value&)>& use) {
    for (const statement& next : without_commands(line)) {
        if (const std::optional<value> result = result_of(next, line, *this)) {
            use(*result);
        }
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
        } else if (const std::optional<value> result = result_of(next, line, *this)) {
            show(with.pairs ? text_with_pairs(*result, words) : text_of(*result, words));
        }
    }
    return true;
}

value calculator::value_of(std::string_view line) {
    std::optional<value> last;
    for (const statement& next : without_commands(line)) {
        if (std::optional<value> result = result_of(next, line, *this); result || !last) {
            last = result ? std::move(*result) : names.at(next.equations[0].name);
        }
    }
    if (!last) {
        throw hfset::parse_error(1, 1, "the text is empty, and a value was expected");
    }
    return *last;
}

} // namespace explorer
