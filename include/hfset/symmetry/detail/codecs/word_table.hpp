#pragma once

#include <hfset/container/detail/vectors.hpp>
#include <hfset/symmetry/detail/labellings/small_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace hfset::detail {

/// The words of graphs with one count of vertices, ascending, and packed with their first bit
/// highest. They lie in blocks, so that the table never holds a second copy of itself as it grows.
template <std::size_t Bits>
class word_table {
public:
    explicit word_table(word vertices = 0) noexcept
        : vertices_(to_size(min_of<word>(vertices, most_small_vertices))),
          stride_(max_of<std::size_t>(
              words_for(Bits == directed ? vertices_ * vertices_ : vertices_ * (vertices_ - 1) / 2),
              1)) {}

    [[nodiscard]] word count() const noexcept { return count_; }

    /// The memory of one graph, in elements of 64 bits.
    [[nodiscard]] std::size_t stride() const noexcept { return stride_; }

    /// Graphs must come in order. A Graph has `size()` and `column(v)`.
    template <class Graph>
    void append(const Graph& g) {
        if (count_ % block_size == 0) {
            blocks_.emplace_back().reserve(count_ == 0 ? 0 : block_size * stride_);
        }
        pack(g, [&](word bits) { blocks_.back().push_back(bits); });
        ++count_;
    }

    [[nodiscard]] small_graph<Bits> operator[](word index) const {
        const std::span<const word> words = word_at(to_size(index));
        std::size_t taken = 0;
        const auto take = [&] {
            const std::size_t at = taken++;
            return words[at / word_bits] >> (word_bits - 1 - at % word_bits) & 1;
        };
        small_graph<Bits> g;
        while (g.size() < vertices_) {
            word_column<Bits> next;
            for (std::size_t v = 0; v < g.size(); ++v) {
                for (word& plane : next.earlier.planes) {
                    plane |= take() << v;
                }
            }
            next.has_loop = Bits == directed && take() != 0;
            g.push(next);
        }
        return g;
    }

    /// The graph has the table's count of vertices.
    [[nodiscard]] std::optional<word> index_of(const small_graph<Bits>& g) const {
        small_vector<word, 64> wanted;
        pack(g, [&](word bits) { wanted.push_back(bits); });
        std::size_t low = 0;
        for (std::size_t left = count_; left > 1; left -= left / 2) {
            const std::size_t middle = low + left / 2;
            low = std::ranges::lexicographical_compare(wanted, word_at(middle)) ? low : middle;
        }
        return count_ > 0 && std::ranges::equal(wanted, word_at(low)) ? std::optional<word>(low)
                                                                      : std::nullopt;
    }

private:
    /// The graphs in a block.
    static constexpr std::size_t block_size = 1024;

    [[nodiscard]] std::span<const word> word_at(std::size_t index) const {
        return std::span(blocks_[index / block_size])
            .subspan(index % block_size * stride_, stride_);
    }

    /// Calls `put` with each of the graph's `stride()` elements.
    template <class Graph, class Put>
    static void pack(const Graph& g, Put put) {
        word bits = 0;
        std::size_t unused = word_bits;
        const auto add = [&](word bit) {
            if (unused == 0) {
                put(std::exchange(bits, 0));
                unused = word_bits;
            }
            bits |= bit << --unused;
        };
        for (std::size_t last = 0; last < g.size(); ++last) {
            const word_column<Bits> next = g.column(last);
            for (std::size_t v = 0; v < last; ++v) {
                for (const word plane : next.earlier.planes) {
                    add(plane >> v & 1);
                }
            }
            if constexpr (Bits == directed) {
                add(next.has_loop ? 1 : 0);
            }
        }
        put(bits);
    }

    std::size_t vertices_;
    std::size_t stride_;
    std::vector<std::vector<word>> blocks_;
    std::size_t count_ = 0;
};

} // namespace hfset::detail
