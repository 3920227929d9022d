#pragma once

#include <hfset/codec/set.hpp>
#include <hfset/natural/detail/kernels/tables.hpp>
#include <hfset/natural/detail/needs_clang_16.hpp>

#include <cstddef>
#include <initializer_list>
#include <ranges>
#include <utility>
#include <vector>

// The bit position of an edge, and of a hyperedge.

namespace hfset::detail {

using edge_item_list = std::initializer_list<std::pair<list_item, list_item>>;

struct decode_edge {
    constexpr std::pair<std::size_t, std::size_t> operator()(word code) const noexcept {
        if (runs_on_host() && code < 256) {
            const std::size_t both =
                nibble_split[code % 16] + 4 * std::size_t{nibble_split[to_size(code / 16)]};
            return {both % 16, both / 16};
        }
        return {to_size(even_bits(code)), to_size(even_bits(code >> 1))};
    }
};

constexpr word edge_code(word from, word to) noexcept {
    if (runs_on_host() && (from | to) < 16) {
        return nibble_spread[to_size(from)] + 2 * word{nibble_spread[to_size(to)]};
    }
    return (from | to) >> 32 == 0 ? merge_halves(from, to) : huge;
}

struct encode_edge {
    template <class Edge>
    constexpr word operator()(const Edge& pair) const {
        const auto& [from, to] = pair;
        return edge_code(saturated(from), saturated(to));
    }
};

struct decode_hyperedge {
    constexpr members_view<std::size_t> operator()(std::size_t code) const {
        return members(std::size_t{code});
    }
};

struct encode_hyperedge {
    template <std::ranges::input_range Edge>
    constexpr word operator()(Edge&& edge) const {
        word code = 0;
        for (auto&& vertex : edge) {
            code |= saturating_exp2(saturated(vertex));
        }
        return code;
    }
};

/// Without a -m flag `ones_in` is a call, which costs as much as making a short edge.
constexpr unsigned vertices_in(word code) noexcept {
    return code < 256 ? unsigned{nibble_ones[code % 16]} + nibble_ones[to_size(code / 16)]
                      : ones_in(code);
}

/// The edges whose codes are the members of n plus `offset`.
template <readable N>
constexpr std::vector<std::vector<std::size_t>> decode_hypergraph(const N& n, std::size_t offset) {
    const auto words = words_of(n);
    require_positions<std::size_t>(words.bit_length());
    word edge_count = 0;
    word vertex_count = 0;
    for_each_bit(words, [&](word position) {
        ++edge_count;
        vertex_count += vertices_in(position + offset);
    });
    spend_elements(edge_count + vertex_count);
    std::vector<std::vector<std::size_t>> edges;
    edges.reserve(to_size(edge_count));
    for_each_bit(words, [&](word position) {
        std::vector<std::size_t>& edge = edges.emplace_back();
        edge.reserve(vertices_in(position + offset));
        for_each_bit(position + offset, [&](word vertex) { edge.push_back(to_size(vertex)); });
    });
    return edges;
}

} // namespace hfset::detail
