#pragma once

#include <hfset/graph/transition_system.hpp>
#include <hfset/io/detail/graphs/writers.hpp>
#include <hfset/io/detail/tables/field.hpp>
#include <hfset/io/detail/text/numeral.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Transition systems in the formats of graphs, none of which says where a system starts.

namespace hfset::detail {

/// The label of an unlabelled graph's edges.
inline constexpr std::string_view edge_label = "edge";

/// A system's transitions and names, with the initial state and state 0 exchanged.
template <on_use = void>
struct rooted_system {
    rooted_system(const transition_system& system, const name_table& old_names)
        : size(system.state_count()), transitions(system.transitions()) {
        const auto exchanged = [root = system.initial()](vertex v) {
            return v == root ? 0 : v == 0 ? root : v;
        };
        for (transition& next : transitions) {
            next = {exchanged(next.from), next.label, exchanged(next.to)};
        }
        const auto first = std::find_if(transitions.begin(), transitions.end(),
                                        [](transition next) { return next.from == 0; });
        if (first != transitions.end()) {
            std::rotate(transitions.begin(), first, transitions.end());
        }
        for (vertex v = 0; v < size && !old_names.empty(); ++v) {
            names.insert(old_names[exchanged(v)]);
        }
    }

    /// Throws domain_error unless a reader would find the initial state in a list of edges. That is
    /// so if it is the source of the first edge, and no other state is called 0.
    void require_root_in_list(bool has_names) const {
        if (transitions.empty() || transitions[0].from != 0) {
            throw domain_error("a list of edges cannot show an initial state that has no "
                               "transitions of its own: write another format, such as Aldebaran");
        }
        if (has_names && !names.empty() && !names_keep_root()) {
            throw domain_error("under these names, a table would not read back with the same "
                               "states and the same initial one");
        }
    }

    std::size_t size;
    /// The first is of the initial state, if that has any.
    std::vector<transition> transitions;
    name_table names;

private:
    [[nodiscard]] bool names_keep_root() const {
        std::vector<bool> is_listed(size);
        for (const transition next : transitions) {
            is_listed[next.from] = is_listed[next.to] = true;
        }
        bool are_bare_numbers = true;
        for (std::size_t v = 0; v < size; ++v) {
            if (is_listed[v] && looks_like_name({scanner(names[v]), names[v].size()})) {
                return true;
            }
            are_bare_numbers =
                are_bare_numbers &&
                (!is_listed[v] || names[v] == std::to_string(small_value({names[v]})));
        }
        const std::optional<vertex> zero = names.find("0");
        return are_bare_numbers && (!zero || !is_listed[*zero] || *zero == 0);
    }
};

template <on_use = void>
inline std::string write_labelled_table(const rooted_system<>& system, const name_table& labels,
                                        std::string_view delimiter) {
    const std::vector<std::string> states = vertex_fields(system.size, system.names);
    std::vector<std::string> label_fields(labels.size());
    std::string text =
        std::string("source").append(delimiter).append("target").append(delimiter).append(
            "label\n");
    for (const transition next : system.transitions) {
        const std::string& label = labels[next.label];
        if (label_fields[next.label].empty()) {
            if (label.empty() ? delimiter == " " : length_without_spaces(label) == 0) {
                throw domain_error("this table cannot hold the blank label " + quote_name(label));
            }
            label_fields[next.label] = table_text_of(label);
        }
        text.append(states[next.from]).append(delimiter).append(states[next.to]).append(delimiter);
        require_text(text.append(label_fields[next.label]).append("\n").size());
    }
    return text;
}

} // namespace hfset::detail
