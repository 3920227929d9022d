#include "calculator/help.hpp"

#include "calculator/fault.hpp"
#include "functions.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <span>
#include <utility>

namespace explorer {
namespace {

constexpr auto examples = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"A = {1, 2, 3}; A - {2}", "{1,3}"},
    {"{x * x | x in A, x > 1}", "{4,9}"},
    {"powerset({1, 2})", "{{},{1},{2},{1,2}}"},
    {"nat2set(42)", "[1,3,5]"},
    {"set2nat({1, 3, 5})", "42"},
    {"nat2hfs(5)", "{{},{{{}}}}"},
});

constexpr auto syntax = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"{1, \"a\", {}}  ∅", "a set of numbers, words and sets"},
    {"{1..5}  {2, 4, ..., 10}", "a range, with both its ends"},
    {"(a, b)", "a pair, which is {{a}, {a, b}}"},
    {"[1, 3, 5]  [[0, 1], [2]]", "a list, as some functions give and take"},
    {"{x in A | x > 1}  {x ∈ A : x > 1}", "the members of A that pass a test"},
    {"{x * y | x in A, y in B, x < y}", "a value for each choice of the variables"},
    {"{y for (x, y) in R if x > 1}", "the same, as in Python"},
    {"all(x > 0 for x in A)  any(...)", "whether a test holds for all, or for some"},
    {"∀x ∈ A: x > 0  ∃S ⊆ A: |S| = 2", "the same, as in a textbook"},
    {"sum(A)  min(A)  max(A)  set(A)", "of a set, or with a 'for' as in all(...)"},
    {"A | B  A ∪ B  ⋃F", "the union, of two sets or of a family"},
    {"A & B  A ∩ B  ⋂F", "the intersection"},
    {"A - B  A \\ B  A ∖ B", "the difference"},
    {"A ^ B  A △ B", "the symmetric difference"},
    {"A * B  A × B", "the product: all pairs"},
    {"P(A)  𝒫(A)  |A|  len(A)", "the power set; the number of members"},
    {"f(x)  g ∘ f  f⁻¹", "f's value at x; g after f; the inverse"},
    {"+  -  *  //  %  mod  **  x²  x³", "arithmetic; // rounds down; ** is power"},
    {"==  !=  ≠", "equal; different. In brackets, = is =="},
    {"in  ∈  not in  ∉", "a member; no member"},
    {"<=  ⊆  >=  ⊇", "a subset or superset, perhaps equal"},
    {"<  ⊂  ⊊  >  ⊃", "a proper subset or superset: not equal"},
    {"<  <=  ≤  >  >=  ≥", "the order of numbers"},
    {"and  ∧  or  ∨  not  ¬", "as in Python, on true and false"},
    {"=>  ->  ⇒  <=>  ⇔", "implies; if and only if"},
    {"a if test else b", "one of two values"},
    {"A = {1}; x = {x}", "gives names; a set may hold itself"},
    {"A = A | {4}  A |= {4}", "a new value from the old one"},
    {"help NAME  quit  exit", "tells of a function or a sign; ends"},
});

std::string row(std::string_view written, std::string_view meaning) {
    constexpr std::size_t width = 35;
    const auto length = written.size() - static_cast<std::size_t>(
                                             std::ranges::count_if(written, continues_character));
    return std::string("  ")
        .append(written)
        .append(width - std::min(length, width - 1), ' ')
        .append(meaning);
}

std::string table_of(std::string title,
                     std::span<const std::pair<std::string_view, std::string_view>> rows) {
    for (const auto& [written, meaning] : rows) {
        title.append("\n").append(row(written, meaning));
    }
    return title;
}

std::string row_of(const function& f) {
    return row(std::string(f.name).append("(").append(f.arguments).append(")"), f.meaning);
}

/// As a token of its own: `in` is not in `min`, nor `*` in `**`.
bool mentions(std::string_view written, std::string_view topic) {
    const auto joins = [](unsigned char a, unsigned char b) {
        constexpr std::string_view signs = "<>=!*|/";
        return (std::isalpha(a) != 0 && std::isalpha(b) != 0) ||
               (signs.find(static_cast<char>(a)) != signs.npos &&
                signs.find(static_cast<char>(b)) != signs.npos);
    };
    const std::string text = std::string(" ").append(written).append(" ");
    for (std::size_t at = text.find(topic); at != text.npos; at = text.find(topic, at + 1)) {
        const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
        if (!joins(byte(at - 1), byte(at)) &&
            !joins(byte(at + topic.size() - 1), byte(at + topic.size()))) {
            return true;
        }
    }
    return false;
}

std::string function_names() {
    std::string names = "The functions, of which 'help functions' tells more:";
    std::size_t line_start = 0;
    for (const function& f : all_functions()) {
        if (line_start == 0 || names.size() - line_start + f.name.size() >= 80) {
            line_start = names.append("\n ").size() - 1;
        }
        names.append(" ").append(f.name);
    }
    return names;
}

} // namespace

std::string syntax_help() { return table_of("Write:", syntax); }

std::string function_help() {
    std::string help = "The functions, where S and T are sets and G is successor lists:";
    for (const function& f : all_functions()) {
        help.append("\n").append(row_of(f));
    }
    return help;
}

std::optional<std::string> help_on(std::string_view topic) {
    if (topic.empty()) {
        return table_of("Try these, which give what stands beside them:", examples) + "\n\n" +
               syntax_help() + "\n\n" + function_names();
    }
    if (topic == "functions") {
        return function_help();
    }
    if (const function* const f = find_function(topic)) {
        return row_of(*f);
    }
    std::string help;
    for (const auto& [written, meaning] : syntax) {
        if (mentions(written, topic) || (topic.size() > 3 && mentions(meaning, topic))) {
            help.append(help.empty() ? "" : "\n").append(row(written, meaning));
        }
    }
    return help.empty() ? std::nullopt : std::optional(help);
}

std::string like_named(std::string_view name) {
    const std::string start = lower_case(name.substr(0, 4));
    std::string found;
    for (const function& f : all_functions()) {
        if (start.size() >= 3 &&
            (f.name.starts_with(start) || f.name.find("_" + start) != f.name.npos)) {
            found.append(found.empty() ? "; try " : " or ").append(f.name);
        }
    }
    return found.empty() ? "; 'help' in the calculator lists them" : found;
}

std::vector<std::string> known_words() {
    std::vector<std::string> words{"all(", "any(",  "sum(", "min(", "max(", "set(",
                                   "true", "false", "help", "quit", "exit"};
    for (const function& f : all_functions()) {
        words.push_back(std::string(f.name) + "(");
    }
    return words;
}

} // namespace explorer
