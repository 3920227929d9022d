#pragma once

#include <hfset/container/vertex.hpp>
#include <hfset/patterns/detail/syntax/letters.hpp>

#include <vector>

namespace hfset::detail {

/// A minimal deterministic automaton, which starts at 0. Each state leads to a final one, unless it
/// accepts no string at all.
template <on_use Use = void>
struct automaton {
    struct edge : letter_range<Use> {
        vertex target;
    };

    struct state {
        [[nodiscard]] bool is_final() const noexcept { return shortest == 0; }

        /// Ascending.
        std::vector<edge> edges;
        /// The fewest letters that lead to a final state, or `huge`.
        word shortest = huge;
    };

    std::vector<state> states;
};

} // namespace hfset::detail
