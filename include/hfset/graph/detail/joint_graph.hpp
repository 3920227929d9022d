#pragma once

#include <hfset/graph/detail/hyperset_state.hpp>

#include <array>
#include <cstdint>
#include <span>
#include <vector>

// Hypersets from different graphs meet in one, where bisimulation finds what they share.

namespace hfset::detail {

/// Several hypersets side by side. A graph that some of them share is copied once.
struct joint_graph {
    explicit joint_graph(std::span<const hyperset_state* const> sets) : roots(sets.size()) {
        index_map graphs;
        std::vector<vertex> graph_of;
        for (const hyperset_state* set : sets) {
            graph_of.push_back(
                graphs.insert(reinterpret_cast<std::uintptr_t>(set->shared().get())).first);
        }
        const adjacency groups = group_by(graph_of, graphs.size());
        for (vertex group = 0; group < groups.size(); ++group) {
            part_copier copier(sets[groups[group][0]]->shared()->lists);
            for (const vertex i : groups[group]) {
                roots[i] = copier.copy_into(lists, sets[i]->root());
            }
        }
    }

    adjacency lists;
    std::vector<vertex> roots;
};

/// Two hypersets as vertices of one minimal graph.
struct joint_pair {
    joint_pair(const hyperset_state& a, const hyperset_state& b) {
        const joint_graph joint(std::array{&a, &b});
        const partition classes = coarsest_bisimulation(joint.lists);
        lists = quotient_lists(joint.lists, classes);
        first = classes.class_of[joint.roots[0]];
        second = classes.class_of[joint.roots[1]];
    }

    adjacency lists;
    vertex first;
    vertex second;
};

} // namespace hfset::detail
