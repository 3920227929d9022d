#pragma once

#include <hfset/container/detail/index_map.hpp>
#include <hfset/container/detail/ranges.hpp>
#include <hfset/graph/detail/bisimulation/paige_tarjan.hpp>
#include <hfset/graph/detail/bisimulation/signature_refinement.hpp>
#include <hfset/graph/graph.hpp>
#include <hfset/graph/partition.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <numeric>
#include <ranges>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

// Well-founded vertices are classified by hashing, and the others by refinement.

namespace hfset::detail {

/// Numbers the distinct pairs of a label and a set of classes, in expected linear time.
template <on_use = void>
class signature_table {
public:
    explicit signature_table(vertex class_bound) : seen_in_(class_bound, no_vertex) {}

    /// The signature of a vertex with these successors. Those without a class are left out.
    vertex find(vertex label, std::span<const vertex> successors,
                std::span<const vertex> class_of) {
        const std::size_t start = signatures_.targets.size();
        word digest = hash_(~word{label});
        ++query_;
        for (const vertex successor : successors) {
            const vertex c = class_of[successor];
            if (c != no_vertex && std::exchange(seen_in_[c], query_) != query_) {
                signatures_.targets.push_back(c);
                digest += hash_(c);
            }
        }
        const std::size_t size = signatures_.targets.size() - start;
        // Should two signatures share a digest, the later one takes the next.
        for (;; ++digest) {
            const auto [index, is_new] = digests_.insert(digest);
            if (is_new) {
                labels_.push_back(label);
                return signatures_.close_list();
            }
            const std::span<const vertex> known = signatures_[index];
            if (labels_[index] == label && known.size() == size &&
                std::all_of(known.begin(), known.end(),
                            [this](vertex c) { return seen_in_[c] == query_; })) {
                signatures_.targets.resize(start);
                return index;
            }
        }
    }

    [[nodiscard]] vertex size() const noexcept { return signatures_.size(); }

private:
    keyed_hash hash_ = keyed_hash::shared();
    index_map digests_;
    adjacency signatures_;
    std::vector<vertex> labels_;
    std::vector<vertex> seen_in_;
    vertex query_ = 0;
};

/// Classifies the vertices that reach no cycle, from the sinks up, and returns the class count.
template <on_use = void>
inline vertex classify_well_founded(const adjacency& g, std::span<const vertex> labels,
                                    std::span<vertex> class_of) {
    std::vector<vertex> pending(g.size());
    std::vector<vertex> ready;
    for (vertex v = 0; v < g.size(); ++v) {
        pending[v] = static_cast<vertex>(g[v].size());
        if (pending[v] == 0) {
            ready.push_back(v);
        }
    }
    if (ready.empty()) {
        return 0;
    }
    const adjacency sources = transposed(g);
    signature_table<> signatures(g.size());
    while (!ready.empty()) {
        const vertex v = ready.back();
        ready.pop_back();
        class_of[v] = signatures.find(labels.empty() ? 0 : labels[v], g[v], class_of);
        for (const vertex source : sources[v]) {
            if (--pending[source] == 0) {
                ready.push_back(source);
            }
        }
    }
    return signatures.size();
}

struct unlabelled_edges {
    template <std::invocable<vertex, vertex> Visit>
    void for_each_edge(vertex v, Visit visit) const {
        for (const vertex successor : lists[v]) {
            visit(0, successor);
        }
    }

    [[nodiscard]] std::size_t degree(vertex v) const noexcept { return lists[v].size(); }
    [[nodiscard]] word edge_count() const noexcept { return lists.targets.size(); }

