#pragma once

#include <hfset/graph/detail/dag/lists.hpp>
#include <hfset/graph/graph.hpp>
#include <hfset/hfs/ackermann.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace hfset {

/// A graph in which some vertices stand for urelements. Decoration and DOT honour these labels.
template <natural N = std::uint64_t>
class dag : public graph, public detail::bases::dag_of<N> {
public:
    dag() = default;

    /// `labels` is empty, or has an entry for each vertex. Decoration uses `ulimit` unless it is
    /// given another.
    template <natural_like Limit = int>
    explicit dag(graph edges, const std::vector<std::optional<N>>& labels = {},
                 const Limit& ulimit = 0)
        : graph(std::move(edges)), ulimit_(natural_cast<N>(ulimit)) {
        if (!labels.empty() && labels.size() != size()) {
            throw domain_error("the labels are not one for each vertex");
        }
        for (const std::optional<N>& label : labels) {
            labels_.push_back(label ? detail::make_urelement(detail::words_of(*label))
                                    : detail::owned_handle());
        }
    }

    /// The urelement that v stands for, if any.
    [[nodiscard]] std::optional<N> label(std::size_t v) const {
        detail::require_vertex(v, size());
        return !labels_.empty() && labels_[v]->is_urelement()
                   ? std::optional(detail::urelement_value<N>(labels_[v]))
                   : std::nullopt;
    }

    [[nodiscard]] const N& urelement_limit() const noexcept { return ulimit_; }

    friend bool operator==(const dag& a, const dag& b) {
        bool same =
            static_cast<const graph&>(a) == static_cast<const graph&>(b) && a.ulimit_ == b.ulimit_;
        for (std::size_t v = 0; same && v < a.size(); ++v) {
            same = a.label(v) == b.label(v);
        }
        return same;
    }

private:
    friend detail::dag_access;

    std::vector<detail::owned_handle> labels_;
    N ulimit_ = detail::from_word<N>(0);
};

/// The distinct parts in descending order, so that h is vertex 0, with an edge from each set to
/// each of its elements. O(m log m) for m edges.
template <natural N>
[[nodiscard]] dag<N> to_dag(const hfs<N>& h) {
    return detail::dag_access::make<N>(detail::lists_of_value(detail::handle_of(h)), 0);
}

/// `to_dag(nat2hfs(n, ulimit))`, which remembers the limit. Linear, and it makes no set.
template <natural_like T, natural_like Limit = int>
[[nodiscard]] dag<detail::with_limit_t<void, T, Limit>> to_dag(const T& n,
                                                               const Limit& ulimit = 0) {
    return detail::dag_access::make<detail::with_limit_t<void, T, Limit>>(
        detail::lists_of_code(detail::evaluate(n), detail::evaluate(ulimit)), ulimit);
}

/// `to_dag` with every edge turned round.
template <natural N>
[[nodiscard]] dag<N> to_ddag(const hfs<N>& h) {
    return detail::dag_access::make<N>(transposed(detail::lists_of_value(detail::handle_of(h))), 0);
}

template <natural_like T, natural_like Limit = int>
[[nodiscard]] dag<detail::with_limit_t<void, T, Limit>> to_ddag(const T& n,
                                                                const Limit& ulimit = 0) {
    return detail::dag_access::make<detail::with_limit_t<void, T, Limit>>(
        transposed(detail::lists_of_code(detail::evaluate(n), detail::evaluate(ulimit))), ulimit);
}

} // namespace hfset
