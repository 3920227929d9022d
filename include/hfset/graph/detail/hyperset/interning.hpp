#pragma once

#include <hfset/container/detail/components.hpp>
#include <hfset/container/detail/ranges.hpp>
#include <hfset/graph/bisimulation.hpp>
#include <hfset/graph/detail/hyperset/canonical_order.hpp>
#include <hfset/graph/detail/hyperset/hashed_order.hpp>
#include <hfset/graph/detail/hyperset/node.hpp>
#include <hfset/graph/detail/traversal.hpp>
#include <hfset/hfs/detail/store/ranking.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>

// From a graph to stored hypersets: minimise it, and intern its components from the sinks up. The
// graph holds all that its vertices reach, so a component and a stored one are equal or disjoint.

namespace hfset::detail {

/// Puts one cyclic component into its canonical order, and writes its node.
template <on_use = void>
class component_writer {
public:
    /// `inner` has the edges within the component, and `outer` for each set its other elements,
    /// ascending.
    component_writer(const adjacency& inner, const std::vector<hyperset_ref>& outer,
                     const std::vector<vertex>& outer_ends)
        : inner_(inner), outer_(outer), outer_ends_(outer_ends), colours_(inner.size()) {
        summary_.is_well_founded = false;
        for (vertex v = 0; v < inner.size(); ++v) {
            const word before = summary_.sum;
            for (const hyperset_ref element : outer_of(v)) {
                summary_.add(element);
            }
            colours_[v] = summary_.sum - before;
        }
    }

    /// The node, and for each set its index there.
    std::pair<owned_handle, std::vector<vertex>> write() {
        const std::vector<vertex> order = ordered_sets();
        std::vector<vertex> position = positions_in(order);
        const vertex n = inner_.size();
        const row_table table(n);
        std::size_t end = table.start + table.size;
        std::vector<word> words(end + 2 * (inner_.targets.size() + outer_.size()),
                                row_table::vacant);
        words[0] = own_node.bits;
        words[1] = stored_number(n);
        words[2] = stored_number(is_by_value_ ? 1 : 0);
        std::vector<hyperset_ref> row;
        std::vector<std::size_t> places(n);
        word shape = 0;
        for (vertex i = 0; i < n; ++i) {
            inner_.look_ahead(order, i);
            const vertex v = order[i];
            row.resize(inner_[v].size() + outer_of(v).size());
            auto next = row.begin();
            word successors = 0;
            for (const vertex successor : inner_[v]) {
                *next++ = {own_node, position[successor]};
                successors += scramble(golden_ratio + position[successor]);
            }
            std::copy(outer_of(v).begin(), outer_of(v).end(), next);
            shape = hash_step(hash_step(shape, outer_of(v).empty() ? 0 : colours_[v]), successors);
            std::sort(row.begin(), row.end());
            const std::span<word> stored = std::span(words).subspan(end, 2 * row.size());
            write_row(stored, row);
            words[hyperset_ref::header_words + i] =
                stored_number(std::exchange(end, end + stored.size()));
            places[i] = table.first(local_table(), stored);
        }
        words[table.start - 1] = stored_number(end);
        for (vertex i = 0; i < n; ++i) {
            HFSET_DETAIL_PREFETCH(&words[places[min_of(i + 8, n - 1)]]);
            while (words[places[i]] != row_table::vacant) {
                places[i] = table.after(places[i]);
            }
            words[places[i]] = stored_number(i);
        }
        summary_.sum += is_by_value_ ? shape : n;
        return {summary_.intern_words(words), std::move(position)};
    }

private:
    [[nodiscard]] std::span<const hyperset_ref> outer_of(vertex v) const {
        const vertex start = v == 0 ? 0 : outer_ends_[v - 1];
        return std::span(outer_).subspan(start, outer_ends_[v] - start);
    }

    std::vector<vertex> ordered_sets() {
        if (std::optional<std::vector<vertex>> order = hashed_order(inner_, colours_)) {
            return std::move(*order);
        }
        const canonical_order<> refinement(inner_, first_cells());
        return {refinement.vertices().begin(), refinement.vertices().end()};
    }

