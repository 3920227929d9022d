#pragma once

#include <hfset/graph/graph.hpp>

#include <concepts>
#include <functional>
#include <utility>

namespace hfset {

/// Which graphs a family has: a predicate that ignores labels, or the result of `hereditary`.
class graph_filter {
public:
    /// Keeps every graph.
    graph_filter() = default;

    /// Keeps the graphs for which `keep(g)` is true. An empty std::function keeps all.
    template <std::convertible_to<std::function<bool(const graph&)>> Keep>
    graph_filter(Keep keep) : keep_(std::move(keep)) {}

    [[nodiscard]] bool keeps(const graph& g) const { return !keep_ || keep_(g); }
    [[nodiscard]] bool keeps_all() const noexcept { return !keep_; }
    [[nodiscard]] bool is_hereditary() const noexcept { return is_hereditary_ && keep_; }

private:
    friend graph_filter hereditary(graph_filter keep);

    std::function<bool(const graph&)> keep_;
    bool is_hereditary_ = false;
};

/// Promises that `keep` stays true when a vertex is removed, as "has no triangle" does. A family
/// then builds no graph on one that `keep` refuses, which makes many more vertices possible. The
/// codes are the same as with a plain `keep`.
///
/// `unlabelled_graphs(20, hereditary([](const graph& g) { return g.edge_count() <= 4; })).count()`
/// -> `4`
///
/// On first use the family tests the promise on its graphs of up to 7 vertices, or digraphs of up
/// to 4, and throws domain_error with a counterexample if it is broken.
[[nodiscard]] inline graph_filter hereditary(graph_filter keep) {
    keep.is_hereditary_ = true;
    return keep;
}

} // namespace hfset
