#include "calculator/lookahead.hpp"

#include <algorithm>
#include <array>

namespace explorer {
namespace {

bool starts_operand(cursor in) {
    in.skip();
    return !in.take_name().empty() || in.sees_word() || in.take_empty_set() ||
           !in.take_opening().empty() ||
           (!in.at_end() && take_operator(in) == nullptr && !in.take_dots() &&
            !in.take_any({",", ";", ":", ")", "]", "}", "\\}", "\\right"}));
}

} // namespace

const operation* take_operator(cursor& in) {
    if (in.at_end() || in.sees(",") || in.sees("}") || cursor(in).take_closing("\\}")) {
        return nullptr;
    }
    cursor after_word = in;
    if (std::string_view word = after_word.take_name(); !word.empty()) {
        if (word == "not") {
            after_word.skip();
            word = after_word.take_keyword("in") ? "not in" : "";
        }
        if (word != "or" && word != "and" && word != "in" && word != "not in" && word != "mod") {
            return nullptr;
        }
        in = after_word;
        return &operation_of(word);
    }
    for (const operation& next : all_operations()) {
        if (in.take(next.sign)) {
            return &next;
        }
    }
    return nullptr;
}

bool take_negation(cursor& in, bool ends_equation, const role_of_not& role) {
    cursor after = in;
    if (!after.take_keyword("not")) {
        return in.take("¬");
    }
    after.skip();
    // In `not or x` the name is `not`, and in `not or` it is `or`.
    cursor next = after;
    const bool may_join =
        std::ranges::any_of(std::array{"or", "and", "in", "mod", "for", "if", "else"},
                            [&](auto word) { return next.take_keyword(word); });
    const bool starts_size = after.sees("|") && !role.is_name;
    if ((!starts_size && may_join == starts_operand(next)) ||
        (ends_equation && starts_equation(after))) {
        return false;
    }
    in = after;
    return true;
}

bool starts_equation(cursor in) {
    if (in.take_name().empty()) {
        return false;
    }
    in.skip();
    const operation* const sign = take_operator(in);
    return sign != nullptr && (sign->sign == "=" || (sign->binds > level::test && in.sees("=")));
}

bool starts_binding(cursor in) {
    std::size_t open = 0;
    do {
        for (in.skip(); in.take("("); in.skip()) {
            ++open;
        }
        if (open > 0 && in.sees_word()) {
            in.take_word();
        } else if (open > 0 && in.sees_number()) {
            in.take_number();
        } else if (in.take_name().empty()) {
            return false;
        }
        for (in.skip(); open > 0 && in.take(")"); in.skip()) {
            --open;
        }
    } while (in.take(","));
    return open == 0 && (in.take_keyword("in") || in.take_any({"∈", "⊆"}));
}

} // namespace explorer