    /// The sets with equal outer elements, in the order of those elements' digests.
    adjacency first_cells() {
        const auto precedes = [this](vertex a, vertex b) {
            return colours_[a] != colours_[b]
                       ? colours_[a] < colours_[b]
                       : std::lexicographical_compare(outer_of(a).begin(), outer_of(a).end(),
                                                      outer_of(b).begin(), outer_of(b).end());
        };
        adjacency cells;
        cells.targets.resize(inner_.size());
        std::iota(cells.targets.begin(), cells.targets.end(), vertex{0});
        // Most sets of a large component have no outer element, and need no sort.
        const auto coloured = std::partition(cells.targets.begin(), cells.targets.end(),
                                             [this](vertex v) { return outer_of(v).empty(); });
        std::sort(coloured, cells.targets.end(), precedes);
        for (vertex i = max_of<vertex>(static_cast<vertex>(coloured - cells.targets.begin()), 1);
             i < inner_.size(); ++i) {
            const vertex a = cells.targets[i - 1];
            const vertex b = cells.targets[i];
            if (!std::equal(outer_of(a).begin(), outer_of(a).end(), outer_of(b).begin(),
                            outer_of(b).end())) {
                cells.ends.push_back(i);
                is_by_value_ = is_by_value_ && colours_[a] != colours_[b];
            }
        }
        cells.ends.push_back(inner_.size());
        return cells;
    }

    const adjacency& inner_;
    const std::vector<hyperset_ref>& outer_;
    const std::vector<vertex>& outer_ends_;
    std::vector<word> colours_;
    node_summary summary_;
    /// False if digests collide, so that addresses decide the order. No digest may depend on it
    /// then.
    bool is_by_value_ = true;
};

/// The hyperset of each vertex of a graph, in the local table.
template <on_use = void>
class interned_graph {
public:
    /// `labels` are as `rank_values` takes them.
    interned_graph(const adjacency& g, std::span<const handle> labels) : values_(g.size()) {
        for (vertex v = 0; v < labels.size(); ++v) {
            values_[v].holder =
                labels[v].is_node()
                    ? handle(owners_.emplace_back(import_into(local_table(), labels[v])))
                    : labels[v];
        }
        const std::vector<vertex> above = above_cycles(g);
        if (above.size() < g.size()) {
            intern_below(g, above, !labels.empty());
        }
        for (const vertex v : backwards(above)) {
            intern_set(g, v);
        }
    }

    [[nodiscard]] hyperset_ref operator[](vertex v) const noexcept { return values_[v]; }

private:
    /// The vertices that no cycle reaches, each before its successors. Looking them up by their
    /// elements finds their equals, so they need no minimising.
    static std::vector<vertex> above_cycles(const adjacency& g) {
        std::vector<vertex> sources_left(g.size());
        for (const vertex target : g.targets) {
            ++sources_left[target];
        }
        std::vector<vertex> order;
        for (vertex v = 0; v < g.size(); ++v) {
            if (sources_left[v] == 0) {
                order.push_back(v);
            }
        }
        for (std::size_t next = 0; next < order.size(); ++next) {
            for (const vertex successor : g[order[next]]) {
                if (--sources_left[successor] == 0) {
                    order.push_back(successor);
                }
            }
        }
        return order;
    }

    /// Interns the least vertex of each class of the others.
    void intern_below(const adjacency& g, std::span<const vertex> above, bool has_labels) {
        std::vector<vertex> place(g.size());
        for (const vertex v : above) {
            place[v] = no_vertex;
        }
        std::vector<vertex> below;
        index_map distinct;
        std::vector<vertex> labels;
        for (vertex v = 0; v < g.size(); ++v) {
            if (place[v] != no_vertex) {
                place[v] = static_cast<vertex>(below.size());
                below.push_back(v);
                if (has_labels) {
                    labels.push_back(distinct.insert(values_[v].key()).first);
                }
            }
        }
        const partition classes = above.empty()
                                      ? coarsest_bisimulation(g, labels)
                                      : coarsest_bisimulation(lists_at(g, below, place), labels);
        std::vector<vertex> least;
        for (const vertex v : below) {
            place[v] = classes.class_of[place[v]];
            if (place[v] == least.size()) {
                least.push_back(v);
            }
        }
        const adjacency minimal = lists_at(g, least, place);
        std::vector<hyperset_ref> all =
            std::exchange(values_, map_to_vector(least, [this](vertex v) { return values_[v]; }));
        const components<> parts(minimal);
        for (vertex c = 0; c < parts.members.size(); ++c) {
            const vertex v = parts.members[c].front();
            const bool is_cyclic =
                parts.members[c].size() > 1 ||
                std::find(minimal[v].begin(), minimal[v].end(), v) != minimal[v].end();
            if (is_cyclic) {
                intern_component(minimal, parts, c);
            } else {
                intern_set(minimal, v);
            }
        }
        for (const vertex v : below) {
            all[v] = values_[place[v]];
        }
        values_ = std::move(all);
    }

