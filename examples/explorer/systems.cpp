#include "systems.hpp"

#include "console.hpp"
#include "options.hpp"
#include "pictures.hpp"

#include <sstream>

namespace explorer {
namespace {

using hfset::graph_format;
using hfset::transition_system;

/// A graph, as a system whose transitions have one label and whose states have names.
struct system_file {
    transition_system system;
    hfset::name_table names;
    graph_format format;
    /// Whether the graph has no vertices; its system still has an initial state.
    bool is_empty = false;
};

graph_format format_of_text(const std::string& text, const std::string& path,
                            const settings& with) {
    return with.reading.format                            ? *with.reading.format
           : format_of_path(path) == graph_format::hmetis ? graph_format::hmetis
                                                          : hfset::detect_graph_format(text);
}

system_file read_system(const std::string& text, graph_format format, const settings& with) {
    if (format == graph_format::aut) {
        return {hfset::parse_aut(text), {}, format};
    }
    hfset::read_options reading = with.reading;
    reading.format = format == graph_format::hmetis ? format : reading.format;
    hfset::named_graph file = hfset::read_graph(text, reading);
    report_reading(file.notes, file.graph.empty());
    transition_system system(std::max<std::size_t>(file.graph.size(), 1));
    const hfset::vertex label = system.add_label("edge");
    for (hfset::vertex from = 0; from < file.graph.size(); ++from) {
        for (const hfset::vertex to : file.graph[from]) {
            system.add_transition({from, label, to});
        }
    }
    return {std::move(system), std::move(file.names), file.format, file.graph.empty()};
}

hfset::graph graph_of(const system_file& file) {
    return hfset::graph::from_edges(
        std::views::transform(file.system.transitions(),
                              [](hfset::transition t) { return std::pair(t.from, t.to); }),
        file.is_empty ? 0 : file.system.state_count());
}

/// A class of a graph takes the name of its first vertex.
system_file minimised(const system_file& file, bool drops_unreachable) {
    const hfset::unreachable others =
        drops_unreachable ? hfset::unreachable::drop : hfset::unreachable::keep;
    if (file.names.empty()) {
        return {minimise(file.system, others), {}, file.format, file.is_empty};
    }
    const hfset::partition classes = bisimulation(file.system);
    transition_system joined = quotient(file.system, classes);
    // As labels of states, the names stay with those that are kept, and join no others.
    for (std::size_t v = 0, next = 0; v < classes.class_of.size(); ++v) {
        if (classes.class_of[v] == next) {
            joined.set_state_label(next++, file.names[v]);
        }
    }
    const transition_system kept = drops_unreachable ? minimise(joined, others) : std::move(joined);
    system_file result{transition_system(kept.state_count()), {}, file.format};
    for (std::size_t v = 0; v < kept.state_count(); ++v) {
        result.names.insert(kept.state_label(v));
    }
    for (const hfset::transition next : kept.transitions()) {
        result.system.add_transition(next.from, kept.labels()[next.label], next.to);
    }
    return result;
}

std::string size_text(const system_file& file) {
    const auto counted = [](std::size_t count, const std::string& what) {
        return std::to_string(count) + " " + what + (count == 1 ? "" : "s");
    };
    return counted(file.is_empty ? 0 : file.system.state_count(), "state") + " and " +
           counted(file.system.transitions().size(), "transition");
}

std::string written(const system_file& file, graph_format format) {
    if (format == graph_format::aut) {
        return to_aut(file.system);
    }
    if (file.format == graph_format::aut) {
        throw std::runtime_error("that format cannot hold the labels and the initial state: write "
                                 "a .aut file or a picture");
    }
    const hfset::graph g = graph_of(file);
    const hfset::graph sources = transpose(g);
    for (std::size_t v = 0; format <= graph_format::lists && v < g.size(); ++v) {
        if (g[v].empty() && sources[v].empty()) {
            print_note("an edge list cannot show the state " + file.names[v] +
                       ", which has no transitions");
        }
    }
    return write_graph(g, format, file.names);
}

std::string drawn(const system_file& file) {
    return file.format == graph_format::aut ? to_dot(file.system)
                                            : to_dot(graph_of(file), std::cref(file.names));
}

/// A digraph6 file holds one graph a line.
std::vector<std::string> graph_texts(const std::string& text) {
    std::vector<std::string> lines;
    std::istringstream in(text);
    for (std::string line; in >> line;) {
        lines.push_back(line);
    }
    return lines;
}

} // namespace

void report_reading(const std::vector<std::string>& notes, bool is_empty) {
    std::ranges::for_each(notes, print_note);
    if (is_empty) {
        print_note("the file held nothing");
    }
}

int minimise_file(const request& asked, const settings& with) {
    if (asked.words.size() != 1) {
        throw usage_error("minimise takes one file, or - for standard input");
    }
    const bool is_picture = asked.output && is_picture_path(*asked.output);
    const std::optional<graph_format> wanted = format_of_path(asked.output.value_or(""));
    return for_whole_file(asked.words[0], [&](const std::string& text) {
        const graph_format format = format_of_text(text, asked.words[0], with);
        std::string result;
        const auto add = [&](const std::string& one) {
            if (!result.empty() && (is_picture || wanted.value_or(format) != format)) {
                throw std::runtime_error(
                    "the file has several graphs, and the output can hold one");
            }
            const system_file before = read_system(one, format, with);
            const system_file after = minimised(before, asked.drop_unreachable);
            result += is_picture ? drawn(after) : written(after, wanted.value_or(after.format));
            print_note(size_text(before) + " before, " + size_text(after) + " after");
        };
        if (format == graph_format::digraph6) {
            std::ranges::for_each(graph_texts(text), add);
        } else {
            add(text);
        }
        if (is_picture) {
            picture_file(*asked.output).write(result);
        } else if (asked.output.value_or("-") == "-") {
            print(result);
        } else {
            write_file(*asked.output, result);
        }
    });
}

int compare_files(const request& asked, const settings& with) {
    if (asked.words.size() != 2) {
        throw usage_error("compare takes two files");
    }
    std::vector<system_file> files;
    for (const std::string& path : asked.words) {
        const int status = for_whole_file(path, [&](const std::string& text) {
            files.push_back(read_system(text, format_of_text(text, path, with), with));
            if (files.back().is_empty) {
                throw std::runtime_error("an empty graph has no initial state to compare");
            }
            if (files.size() == 2) {
                print_line(bisimilar(files[0].system, files[1].system) ? "bisimilar" : "different");
            }
        });
        if (status != 0) {
            return status;
        }
    }
    return 0;
}

} // namespace explorer
