#include "calculator/parser.hpp"

#include "calculator/expression_reader.hpp"
#include "calculator/help.hpp"
#include "calculator/lookahead.hpp"

#include <set>

namespace explorer {
namespace {

class statement_reader {
public:
    statement_reader(std::string_view line, const std::function<bool(std::string_view)>& is_defined)
        : in_(line), is_defined_(is_defined) {}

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
        return expression_reader(in_).read_part(level::choice, ends);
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
};

} // namespace

std::vector<statement> parse_statements(std::string_view line,
                                        const std::function<bool(std::string_view)>& is_defined) {
    return statement_reader(line, is_defined).read_all();
}

} // namespace explorer