    /// The lists of these vertices, with each successor by its place.
    static adjacency lists_at(const adjacency& g, std::span<const vertex> vertices,
                              std::span<const vertex> place) {
        adjacency lists;
        for (const vertex v : vertices) {
            lists.append_list(g[v]);
        }
        for (vertex& target : lists.targets) {
            target = place[target];
        }
        return lists;
    }

    void intern_set(const adjacency& g, vertex v) {
        if (!g[v].empty()) {
            elements_.resize(g[v].size());
            std::transform(g[v].begin(), g[v].end(), elements_.begin(),
                           [this](vertex e) { return values_[e]; });
            owned_ref set = make_hyperset(elements_);
            values_[v] = set;
            owners_.push_back(std::move(set.holder));
        }
    }

    void intern_component(const adjacency& g, const components<>& parts, vertex c) {
        std::vector<vertex> sets(parts.members[c].begin(), parts.members[c].end());
        if (sets.size() > g.size() / 8) { // The graph is read faster in its own order.
            sets.clear();
            for (vertex v = 0; v < g.size(); ++v) {
                if (parts.component_of[v] == c) {
                    sets.push_back(v);
                }
            }
        }
        // Until it has its node, a set of the component is `own_node` and its place in `sets`.
        for (vertex i = 0; i < sets.size(); ++i) {
            values_[sets[i]] = {own_node, i};
        }
        adjacency inner;
        inner.targets.reserve(sets.size() > g.size() / 2 ? g.targets.size() : 0);
        std::vector<hyperset_ref> outer;
        std::vector<vertex> outer_ends;
        for (std::size_t i = 0; i < sets.size(); ++i) {
            g.look_ahead(sets, i);
            const auto start = static_cast<std::ptrdiff_t>(outer.size());
            for (const vertex successor : g[sets[i]]) {
                const hyperset_ref element = values_[successor];
                if (element.holder == own_node) {
                    inner.targets.push_back(element.index);
                } else {
                    outer.push_back(element);
                }
            }
            inner.close_as_set();
            std::sort(outer.begin() + start, outer.end());
            outer.erase(std::unique(outer.begin() + start, outer.end()), outer.end());
            outer_ends.push_back(static_cast<vertex>(outer.size()));
        }
        auto [holder, position] = component_writer<>(inner, outer, outer_ends).write();
        for (vertex i = 0; i < sets.size(); ++i) {
            values_[sets[i]] = {holder, position[i]};
        }
        owners_.push_back(std::move(holder));
    }

    std::vector<hyperset_ref> elements_;
    std::vector<hyperset_ref> values_;
    std::vector<owned_handle> owners_;
};

/// The hyperset of one vertex, at the cost of the part that it reaches.
template <on_use = void>
inline owned_ref intern_rooted(const adjacency& g, vertex root, std::span<const handle> labels) {
    const reachable_part<> part(g, root);
    std::vector<handle> part_labels;
    for (std::size_t i = 0; !labels.empty() && i < part.originals.size(); ++i) {
        part_labels.push_back(labels[part.originals[i]]);
    }
    return owned_ref(interned_graph<>(part.lists, part_labels)[0]);
}

/// The equal value in the local table. It is built again if another shared library made it.
template <on_use = void>
inline owned_ref localised(hyperset_ref value) {
    if (!value.holder.is_node() || value.holder.table() == &local_table()) {
        return owned_ref(value);
    }
    const hyperset_graph<> parts(value);
    return owned_ref(interned_graph<>(parts.lists, parts.labels)[0]);
}

} // namespace hfset::detail
