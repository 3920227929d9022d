#pragma once

#include <hfset/codec/codec.hpp>
#include <hfset/container/detail/ranges.hpp>
#include <hfset/graph/detail/hyperset/refinement_codes.hpp>
#include <hfset/graph/detail/hyperset/state.hpp>
#include <hfset/hfs/detail/numberings/top_choice.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <iterator>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

// A hyperset as the graph of its parts that are not well-founded, in which the well-founded
// elements of each make one set, its *label set*.

namespace hfset::detail {

/// `set_with(label)` gives a label set.
template <std::invocable<const big_natural&> SetWith>
owned_ref decode_hyperset_choices(choice_reader<> in, SetWith set_with) {
    const word label_count = in.count();
    const refined_graph<> refined = read_refinement(in, label_count);
    const std::vector<vertex> top = top_choice<>(refined.rows).read(in);
    std::vector<owned_handle> label_sets;
    for (big_natural next; label_sets.size() < label_count; next = successor(next)) {
        next = next + in.number();
        label_sets.push_back(set_with(next));
    }
    label_sets.push_back(set_with(in.rest()));

    // The parts of each label set, and then the graph and the root above them.
    adjacency lists;
    std::vector<handle> labels;
    std::vector<vertex> label_vertices;
    for (const handle set : label_sets) {
        const part_graph parts = parts_of(set);
        const vertex first = lists.size();
        for (vertex v = 0; v <= parts.root(); ++v) {
            for (const vertex element : parts.elements[v]) {
                lists.targets.push_back(first + element);
            }
            labels.push_back(parts.parts[v].is_urelement() ? parts.parts[v] : handle::empty_set());
            lists.close_list();
        }
        label_vertices.push_back(lists.size() - 1);
    }
    const vertex first = lists.size();
    const word label_elements = lists.targets.size();
    for (vertex v = 0; v <= refined.rows.size(); ++v) {
        const bool is_root = v == refined.rows.size();
        const vertex label = is_root ? label_vertices.back() : label_vertices[refined.origins[v]];
        require_elements(lists.targets.size() + lists[label].size());
        for (vertex at = lists.start(label); at < lists.ends[label]; ++at) {
            lists.targets.push_back(lists.targets[at]);
        }
        for (const vertex successor : is_root ? std::span<const vertex>(top) : refined.rows[v]) {
            lists.targets.push_back(first + successor);
        }
        labels.push_back(handle::empty_set());
        lists.close_list();
    }
    spend_elements(lists.targets.size() - label_elements);
    return intern_rooted(lists, lists.size() - 1, labels);
}

/// The parts of a set that are not well-founded and that its elements reach, with their label sets.
template <on_use = void>
struct cyclic_parts {
    explicit cyclic_parts(hyperset_ref root) {
        hyperset_graph<> all(root);
        std::vector<vertex> number(all.parts.size(), no_vertex);
        std::vector<vertex> chosen;
        for (vertex v = root.is_on_cycle() ? 0 : 1; v < all.parts.size(); ++v) {
            if (!all.parts[v].is_well_founded()) {
                number[v] = static_cast<vertex>(chosen.size());
                chosen.push_back(v);
            }
        }
        chosen.push_back(0);
        // Without its other edges, each of those parts and the root is its own label set.
        adjacency founded;
        for (vertex v = 0; v < all.parts.size(); ++v) {
            std::ranges::copy_if(all.lists[v], std::back_inserter(founded.targets),
                                 [&](vertex e) { return number[e] == no_vertex; });
            founded.close_list();
        }
        const ranking ranked =
            rank_values(founded, sort_topologically(founded, 0).vertices, all.labels);
        sets = make_values(ranked);
        for (const vertex v : chosen) {
            for (const vertex element : all.lists[v]) {
                if (number[element] != no_vertex) {
                    rows.targets.push_back(number[element]);
                }
            }
            rows.close_list();
            label_set_of.push_back(ranked.value_of[v]);
        }
        top.assign(rows.targets.begin() + static_cast<std::ptrdiff_t>(rows.start(rows.size() - 1)),
                   rows.targets.end());
        rows.targets.resize(rows.targets.size() - top.size());
        rows.ends.pop_back();
    }

    adjacency rows;
    /// The root's elements among them.
    std::vector<vertex> top;
    /// For each of them and then for the root, a place in `sets`.
    std::vector<vertex> label_set_of;
    std::vector<owned_handle> sets;
};

/// `label_of(set)` gives the label of a label set.
template <std::invocable<handle> LabelOf>
big_natural encode_hyperset_choices(hyperset_ref root, choice_writer<> out, LabelOf label_of) {
    const cyclic_parts<> parts(root);
    std::vector<vertex> origin_of_set(parts.sets.size(), no_vertex);
    std::vector<std::pair<big_natural, vertex>> labels;
    for (const vertex set : std::span(parts.label_set_of).first(parts.rows.size())) {
        if (std::exchange(origin_of_set[set], 0) == no_vertex) {
            labels.emplace_back(label_of(parts.sets[set]), set);
        }
    }
    big_natural rest = label_of(parts.sets[parts.label_set_of.back()]);
    std::sort(labels.begin(), labels.end(),
              [](const auto& a, const auto& b) { return a.first < b.first; });
    for (vertex i = 0; i < labels.size(); ++i) {
        origin_of_set[labels[i].second] = i;
    }
    const std::vector<vertex> origins =
        map_to_vector(std::span(parts.label_set_of).first(parts.rows.size()),
                      [&](vertex set) { return origin_of_set[set]; });

    out.count(labels.size());
    const auto [refined, place] =
        refinement_writer<>(out, parts.rows, origins, static_cast<vertex>(labels.size())).result();
    std::vector<bool> is_chosen(place.size());
    for (const vertex element : parts.top) {
        is_chosen[place[element]] = true;
    }
    top_choice<>(refined.rows).write(out, is_chosen);
    big_natural next;
    for (const auto& [label, set] : labels) {
        out.number(label - std::exchange(next, successor(label)));
    }
    return std::move(out).finish(std::move(rest));
}

/// A numbering of `hfs<N>` in which the numbers below a limit are the urelements.
template <class W, class N>
concept hfs_numbering = unbounded_codec<W> && std::same_as<typename W::natural_type, N> &&
                        std::same_as<typename W::value_type, hfs<N>> && requires(const W& w) {
                            { w.urelement_limit() } -> natural_like;
                        };

} // namespace hfset::detail
