#pragma once

#include <hfset/graph/graph.hpp>
#include <hfset/symmetry/detail/labellings/small_graph.hpp>

#include <array>
#include <cstddef>
#include <cstring>

namespace hfset::detail {

/// The set bits of a number below 16.
struct nibble_bits {
    std::array<vertex, 4> bits{};
    vertex count = 0;
};

inline constexpr std::array<nibble_bits, 16> bits_of_nibble = [] {
    std::array<nibble_bits, 16> table{};
    for (std::size_t nibble = 0; nibble < table.size(); ++nibble) {
        for (word rest = nibble; rest != 0; rest &= rest - 1) {
            table[nibble].bits[table[nibble].count++] = lowest_bit(rest);
        }
    }
    return table;
}();

/// Overwrites `out` with the graph that has these successors. It writes four targets at a time, and
/// no branch depends on the edges.
template <class Successors>
HFSET_DETAIL_ALWAYS_INLINE void write_lists(std::size_t size, Successors successors, graph& out) {
    adjacency& lists = graph_access::changeable_lists(out);
    lists.ends.resize(size);
    std::array<vertex, most_small_vertices * most_small_vertices + 4> targets;
    vertex end = 0;
    for (std::size_t v = 0; v < size; ++v) {
        word rest = successors(v);
        for (vertex first = 0; first < size; first += 4, rest >>= 4) {
            const nibble_bits& some = bits_of_nibble[rest & 15];
            const std::array<vertex, 4> four{first + some.bits[0], first + some.bits[1],
                                             first + some.bits[2], first + some.bits[3]};
            std::memcpy(&targets[end], four.data(), sizeof four);
            end += some.count;
        }
        lists.ends[v] = end;
    }
    lists.targets.assign(targets.data(), targets.data() + end);
}

template <std::size_t Bits>
void write_to_graph(const small_graph<Bits>& g, graph& out) {
    detail::write_lists(g.size(), [&](std::size_t v) { return g.successors(v); }, out);
}

/// The same with one more vertex.
template <std::size_t Bits>
void write_to_graph(const small_graph<Bits>& g, const word_column<Bits>& last, graph& out) {
    const std::size_t added = g.size();
    detail::write_lists(
        added + 1,
        [&](std::size_t v) {
            return v < added ? g.successors(v) | (last.earlier.planes.front() >> v & 1) << added
                             : last.earlier.planes.back() | (last.has_loop ? only_bit(added) : 0);
        },
        out);
}

} // namespace hfset::detail
