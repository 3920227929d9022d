#pragma once

#include <hfset/codec/set.hpp>
#include <hfset/natural/detail/kernels/tables.hpp>

#include <cstddef>
#include <initializer_list>
#include <utility>

// The bit position of an edge.

namespace hfset::detail {

using edge_item_list = std::initializer_list<std::pair<list_item, list_item>>;

struct decode_edge {
    constexpr std::pair<std::size_t, std::size_t> operator()(word code) const noexcept {
        if (code < 256) {
            const std::size_t both =
                nibble_split[code % 16] + 4 * std::size_t{nibble_split[to_size(code / 16)]};
            return {both % 16, both / 16};
        }
        return {to_size(even_bits(code)), to_size(even_bits(code >> 1))};
    }
};

constexpr word edge_code(word from, word to) noexcept {
    if ((from | to) < 16) {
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

} // namespace hfset::detail
