// Printing and parsing.

#include "inputs.hpp"

namespace bench {
namespace {

using big_tree = hfset::hfs<mpz_class>;

std::string own_digits(const cpp_int& n) { return n.str(); }
std::string own_digits(const mpz_class& n) { return n.get_str(); }

template <class N>
void add_decimal(const std::string& library, double target) {
    const auto measure_theirs = std::is_same_v<N, cpp_int> ? measure_slow : measure;
    const auto numbers = [] { return random_numbers<N>(2, mebibit); };
    const auto texts = [=] { return converted(numbers(), hfset::to_decimal<N>); };
    measure("to_decimal/" + name_of<N>(), [=] { return cycling(numbers(), hfset::to_decimal<N>); });
    measure_theirs("to_decimal/" + library, [=] {
        require(own_digits(numbers()[0]) == texts()[0], "to_decimal");
        return cycling(numbers(), [](const N& n) { return own_digits(n); });
    });
    faster("to_decimal/" + name_of<N>(), "to_decimal/" + library, target);
    measure("parse_natural/" + name_of<N>(),
            [=] { return cycling(texts(), hfset::parse_natural<N>); });
    measure_theirs("parse_natural/" + library, [=] {
        require(N(texts()[0]) == hfset::parse_natural<N>(texts()[0]), "parse_natural");
        return cycling(texts(), [](const std::string& text) { return N(text); });
    });
    faster("parse_natural/" + name_of<N>(), "parse_natural/" + library);
}

void append_by_recursion(std::string& text, const big_tree& h) {
    text += '{';
    for (const big_tree& element : h) {
        if (text.back() != '{') {
            text += ',';
        }
        append_by_recursion(text, element);
    }
    text += '}';
}

/// Trusts its input: it checks nothing, and deep text would overflow the stack.
big_tree parse_by_recursion(const char*& at) {
    std::vector<big_tree> elements;
    for (++at; *at != '}'; at += *at == ',' ? 1 : 0) {
        elements.push_back(parse_by_recursion(at));
    }
    ++at;
    return big_tree::set(elements);
}

std::vector<big_tree> trees() {
    return converted(random_numbers<mpz_class>(2, 1U << 16),
                     [](const mpz_class& n) { return hfset::nat2hfs(n); });
}

void add_braces() {
    const auto print = [](const big_tree& h) { return hfset::to_string(h); };
    const auto print_by_hand = [](const big_tree& h) {
        std::string text;
        text.reserve(std::size_t{1} << 23);
        append_by_recursion(text, h);
        return text;
    };
    const auto parse_by_hand = [](const std::string& text) {
        const char* at = text.c_str();
        return parse_by_recursion(at);
    };
    measure("to_string/hfset", [=] { return cycling(trees(), print); });
    measure("to_string/recursion", [=] {
        require(print_by_hand(trees()[0]) == print(trees()[0]), "to_string");
        return cycling(trees(), print_by_hand);
    });
    faster("to_string/hfset", "to_string/recursion");
    measure("parse_hfs/hfset",
            [=] { return cycling(converted(trees(), print), hfset::parse_hfs<mpz_class>); });
    measure("parse_hfs/recursion", [=] {
        require(parse_by_hand(print(trees()[0])) == trees()[0], "parse_hfs");
        return cycling(converted(trees(), print), parse_by_hand);
    });
    faster("parse_hfs/hfset", "parse_hfs/recursion");
}

} // namespace

void add_text() {
    add_decimal<cpp_int>("boost", 4);
    add_decimal<mpz_class>("gmp", 0);
    add_braces();
}

} // namespace bench
