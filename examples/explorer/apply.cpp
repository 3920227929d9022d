#include "apply.hpp"

#include "calculator/calculator.hpp"
#include "console.hpp"
#include "progress.hpp"

#include <algorithm>

namespace explorer {
namespace {

void require_options_used(const function& f, std::size_t argument_count, const request& asked) {
    if (asked.ulimit && f.reads != option::ulimit && f.reads != option::both) {
        throw usage_error(std::string(f.name) + " has no urelement limit, so -u does not apply");
    }
    if (asked.ulimit && argument_count > f.fewest_arguments()) {
        throw usage_error("give the urelement limit as -u or as the last number, not both");
    }
    if (asked.carry && f.reads != option::carry && f.reads != option::both) {
        throw usage_error(std::string(f.name) + " computes no dual, so --carry does not apply");
    }
}

/// A line of standard input holds numbers with spaces between them, or else expressions.
std::vector<value> values_in_line(const std::string& line, calculator& known) {
    try {
        const std::vector<integer> numbers = hfset::parse_naturals<integer>(line);
        return {numbers.begin(), numbers.end()};
    } catch (const hfset::parse_error&) {
        // `5 -3` is two numbers with a bad one, and no difference.
        if (line.find_first_not_of("0123456789+-,.eE \t\r") == std::string::npos) {
            throw;
        }
    }
    return known.values_of(line);
}

} // namespace

int apply_function(const function& f, const std::vector<std::string>& texts, const request& asked,
                   const settings& with) {
    const auto dashes = std::ranges::count(texts, "-");
    if (dashes > 1) {
        throw usage_error("only one argument can be read from standard input");
    }
    require_options_used(f, texts.size(), asked);
    calculator known{with, print_note};
    const auto print_result = [&](const std::vector<value>& given) {
        const std::vector<value> arguments = f.arguments_from(given);
        require_options_used(f, arguments.size(), asked);
        print_line(
            text_of(f.call(arguments, with), known.words, hfset::current_limits().max_text_bytes));
        if (const std::string remark = f.remark_on(arguments); !remark.empty()) {
            print_note(remark);
        }
    };

    std::vector<value> given;
    const auto add_argument = [&](const std::string& text) {
        if (text != "-") {
            given.push_back(known.value_of(text));
        }
    };
    if (!texts.empty() && for_each_value(texts, add_argument) != 0) {
        return 1;
    }
    if (texts.empty() || dashes == 1) {
        const auto place = std::ranges::find(texts, "-") - texts.begin();
        return for_each_value({}, [&](const std::string& line) {
            const std::vector<value> read = values_in_line(line, known);
            std::vector<value> all = given;
            all.insert(all.begin() + place, read.begin(), read.end());
            print_result(all);
        });
    }
    const auto is_list = [](const value& v) { return std::holds_alternative<json_value>(v); };
    if (!f.takes(given.size()) && std::ranges::none_of(given, is_list)) {
        throw usage_error(f.describe_arity());
    }
    const progress working;
    print_result(given);
    return 0;
}

} // namespace explorer
