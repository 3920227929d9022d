#pragma once

#include <hfset/graph/bisimulation.hpp>
#include <hfset/graph/detail/canonical_order.hpp>
#include <hfset/graph/detail/traversal.hpp>

#include <atomic>
#include <concepts>
#include <memory>
#include <span>
#include <utility>
#include <vector>

// What a hyperset is made of: a vertex in a minimal graph that others may share, and a canonical
// form that is found when it is first needed.

namespace hfset::detail {

/// A graph in which no two vertices are bisimilar.
struct minimal_graph {
    adjacency lists;
    /// Whether vertex 0 reaches every vertex.
    bool is_rooted = false;
};

struct minimisation {
    std::shared_ptr<const minimal_graph> result;
    /// For each vertex of the input. Vertex 0 stays vertex 0.
    std::vector<vertex> vertex_of;
};

inline minimisation minimise(const adjacency& g, bool is_rooted) {
    partition classes = coarsest_bisimulation(g);
    return {
        std::make_shared<const minimal_graph>(minimal_graph{quotient_lists(g, classes), is_rooted}),
        std::move(classes.class_of)};
}

struct canonical_form {
    graph picture;
    /// The root's successors in canonical order, as vertices of the shared graph.
    std::vector<vertex> elements;
    word digest = 0;
};

/// `original(v)` maps a vertex of `g` back to the shared graph.
template <std::invocable<vertex> Original>
canonical_form make_canonical_form(const adjacency& g, Original original) {
    const canonical_order refinement(g);
    const std::span<const vertex> order = refinement.vertices();
    std::vector<vertex> position(g.size());
    for (vertex i = 0; i < g.size(); ++i) {
        position[order[i]] = i;
    }
    canonical_form form;
    adjacency lists;
    lists.targets.reserve(g.targets.size());
    for (vertex next = 0; next < g.size(); ++next) {
        g.look_ahead(order, next);
        for (const vertex successor : g[order[next]]) {
            lists.targets.push_back(position[successor]);
        }
        for (const vertex successor : lists[lists.close_as_set()]) {
            form.digest = hash_step(form.digest, word{next} << 32 | successor);
        }
    }
    for (const vertex element : lists[0]) {
        form.elements.push_back(original(order[element]));
    }
    form.digest = scramble(form.digest);
    form.picture = graph_access::wrap(std::move(lists));
    return form;
}

class hyperset_state {
public:
    hyperset_state(std::shared_ptr<const minimal_graph> shared, vertex root) noexcept
        : shared_(std::move(shared)), root_(root) {}
    hyperset_state(const hyperset_state&) = delete;
    hyperset_state& operator=(const hyperset_state&) = delete;
    ~hyperset_state() { delete form_.load(std::memory_order_acquire); }

    [[nodiscard]] const std::shared_ptr<const minimal_graph>& shared() const noexcept {
        return shared_;
    }
    [[nodiscard]] vertex root() const noexcept { return root_; }
    [[nodiscard]] std::span<const vertex> successors() const noexcept {
        return shared_->lists[root_];
    }

    /// Threads that race here compute the same form, and the first one's is kept.
    [[nodiscard]] const canonical_form& form() const {
        const canonical_form* known = form_.load(std::memory_order_acquire);
        if (known == nullptr) {
            auto made = std::make_unique<const canonical_form>(find_form());
            if (form_.compare_exchange_strong(known, made.get(), std::memory_order_acq_rel)) {
                known = made.release();
            }
        }
        return *known;
    }

private:
    [[nodiscard]] canonical_form find_form() const {
        if (shared_->is_rooted && root_ == 0) {
            return make_canonical_form(shared_->lists, [](vertex v) { return v; });
        }
        adjacency part;
        part_copier copier(shared_->lists);
        copier.copy_into(part, root_);
        return make_canonical_form(part, [&copier](vertex v) { return copier.original(v); });
    }

    std::shared_ptr<const minimal_graph> shared_;
    vertex root_;
    mutable std::atomic<const canonical_form*> form_ = nullptr;
};

} // namespace hfset::detail
