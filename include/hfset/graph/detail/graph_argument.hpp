#pragma once

#include <hfset/graph/graph.hpp>

#include <initializer_list>

namespace hfset::detail {

/// A `graph`, or a copy of any other successor lists. As it converts its argument, a function of
/// the user's with the same name keeps its calls.
template <bool KeepsRepeats>
class graph_argument {
public:
    template <nested_natural_range G>
    graph_argument(G&& g) {
        if constexpr (is_graph<G>) {
            given_ = &g;
        } else {
            copy_ = KeepsRepeats ? graph_access::wrap(read_lists(g)) : graph(g);
        }
    }

    graph_argument(std::initializer_list<item_list> lists) : copy_(lists) {}

    [[nodiscard]] const graph& get() const noexcept { return given_ != nullptr ? *given_ : copy_; }
    [[nodiscard]] const adjacency& lists() const noexcept { return graph_access::lists(get()); }

private:
    const graph* given_ = nullptr;
    graph copy_;
};

using any_graph = graph_argument<true>;
using sorted_graph = graph_argument<false>;

} // namespace hfset::detail
