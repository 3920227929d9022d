#pragma once

#include <hfset/container/detail/sharing.hpp>
#include <hfset/graph/detail/hyperset/interning.hpp>
#include <hfset/hfs/detail/value/merge.hpp>

#include <algorithm>
#include <atomic>
#include <compare>
#include <concepts>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

// What a `hyperset` object and its copies share: the value, and a canonical form that is found when
// it is first needed. Neither calls back into the library that made it, which may be unloaded.

namespace hfset {
class hyperset;
} // namespace hfset

namespace hfset::detail {

/// The minimal graph in the order that docs/formats.md defines.
template <on_use = void>
struct canonical_form {
    explicit canonical_form(hyperset_ref root) {
        const hyperset_graph<> all(root);
        const canonical_order<> refinement(all.lists, first_cells(all));
        const std::span<const vertex> order = refinement.vertices();
        const std::vector<vertex> position = positions_in(order);
        adjacency lists;
        lists.targets.reserve(all.lists.targets.size());
        for (vertex next = 0; next < order.size(); ++next) {
            all.lists.look_ahead(order, next);
            for (const vertex successor : all.lists[order[next]]) {
                lists.targets.push_back(position[successor]);
            }
            lists.close_as_set();
            if (is_labelled(all.labels, order[next])) {
                urelements.push_back(all.labels[order[next]]);
            }
        }
        for (const vertex element : lists[0]) {
            elements.push_back(all.parts[order[element]]);
        }
        picture = graph_access::wrap(std::move(lists));
    }

    /// The urelement that v stands for, if any.
    [[nodiscard]] std::optional<handle> label(std::size_t v) const {
        const std::size_t first = picture.size() - urelements.size();
        return v < first ? std::nullopt : std::optional(urelements[v - first]);
    }

    graph picture;
    /// The root's, in that order.
    std::vector<hyperset_ref> elements;
    /// The last vertices, ascending.
    std::vector<handle> urelements;

private:
    /// The root, the other sets, and then each urelement by itself.
    static adjacency first_cells(const hyperset_graph<>& all) {
        adjacency cells{.ends = {1}, .targets = {0}};
        std::vector<vertex> atoms;
        for (vertex v = 1; v < all.parts.size(); ++v) {
            (is_labelled(all.labels, v) ? atoms : cells.targets).push_back(v);
        }
        if (cells.targets.size() > 1) {
            cells.close_list();
        }
        std::sort(atoms.begin(), atoms.end(),
                  [&](vertex a, vertex b) { return urelement_less(all.labels[a], all.labels[b]); });
        for (const vertex& atom : atoms) {
            cells.append_list({&atom, 1});
        }
        return cells;
    }
};

/// Fewer vertices first, then by the lists, then fewer urelements, and then by those.
template <on_use = void>
inline std::strong_ordering compare_forms(const canonical_form<>& a, const canonical_form<>& b) {
    const graph& x = a.picture;
    const graph& y = b.picture;
    std::strong_ordering order = x.size() <=> y.size();
    for (std::size_t v = 0; std::is_eq(order) && v < x.size(); ++v) {
        const auto [p, q] = std::mismatch(x[v].begin(), x[v].end(), y[v].begin(), y[v].end());
        order = p != x[v].end() && q != y[v].end() ? *p <=> *q : x[v].size() <=> y[v].size();
    }
    order = std::is_eq(order) ? a.urelements.size() <=> b.urelements.size() : order;
    for (std::size_t i = 0; std::is_eq(order) && i < a.urelements.size(); ++i) {
        order = compare(a.urelements[i], b.urelements[i]);
    }
    return order;
}

/// A counted pointer to that state. It has no moves, so that it is never null.
class hyperset_state {
public:
    explicit hyperset_state(owned_ref value)
        : value_(value), shared_(new shared{{1}, std::move(value.holder), {nullptr}}) {}

    hyperset_state(const hyperset_state& other) noexcept
        : value_(other.value_), shared_(other.shared_) {
        shared_->owners.fetch_add(1, std::memory_order_relaxed);
    }

    hyperset_state& operator=(hyperset_state other) noexcept {
        std::swap(value_, other.value_);
        std::swap(shared_, other.shared_);
        return *this;
    }

