// Draws expressions of a given size, each as likely as any other.

#include <hfset/boost.hpp>

#include <iostream>
#include <random>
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
    std::variant<char, operation> node;
};

std::string text_of(const expression& e) {
    const auto* inner = std::get_if<operation>(&e.node);
    return inner == nullptr ? std::string(1, std::get<char>(e.node))
                            : std::string("(").append(text_of(inner->operands[0])) + inner->sign +
                                  text_of(inner->operands[1]) + ")";
}

int main() {
    using namespace hfset;
    // A choice has the size 0, and each level adds 1. So the size is the number of nodes.
    const auto expressions = recursive<expression, number>([](auto self) {
        const auto operations = struct_of(field(&operation::sign, choice_of<number>("+-*")),
                                          field(&operation::operands, array_of(self, 2)));
        return struct_of(
            field(&expression::node, variant_of(choice_of<number>("xyz"), operations)));
    });

    std::mt19937_64 generator(2008);
    for (const int nodes : {3, 9, 31}) {
        const auto sized = of_size(expressions, nodes);
        std::cout << "one of " << sized.count() << ": " << text_of(sample(sized, generator))
                  << '\n';
    }
}
