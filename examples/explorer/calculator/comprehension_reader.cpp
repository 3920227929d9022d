// The four ways to write a comprehension, which all become loops, conditions and a head.

#include "calculator/expression_reader.hpp"

#include <algorithm>
#include <ranges>
#include <utility>

namespace explorer {
namespace {

void add_names(const expression& terms, std::set<std::string>& names) {
    for (const term& t : terms) {
        if (t.is == term::kind::name || t.is == term::kind::name_or_variable ||
            t.is == term::kind::call) {
            names.insert(t.text);
        }
        for (const clause& part : t.clauses) {
            add_names(part.body, names);
            add_names(part.pattern, names);
        }
    }
}

std::set<std::string> names_in(const std::vector<expression>& patterns) {
    std::set<std::string> names;
    for (const expression& pattern : patterns) {
        add_names(pattern, names);
    }
    return names;
}

} // namespace

/// {x * y for x in A for y in B if x < y}
void expression_reader::read_loops(std::size_t position, std::string_view fold_name,
                                   std::size_t head_start) {
    expression head = taken_since(head_start);
    std::vector<clause> clauses;
    for (bool is_loop = false; (is_loop = in_.take_keyword("for")) || in_.take_keyword("if");) {
        expression pattern;
        if (const std::size_t start = in_.position(); is_loop) {
            const binding bound = read_binding();
            if (bound.takes_subsets || bound.patterns.size() > 2) {
                in_.fail_at(start, "write 'for x in A', or 'for (x, y) in R'");
            }
            pattern = bound.patterns[0];
            if (bound.patterns.size() == 2) {
                pattern.insert(pattern.end(), bound.patterns[1].begin(), bound.patterns[1].end());
                pattern.push_back({term::kind::pair, start, 2});
            }
        }
        clauses.emplace_back(read_clause(tighter(level::choice))).pattern = std::move(pattern);
    }
    add_comprehension(position, fold_name, std::move(clauses), std::move(head));
}

/// {x in A | x > 1}
void expression_reader::read_filter(std::size_t position) {
    const std::size_t start = in_.position();
    const binding bound = read_binding();
    if (bound.patterns.size() > 1) {
        in_.fail_at(start, "one variable or one pair stands here, as in {(x, y) in A * A | x < y}");
    }
    std::set<std::string> unbound = names_in(bound.patterns);
    std::vector<clause> clauses;
    read_source(bound, stop::bar, unbound, clauses);
    if (!in_.take_such_that()) {
        in_.expected("'|' or ':' and a condition");
    }
    do {
        clauses.push_back(read_condition(level::choice));
    } while (in_.take(","));
    if (in_.sees(":")) {
        in_.fail_at(in_.position(), std::string("the bar began the condition") + union_advice);
    }
    add_comprehension(position, "set", std::move(clauses), bound.patterns[0]);
}

/// {x * y | x in A, y in B, x < y}
void expression_reader::read_builder(std::size_t position, std::size_t head_start) {
    expression head = taken_since(head_start);
    std::set<std::string> unbound;
    add_names(head, unbound);
    std::set<std::string> seen;
    std::vector<clause> clauses;
    do {
        const cursor before = in_;
        const binding bound = starts_binding(in_) ? read_binding() : binding{};
        const std::set<std::string> names = names_in(bound.patterns);
        if (clauses.empty() && !names.empty() && bound.patterns[0].size() == 1) {
            unbound.insert(names.begin(), names.end()); // As a test, it would be of no use there.
        }
        if (bound.takes_subsets ? std::ranges::includes(unbound, names)
                                : !std::ranges::includes(seen, names)) {
            seen.insert(names.begin(), names.end());
            read_source(bound, stop::nothing, unbound, clauses);
        } else if (in_ = before; clauses.empty()) {
            in_.skip();
            in_.expected("a variable and its set, such as x in A");
        } else {
            clauses.push_back(read_condition(level::negation));
        }
    } while (in_.take_any({",", "∧"}) || in_.take_keyword("and"));
    if (const operation* const sign = next_operator(stop::nothing)) {
        in_.fail_at(in_.position(), "here a condition with " + in_quotes(sign->sign) +
                                        " needs brackets, and a set for its variables before it");
    }
    add_comprehension(position, "set", std::move(clauses), std::move(head));
}

/// ∀x, y ∈ A: x * y > 0
void expression_reader::read_quantifier(stop ends) {
    const std::size_t position = in_.position();
    const std::string_view fold_name = in_.sees("∀") ? "all" : "any";
    in_.take_any({"∀", "∃"});
    const binding bound = read_binding();
    std::set<std::string> unbound = names_in(bound.patterns);
    std::vector<clause> clauses;
    read_source(bound, stop::nothing, unbound, clauses);
    in_.take_any({":", ","});
    add_comprehension(position, fold_name, std::move(clauses),
                      read_part(level::choice, ends == stop::equation ? stop::nothing : ends));
    out_.back().is_quantifier = true;
}

expression_reader::binding expression_reader::read_binding() {
    std::vector<expression> patterns;
    do {
        const std::size_t start = out_.size();
        read_operand();
        for (const term& t : patterns.emplace_back(taken_since(start))) {
            if (t.is != term::kind::name && t.is != term::kind::pair &&
                t.is != term::kind::constant && t.is != term::kind::word) {
                in_.fail_at(t.position, "a pattern is made of names, pairs, numbers and words");
            }
            not_.is_bound = not_.is_bound || (t.is == term::kind::name && t.text == "not");
        }
    } while (in_.take(","));
    const bool takes_subsets = in_.take("⊆");
    if (!takes_subsets && !in_.take_keyword("in") && !in_.take("∈")) {
        in_.expected("'in'");
    }
    return {std::move(patterns), takes_subsets};
}

/// Adds a loop for each pattern. As in a textbook, a name of `unbound` is a new variable the first
/// time, and leaves that list. Any other name keeps a value that it has.
void expression_reader::read_source(const binding& bound, stop ends, std::set<std::string>& unbound,
                                    std::vector<clause>& clauses) {
    const std::size_t first_term = term_count_;
    clause loop = read_clause(level::set_union, ends);
    if (bound.takes_subsets) {
        loop.body.push_back({.is = term::kind::call,
                             .position = loop.position,
                             .arity = 1,
                             .called = find_function("powerset")});
    }
    term_count_ += (term_count_ - first_term) * (bound.patterns.size() - 1);
    require_elements(term_count_);
    for (const expression& pattern : bound.patterns) {
        for (term& t : std::views::reverse(clauses.emplace_back(loop).pattern = pattern)) {
            if (t.is == term::kind::name && unbound.erase(t.text) == 0) {
                t.is = term::kind::name_or_variable;
            }
        }
    }
}

/// After a bar, only true and false will do: a set there was meant as part of a union.
clause expression_reader::read_condition(level loosest) {
    clause condition = read_clause(loosest);
    condition.body.push_back({term::kind::truth_value, condition.position, 1});
    return condition;
}

void expression_reader::add_comprehension(std::size_t position, std::string_view fold_name,
                                          std::vector<clause> clauses, expression head) {
    clauses.push_back({head.back().position, std::move(head)});
    add(term::kind::comprehension, position, 0, fold_name).clauses = std::move(clauses);
}

} // namespace explorer
