#pragma once

#include <hfset/container/detail/components.hpp>
#include <hfset/graph/bisimulation.hpp>
#include <hfset/graph/detail/canonical_order.hpp>
#include <hfset/graph/detail/hyperset_node.hpp>
#include <hfset/graph/detail/traversal.hpp>
#include <hfset/hfs/detail/ranking.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

// From a graph to stored hypersets: minimise it, and intern its components from the sinks up. The
// graph holds all that its vertices reach, so a component equals a stored one or shares no set with
// it.

namespace hfset::detail {

/// Puts one cyclic component into its canonical order, and writes its node.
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
        const canonical_order refinement(inner_, first_cells());
        std::vector<vertex> position = refinement.positions();
        const vertex n = inner_.size();
        const std::size_t entries = hyperset_ref::header_words + n + 1;
        std::vector<word> words{own_node.bits, stored_number(n),
                                stored_number(is_by_value_ ? 1 : 0)};
        words.reserve(entries + n + 2 * (inner_.targets.size() + outer_.size()));
        words.resize(entries + n);
        std::vector<hyperset_ref> row;
        word shape = 0;
        for (vertex i = 0; i < n; ++i) {
            inner_.look_ahead(refinement.vertices(), i);
            const vertex v = refinement.vertices()[i];
            row.assign(outer_of(v).begin(), outer_of(v).end());
            word successors = 0;
            for (const vertex successor : inner_[v]) {
                row.push_back({own_node, position[successor]});
                successors += scramble(golden_ratio + position[successor]);
            }
            shape = hash_step(hash_step(shape, colours_[v]), successors);
            std::sort(row.begin(), row.end());
            const std::size_t start = words.size();
            append_row(words, row);
            words[hyperset_ref::header_words + i] = stored_number(start);
            words[entries + i] = row_entry(local_table(), std::span(words).subspan(start), i);
        }
        words[entries - 1] = stored_number(words.size());
        std::ranges::sort(std::span(words).subspan(entries, n));
        summary_.sum += is_by_value_ ? shape : n;
        return {summary_.intern_words(words), std::move(position)};
    }

private:
    [[nodiscard]] std::span<const hyperset_ref> outer_of(vertex v) const {
        const vertex start = v == 0 ? 0 : outer_ends_[v - 1];
        return std::span(outer_).subspan(start, outer_ends_[v] - start);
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
            if (!std::ranges::equal(outer_of(a), outer_of(b))) {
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
class interned_graph {
public:
    /// `labels` are as `rank_values` takes them.
    interned_graph(const adjacency& g, std::span<const handle> labels) {
        index_map distinct;
        distinct.insert(handle::empty_set().bits);
        std::vector<vertex> label_numbers;
        for (const handle label : labels) {
            const handle local =
                label.is_node() ? handle(owners_.emplace_back(import_into(local_table(), label)))
                                : label;
            label_numbers.push_back(distinct.insert(local.bits).first);
        }
        classes_ = coarsest_bisimulation(g, label_numbers);
        values_.resize(classes_.class_count);
        for (vertex v = 0; v < label_numbers.size(); ++v) {
            values_[classes_.class_of[v]].holder = handle{distinct.key(label_numbers[v])};
        }
        // Classes are numbered by their least members, so a minimal graph keeps its numbers.
        classes_.class_count == g.size() ? intern_all(g) : intern_all(quotient_lists(g, classes_));
    }

    [[nodiscard]] const partition& classes() const noexcept { return classes_; }
    [[nodiscard]] hyperset_ref operator[](vertex v) const noexcept {
        return values_[classes_.class_of[v]];
    }

private:
    void intern_all(const adjacency& g) {
        const components parts(g);
        std::vector<hyperset_ref> elements;
        for (vertex c = 0; c < parts.members.size(); ++c) {
            const vertex v = parts.members[c].front();
            if (parts.members[c].size() > 1 ||
                std::find(g[v].begin(), g[v].end(), v) != g[v].end()) {
                intern_component(g, parts, c);
            } else if (!g[v].empty()) {
                elements.clear();
                for (const vertex successor : g[v]) {
                    elements.push_back(values_[successor]);
                }
                owned_ref set = make_hyperset(elements);
                values_[v] = set;
                owners_.push_back(std::move(set.holder));
            }
        }
    }

    void intern_component(const adjacency& g, const components& parts, vertex c) {
        const std::span<const vertex> sets = parts.members[c];
        // Until it has its node, a set of the component is `own_node` and its place in `sets`.
        for (vertex i = 0; i < sets.size(); ++i) {
            values_[sets[i]] = {own_node, i};
        }
        adjacency inner;
        std::vector<hyperset_ref> outer;
        std::vector<vertex> outer_ends;
        for (std::size_t i = 0; i < sets.size(); ++i) {
            g.look_ahead(sets, i);
            const auto start = static_cast<std::ptrdiff_t>(outer.size());
            for (const vertex successor : g[sets[i]]) {
                const hyperset_ref element = values_[successor];
                element.holder == own_node ? inner.targets.push_back(element.index)
                                           : outer.push_back(element);
            }
            inner.close_as_set();
            std::sort(outer.begin() + start, outer.end());
            outer.erase(std::unique(outer.begin() + start, outer.end()), outer.end());
            outer_ends.push_back(static_cast<vertex>(outer.size()));
        }
        auto [holder, position] = component_writer(inner, outer, outer_ends).write();
        for (vertex i = 0; i < sets.size(); ++i) {
            values_[sets[i]] = {holder, position[i]};
        }
        owners_.push_back(std::move(holder));
    }

    partition classes_;
    std::vector<hyperset_ref> values_;
    std::vector<owned_handle> owners_;
};

/// The hyperset of one vertex, at the cost of the part that it reaches.
inline owned_ref intern_rooted(const adjacency& g, vertex root, std::span<const handle> labels) {
    const reachable_part part(g, root);
    std::vector<handle> part_labels;
    for (std::size_t i = 0; !labels.empty() && i < part.originals.size(); ++i) {
        part_labels.push_back(labels[part.originals[i]]);
    }
    return owned_ref(interned_graph(part.lists, part_labels)[0]);
}

/// The equal value in the local table. It is built again if another shared library made it.
inline owned_ref localised(hyperset_ref value) {
    if (!value.holder.is_node() || value.holder.table() == &local_table()) {
        return owned_ref(value);
    }
    const hyperset_graph parts(value);
    return owned_ref(interned_graph(parts.lists, parts.labels)[0]);
}

} // namespace hfset::detail
