#include "options.hpp"

#include "shapes.hpp"

#include <array>

namespace explorer {
namespace {

using hfset::graph_format;

struct format_name {
    std::string_view name;
    std::string_view ending;
    graph_format format;
};

constexpr std::array<format_name, 14> format_names{
    {{"table", ".edges", graph_format::table},
     {"edgelist", ".edgelist", graph_format::table},
     {"csv", ".csv", graph_format::csv},
     {"tsv", ".tsv", graph_format::tsv},
     {"lists", ".json", graph_format::lists},
     {"successors", ".json", graph_format::successors},
     {"matrix-market", ".mtx", graph_format::matrix_market},
     {"mtx", ".mm", graph_format::matrix_market},
     {"dimacs", ".dimacs", graph_format::dimacs},
     {"col", ".col", graph_format::col},
     {"gr", ".gr", graph_format::dimacs},
     {"digraph6", ".d6", graph_format::digraph6},
     {"aut", ".aut", graph_format::aut},
     {"hmetis", ".hgr", graph_format::hmetis}}};

/// Endings that promise a format which hfset does not write, each followed by a space.
constexpr std::string_view other_endings =
    ".graphml .gexf .gml .net .paj .tgf .gdf .gxl .xgmml .lgl .ncol .leda .adjlist .graph .metis "
    ".hif .g6 .s6 .stp .cnf .wcnf .td "
    ".bcg .lts .fsm .etf .mcrl2 .xml .html .htm .yaml .yml .jsonl .tex .md .xls .xlsx .ods .doc "
    ".docx .mat .npy .npz .pkl .pickle .rds .parquet .h5 .sqlite "
    ".pdf .ps .eps .jpg .jpeg .gif .bmp .tif .tiff .webp .svgz .gz .bz2 .xz .zst .zip .7z .tar "
    ".tgz ";

std::uint64_t limit_option(const std::string& name, const std::string& text) {
    try {
        return hfset::natural_cast<std::uint64_t>(number_option(name, text));
    } catch (const hfset::overflow_error&) {
        throw usage_error(name + ": the number is too large");
    }
}

hfset::read_options reading_of(const request& asked, const std::string& kind) {
    hfset::read_options reading{.names = asked.names};
    if (asked.format) {
        const std::string name = lower_case(*asked.format);
        const bool is_graph6 =
            name == "graph6" &&
            (kind == "unlabelled-graph" || (asked.command != "decode" && asked.command != "list"));
        const auto* const known =
            std::ranges::find(format_names, is_graph6 ? "digraph6" : name, &format_name::name);
        if (known == format_names.end()) {
            throw usage_error(
                "--format is table, lists, successors, matrix-market, dimacs, digraph6, aut or "
                "hmetis, and for reading, or to write an unlabelled-graph, also graph6");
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

numbering numbering_of(const request& asked, const std::string& kind) {
    if (!asked.numbering && !asked.size) {
        return numbering::usual;
    }
    const std::string name = lower_case(asked.numbering.value_or("size"));
    if (asked.size && (kind != "hfs" || name != "size")) {
        throw usage_error("--size is for hfs, and numbers its sets by size");
    }
    if ((kind != "hfs" && kind != "hyperset") ||
        (name != "ackermann" && name != "compact" && name != (kind == "hfs" ? "size" : "graph"))) {
        throw usage_error(
            "--numbering is ackermann, compact or size for hfs, and graph, ackermann or "
            "compact for hyperset");
    }
    return name == "graph"     ? numbering::usual
           : name == "size"    ? numbering::size
           : name == "compact" ? numbering::compact
                               : numbering::ackermann;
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
    if (asked.max_size) {
        limits.max_size = limit_option("--max-size", *asked.max_size);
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
    if (is_unlabelled(kind) != asked.vertices.has_value()) {
        throw usage_error(
            "an unlabelled graph or digraph needs --vertices, and no other kind has it");
    }
    const integer vertices = number_option("--vertices", asked.vertices.value_or("0"));
    if (vertices > 64) {
        throw usage_error("--vertices is at most 64");
    }
    const integer of = number_option("--of", asked.of.value_or("0"));
    settings with{.ulimit = number_option("-u", asked.ulimit.value_or("0")),
                  .shared = asked.shared,
                  .whole_file = asked.file.has_value(),
                  .repeats = asked.carry ? hfset::repeats::carry : hfset::repeats::collapse,
                  .numbered = numbering_of(asked, kind),
                  .reading = reading_of(asked, kind),
                  .of = of,
                  .take = asked.take ? number_option("--take", *asked.take) : of,
                  .pairs = asked.pairs,
                  .vertices = hfset::natural_cast<std::size_t>(vertices),
                  .writes_graph6 = lower_case(asked.format.value_or("")) == "graph6"};
    if (asked.size) {
        with.of_size = hfset::of_size(hfset::hfs_codec<integer>(with.ulimit),
                                      number_option("--size", *asked.size));
    } else if (with.numbered == numbering::size) {
        with.by_size = hfset::by_size(hfset::hfs_codec<integer>(with.ulimit));
    }
    return with;
}

std::string ending_of(const std::string& path) {
    const std::string name = path.substr(path.rfind('/') + 1);
    return lower_case(name.substr(std::min(name.rfind('.'), name.size())));
}

std::optional<graph_format> format_to_read(const std::string& path) {
    const std::string ending = ending_of(path);
    if (ending == ".g6" || ending == ".stp") {
        return ending == ".g6" ? graph_format::digraph6 : graph_format::dimacs;
    }
    const auto* const known = std::ranges::find(format_names, ending, &format_name::ending);
    return known == format_names.end() ? std::nullopt : std::optional(known->format);
}

std::optional<graph_format> format_to_write(const std::string& path) {
    const std::string ending = ending_of(path);
    if (!ending.empty() && other_endings.find(ending + " ") != std::string_view::npos) {
        std::string endings;
        for (const format_name& known : format_names) {
            if (known.format != graph_format::hmetis && known.format != graph_format::successors) {
                endings.append(known.ending).append(", ");
            }
        }
        throw usage_error("hfset does not write " + ending + " files; it writes " + endings +
                          ".dot, .gv, .svg and .png");
    }
    return format_to_read(path);
}

} // namespace explorer
