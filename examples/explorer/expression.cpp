#include "expression.hpp"

#include <array>
#include <set>

namespace explorer {
namespace {

namespace syntax = hfset::detail;
using hfset::vertex;

struct operator_sign {
    std::string_view written;
    std::string_view meant;
    /// As in Python. The tests have the lowest.
    int precedence;
};

constexpr int test_precedence = 1;

constexpr std::array<operator_sign, 13> operator_signs{{{"==", "==", 1},
                                                        {"!=", "!=", 1},
                                                        {"in", "in", 1},
                                                        {"\xe2\x88\x88", "in", 1},
                                                        {"\xe2\x8a\x86", "<=", 1},
                                                        {"<=", "<=", 1},
                                                        {"|", "|", 2},
                                                        {"\xe2\x88\xaa", "|", 2},
                                                        {"^", "^", 3},
                                                        {"&", "&", 4},
                                                        {"\xe2\x88\xa9", "&", 4},
                                                        {"-", "-", 5},
                                                        {"\\", "-", 5}}};

class expression_parser {
public:
    explicit expression_parser(std::string_view line) : in_(line) {}

    std::vector<statement> read_all() {
        std::vector<statement> all;
        for (skip(); !in_.at_end(); skip()) {
            if (in_.take(';')) {
                continue;
            }
            if (starts_equation()) {
                read_equations();
            } else {
                read_expression();
            }
            if (!in_.at_end() && in_.peek() != ';' && current_.equations.empty()) {
                in_.expected("an operator, ';' or the end of the line");
            }
            all.push_back(std::exchange(current_, {}));
        }
        return all;
    }

private:
    /// Each level takes stack, and texts that nest deeper are for `encode`.
    static constexpr std::size_t deepest = 1000;

    void skip() { syntax::skip_in_term(in_); }

    vertex add(term next) {
        syntax::require_elements(current_.terms.size() + 1);
        current_.terms.push_back(std::move(next));
        return static_cast<vertex>(current_.terms.size() - 1);
    }

    vertex add(term::kind is, std::size_t position, std::string_view text,
               std::vector<vertex> parts) {
        return add({is, position, std::string(text), std::move(parts)});
    }

    [[nodiscard]] bool starts_equation() const {
        syntax::scanner at = in_;
        if (!syntax::starts_name(at)) {
            return false;
        }
        syntax::read_name(at);
        at.skip();
        return at.take('=') && at.peek() != '=';
    }

    void read_equations() {
        for (std::set<std::string_view> defined; starts_equation(); skip()) {
            const syntax::name_use use = syntax::read_name(in_);
            if (!defined.insert(use.name).second) {
                in_.fail_at(use.position,
                            "the name " + syntax::quote_name(use.name) + " is defined twice");
            }
            in_.skip();
            in_.take('=');
            current_.equations.push_back({std::string(use.name), read_expression()});
            if (!in_.take(';') && !in_.at_end() && !starts_equation()) {
                in_.expected("an operator, ';' or the end of the line");
            }
        }
    }

    [[nodiscard]] const operator_sign* next_operator() const {
        if (syntax::scanner at = in_; syntax::take_closing(at, syntax::bracket::latex)) {
            return nullptr;
        }
        for (const operator_sign& sign : operator_signs) {
            if (in_.rest().starts_with(sign.written) &&
                !(sign.written == "in" && syntax::is_name_character(in_.peek(2)))) {
                return &sign;
            }
        }
        return nullptr;
    }

    vertex read_expression(int lowest = test_precedence) {
        vertex left = read_operand();
        // As in Python, a == b == c asks whether a == b and b == c.
        std::optional<vertex> tests;
        for (skip(); next_operator() != nullptr && next_operator()->precedence >= lowest; skip()) {
            const operator_sign& sign = *next_operator();
            const std::size_t position = in_.position();
            in_.take(sign.written);
            const vertex right = read_expression(sign.precedence + 1);
            const vertex result = add(term::kind::operation, position, sign.meant, {left, right});
            left = sign.precedence == test_precedence ? right : result;
            if (sign.precedence == test_precedence) {
                tests =
                    tests ? add(term::kind::operation, position, "and", {*tests, result}) : result;
            }
        }
        return tests.value_or(left);
    }

    std::vector<vertex> read_items(syntax::bracket opened) {
        if (++depth_ > deepest) {
            in_.fail_at(in_.position(),
                        "an expression may nest " + std::to_string(deepest) + " brackets deep");
        }
        std::vector<vertex> items;
        for (skip(); !syntax::take_closing(in_, opened); skip()) {
            items.push_back(read_expression());
            if (syntax::scanner ahead = in_;
                !in_.take(',') && !syntax::take_closing(ahead, opened)) {
                in_.expected("',' or " + syntax::closing_text(opened));
            }
        }
        --depth_;
        return items;
    }

    vertex read_operand() {
        skip();
        const std::size_t position = in_.position();
        if (const syntax::bracket opened = syntax::take_opening(in_);
            opened != syntax::bracket::none) {
            return add(term::kind::set, position, "", read_items(opened));
        }
        return in_.take('(')              ? add_group(position, read_items(syntax::bracket::call))
               : syntax::starts_name(in_) ? read_name_or_call()
                                          : read_atom();
    }

    vertex add_group(std::size_t position, std::vector<vertex> items) {
        if (items.size() == 1) {
            return items[0];
        }
        if (items.size() != 2) {
            in_.fail_at(position, "round brackets hold one value, or the two of a pair");
        }
        const vertex one = add(term::kind::set, position, "", {items[0]});
        return add(term::kind::set, position, "",
                   {one, add(term::kind::set, position, "", std::move(items))});
    }

    vertex read_name_or_call() {
        const syntax::name_use use = syntax::read_name(in_);
        in_.skip();
        if (!in_.take('(')) {
            return add(term::kind::name, use.position, use.name, {});
        }
        const function* const called = find_function(use.name);
        if (called == nullptr) {
            in_.fail_at(use.position, "there is no function " + syntax::quote_name(use.name) +
                                          "; 'hfset help eval' lists them");
        }
        const vertex call =
            add(term::kind::call, use.position, use.name, read_items(syntax::bracket::call));
        current_.terms[call].called = called;
        return call;
    }

    vertex read_atom() {
        const std::size_t position = in_.position();
        if (syntax::starts_quoted(in_)) {
            return add(term::kind::word, position, syntax::read_quoted(in_), {});
        }
        if (syntax::take_empty_term(in_)) {
            return add(term::kind::set, position, "", {});
        }
        if (!syntax::starts_number(in_)) {
            in_.expected("a set, a number, a word in quotes or a name");
        }
        return add({term::kind::constant,
                    position,
                    {},
                    {},
                    syntax::value_of<integer>(syntax::read_numeral(in_))});
    }

    syntax::scanner in_;
    statement current_;
    std::size_t depth_ = 0;
};

} // namespace

std::vector<statement> parse_statements(std::string_view line) {
    return expression_parser(line).read_all();
}

} // namespace explorer
