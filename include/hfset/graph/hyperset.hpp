#pragma once

#include <hfset/graph/decoration.hpp>
#include <hfset/graph/detail/hyperset_state.hpp>
#include <hfset/graph/detail/joint_graph.hpp>

#include <algorithm>
#include <compare>
#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <memory>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

namespace hfset {

class hyperset;

namespace detail {

struct hyperset_access {
    static const hyperset_state& state(const hyperset& h) noexcept;
    static hyperset at(std::shared_ptr<const minimal_graph> shared, vertex root);
};

} // namespace detail

/// An immutable pure set that may contain itself: a pointed graph up to bisimulation. Copies are
/// O(1), and values may be shared between threads. Costs are in the n vertices and m edges that
/// the root reaches. The canonical form costs O(m log n), once for a value and its copies.
class hyperset {
public:
    using value_type = hyperset;
    /// Valid while this object is.
    using iterator = detail::index_iterator<hyperset, hyperset>;
    using const_iterator = iterator;

    /// The empty set.
    hyperset() : hyperset(rooted({.ends = {0}, .targets = {}}, 0)) {}

    /// The set that `root` pictures, where an edge (a, b) says that b is an element of a.
    /// O(m log n). A label that makes a vertex an urelement is a domain_error.
    template <nested_natural_range G = graph, natural_like V>
    hyperset(G&& g, const V& root) {
        require_unlabelled(g);
        const auto& lists = detail::lists_of(g);
        *this = rooted(lists, detail::require_vertex(detail::saturated(root), lists.size()));
    }

    /// The same set. Throws domain_error if it holds an urelement.
    template <natural N>
    explicit hyperset(const hfs<N>& h) {
        const detail::part_graph parts = detail::parts_of(detail::pure_handle(h));
        *this = rooted(parts.elements, parts.root());
    }

    // No move operations, so that no object is ever without a value.
    hyperset(const hyperset&) = default;
    hyperset& operator=(const hyperset&) = default;
    ~hyperset() = default;

    /// The set of these elements, in any order and with any repeats. O(m log n).
    template <std::ranges::input_range Elements>
        requires std::same_as<std::ranges::range_value_t<Elements>, hyperset>
    [[nodiscard]] static hyperset set(Elements&& elements) {
        const std::vector<hyperset> sets =
            detail::map_to_vector(elements, [](const hyperset& h) { return h; });
        detail::joint_graph joint(
            detail::map_to_vector(sets, [](const hyperset& h) { return h.state_.get(); }));
        return rooted(joint.lists, joint.lists.append_list(joint.roots));
    }

    [[nodiscard]] static hyperset set(std::initializer_list<hyperset> elements) {
        return set(std::span(elements));
    }

    /// The hyperset of every vertex, from one minimisation whose result they share.
    template <nested_natural_range G = graph>
    [[nodiscard]] static std::vector<hyperset> decorate(G&& g) {
        require_unlabelled(g);
        const detail::minimisation minimal = detail::minimise(detail::lists_of(g), false);
        std::vector<hyperset> sets;
        std::vector<std::size_t> first_with;
        sets.reserve(minimal.vertex_of.size());
        for (const vertex v : minimal.vertex_of) {
            if (v == first_with.size()) {
                first_with.push_back(sets.size());
                sets.push_back(detail::hyperset_access::at(minimal.result, v));
            } else {
                sets.push_back(sets[first_with[v]]);
            }
        }
        return sets;
    }

    [[nodiscard]] std::size_t size() const noexcept { return state_->successors().size(); }
    [[nodiscard]] bool empty() const noexcept { return size() == 0; }

    /// The elements come in the order of `minimal_graph()[0]`.
    [[nodiscard]] iterator begin() const noexcept { return {*this, 0}; }
    [[nodiscard]] iterator end() const noexcept { return {*this, size()}; }

    [[nodiscard]] hyperset operator[](std::size_t index) const {
        if (index >= size()) {
            throw domain_error("the index is not below the size of the hyperset");
        }
        return detail::hyperset_access::at(state_->shared(), size() == 1
                                                                 ? state_->successors()[0]
                                                                 : state_->form().elements[index]);
    }

    /// A binary search if both come from one graph, and otherwise O(m log n).
    [[nodiscard]] bool contains(const hyperset& element) const {
        if (state_->shared() == element.state_->shared()) {
            return std::binary_search(state_->successors().begin(), state_->successors().end(),
                                      element.state_->root());
        }
        const detail::joint_pair joint(*state_, *element.state_);
        return std::binary_search(joint.lists[joint.first].begin(), joint.lists[joint.first].end(),
                                  joint.second);
    }

