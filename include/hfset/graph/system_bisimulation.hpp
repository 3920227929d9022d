#pragma once

#include <hfset/graph/bisimulation.hpp>
#include <hfset/graph/detail/bisimulation/system_classes.hpp>

#include <utility>

// Strong bisimulation on transition systems: no label is silent, not even `tau` or `i`.
// Each function takes O(m log n) for n states and m transitions.

namespace hfset {

/// The coarsest partition in which the states of a class have one label, and transitions with the
/// same labels into the same classes.
template <detail::on_use = void>
[[nodiscard]] partition bisimulation(const transition_system& system) {
    return detail::system_classes(system, detail::outgoing_transitions<>(system));
}

/// The system of the classes, with its transitions ascending and distinct. Throws domain_error if
/// the states of a class have different labels.
template <detail::on_use = void>
[[nodiscard]] transition_system quotient(const transition_system& system,
                                         const partition& classes) {
    detail::require_partition(classes, system.state_count());
    return detail::merged_states(system, detail::outgoing_transitions<>(system),
                                 detail::group_by(classes.class_of, classes.class_count),
                                 classes.class_of);
}

/// The quotient by the coarsest bisimulation.
template <detail::on_use = void>
[[nodiscard]] transition_system minimise(const transition_system& system,
                                         unreachable others = unreachable::keep) {
    const detail::outgoing_transitions<> edges(system);
    const partition classes = detail::system_classes(system, edges);
    transition_system minimal = detail::merged_states(
        system, edges, detail::singletons(detail::least_members(classes)), classes.class_of);
    return others == unreachable::keep ? std::move(minimal) : detail::reachable_states(minimal);
}

/// Whether the two initial states are bisimilar. Labels are matched by their text.
template <detail::on_use = void>
[[nodiscard]] bool bisimilar(const transition_system& a, const transition_system& b) {
    const partition classes = bisimulation(detail::side_by_side(a, b));
    return classes.class_of[a.initial()] == classes.class_of[a.state_count() + b.initial()];
}

} // namespace hfset
