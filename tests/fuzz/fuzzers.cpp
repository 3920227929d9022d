// A libFuzzer target for each parser. Whatever parses must print, and parse back equal.

#include "calculator/calculator.hpp"

#include <hfset/boost.hpp>
#include <hfset/patterns.hpp>

#include <cstdint>
#include <cstdlib>
#include <map>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

namespace {

using boost::multiprecision::cpp_int;
using std::string_view;

/// Only the first parse may throw, and only the library's own errors.
template <class Parse, class Print>
void round_trip(string_view text, Parse parse, Print print) {
    std::optional<decltype(parse(text))> value;
    try {
        value = parse(text);
    } catch (const hfset::parse_error& error) {
        if (error.line() == 0 || error.line() > text.size() + 1 ||
            error.column() > text.size() + 1) {
            std::abort();
        }
    } catch (const hfset::domain_error&) {
        return;
    } catch (const hfset::limit_error&) {
        return;
    }
    if (value && parse(print(*value)) != *value) {
        std::abort();
    }
}

constexpr auto json = [](const auto& value) { return hfset::to_json(value); };

void fuzz_natural(string_view text) {
    round_trip(text, hfset::parse_natural<cpp_int>, [](const cpp_int& n) { return n.str(); });
    round_trip(text, hfset::parse_naturals<cpp_int>, [](const std::vector<cpp_int>& numbers) {
        std::string printed;
        for (const cpp_int& n : numbers) {
            printed += hfset::to_decimal(n) + ' ';
        }
        return printed;
    });
}

void fuzz_flat(string_view text) {
    round_trip(text, hfset::parse_flat<std::vector<std::vector<cpp_int>>>, json);
    round_trip(text, hfset::parse_flat<std::vector<std::pair<cpp_int, cpp_int>>>, json);
}

void fuzz_dag(string_view text) {
    round_trip(text, [](string_view t) { return hfset::parse_dag<cpp_int>(t); }, json);
}

void fuzz_hfs(string_view text) {
    round_trip(text, hfset::parse_hfs<cpp_int>, hfset::to_shared_string<cpp_int>);
    round_trip(text, hfset::parse_hfs<cpp_int>, [](const hfset::hfs<cpp_int>& h) {
        return hfset::hsize(h) < 5000 ? hfset::to_string(h) : hfset::to_shared_string(h);
    });
}

void fuzz_hyperset(string_view text) {
    round_trip(text, hfset::parse_hyperset,
               [](const hfset::hyperset& h) { return hfset::to_string(h); });
}

void fuzz_digraph(string_view text) { round_trip(text, hfset::parse_digraph, json); }
void fuzz_hypergraph(string_view text) { round_trip(text, hfset::parse_hypergraph, json); }

void fuzz_aut(string_view text) { round_trip(text, hfset::parse_aut, hfset::to_aut); }

/// What is read as a system must be written as a table that is bisimilar, or be refused.
void fuzz_system(string_view text) {
    const hfset::scoped_limits limits({.max_elements = 100000});
    hfset::named_transition_system file{hfset::transition_system(), {}};
    std::string table;
    try {
        file = hfset::read_transition_system(text);
        table = write_transition_system(file.system, hfset::graph_format::csv, file.names);
    } catch (const std::logic_error&) {
        return;
    }
    if (!bisimilar(file.system, hfset::read_transition_system(table).system)) {
        std::abort();
    }
}

void fuzz_words(string_view text) {
    hfset::name_table names;
    round_trip(
        text, [&](string_view t) { return hfset::parse_with_names<hfset::hyperset>(t, names); },
        [&](const hfset::hyperset& h) { return to_string(h, names); });
}

/// A set that a line gives must be what its own text gives.
void fuzz_eval(string_view text) {
    const explorer::settings with{};
    explorer::calculator known{with};
    const auto evaluate = [&](string_view t) {
        const hfset::scoped_limits limits(
            {.max_bits = 4096, .max_elements = t == text ? 500U : 100000U});
        return explorer::as_element(known.value_of(t));
    };
    round_trip(text, evaluate, [&](const hfset::hyperset& h) { return to_string(h, known.words); });
}

/// Each text is written back behind a byte-order mark, since the reader skips one.
void fuzz_text(string_view bytes) {
    const std::string mark = "\xef\xbb\xbf";
    const auto whole = [](string_view t) {
        std::istringstream in{std::string(t)};
        return hfset::text_reader(in).read_all();
    };
    const auto values = [](string_view t) {
        std::istringstream in{std::string(t)};
        hfset::text_reader reader(in);
        std::vector<std::string> all;
        while (const std::optional<std::string> value = reader.next_value()) {
            all.push_back(*value);
        }
        return all;
    };
    round_trip(bytes, whole, [&](const std::string& text) { return mark + text; });
    round_trip(bytes, values,
               [&](const std::vector<std::string>& /*all*/) { return mark + whole(bytes); });
}

/// A pattern's strings come back in both orders, and those of a check are among them.
void fuzz_pattern(string_view text) {
    try {
        const auto strings = hfset::strings_matching<cpp_int>(text, 8);
        const auto sized = hfset::by_size(strings);
        for (cpp_int code = 0; code < strings.count(); code = 17 * code + 1) {
            if (strings.encode(strings.decode(code)) != code ||
                sized.encode(sized.decode(code)) != code) {
                std::abort();
            }
        }
        const auto is_held = [&](const std::string& next) {
            return strings.encode(next) < strings.count();
        };
        if (hfset::check_all(strings, is_held,
                             {.max_values = 5, .max_size = 12, .samples = 1, .variations = 20})
                .counterexample) {
            std::abort();
        }
    } catch (const hfset::parse_error& error) {
        if (error.column() == 0 || error.column() > text.size() + 1) {
            std::abort();
        }
    } catch (const hfset::limit_error&) {
        return;
    }
}

void (*chosen)(string_view) = nullptr;

} // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** argv) {
    const std::map<string_view, void (*)(string_view)> targets{
        {"natural", fuzz_natural}, {"flat", fuzz_flat},
        {"pattern", fuzz_pattern}, {"dag", fuzz_dag},
        {"hfs", fuzz_hfs},         {"hyperset", fuzz_hyperset},
        {"digraph", fuzz_digraph}, {"hypergraph", fuzz_hypergraph},
        {"text", fuzz_text},       {"aut", fuzz_aut},
        {"system", fuzz_system},   {"words", fuzz_words},
        {"eval", fuzz_eval}};
    const string_view program = (*argv)[0];
    chosen = targets.at(program.substr(program.rfind('_') + 1));
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    chosen({reinterpret_cast<const char*>(data), size});
    return 0;
}
