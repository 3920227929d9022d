#pragma once

#include "calculator/cursor.hpp"
#include "calculator/expression.hpp"
#include "calculator/lookahead.hpp"

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace explorer {

/// Reads an expression by recursive descent. A function that returns nothing appends the terms of
/// one value to `out_`.
class expression_reader {
public:
    /// What ends an expression, apart from the tokens that can never go on with one.
    enum class stop {
        nothing,
        /// The next equation, or a single `=`, which is a test anywhere else.
        equation,
        bar,
        bar_before_binding
    };

    expression_reader(cursor& in, role_of_not& role) : in_(in), not_(role) {}

    /// Reads up to an operator that is looser than `loosest`.
    expression read_part(level loosest, stop ends);

private:
    /// Counts one level of nesting while it lives.
    class nesting {
    public:
        explicit nesting(expression_reader& reader);
        nesting(const nesting&) = delete;
        nesting& operator=(const nesting&) = delete;
        ~nesting() { --depth_; }

    private:
        std::size_t& depth_;
    };

    /// `x, y in` or `S ⊆`.
    struct binding {
        std::vector<expression> patterns;
        bool takes_subsets;
    };

    term& add(term::kind is, std::size_t position, std::size_t arity, std::string_view text = {});
    void add_call(std::string_view name, std::size_t position);
    expression taken_since(std::size_t start);
    void close(std::string_view closing, std::string_view or_else = "");
    [[nodiscard]] const operation* next_operator(stop ends) const;

    void read(level loosest = level::choice, stop ends = stop::nothing);
    clause read_clause(level loosest, stop ends = stop::nothing);
    void read_operation(const operation& sign, stop ends);
    void read_chain(const operation& first, stop ends);
    void read_choice(std::size_t start, stop ends);
    void read_operand();
    void read_superscripts();
    void read_enclosed(std::size_t position);
    void read_call(std::size_t position, std::string_view name);
    void read_braces(std::size_t position, std::string_view closing);
    void read_members(std::size_t position, std::string_view closing);
    std::size_t read_items(std::string_view closing, std::size_t count);

    // These are in comprehension_reader.cpp. A head is what stands before the `for` or the bar.
    void read_loops(std::size_t position, std::string_view fold_name, std::size_t head_start);
    void read_filter(std::size_t position);
    void read_builder(std::size_t position, std::size_t head_start);
    void read_quantifier(stop ends);
    binding read_binding();
    void read_source(const binding& bound, stop ends, std::set<std::string>& unbound,
                     std::vector<clause>& clauses);
    clause read_condition(level loosest);
    void add_comprehension(std::size_t position, std::string_view fold_name,
                           std::vector<clause> clauses, expression head);

    cursor& in_;
    role_of_not& not_;
    expression out_;
    std::size_t term_count_ = 0;
    std::size_t depth_ = 0;
};

} // namespace explorer
