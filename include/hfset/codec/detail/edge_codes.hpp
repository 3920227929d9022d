#pragma once

#include <hfset/codec/set.hpp>

#include <cstddef>
#include <initializer_list>
#include <utility>

// The bit position of an edge.

namespace hfset::detail {

using edge_item_list = std::initializer_list<std::pair<list_item, list_item>>;

struct decode_edge {
    constexpr std::pair<std::size_t, std::size_t> operator()(word code) const noexcept {
        return {to_size(even_bits(code)), to_size(even_bits(code >> 1))};
    }
};

constexpr word edge_code(word from, word to) noexcept {
    return (from | to) >> 32 == 0 ? merge_halves(from, to) : huge;
}

struct encode_edge {
    template <class Edge>
    constexpr word operator()(const Edge& pair) const {
        const auto& [from, to] = pair;
        return edge_code(saturated(from), saturated(to));
    }
};

} // namespace hfset::detail
