#pragma once

#include <hfset/codec/digraph.hpp>
#include <hfset/container/detail/ranges.hpp>
#include <hfset/graph/detail/traversal.hpp>
#include <hfset/graph/graph.hpp>
#include <hfset/graph/transition_system.hpp>
#include <hfset/io/detail/text/numeral.hpp>
#include <hfset/io/read_options.hpp>

#include <cstddef>
#include <optional>
#include <string>

// Which state of a file's transition system is the initial one.

namespace hfset::detail {

[[noreturn]] inline void throw_no_state(const std::string& name) {
    throw domain_error("there is no state " + quote_name(name) + " to start from");
}

/// An Aldebaran file's system, with the initial state that the option names, if it names one.
template <on_use = void>
inline transition_system started_at(transition_system system,
                                    const std::optional<std::string>& name) {
    if (!name || name->empty()) {
        return system;
    }
    if (!all_of(*name, is_digit) || small_value({*name}) >= system.state_count()) {
        throw_no_state(*name);
    }
    transition_system result(system.state_count(), to_size(small_value({*name})));
    for (const transition next : system.transitions()) {
        result.add_transition(next.from, system.labels()[next.label], next.to);
    }
    return result;
}

/// The initial state of a file whose vertices are named and numbered densely. In a list of edges
/// between numbers, both the vertex 0 and the source of the first edge are conventional, so 0 is
/// taken only if it is that source or reaches every state.
template <on_use = void>
inline std::size_t initial_state(const edge_list<edge>& file, bool is_numbered_list,
                                 const std::optional<std::string>& name) {
    if (name && !name->empty()) {
        const std::optional<vertex> state = file.names.find(*name);
        if (!state) {
            throw_no_state(*name);
        }
        return *state;
    }
    const std::size_t first = is_numbered_list && !file.edges.empty() ? file.edges[0].first : 0;
    if (name || first == 0) {
        return first;
    }
    const graph g = graph::from_edges(file.edges, file.names.size());
    if (reachable_part<>(lists_of(g), 0).originals.size() < g.size()) {
        throw parse_error(1, 1,
                          "the initial state may be 0, which does not reach every state, or " +
                              file.names[first] + ", which is the source of the first edge",
                          {error_hint::initial});
    }
    return 0;
}

} // namespace hfset::detail
