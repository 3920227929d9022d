#pragma once

#include <hfset/codec/detail/digits/choices.hpp>
#include <hfset/container/detail/components.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace hfset::detail {

/// The ways to choose vertices that reach all of a graph: some of each component that no edge
/// enters, and any of the other vertices.
template <on_use = void>
class top_choice {
public:
    explicit top_choice(const adjacency& g) {
        const components<> parts(g);
        std::vector<bool> is_entered(parts.members.size());
        for (vertex v = 0; v < g.size(); ++v) {
            for (const vertex successor : g[v]) {
                if (parts.component_of[successor] != parts.component_of[v]) {
                    is_entered[parts.component_of[successor]] = true;
                }
            }
        }
        std::vector<vertex> group_of_component(parts.members.size(), no_vertex);
        for (vertex v = 0; v < g.size(); ++v) {
            vertex& group = group_of_component[parts.component_of[v]];
            if (!is_entered[parts.component_of[v]] && group == no_vertex) {
                group = sources_++;
            }
        }
        groups_ = group_pairs(word{sources_} + 1, [&](auto put) {
            for (vertex v = 0; v < g.size(); ++v) {
                put(min_of(group_of_component[parts.component_of[v]], sources_), v);
            }
        });
    }

    [[nodiscard]] std::vector<vertex> read(choice_reader<>& in) const {
        std::vector<vertex> top;
        for (vertex group = 0; group <= sources_; ++group) {
            const std::span<const vertex> all = groups_[group];
            const big_natural mask =
                group < sources_ ? successor(in.digit(big_ones(all.size()))) : in.bits(all.size());
            for_each_bit(words_of(mask), [&](word i) { top.push_back(all[to_size(i)]); });
        }
        return top;
    }

    void write(choice_writer<>& out, const std::vector<bool>& is_chosen) const {
        for (vertex group = 0; group <= sources_; ++group) {
            const std::span<const vertex> all = groups_[group];
            bit_list chosen;
            for (std::size_t i = 0; i < all.size(); ++i) {
                if (is_chosen[all[i]]) {
                    chosen.push_back(i);
                }
            }
            if (group < sources_) {
                out.digit(big_ones(all.size()), predecessor(mask_of(chosen)));
            } else {
                out.bits(all.size(), mask_of(chosen));
            }
        }
    }

private:
    /// The source components by their least vertices, and then all other vertices.
    adjacency groups_;
    vertex sources_ = 0;
};

} // namespace hfset::detail
