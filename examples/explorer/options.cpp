#include "options.hpp"

#include <array>

namespace explorer {
namespace {

using hfset::graph_format;

struct format_name {
    std::string_view name;
    std::string_view ending;
    graph_format format;
};

constexpr std::array<format_name, 13> format_names{
    {{"table", ".edges", graph_format::table},
     {"edgelist", ".edgelist", graph_format::table},
     {"csv", ".csv", graph_format::csv},
     {"tsv", ".tsv", graph_format::tsv},
     {"lists", ".json", graph_format::lists},
     {"matrix-market", ".mtx", graph_format::matrix_market},
     {"mtx", ".mm", graph_format::matrix_market},
     {"dimacs", ".dimacs", graph_format::dimacs},
     {"col", ".col", graph_format::dimacs},
     {"gr", ".gr", graph_format::dimacs},
     {"digraph6", ".d6", graph_format::digraph6},
     {"aut", ".aut", graph_format::aut},
     {"hmetis", ".hgr", graph_format::hmetis}}};

std::uint64_t limit_option(const std::string& name, const std::string& text) {
    try {
        return hfset::natural_cast<std::uint64_t>(number_option(name, text));
    } catch (const hfset::overflow_error&) {
        throw usage_error(name + ": the number is too large");
    }
}

hfset::read_options reading_of(const request& asked) {
    hfset::read_options reading{.names = asked.names};
    if (asked.format) {
        const auto* const known = std::ranges::find(
            format_names, std::string_view(lower_case(*asked.format)), &format_name::name);
        if (known == format_names.end()) {
            throw usage_error(
                "--format is table, lists, matrix-market, dimacs, digraph6, aut or hmetis");
        }
        reading.format = known->format;
    }
    if (asked.header && asked.no_header) {
        throw usage_error("give --header or --no-header, not both");
    }
    if (asked.header || asked.no_header) {
        reading.header = asked.header;
    }
    for (std::size_t start = 0; asked.columns && start <= asked.columns->size();
         start += reading.columns.back().size() + 1) {
        reading.columns.push_back(
            asked.columns->substr(start, asked.columns->find(',', start) - start));
    }
    return reading;
}

numbering numbering_of(const request& asked) {
    if (!asked.numbering) {
        return numbering::usual;
    }
    const std::string kind = asked.words.empty() ? "" : lower_case(asked.words[0]);
    const std::string name = lower_case(*asked.numbering);
    if ((kind != "hfs" && kind != "hyperset") ||
        (name != "ackermann" && name != "compact" && (name != "graph" || kind == "hfs"))) {
        throw usage_error("--numbering is ackermann or compact for hfs, and graph, ackermann or "
                          "compact for hyperset");
    }
    return name == "graph"     ? numbering::usual
           : name == "compact" ? numbering::compact
                               : numbering::ackermann;
}

bool replace_in(std::string& text, std::string_view old, std::string_view fresh) {
    const std::size_t at = text.find(old);
    if (at != std::string::npos) {
        text.replace(at, old.size(), fresh);
    }
    return at != std::string::npos;
}

} // namespace

integer number_option(const std::string& name, const std::string& text) {
    try {
        return hfset::parse_natural<integer>(text);
    } catch (const hfset::parse_error& error) {
        throw usage_error(name + ": " + error.reason());
    }
}

hfset::limits limits_of(const request& asked) {
    hfset::limits limits{.max_bits = limit_option("--max-bits", asked.max_bits),
                         .max_elements = limit_option("--max-elements", asked.max_elements)};
    if (asked.max_text) {
        limits.max_text_bytes = limit_option("--max-text", *asked.max_text);
    }
    return limits;
}

settings settings_of(const request& asked) {
    const std::string kind = asked.words.empty() ? "" : lower_case(asked.words[0]);
    const bool selects = kind == "combination" || kind == "permutation";
    if (selects ? !asked.of || (kind == "combination" && !asked.take) : asked.of || asked.take) {
        throw usage_error(
            "a combination needs --of and --take, a permutation --of, and no other kind has them");
    }
    const integer of = number_option("--of", asked.of.value_or("0"));
    return {number_option("-u", asked.ulimit.value_or("0")),
            asked.shared,
            asked.file.has_value(),
            asked.carry ? hfset::repeats::carry : hfset::repeats::collapse,
            numbering_of(asked),
            reading_of(asked),
            of,
            asked.take ? number_option("--take", *asked.take) : of};
}

std::optional<graph_format> format_of_path(std::string_view path) {
    for (const format_name& known : format_names) {
        if (lower_case(path).ends_with(known.ending)) {
            return known.format;
        }
    }
    return std::nullopt;
}

std::string with_advice(std::string message) {
    const auto says = [&](std::string_view part) {
        return message.find(part) != std::string::npos;
    };
    replace_in(message, "say which with the option `header`", "give --header or --no-header");
    for (const std::string name : {"names", "header", "columns", "format"}) {
        replace_in(message, "the option `" + name + "`", "--" + name);
    }
    replace_in(message, "needs a name table: use parse_with_names",
               "has no number; 'hfset eval' computes with words");
    replace_in(message, "to_shared_string writes", "--shared writes");
    return message + (says("not below the urelement limit")
                          ? "; -u U makes the numbers below U urelements"
                      : says("bits, and the limit")     ? "; --max-bits raises the limit"
                      : says("elements, and the limit") ? "; --max-elements raises the limit"
                      : says("bytes of text, and the limit") || says("the text limit")
                          ? "; --max-text raises the limit"
                          : "");
}

} // namespace explorer
