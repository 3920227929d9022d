#include "calculator/operators.hpp"

#include "calculator/fault.hpp"
#include "steps.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

namespace explorer {
namespace {

using hfset::hyperset;

template <class T>
bool are_both(const operands& x) {
    return std::holds_alternative<T>(x.left) && std::holds_alternative<T>(x.right);
}

hyperset set_beside(std::string_view sign, const value& v) {
    hyperset set = as_element(v);
    if (set.is_urelement()) {
        throw hfset::domain_error("an urelement (a number or a word) stands where " +
                                  in_quotes(sign) + " needs a set");
    }
    return set;
}

hfset::hfs<integer> tree_beside(std::string_view sign, const value& v) {
    return as_tree(set_beside(sign, v));
}

template <class Combine>
value on_sets(const operands& x) {
    return set_value{Combine{}(set_beside(x.sign, x.left), set_beside(x.sign, x.right))};
}

std::pair<const integer&, const integer&> numbers_of(const operands& x,
                                                     std::string_view remedy = "") {
    if (!are_both<integer>(x)) {
        throw hfset::domain_error(in_quotes(x.sign).append(" needs two numbers").append(remedy));
    }
    return {as_number(x.left), as_number(x.right)};
}

value equal(const operands& x) {
    if (are_both<bool>(x)) {
        return std::get<bool>(x.left) == std::get<bool>(x.right);
    }
    // Two lists compare item by item, unless functions gave both as sets of members.
    if (are_both<json_value>(x)) {
        const auto is_member_list = [](const json_value& list) {
            return list.holds != json_value::members::none && !list.is_written;
        };
        const auto& left = std::get<json_value>(x.left);
        const auto& right = std::get<json_value>(x.right);
        if (!is_member_list(left) || !is_member_list(right)) {
            return left.text == right.text;
        }
    }
    return are_both<integer>(x) ? as_number(x.left) == as_number(x.right)
                                : as_element(x.left) == as_element(x.right);
}

value member(const operands& x) { return set_beside(x.sign, x.right).contains(as_element(x.left)); }

value subset(const operands& x) {
    count_work(items_in({&x.left, 1}));
    return is_subset(set_beside(x.sign, x.left), set_beside(x.sign, x.right));
}

value at_most(const operands& x) {
    return are_both<integer>(x) ? value(as_number(x.left) <= as_number(x.right)) : subset(x);
}

template <value (*Test)(const operands&)>
value negated(const operands& x) {
    return !std::get<bool>(Test(x));
}

template <value (*Test)(const operands&)>
value strict(const operands& x) {
    return std::get<bool>(Test(x)) && !std::get<bool>(equal(x));
}

template <value (*Test)(const operands&)>
value mirrored(const operands& x) {
    return Test({x.sign, x.right, x.left});
}

integer highest_bit_of(const integer& n) { return hfset::natural_cast<integer>(highest_bit(n)); }

value plus(const operands& x) {
    const auto [a, b] = numbers_of(x, "; the union of sets is A | B");
    return within_limit(a + b);
}

value minus(const operands& x) {
    if (!are_both<integer>(x)) {
        return on_sets<std::minus<>>(x);
    }
    const auto [a, b] = numbers_of(x);
    if (a < b) {
        throw hfset::domain_error("the result would be negative, and numbers start at 0");
    }
    return integer(a - b);
}

value times(const operands& x) {
    if (!are_both<integer>(x)) {
        return set_value{
            hyperset(cartesian_product(tree_beside(x.sign, x.left), tree_beside(x.sign, x.right)))};
    }
    const auto [a, b] = numbers_of(x);
    require_bits(a == 0 || b == 0 ? integer(0)
                                  : integer(highest_bit_of(a) + highest_bit_of(b) + 1));
    return within_limit(a * b);
}

template <class Divide>
value divided(const operands& x) {
    const auto [a, b] = numbers_of(x);
    if (b == 0) {
        throw hfset::domain_error("the divisor is 0");
    }
    return integer(Divide{}(a, b));
}

value fraction(const operands& /*unused*/) {
    throw hfset::domain_error("there are no fractions; write // to divide and round down");
}

value raised(const operands& x) {
    const auto [base, exponent] = numbers_of(x, "; the square of a set is A * A");
    if (base <= 1) {
        return exponent == 0 ? integer(1) : base;
    }
    require_bits(highest_bit_of(base) * exponent + 1);
    return within_limit(power(base, hfset::natural_cast<unsigned>(exponent)));
}

value caret(const operands& x) {
    if (std::holds_alternative<integer>(x.right)) {
        throw hfset::domain_error(
            std::string("'^' is the symmetric difference of sets; ")
                .append(are_both<integer>(x) ? "write ** for a power" : "a square is A * A"));
    }
    return on_sets<std::bit_xor<>>(x);
}

value composed(const operands& x) {
    return set_value{
        hyperset(composition(tree_beside(x.sign, x.left), tree_beside(x.sign, x.right)))};
}

constexpr auto operations = std::to_array<operation>({
    {"<=>", level::equivalence, equal},
    {"⇔", level::equivalence, equal},
    {"↔", level::equivalence, equal},
    {"=>", level::implication, nullptr},
    {"->", level::implication, nullptr},
    {"⇒", level::implication, nullptr},
    {"→", level::implication, nullptr},
    {"or", level::disjunction, nullptr},
    {"∨", level::disjunction, nullptr},
    {"and", level::conjunction, nullptr},
    {"∧", level::conjunction, nullptr},
    {"==", level::test, equal},
    {"=", level::test, equal},
    {"!=", level::test, negated<equal>},
    {"≠", level::test, negated<equal>},
    {"in", level::test, member},
    {"∈", level::test, member},
    {"not in", level::test, negated<member>},
    {"∉", level::test, negated<member>},
    {"<=", level::test, at_most},
    {"≤", level::test, at_most},
    {"<", level::test, strict<at_most>},
    {">=", level::test, mirrored<at_most>},
    {"≥", level::test, mirrored<at_most>},
    {">", level::test, mirrored<strict<at_most>>},
    {"⊆", level::test, subset},
    {"⊈", level::test, negated<subset>},
    {"⊂", level::test, strict<subset>},
    {"⊊", level::test, strict<subset>},
    {"⊇", level::test, mirrored<subset>},
    {"⊃", level::test, mirrored<strict<subset>>},
    {"⊋", level::test, mirrored<strict<subset>>},
    {"|", level::set_union, on_sets<std::bit_or<>>},
    {"∪", level::set_union, on_sets<std::bit_or<>>},
    {"^", level::symmetric_difference, caret},
    {"△", level::symmetric_difference, on_sets<std::bit_xor<>>},
    {"\u2206", level::symmetric_difference, on_sets<std::bit_xor<>>}, // The increment sign.
    {"\u0394", level::symmetric_difference, on_sets<std::bit_xor<>>}, // The Greek letter.
    {"&", level::intersection, on_sets<std::bit_and<>>},
    {"∩", level::intersection, on_sets<std::bit_and<>>},
    {"+", level::sum, plus},
    {"-", level::sum, minus},
    {"\u2212", level::sum, minus}, // The minus sign of printed books.
    {"\\", level::sum, on_sets<std::minus<>>},
    {"∖", level::sum, on_sets<std::minus<>>},
    {"**", level::power, raised},
    {"*", level::product, times},
    {"×", level::product, times},
    {"//", level::product, divided<std::divides<>>},
    {"/", level::product, fraction},
    {"%", level::product, divided<std::modulus<>>},
    {"mod", level::product, divided<std::modulus<>>},
    {"∘", level::product, composed},
});

} // namespace

std::span<const operation> all_operations() { return operations; }

const operation& operation_of(std::string_view sign) {
    return *std::ranges::find(operations, sign, &operation::sign);
}

} // namespace explorer
