// Stores an expression tree as one number. Every number is an expression.

#include <hfset/boost.hpp>

#include <iostream>
#include <string>
#include <variant>
#include <vector>

using number = boost::multiprecision::cpp_int;

struct expression;

struct operation {
    char sign = '+';
    std::vector<expression> operands;
};

struct expression {
    std::variant<int, operation> node;
};

std::string text_of(const expression& e) {
    const auto* inner = std::get_if<operation>(&e.node);
    return inner == nullptr ? std::to_string(std::get<int>(e.node))
                            : std::string("(").append(text_of(inner->operands[0])) + inner->sign +
                                  text_of(inner->operands[1]) + ")";
}

int main() {
    using namespace hfset;
    const any_codec<expression, number> expressions = recursive<expression, number>([](auto self) {
        const auto operations = struct_of(field(&operation::sign, choice_of<number>("+-*")),
                                          field(&operation::operands, array_of(self, 2)));
        return struct_of(field(&expression::node, variant_of(between<number>(0, 9), operations)));
    });

    const expression sum{operation{'+', {{1}, {2}}}};
    const number code = expressions.encode({operation{'*', {sum, {7}}}});
    std::cout << text_of(expressions.decode(code)) << '\n';
    std::cout << text_of(expressions.decode(10)) << ' ' << text_of(expressions.decode(13)) << '\n';
}