    const adjacency& lists;
};

/// Classifies the others. Their well-founded successors only decide where they start.
template <on_use = void>
inline void classify_cyclic(const adjacency& g, std::span<const vertex> labels,
                            std::span<vertex> class_of, vertex first_class) {
    std::vector<vertex> inner_number(g.size());
    std::vector<vertex> outer_number;
    for (vertex v = 0; v < g.size(); ++v) {
        if (class_of[v] == no_vertex) {
            inner_number[v] = static_cast<vertex>(outer_number.size());
            outer_number.push_back(v);
        }
    }
    if (outer_number.empty()) {
        return;
    }
    adjacency inner;
    inner.targets.reserve(g.targets.size());
    signature_table<> signatures(first_class);
    std::vector<vertex> start;
    for (const vertex v : outer_number) {
        start.push_back(signatures.find(labels.empty() ? 0 : labels[v], g[v], class_of));
        for (const vertex successor : g[v]) {
            if (class_of[successor] == no_vertex) {
                inner.targets.push_back(inner_number[successor]);
            }
        }
        inner.close_list();
    }
    adjacency sources = transposed(inner);
    const unlabelled_edges edges{inner};
    if (signature_refinement rounds(edges, sources, start, signatures.size()); !rounds.settles()) {
        const paige_tarjan<> refined(inner, std::move(sources),
                                     group_by(start, rounds.class_count()));
        for (vertex v = 0; v < inner.size(); ++v) {
            start[v] = refined.block_of(v);
        }
    }
    for (vertex v = 0; v < inner.size(); ++v) {
        class_of[outer_number[v]] = first_class + start[v];
    }
}

/// Numbers classes, which are below `bound`, in the order of their least members.
inline partition renumbered_classes(std::vector<vertex> class_of, std::size_t bound) {
    partition result{std::move(class_of)};
    std::vector<vertex> renamed(bound, no_vertex);
    for (vertex& c : result.class_of) {
        if (renamed[c] == no_vertex) {
            renamed[c] = static_cast<vertex>(result.class_count++);
        }
        c = renamed[c];
    }
    return result;
}

/// `labels` is empty, or has a number for each vertex.
template <on_use = void>
inline partition coarsest_bisimulation(const adjacency& g, std::span<const vertex> labels = {}) {
    std::vector<vertex> class_of(g.size(), no_vertex);
    classify_cyclic(g, labels, class_of, classify_well_founded(g, labels, class_of));
    return renumbered_classes(std::move(class_of), g.size());
}

inline void require_partition(const partition& classes, std::size_t size) {
    if (classes.class_of.size() != size || classes.class_count > size) {
        throw domain_error("the partition is not one of this graph's vertices");
    }
    for (const vertex c : classes.class_of) {
        require_vertex(c, classes.class_count);
    }
}

template <on_use = void>
inline adjacency quotient_lists(const adjacency& g, const partition& classes) {
    return normalised(group_pairs(classes.class_count, [&](auto put) {
        for (vertex v = 0; v < g.size(); ++v) {
            for (const vertex successor : g[v]) {
                put(classes.class_of[v], classes.class_of[successor]);
            }
        }
    }));
}

/// Gives equal labels equal numbers, and copies none.
template <std::ranges::random_access_range Labels>
std::vector<vertex> number_labels(Labels& labels, vertex count) {
    using label = std::ranges::range_value_t<Labels>;
    const auto precedes = [first = std::ranges::begin(labels)](vertex a, vertex b) -> bool {
        using offset = std::ranges::range_difference_t<Labels>;
        const label& x = first[static_cast<offset>(a)];
        const label& y = first[static_cast<offset>(b)];
        return x < y;
    };
    std::vector<vertex> order(count);
    std::iota(order.begin(), order.end(), vertex{0});
    std::sort(order.begin(), order.end(), precedes);
    std::vector<vertex> numbers(count);
    for (vertex i = 1; i < count; ++i) {
        numbers[order[i]] = numbers[order[i - 1]] + (precedes(order[i - 1], order[i]) ? 1 : 0);
    }
    return numbers;
}

/// The same for any range that has one label for each of `count` vertices.
template <std::ranges::input_range Labels>
std::vector<vertex> number_vertex_labels(Labels& labels, vertex count) {
    using label = std::ranges::range_value_t<Labels>;
    if constexpr (std::ranges::random_access_range<Labels> && std::ranges::sized_range<Labels>) {
        auto size = static_cast<word>(std::ranges::size(labels));
        if constexpr (std::is_array_v<Labels> &&
                      one_of<label, char, wchar_t, char8_t, char16_t, char32_t>) {
            const bool has_closing_zero = size == word{count} + 1 && labels[size - 1] == label{};
            size -= has_closing_zero ? 1 : 0;
        }
        if (size != count) {
            throw domain_error("the labels are not one for each vertex");
        }
        return number_labels(labels, count);
    } else {
        const std::vector<label> copy = to_vector(labels);
        return number_vertex_labels(copy, count);
    }
}

} // namespace hfset::detail
