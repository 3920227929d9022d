#pragma once

#include <hfset/graph/detail/bisimulation/classify.hpp>
#include <hfset/graph/detail/traversal.hpp>
#include <hfset/graph/transition_system.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

// Bisimulation on transition systems.

namespace hfset::detail {

/// A system's transitions by their sources. They are read in place if they come in that order.
template <on_use = void>
class outgoing_transitions {
public:
    explicit outgoing_transitions(const transition_system& system) : all_(system.transitions()) {
        const bool is_grouped = std::is_sorted(
            all_.begin(), all_.end(), [](transition a, transition b) { return a.from < b.from; });
        starts_.resize(system.state_count() + 2);
        for (const transition next : all_) {
            ++starts_[next.from + (is_grouped ? 1 : 2)];
        }
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        copies_.resize(is_grouped ? 0 : all_.size());
        for (const transition next : is_grouped ? std::span<const transition>() : all_) {
            copies_[starts_[next.from + 1]++] = {next.label, next.to};
        }
    }

    template <std::invocable<vertex, vertex> Visit>
    void for_each_edge(vertex v, Visit visit) const {
        if (copies_.empty()) {
            for (const transition& next : all_.subspan(starts_[v], degree(v))) {
                visit(next.label, next.to);
            }
        } else {
            for (const auto& [label, to] : std::span(copies_).subspan(starts_[v], degree(v))) {
                visit(label, to);
            }
        }
    }

    [[nodiscard]] std::size_t degree(vertex v) const noexcept {
        return starts_[v + 1] - starts_[v];
    }
    [[nodiscard]] word edge_count() const noexcept { return all_.size(); }

private:
    std::span<const transition> all_;
    std::vector<vertex> starts_;
    std::vector<std::pair<vertex, vertex>> copies_;
};

/// Each transition as an edge without a label, from its source or from its target.
template <on_use = void>
inline adjacency unlabelled(const transition_system& system, bool is_transposed) {
    return group_pairs(system.state_count(), [&](auto put) {
        for (const transition next : system.transitions()) {
            if (is_transposed) {
                put(next.to, next.from);
            } else {
                put(next.from, next.to);
            }
        }
    });
}

/// Finishes the classes with Paige and Tarjan's algorithm, which knows no labels on edges: each
/// transition becomes a vertex, in a class for its label.
template <on_use = void>
inline partition finish_classes(const transition_system& system, std::vector<vertex> class_of,
                                vertex class_count) {
    const auto states = static_cast<vertex>(system.state_count());
    const std::vector<transition>& all = system.transitions();
    const adjacency g = group_pairs(word{states} + all.size(), [&](auto put) {
        for (vertex i = 0; i < all.size(); ++i) {
            put(all[i].from, states + i);
            put(states + i, all[i].to);
        }
    });
    for (const transition next : all) {
        class_of.push_back(class_count + next.label);
    }
    partition first = renumbered_classes(std::move(class_of), class_count + system.labels().size());
    const paige_tarjan<> refined(g, transposed(g), group_by(first.class_of, first.class_count));
    first.class_of.resize(states);
    for (vertex v = 0; v < states; ++v) {
        first.class_of[v] = refined.block_of(v);
    }
    return renumbered_classes(std::move(first.class_of), g.size());
}

template <on_use = void>
inline partition system_classes(const transition_system& system,
                                const outgoing_transitions<>& edges) {
    std::vector<vertex> class_of(system.state_count());
    name_table state_labels;
    for (std::size_t v = 0, labelled = system.has_state_labels() ? class_of.size() : 1;
         v < labelled; ++v) {
        class_of[v] = state_labels.insert(system.state_label(v));
    }
    const auto [is_settled, count] = [&] {
        const adjacency sources = unlabelled(system, true);
        signature_refinement rounds(edges, sources, class_of,
                                    static_cast<vertex>(state_labels.size()));
        const bool settles = rounds.settles();
        return std::pair(settles, rounds.class_count());
    }();
    return is_settled ? renumbered_classes(std::move(class_of), count)
                      : finish_classes(system, std::move(class_of), count);
}

/// The system whose state c has the label and the transitions of the states in `members[c]`.
template <on_use = void>
inline transition_system merged_states(const transition_system& system,
                                       const outgoing_transitions<>& edges,
                                       const adjacency& members, std::span<const vertex> class_of) {
    transition_system result(members.size(), class_of[system.initial()]);
    for (std::size_t label = 0; label < system.labels().size(); ++label) {
        result.add_label(system.labels()[label]);
    }
    std::vector<transition> outgoing;
    for (vertex c = 0; c < members.size(); ++c) {
        outgoing.clear();
        for (const vertex v : members[c]) {
            if (system.state_label(v) != system.state_label(members[c].front())) {
                throw domain_error("a class holds states with different labels");
            }
            if (!system.state_label(v).empty()) {
                result.set_state_label(c, system.state_label(v));
            }
            edges.for_each_edge(
                v, [&](vertex label, vertex to) { outgoing.push_back({c, label, class_of[to]}); });
        }
        std::sort(outgoing.begin(), outgoing.end());
        std::for_each(outgoing.begin(), std::unique(outgoing.begin(), outgoing.end()),
                      [&](transition next) { result.add_transition(next); });
    }
    return result;
}

/// Each of these states by itself.
inline adjacency singletons(std::vector<vertex> states) {
    adjacency lists{.ends = std::vector<vertex>(states.size()), .targets = std::move(states)};
    std::iota(lists.ends.begin(), lists.ends.end(), vertex{1});
    return lists;
}

inline std::vector<vertex> least_members(const partition& classes) {
    std::vector<vertex> least;
    for (vertex v = 0; v < classes.class_of.size(); ++v) {
        if (classes.class_of[v] == least.size()) {
            least.push_back(v);
        }
    }
    return least;
}

/// The states that the initial one reaches, in their order.
template <on_use = void>
inline transition_system reachable_states(const transition_system& system) {
    std::vector<vertex> kept =
        reachable_part<>(unlabelled(system, false), system.initial()).originals;
    std::sort(kept.begin(), kept.end());
    std::vector<vertex> number(system.state_count());
    for (vertex i = 0; i < kept.size(); ++i) {
        number[kept[i]] = i;
    }
    return merged_states(system, outgoing_transitions<>(system), singletons(std::move(kept)),
                         number);
}

/// The states of a and then those of b, with a's initial state.
template <on_use = void>
inline transition_system side_by_side(transition_system a, const transition_system& b) {
    const auto first = static_cast<vertex>(a.state_count());
    for (std::size_t v = 0; v < b.state_count(); ++v) {
        if (const vertex added = a.add_state(); !b.state_label(v).empty()) {
            a.set_state_label(added, b.state_label(v));
        }
    }
    a.reserve(a.transitions().size() + b.transitions().size());
    for (const transition next : b.transitions()) {
        a.add_transition(first + next.from, b.labels()[next.label], first + next.to);
    }
    return a;
}

} // namespace hfset::detail
