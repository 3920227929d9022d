#include "commands.hpp"

#include "advice.hpp"
#include "apply.hpp"
#include "calculator/calculator.hpp"
#include "calculator/help.hpp"
#include "calculator/pair_text.hpp"
#include "console.hpp"
#include "functions.hpp"
#include "input.hpp"
#include "kinds.hpp"
#include "options.hpp"
#include "pictures.hpp"
#include "progress.hpp"
#include "shapes.hpp"
#include "show.hpp"
#include "systems.hpp"
#include "terminal/session.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <new>
#include <utility>

namespace explorer {
namespace {

using word_list = std::vector<std::string>;

integer number(const std::string& text) { return hfset::parse_natural<integer>(text); }

/// The value to show or draw. A list of numbers is the text of the kind `set`, and so stands for
/// its number.
value shown_value(const std::string& text, calculator& known) {
    const value given = known.value_of(text);
    return text.starts_with('[') && as_flat_list(given)
               ? value(find_kind("set").encode(text_of(given, known.words), known.with))
               : given;
}

/// The number of a kind's own text, or of a set as only the calculator prints it: as equations, or
/// with pairs in either form.
integer encoded(const kind& k, const std::string& text, const settings& with) {
    try {
        return k.encode(text, with);
    } catch (const hfset::parse_error& error) {
        constexpr std::array<std::string_view, 5> kinds_of_sets{"set", "hfs", "hyperset", "digraph",
                                                                "hypergraph"};
        if (with.whole_file || with.reading.format ||
            std::ranges::count(kinds_of_sets, k.name) == 0) {
            throw;
        }
        try {
            calculator known{with};
            const value set = set_value{as_set(known.value_of(text))};
            return k.encode(k.name == "digraph"
                                ? hfset::to_json(edges_of(set))
                                : text_of(set, known.words, hfset::current_limits().max_text_bytes),
                            with);
        } catch (const hfset::parse_error&) {
            throw error;
        } catch (const hfset::domain_error&) {
            throw error;
        }
    }
}

bool holds_digraphs(const kind& k) { return k.name == "digraph" || is_unlabelled(k.name); }

int encode(const kind& k, const word_list& texts, const request& asked, settings with) {
    if (asked.file && !texts.empty()) {
        throw usage_error("encode takes texts or --file, not both");
    }
    const auto action = [&](const std::string& text) {
        print_line(hfset::to_decimal(encoded(k, text, with)));
    };
    const auto each_graph = [&](const std::string& text) { for_each_line_of(text, action); };
    if (!asked.file) {
        return with.reading.format == hfset::graph_format::digraph6 || is_unlabelled(k.name)
                   ? for_each_value(texts, each_graph, true)
                   : for_each_value(texts, action);
    }
    return for_whole_file(*asked.file, [&](const std::string& text) {
        if (holds_digraphs(k) || k.name == "hypergraph") {
            with = for_file(with, *asked.file, text, k.name == "hypergraph");
        }
        if (holds_digraphs(k) && with.reading.format == hfset::graph_format::digraph6) {
            return each_graph(text);
        }
        action(text);
    });
}

int list(const kind& k, const word_list& texts, const request& asked, const settings& with) {
    if (!texts.empty()) {
        throw usage_error("list takes no values: use --from and --count");
    }
    integer n = number_option("--from", asked.from);
    const integer count = number_option("--count", asked.count.value_or("0"));
    const progress working;
    if (k.list != nullptr) {
        k.list(n, asked.count ? std::optional(count) : std::nullopt, with);
        return 0;
    }
    const std::optional<integer> end = k.count(with);
    for (integer done = 0; (!asked.count || done < count) && (!end || n < *end); ++done, ++n) {
        if (k.first_from != nullptr && with.numbered == numbering::usual) {
            flush_output(); // The search may take long.
            n = k.first_from(n);
        }
        print_line(k.decode(n, with));
    }
    return 0;
}

/// Of a number, the kind's own text, or an expression.
std::string picture(const kind& k, const std::string& text, const request& asked,
                    const settings& with) {
    const bool is_nested = k.name == "hfs" || k.name == "hyperset";
    const bool may_be_graph6 =
        is_unlabelled(k.name) && text.find_first_of("0123456789") == std::string::npos;
    if (!is_nested && (may_be_graph6 || text.find_first_of("[{(") == 0)) {
        try {
            return k.draw(k.encode(text, with), with);
        } catch (const hfset::parse_error&) {
            if (text.starts_with('[')) {
                throw;
            }
        }
    }
    calculator known{with, print_note};
    const value given = shown_value(text, known);
    if (std::holds_alternative<integer>(given)) {
        return k.draw(as_number(given), with);
    }
    if (k.name == "digraph" && std::holds_alternative<set_value>(given)) {
        return relation_to_dot(as_element(given), known.words);
    }
    if (!is_nested) {
        return k.draw(k.encode(text_of(given, known.words), with), with);
    }
    return k.name == "hfs" && known.words.empty() &&
                   (!asked.guesses_kind || as_element(given).is_well_founded())
               ? to_captioned_dot(hfset::to_hfs<integer>(as_numbered(given)), with.ulimit)
               : to_captioned_dot(as_element(given), known.words);
}

int draw(const kind& k, const word_list& texts, const request& asked, const settings& with) {
    if (!asked.output) {
        return for_each_value(
            texts, [&](const std::string& text) { print(picture(k, text, asked, with)); },
            is_unlabelled(k.name));
    }
    const picture_file file(*asked.output);
    if (texts.size() > 1) {
        throw usage_error("a file holds the picture of one number");
    }
    std::optional<std::string> dot;
    const int status = for_each_value(
        texts,
        [&](const std::string& text) {
            if (dot) {
                throw std::runtime_error("a file holds the picture of one number");
            }
            dot = picture(k, text, asked, with);
        },
        is_unlabelled(k.name));
    if (status != 0) {
        return status;
    }
    if (!dot) {
        throw std::runtime_error("there is no number to draw");
    }
    const progress working;
    file.write(*dot);
    return 0;
}

int show_values(const request& asked, const settings& with) {
    calculator known{with, print_note};
    bool is_first = true;
    return for_each_value(asked.words, [&](const std::string& text) {
        const value given = shown_value(text, known);
        static_cast<void>(as_element(given)); // Refuses a list before any row is printed.
        print(std::exchange(is_first, false) ? "" : "\n");
        if (std::holds_alternative<integer>(given)) {
            show(as_number(given), with);
        } else {
            show_set(given, known);
        }
    });
}

int evaluate(const request& asked, const settings& with) {
    calculator known{with, print_note, is_terminal(2)};
    if (asked.words.empty() && !asked.encoding && is_terminal(0) && is_terminal(1)) {
        return converse(known);
    }
    return until_quit(asked.words,
                      [&](const std::string& line) { return known.answer(line, print_line); });
}

int dispatch(const request& asked, const settings& with) {
    for (const auto& [name, command] : {std::pair("show", &show_values),
                                        {"eval", &evaluate},
                                        {"minimise", &minimise_file},
                                        {"compare", &compare_files}}) {
        if (asked.command == name) {
            return command(asked, with);
        }
    }
    if (asked.words.empty()) {
        throw usage_error(asked.command == "apply"
                              ? "apply needs a function. " + function_help()
                              : asked.command + " needs a kind: " + kind_names());
    }
    const word_list texts(asked.words.begin() + 1, asked.words.end());
    if (asked.command == "apply") {
        const function* const f = find_function(asked.words[0]);
        if (f == nullptr) {
            throw usage_error("there is no function '" + asked.words[0] +
                              "'; 'hfset help apply' lists them");
        }
        return apply_function(*f, texts, asked, with);
    }
    const kind& k = find_kind(asked.words[0]);
    const bool reads_graphs =
        holds_digraphs(k) || (k.name == "hypergraph" && asked.command == "encode");
    if (((asked.format || asked.columns || asked.header || asked.no_header || asked.names) &&
         !reads_graphs) ||
        (asked.format && asked.command != "encode" &&
         with.reading.format != hfset::graph_format::digraph6)) {
        throw usage_error("the options on files are for encoding a digraph or a hypergraph, and a "
                          "digraph is also written with --format digraph6");
    }
    if (asked.command == "decode") {
        return for_each_value(
            texts, [&](const std::string& text) { print_line(k.decode(number(text), with)); });
    }
    return asked.command == "encode"
               ? encode(k, texts, asked, with)
               : (asked.command == "list" ? list : draw)(k, texts, asked, with);
}

/// Any other first word is a value. A misspelt kind should get the error of a kind.
bool starts_with_kind(const word_list& words) {
    const std::string first = words.empty() ? "" : lower_case(words[0]);
    return !first.empty() && first[0] >= 'a' &&
           first.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-") == std::string::npos;
}

} // namespace

int run(request asked) {
    prepare_process();
    if (asked.command == "draw" && !starts_with_kind(asked.words)) {
        asked.words.insert(asked.words.begin(), "hfs");
        asked.guesses_kind = true;
    }
    const bool takes_kind = asked.command == "decode" || asked.command == "encode" ||
                            asked.command == "list" || asked.command == "draw";
    if (takes_kind && !asked.words.empty()) {
        find_kind(asked.words[0]); // Its error comes before those of its options.
    }
    if (asked.exit_code) {
        answer_by_status();
    }
    if (asked.encoding) {
        set_input_encoding(*asked.encoding);
    }
    const hfset::scoped_limits limits(limits_of(asked));
    try {
        const int status = dispatch(asked, settings_of(asked));
        flush_output();
        return status;
    } catch (const std::bad_alloc&) {
        throw std::runtime_error("out of memory");
    } catch (const std::logic_error& error) {
        throw std::runtime_error(explained(error));
    }
}

int print_text(const std::string& text) {
    prepare_process();
    print(text);
    flush_output();
    return 0;
}

} // namespace explorer