    ~hyperset_state() {
        if (shared_->owners.fetch_sub(1, std::memory_order_acq_rel) == 1) {
            destroy(shared_);
        }
    }

    [[nodiscard]] hyperset_ref value() const noexcept { return value_; }

    /// Threads that race here compute the same form, and the first one's is kept.
    template <on_use = void>
    [[nodiscard]] const canonical_form<>& form() const {
        const canonical_form<>* known = shared_->form.load(std::memory_order_acquire);
        return known != nullptr
                   ? *known
                   : keep_first(shared_->form, std::make_unique<const canonical_form<>>(value()));
    }

private:
    struct shared {
        std::atomic<std::size_t> owners;
        owned_handle holder;
        std::atomic<const canonical_form<>*> form;
    };

    HFSET_DETAIL_NEVER_INLINE static void destroy(shared* last) noexcept {
        delete last->form.load(std::memory_order_acquire);
        delete last;
    }

    /// Kept here, so that hashing and comparing follow no pointer to the state.
    hyperset_ref value_;
    shared* shared_;
};

/// These are templates because `hyperset` is not complete yet.
struct hyperset_access {
    template <std::same_as<hyperset> H>
    static const hyperset_state& state(const H& h) noexcept {
        return h.state_;
    }

    template <std::same_as<hyperset> H = hyperset>
    static H wrap(owned_ref value) {
        return H(hyperset_state{std::move(value)});
    }
};

template <std::same_as<hyperset> H>
hyperset_ref ref_of(const H& h) noexcept {
    return hyperset_access::state(h).value();
}

template <std::same_as<hyperset> H>
const canonical_form<>& form_of(const H& h) {
    return hyperset_access::state(h).form();
}

inline void require_element(std::size_t index, std::size_t size) {
    if (index >= size) {
        throw domain_error("the index is not below the size of the hyperset");
    }
}

/// Two members of `hyperset`. Here they are compiled on use, and still have addresses.
template <std::same_as<hyperset> H>
struct hyperset_lookup {
    [[nodiscard]] bool contains(const H& element) const {
        const hyperset_ref set = ref_of(static_cast<const H&>(*this));
        const hyperset_ref wanted = ref_of(element);
        return in_different_tables(set.holder, wanted.holder)
                   ? holds(localised(set), localised(wanted))
                   : holds(set, wanted);
    }

    [[nodiscard]] H operator[](std::size_t index) const {
        const H& set = static_cast<const H&>(*this);
        require_element(index, set.size());
        return hyperset_access::wrap<H>(
            owned_ref(set.size() == 1 ? ref_of(set)[0] : form_of(set).elements[index]));
    }
};

template <on_use = void>
inline bool equal(hyperset_ref a, hyperset_ref b) {
    return a == b || (in_different_tables(a.holder, b.holder) && a.digest() == b.digest() &&
                      hyperset_ref(localised(a)) == hyperset_ref(localised(b)));
}

/// A set of the local table. Throws domain_error for an urelement.
template <on_use = void>
inline owned_ref local_set(hyperset_ref value) {
    require_set(value.holder);
    return localised(value);
}

template <on_use = void>
inline owned_ref merge_hypersets(hyperset_ref a, hyperset_ref b, merge_rule keep) {
    const owned_ref first = local_set(a);
    const owned_ref second = local_set(b);
    std::vector<hyperset_ref> kept = element_refs(first);
    std::erase_if(kept,
                  [&](hyperset_ref e) { return !(holds(second, e) ? keep.both : keep.first); });
    for (std::size_t i = 0; keep.second && i < hyperset_ref(second).size(); ++i) {
        if (const hyperset_ref element = hyperset_ref(second)[i]; !holds(first, element)) {
            kept.push_back(element);
        }
    }
    require_elements(kept.size());
    return make_hyperset(kept);
}

/// The sets of a well-founded hyperset, ranked; the greatest is that hyperset.
template <on_use = void>
inline ranking rank_parts(hyperset_ref root) {
    if (!root.is_well_founded()) {
        throw domain_error("the hyperset has a cycle, so it is no hfs");
    }
    const hyperset_graph<> all(root);
    return rank_values(all.lists, sort_topologically(all.lists, 0).vertices, all.labels);
}

} // namespace hfset::detail
