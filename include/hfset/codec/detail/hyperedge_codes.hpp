#pragma once

#include <hfset/codec/set.hpp>
#include <hfset/natural/detail/kernels/tables.hpp>
#include <hfset/natural/detail/needs_clang_16.hpp>

#include <cstddef>
#include <ranges>
#include <vector>

// The bit position of a hyperedge.

namespace hfset::detail {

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