    /// Whether no cycle is reached. Linear.
    [[nodiscard]] bool is_well_founded() const {
        const detail::adjacency part =
            detail::reachable_part(state_->shared()->lists, state_->root());
        return detail::sort_topologically(part, 0).on_cycle == detail::no_vertex;
    }

    /// The canonical form: equal hypersets, and no others, have equal graphs. The root is 0.
    [[nodiscard]] const graph& minimal_graph() const& { return state_->form().picture; }
    [[nodiscard]] graph minimal_graph() const&& { return state_->form().picture; }

    /// Bisimilarity. O(1) if both come from one graph, and otherwise by the canonical forms.
    friend bool operator==(const hyperset& a, const hyperset& b) {
        if (a.state_->shared() == b.state_->shared()) {
            return a.state_->root() == b.state_->root();
        }
        return a.size() == b.size() && a.minimal_graph() == b.minimal_graph();
    }

    /// Fewer vertices in the minimal graph first, and then by its lists, lexicographically.
    friend std::strong_ordering operator<=>(const hyperset& a, const hyperset& b) {
        const graph& x = a.minimal_graph();
        const graph& y = b.minimal_graph();
        std::strong_ordering order = x.size() <=> y.size();
        for (std::size_t v = 0; &x != &y && std::is_eq(order) && v < x.size(); ++v) {
            const auto [p, q] = std::mismatch(x[v].begin(), x[v].end(), y[v].begin(), y[v].end());
            order = p != x[v].end() && q != y[v].end() ? *p <=> *q : x[v].size() <=> y[v].size();
        }
        return order;
    }

private:
    friend detail::hyperset_access;

    explicit hyperset(std::shared_ptr<const detail::hyperset_state> state)
        : state_(std::move(state)) {}

    static hyperset rooted(const detail::adjacency& lists, vertex root) {
        return detail::hyperset_access::at(
            detail::minimise(detail::reachable_part(lists, root), true).result, 0);
    }

    template <class G>
    static void require_unlabelled([[maybe_unused]] const G& g) {
        if constexpr (detail::labelled_graph<G>) {
            for (const detail::handle label : detail::dag_access::labels(g)) {
                detail::require_pure(label);
            }
        }
    }

    std::shared_ptr<const detail::hyperset_state> state_;
};

namespace detail {

inline const hyperset_state& hyperset_access::state(const hyperset& h) noexcept {
    return *h.state_;
}

inline hyperset hyperset_access::at(std::shared_ptr<const minimal_graph> shared, vertex root) {
    return hyperset(std::make_shared<const hyperset_state>(std::move(shared), root));
}

/// The elements of either set for which `keep(is_in_a, is_in_b)` holds.
template <std::predicate<bool, bool> Keep>
hyperset merge_hypersets(const hyperset& a, const hyperset& b, Keep keep) {
    joint_pair joint(hyperset_access::state(a), hyperset_access::state(b));
    const std::span<const vertex> x = joint.lists[joint.first];
    const std::span<const vertex> y = joint.lists[joint.second];
    std::vector<vertex> elements;
    for (vertex v = 0; v < joint.lists.size(); ++v) {
        if (keep(std::binary_search(x.begin(), x.end(), v),
                 std::binary_search(y.begin(), y.end(), v))) {
            elements.push_back(v);
        }
    }
    const vertex root = joint.lists.append_list(elements);
    return {graph_access::wrap(std::move(joint.lists)), root};
}

} // namespace detail

/// Union. Like the other two operators, O(m log n) in both arguments.
[[nodiscard]] inline hyperset operator|(const hyperset& a, const hyperset& b) {
    return detail::merge_hypersets(a, b, [](bool x, bool y) { return x || y; });
}

/// Intersection.
[[nodiscard]] inline hyperset operator&(const hyperset& a, const hyperset& b) {
    return detail::merge_hypersets(a, b, [](bool x, bool y) { return x && y; });
}

/// Difference.
[[nodiscard]] inline hyperset operator-(const hyperset& a, const hyperset& b) {
    return detail::merge_hypersets(a, b, [](bool x, bool y) { return x && !y; });
}

/// The same set. Throws domain_error if it is not well-founded.
template <natural N>
[[nodiscard]] hfs<N> to_hfs(const hyperset& h) {
    return from_dag<hfs<N>>(h.minimal_graph());
}

} // namespace hfset

template <>
struct std::hash<hfset::hyperset> {
    std::size_t operator()(const hfset::hyperset& h) const {
        return hfset::detail::to_size(hfset::detail::hyperset_access::state(h).form().digest);
    }
};
