#include "systems.hpp"

#include "console.hpp"
#include "files.hpp"
#include "options.hpp"
#include "pictures.hpp"
#include "progress.hpp"

namespace explorer {
namespace {

using hfset::graph_format;
using hfset::transition_system;
using system_file = hfset::named_transition_system;

/// Whether the file has no vertices; its system still has an initial state.
bool is_empty(const system_file& file) {
    return file.format != graph_format::aut && file.names.empty();
}

/// Whether the text can be read as the table that it looks like. `--header` alone makes none.
bool is_readable_table(const std::string& text, const hfset::read_options& reading,
                       bool has_hyperedges) {
    try {
        const bool has_edges = has_hyperedges
                                   ? !hfset::read_hyperedges(text, reading).edges.empty()
                                   : !is_empty(hfset::read_transition_system(text, reading));
        return has_edges || reading.header != true;
    } catch (const hfset::parse_error&) {
        return false;
    }
}

system_file read_system(const std::string& text, const settings& with) {
    system_file file = hfset::read_transition_system(text, with.reading);
    report_reading(file.notes, is_empty(file));
    return file;
}

/// A class takes the name of its first state.
system_file minimised(const system_file& file, bool drops_unreachable) {
    const hfset::unreachable others =
        drops_unreachable ? hfset::unreachable::drop : hfset::unreachable::keep;
    if (file.names.empty()) {
        return {minimise(file.system, others), {}, file.format, file.has_labels};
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
    system_file result{transition_system(kept.state_count()), {}, file.format, file.has_labels};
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
    return counted(is_empty(file) ? 0 : file.system.state_count(), "state") + " and " +
           counted(file.system.transitions().size(), "transition");
}

void note_unlisted_states(const system_file& file) {
    std::vector<bool> is_listed(file.system.state_count());
    for (const hfset::transition next : file.system.transitions()) {
        is_listed[next.from] = is_listed[next.to] = true;
    }
    for (std::size_t v = 0; v < is_listed.size(); ++v) {
        if (!is_listed[v]) {
            print_note("an edge list cannot show the state " +
                       (file.names.empty() ? std::to_string(v) : file.names[v]) +
                       ", which has no transitions");
        }
    }
}

hfset::graph graph_of(const system_file& file) {
    const auto ends = [](hfset::transition t) { return std::pair(t.from, t.to); };
    return hfset::graph::from_edges(std::views::transform(file.system.transitions(), ends),
                                    file.names.size());
}

std::string written(const system_file& file, graph_format format) {
    if (is_empty(file) && format != graph_format::aut) {
        return write_graph(hfset::graph(), format);
    }
    // Successor lists hold what no list of edges can: an initial state without transitions.
    const auto touches_root = [](hfset::transition t) { return t.from == 0 || t.to == 0; };
    if (file.format == graph_format::lists && format == graph_format::lists &&
        std::ranges::none_of(file.system.transitions(), touches_root)) {
        return hfset::to_json(graph_of(file)) + '\n';
    }
    std::string text;
    try {
        text = write_transition_system(file.system, format, file.names);
    } catch (const hfset::domain_error& error) {
        // This throws again unless the names were the cause.
        text = write_transition_system(file.system, format);
        print_note(error.cause() + ", so the states are numbered from 0");
    }
    if (format <= graph_format::lists) {
        note_unlisted_states(file);
    }
    return text;
}

std::string drawn(const system_file& file) {
    if (file.has_labels) {
        return file.names.empty() ? to_dot(file.system)
                                  : to_dot(file.system, std::cref(file.names));
    }
    return to_dot(graph_of(file), std::cref(file.names));
}

} // namespace

void report_reading(const std::vector<std::string>& notes, bool is_empty) {
    std::ranges::for_each(notes, print_note);
    if (is_empty) {
        print_note("the file held nothing");
    }
}

settings for_file(settings with, const std::string& path, const std::string& text,
                  bool has_hyperedges) {
    std::optional<graph_format>& format = with.reading.format;
    if (format) {
        return with;
    }
    const std::optional<graph_format> named = format_to_read(path);
    if (named == graph_format::hmetis) { // Its text does not show it.
        format = named;
        return with;
    }
    try {
        const graph_format shown = hfset::detect_graph_format(text);
        const bool names_table = named && *named <= graph_format::tsv;
        if (shown == graph_format::digraph6) {
            // A column of short names may look like graph6.
            format = names_table && has_hyperedges ? named : shown;
        } else if (shown == graph_format::table && named && !names_table &&
                   !is_readable_table(text, with.reading, has_hyperedges)) {
            format = named;
        }
    } catch (const hfset::parse_error&) {
        return with; // The reader reports it, unless an option settles it.
    }
    return with;
}

int minimise_file(const request& asked, const settings& with) {
    if (asked.words.size() != 1) {
        throw usage_error("minimise takes one file, or - for standard input");
    }
    const std::string output = asked.output.value_or("-");
    const bool is_picture = is_picture_path(output);
    const std::optional<graph_format> wanted = format_to_write(output);
    return for_whole_file(asked.words[0], [&](const std::string& text) {
        const settings each = for_file(with, asked.words[0], text);
        std::string result;
        const auto add = [&](const std::string& one) {
            if (!result.empty() &&
                (is_picture || wanted.value_or(graph_format::digraph6) != graph_format::digraph6)) {
                throw std::runtime_error(
                    "the file has several graphs, and the output can hold one");
            }
            const system_file before = read_system(one, each);
            const system_file after = minimised(before, asked.drop_unreachable);
            result += is_picture ? drawn(after) : written(after, wanted.value_or(after.format));
            print_note(size_text(before) + " before, " + size_text(after) + " after");
        };
        if (each.reading.format == graph_format::digraph6) {
            for_each_line_of(text, add);
        } else {
            add(text);
        }
        if (is_picture) {
            picture_file(output).write(result);
        } else if (output == "-") {
            print(result);
        } else {
            write_file(output, result);
        }
    });
}

int compare_files(const request& asked, const settings& with) {
    if (asked.words.size() != 2) {
        throw usage_error("compare takes two files");
    }
    std::vector<transition_system> systems;
    for (const std::string& path : asked.words) {
        const int status = for_whole_file(path, [&](const std::string& text) {
            system_file file = read_system(text, for_file(with, path, text));
            if (is_empty(file)) {
                throw std::runtime_error("an empty graph has no initial state to compare");
            }
            systems.push_back(std::move(file.system));
        });
        if (status != 0) {
            return status;
        }
    }
    const progress working;
    const bool are_alike = bisimilar(systems[0], systems[1]);
    print_line(are_alike ? "bisimilar" : "different");
    return asked.exit_code && !are_alike ? 1 : 0;
}

} // namespace explorer
