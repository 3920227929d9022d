#include "calculator/parser.hpp"

#include "calculator/expression_reader.hpp"
#include "calculator/help.hpp"
#include "calculator/invariants.hpp"

#include <set>

namespace explorer {
namespace {

class statement_reader {
public:
    statement_reader(std::string_view line, const std::function<bool(std::string_view)>& is_defined,
                     bool has_name_not)
        : in_(line), is_defined_(is_defined), not_{has_name_not} {}

    /// Whether the line gives `not` a value before its end, or before its first error.
    bool binds_not() {
        try {
            read_all();
        } catch (const fault&) {
            return not_.is_bound;
        }
        return not_.is_bound;
    }

    std::vector<statement> read_all() {
        std::vector<statement> all;
        for (in_.skip(); !in_.at_end(); in_.skip()) {
            if (in_.take(";")) {
                continue;
            }
            if (starts_equation(in_)) {
                all.push_back({.equations = read_equations()});
            } else {
                all.push_back(read_command_or_expression());
                require_end();
            }
        }
        return all;
    }

private:
    expression read_expression(expression_reader::stop ends) {
        expression terms = expression_reader(in_, not_).read_part(level::choice, ends);
        mark_invariants(terms);
        return terms;
    }

    void require_end() {
        in_.skip();
        if (!in_.at_end() && !in_.sees(";")) {
            in_.expected("an operator, ';' or the end of the line");
        }
    }

    statement read_command_or_expression() {
        const std::string_view word = cursor(in_).take_name();
        if ((word != "help" && word != "quit" && word != "exit") || is_defined_(word) ||
            defined_here_.contains(word)) {
            return {.shown = read_expression(expression_reader::stop::nothing)};
        }
        in_.take(word);
        in_.skip();
        if (word != "help") {
            in_.take("()");
            return {.quits = true};
        }
        const bool has_brackets = in_.take("(");
        in_.skip();
        const std::size_t position = in_.position();
        const std::string_view topic = in_.take_before(has_brackets ? ")" : ";#");
        if (has_brackets && !in_.take(")")) {
            in_.expected("')'");
        }
        const std::optional<std::string> text = help_on(topic);
        if (!text) {
            in_.fail_at(position, "there is no help on " + in_quotes(topic) + like_named(topic));
        }
        return {.help = text};
    }

    std::vector<equation> read_equations() {
        std::vector<equation> all;
        for (; starts_equation(in_); in_.skip()) {
            all.push_back(read_equation());
            if (!starts_equation(in_)) {
                require_end();
                in_.take(";");
            }
        }
        return all;
    }

    /// `A |= B` is read as `A = A | (B)`.
    equation read_equation() {
        const std::size_t position = in_.position();
        const std::string_view name = in_.take_name();
        defined_here_.insert(name);
        not_.is_bound = not_.is_bound || name == "not";
        in_.skip();
        const std::size_t sign_position = in_.position();
        const operation* const sign = in_.sees("=") ? nullptr : take_operator(in_);
        in_.take("=");
        equation result{std::string(name), position,
                        read_expression(expression_reader::stop::equation)};
        if (sign != nullptr) {
            result.body.insert(result.body.begin(),
                               term{term::kind::name, position, 0, result.name});
            result.body.push_back(
                {.is = term::kind::operation, .position = sign_position, .arity = 2, .sign = sign});
        }
        return result;
    }

    cursor in_;
    const std::function<bool(std::string_view)>& is_defined_;
    std::set<std::string_view> defined_here_;
    role_of_not not_;
};

} // namespace

std::vector<statement> parse_statements(std::string_view line,
                                        const std::function<bool(std::string_view)>& is_defined) {
    const bool has_name_not =
        line.find("not") != std::string_view::npos &&
        (is_defined("not") || statement_reader(line, is_defined, true).binds_not());
    return statement_reader(line, is_defined, has_name_not).read_all();
}

} // namespace explorer
