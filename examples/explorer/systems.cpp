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

/// Whether the text can be read as the table that it looks like, though its name promises another
/// format. An empty text cannot if that format has a header, or if `--header` is all that empties
/// it.
bool is_readable_table(const std::string& text, hfset::read_options reading, graph_format named,
                       bool has_hyperedges) {
    try {
        reading.initial = "";
        const bool has_edges = has_hyperedges
                                   ? !hfset::read_hyperedges(text, reading).edges.empty()
                                   : !is_empty(hfset::read_transition_system(text, reading));
        return has_edges || (reading.header != true &&
                             (named == graph_format::lists || named == graph_format::digraph6));
    } catch (const hfset::parse_error&) {
        return false;
    }
}

system_file read_system(const std::string& text, const hfset::read_options& reading) {
    system_file file = hfset::read_transition_system(text, reading);
    report_reading(file.notes, is_empty(file));
    return file;
}

/// Joining bisimilar states needs no initial one. So unless `needs_initial`, a list of edges that
/// leaves it in doubt is read too, and keeps its first state first.
system_file read_to_minimise(const std::string& text, hfset::read_options reading,
                             bool needs_initial) {
    try {
        return read_system(text, reading);
    } catch (const hfset::parse_error& error) {
        if (needs_initial || !error.suggests(hfset::error_hint::initial)) {
            throw;
        }
        reading.initial = "";
        print_note(error.cause() +
                   "; the result starts from the latter, unless you give --initial");
        return read_system(text, reading);
    }
}

/// A class takes the name of the initial state if it holds that, and otherwise of its first state.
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
    joined.set_state_label(joined.initial(), file.names[file.system.initial()]);
    const transition_system kept = drops_unreachable ? minimise(joined, others) : std::move(joined);
    system_file result{
        transition_system(kept.state_count(), kept.initial()), {}, file.format, file.has_labels};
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
    const auto leaves_root = [&](hfset::transition t) { return t.from == file.system.initial(); };
    if (format == graph_format::lists &&
        (file.format == graph_format::successors ||
         (file.format == format && std::ranges::none_of(file.system.transitions(), leaves_root)))) {
        format = graph_format::successors;
    }
    std::string text;
    try {
        text = write_transition_system(file.system, format, file.names);
    } catch (const hfset::domain_error& error) {
        hfset::name_table words;
        for (std::size_t v = 0; v < file.names.size(); ++v) {
            words.insert('s' + file.names[v]);
        }
        // This throws again unless the names were the cause.
        text = write_transition_system(file.system, format, words);
        print_note(error.cause() + ", so each name gets an 's' in front");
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

/// Refuses to replace a file with a result that lacks part of it.
void require_lossless(const system_file& before, const request& asked, bool is_picture,
                      graph_format format) {
    const bool loses_names = before.format <= graph_format::tsv && format > graph_format::tsv;
    if (!before.notes.empty() || asked.columns || is_picture || loses_names) {
        throw std::runtime_error("the output is the input file, and would lack what is left out of "
                                 "it: write another file");
    }
}

/// Whether a file is a table or lists, neither of which says where its system starts.
bool is_edge_list(const std::string& text, const hfset::read_options& reading) {
    try {
        return (reading.format ? *reading.format : hfset::detect_graph_format(text)) <=
               graph_format::lists;
    } catch (const hfset::parse_error&) {
        return true; // Its reader reports the error, unless an option makes it a table.
    }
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
                   !is_readable_table(text, with.reading, *named, has_hyperedges)) {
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
    if (asked.initial.size() > 1) {
        throw usage_error("minimise takes one --initial");
    }
    const std::string output = asked.output.value_or("-");
    const bool is_picture = is_picture_path(output);
    const std::optional<graph_format> wanted = format_to_write(output);
    return for_whole_file(asked.words[0], [&](const std::string& text) {
        hfset::read_options reading = for_file(with, asked.words[0], text).reading;
        if (!asked.initial.empty()) {
            reading.initial = asked.initial[0];
        }
        const bool is_in_place = output != "-" && is_same_file(asked.words[0], text, output);
        bool has_states = false;
        std::string result;
        const auto add = [&](const std::string& one) {
            if (!result.empty() &&
                (is_picture || wanted.value_or(graph_format::digraph6) != graph_format::digraph6)) {
                throw std::runtime_error(
                    "the file has several graphs, and the output can hold one");
            }
            const system_file before = read_to_minimise(
                one, reading, asked.drop_unreachable || wanted == graph_format::aut);
            const graph_format format = wanted.value_or(before.format);
            if (is_in_place) {
                require_lossless(before, asked, is_picture, format);
            }
            has_states = has_states || !is_empty(before);
            const system_file after = minimised(before, asked.drop_unreachable);
            result += is_picture ? drawn(after) : written(after, format);
            print_note(size_text(before) + " before, " + size_text(after) + " after");
        };
        if (reading.format == graph_format::digraph6) {
            for_each_line_of(text, add);
        } else {
            add(text);
        }
        // An empty input is more likely a failed export than a graph.
        if (!has_states && output != "-" && holds_other_data(output, result)) {
            throw std::runtime_error("the input holds no graph, so " + output +
                                     " is left as it is");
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
    if (asked.words.size() != 2 || asked.initial.size() > 2) {
        throw usage_error("compare takes two files, and at most one --initial for each");
    }
    std::vector<transition_system> systems;
    bool has_edge_list = false;
    for (const std::string& path : asked.words) {
        const int status = for_whole_file(path, [&](const std::string& text) {
            hfset::read_options reading = for_file(with, path, text).reading;
            if (asked.initial.size() == 2) {
                reading.initial = asked.initial[systems.size()];
            } else if (asked.initial.size() == 1 && is_edge_list(text, reading)) {
                reading.initial = asked.initial[0];
                has_edge_list = true;
            }
            system_file file = read_system(text, reading);
            if (is_empty(file)) {
                throw std::runtime_error("an empty graph has no initial state to compare");
            }
            systems.push_back(std::move(file.system));
        });
        if (status != 0) {
            return status;
        }
    }
    if (asked.initial.size() == 1 && !has_edge_list) {
        throw usage_error(
            "one --initial is for lists of edges; for these files, give one for each");
    }
    const progress working;
    const bool are_alike = bisimilar(systems[0], systems[1]);
    print_line(are_alike ? "bisimilar" : "different");
    return asked.exit_code && !are_alike ? 1 : 0;
}

} // namespace explorer
