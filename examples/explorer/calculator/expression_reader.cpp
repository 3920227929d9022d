#include "calculator/expression_reader.hpp"

#include "calculator/folds.hpp"

#include <iterator>
#include <utility>

namespace explorer {

expression_reader::nesting::nesting(expression_reader& reader) : depth_(reader.depth_) {
    if (++depth_ > most_nesting) {
        reader.in_.fail_at(reader.in_.position(), "an expression may nest " +
                                                      std::to_string(most_nesting) +
                                                      " brackets deep");
    }
}

term& expression_reader::add(term::kind is, std::size_t position, std::size_t arity,
                             std::string_view text) {
    require_elements(++term_count_);
    return out_.emplace_back(term{is, position, arity, std::string(text)});
}

void expression_reader::add_call(std::string_view name, std::size_t position) {
    add(term::kind::call, position, 1).called = find_function(name);
}

expression expression_reader::taken_since(std::size_t start) {
    expression tail(std::move_iterator(out_.begin() + static_cast<std::ptrdiff_t>(start)),
                    std::move_iterator(out_.end()));
    out_.resize(start);
    return tail;
}

void expression_reader::close(std::string_view closing, std::string_view or_else) {
    if (!in_.take_closing(closing)) {
        in_.expected(std::string(or_else).append(in_quotes(closing)));
    }
}

const operation* expression_reader::next_operator(stop ends) const {
    cursor after = in_;
    const operation* const next = take_operator(after);
    if (next == nullptr || ends == stop::nothing) {
        return next;
    }
    const bool stops = ends == stop::equation
                           ? next->sign == "=" || starts_equation(in_)
                           : next->sign == "|" && (ends == stop::bar || starts_binding(after));
    return stops ? nullptr : next;
}

expression expression_reader::read_part(level loosest, stop ends) {
    const std::size_t start = out_.size();
    read(loosest, ends);
    return taken_since(start);
}

clause expression_reader::read_clause(level loosest, stop ends) {
    in_.skip();
    const std::size_t position = in_.position();
    return {position, read_part(loosest, ends)};
}

void expression_reader::read(level loosest, stop ends) {
    in_.skip();
    const std::size_t start = out_.size();
    if (const std::size_t position = in_.position();
        loosest <= level::negation && take_negation(in_, ends == stop::equation, not_)) {
        const nesting inside(*this);
        read(level::negation, ends);
        add(term::kind::negation, position, 1);
    } else if (loosest <= level::negation && (in_.sees("∀") || in_.sees("∃"))) {
        const nesting inside(*this);
        read_quantifier(ends);
    } else {
        read_operand();
    }
    for (const operation* sign = next_operator(ends); sign != nullptr && sign->binds >= loosest;
         sign = next_operator(ends)) {
        if (sign->binds == level::test) {
            read_chain(*sign, ends);
        } else if (sign->apply == nullptr) {
            const nesting inside(*this);
            read_chain(*sign, ends);
        } else {
            read_operation(*sign, ends);
        }
    }
    if (loosest == level::choice && cursor(in_).take_keyword("if") &&
        !(ends == stop::equation && starts_equation(in_))) {
        const nesting inside(*this);
        read_choice(start, ends);
    }
}

void expression_reader::read_operation(const operation& sign, stop ends) {
    const std::size_t position = in_.position();
    take_operator(in_);
    if (sign.binds == level::power) {
        const nesting inside(*this);
        read(level::power, ends);
    } else {
        read(tighter(sign.binds), ends);
    }
    add(term::kind::operation, position, 2).sign = &sign;
}

void expression_reader::read_chain(const operation& first, stop ends) {
    const std::size_t start = in_.position();
    std::vector<clause> links;
    for (const operation* sign = &first; sign != nullptr && sign->binds == first.binds;
         sign = next_operator(ends)) {
        const std::size_t position = in_.position();
        take_operator(in_);
        links.push_back({position, read_part(tighter(sign->binds), ends), sign});
    }
    add(term::kind::chain, start, 1).clauses = std::move(links);
}

/// The rest of `a if test else b`.
void expression_reader::read_choice(std::size_t start, stop ends) {
    const std::size_t position = in_.position();
    std::vector<clause> branches;
    branches.push_back({position, taken_since(start)});
    in_.take("if");
    read(tighter(level::choice));
    if (!in_.take_keyword("else")) {
        in_.expected("'else'");
    }
    branches.push_back(read_clause(level::choice, ends));
    add(term::kind::choice, position, 1).clauses = std::move(branches);
}

void expression_reader::read_operand() {
    in_.skip();
    const std::size_t position = in_.position();
    if (in_.sees_word()) {
        add(term::kind::word, position, 0, in_.take_word());
    } else if (in_.sees_number()) {
        add(term::kind::constant, position, 0).constant = in_.take_number();
    } else if (in_.take_empty_set()) {
        add(term::kind::set, position, 0);
    } else if (const std::string_view closing = in_.take_opening(); !closing.empty()) {
        const nesting inside(*this);
        read_braces(position, closing);
    } else if (const std::string_view name = in_.take_name(); name.empty()) {
        const nesting inside(*this);
        read_enclosed(position);
    } else if (in_.skip(); in_.take("(")) {
        const nesting inside(*this);
        read_call(position, name);
    } else {
        add(term::kind::name, position, 0, name);
    }
    read_superscripts();
}

/// Only one may be a power, since x²³ is not (x²)³.
void expression_reader::read_superscripts() {
    for (in_.skip(); in_.sees("⁻¹"); in_.skip()) {
        add_call("inverse_of", in_.position());
        in_.take("⁻¹");
    }
    const std::size_t position = in_.position();
    if (const int exponent = in_.take("²") ? 2 : in_.take("³") ? 3 : 0; exponent != 0) {
        add(term::kind::constant, position, 0).constant = integer(exponent);
        add(term::kind::operation, position, 2).sign = &operation_of("**");
        in_.skip();
    }
}

/// A group, a pair, a list, |A|, or a sign before its argument.
void expression_reader::read_enclosed(std::size_t position) {
    if (in_.take("(")) {
        const std::size_t count = read_items(")", 0);
        close(")", "',' or ");
        if (count != 1 && count != 2) {
            in_.fail_at(position, "round brackets hold one value, or the two of a pair; "
                                  "a triple is ((a, b), c)");
        }
        if (count == 2) {
            add(term::kind::pair, position, 2);
        }
    } else if (in_.take("[")) {
        const std::size_t count = read_items("]", 0);
        close("]", "',' or ");
        add(term::kind::list, position, count);
    } else if (in_.take("|")) {
        read(level::set_union, stop::bar);
        close("|");
        add_call("size", position);
    } else {
        const std::string_view name = in_.take_any({"𝒫", "℘"})   ? "powerset"
                                      : in_.take_any({"⋃", "∪"}) ? "big_union"
                                      : in_.take_any({"⋂", "∩"}) ? "big_intersection"
                                                                 : "";
        if (name.empty()) {
            in_.expected("a set, a number, a word in quotes or a name");
        }
        read_operand();
        add_call(name, position);
    }
}

void expression_reader::read_call(std::size_t position, std::string_view name) {
    in_.skip();
    const std::size_t start = out_.size();
    const bool has_argument = !in_.sees(")");
    if (has_argument) {
        read();
    }
    if (!cursor(in_).take_keyword("for")) {
        const std::size_t count = read_items(")", has_argument ? 1 : 0);
        close(")", "',' or ");
        add(term::kind::call, position, count, name).called = find_function(name);
    } else if (fold::is_named(name)) {
        read_loops(position, name, start);
        close(")", "'for', 'if' or ");
    } else {
        in_.fail_at(position, in_quotes(name) + " takes no 'for'; a set needs its braces");
    }
}

void expression_reader::read_braces(std::size_t position, std::string_view closing) {
    in_.skip();
    const std::size_t start = out_.size();
    if (in_.take_closing(closing)) {
        add(term::kind::set, position, 0);
    } else if (starts_binding(in_)) {
        read_filter(position);
        close(closing);
    } else if (read(level::choice, stop::bar_before_binding); cursor(in_).take_keyword("for")) {
        read_loops(position, "set", start);
        close(closing, "'for', 'if' or ");
    } else if (in_.take_such_that()) {
        read_builder(position, start);
        close(closing, "',' or ");
    } else {
        read_members(position, closing);
    }
}

/// Those after the first: {1, 2, 3}, {1..3} or {2, 4, ..., 10}.
void expression_reader::read_members(std::size_t position, std::string_view closing) {
    const std::size_t count = read_items(closing, 1);
    if (in_.take_dots()) {
        in_.skip();
        in_.take(",");
        read();
        close(closing);
        add(term::kind::range, position, count + 1);
    } else {
        close(closing, "',' or ");
        add(term::kind::set, position, count);
    }
}

/// Reads the items that follow `count` others, and returns how many there are in all.
std::size_t expression_reader::read_items(std::string_view closing, std::size_t count) {
    for (; count == 0 || in_.take(","); ++count) {
        in_.skip();
        if (cursor(in_).take_closing(closing) || cursor(in_).take_dots()) {
            break;
        }
        read();
    }
    return count;
}

} // namespace explorer
