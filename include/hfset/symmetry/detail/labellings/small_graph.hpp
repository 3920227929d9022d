#pragma once

#include <hfset/container/detail/adjacency.hpp>
#include <hfset/symmetry/detail/labellings/links.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace hfset::detail {

inline constexpr std::size_t most_small_vertices = word_bits;

inline void require_small_graph(word vertices) {
    if (vertices > most_small_vertices) {
        throw limit_error("a canonical graph has at most 64 vertices; nauty serves larger ones");
    }
}

/// What a vertex adds to the word: its link with each earlier vertex, in that one's lane, and
/// whether it has a loop.
template <std::size_t Bits>
struct word_column {
    links<Bits> earlier{};
    bool has_loop = false;
};

/// A graph as a matrix of links, which grows and shrinks at its last vertex.
template <std::size_t Bits>
class small_graph {
public:
    small_graph() = default;

    /// An undirected one takes only a simple graph.
    explicit small_graph(const adjacency& lists) : size_(lists.size()) {
        HFSET_DETAIL_ASSERT(size_ <= most_small_vertices);
        for (vertex from = 0; from < size_; ++from) {
            for (const vertex to : lists[from]) {
                if (from == to) {
                    loops_ |= only_bit(from);
                } else {
                    rows_[from].planes.front() |= only_bit(to);
                    rows_[to].planes.back() |= only_bit(from);
                }
            }
        }
    }

    [[nodiscard]] std::size_t size() const noexcept { return size_; }
    [[nodiscard]] word loops() const noexcept { return Bits == directed ? loops_ : 0; }

    /// The links of v, as the earlier vertex, with each other one.
    [[nodiscard]] const links<Bits>& row(std::size_t v) const noexcept { return rows_[v]; }

    [[nodiscard]] word successors(std::size_t v) const noexcept {
        return rows_[v].planes.front() | (loops() & only_bit(v));
    }

    [[nodiscard]] word_column<Bits> column(std::size_t v) const noexcept {
        return {links<Bits>{}.with(rows_[v].reversed(), only_bit(v) - 1), has_bit(loops(), v)};
    }

    void push(const word_column<Bits>& last) noexcept {
        for (std::size_t v = 0; v < size_; ++v) {
            rows_[v] = rows_[v].with(last.earlier.spread(v), only_bit(size_));
        }
        rows_[size_] = last.earlier.reversed();
        loops_ |= last.has_loop ? only_bit(size_) : 0;
        ++size_;
    }

    void shrink_to(std::size_t size) noexcept {
        const word kept = low_mask(size);
        for (std::size_t v = 0; v < size; ++v) {
            rows_[v] = links<Bits>{}.with(rows_[v], kept);
        }
        loops_ &= kept;
        size_ = size;
    }

    /// Whether two vertices are *twins*: swapping them changes nothing.
    [[nodiscard]] bool are_twins(std::size_t a, std::size_t b) const noexcept {
        return (rows_[a].unlike(rows_[b]) & ~only_bit(a) & ~only_bit(b)) == 0 &&
               rows_[a].at(b) == rows_[b].at(a) && has_bit(loops(), a) == has_bit(loops(), b);
    }

private:
    std::size_t size_ = 0;
    std::array<links<Bits>, most_small_vertices> rows_{};
    word loops_ = 0;
};

/// Each vertex's greatest twin below it. A search places twins in order, since every other order
/// gives the same words.
class twin_order {
public:
    template <std::size_t Bits>
    explicit twin_order(const small_graph<Bits>& g) noexcept {
        for (std::size_t v = 0; v < g.size(); ++v) {
            std::size_t below = v;
            while (below > 0 && !g.are_twins(below - 1, v)) {
                --below;
            }
            before_[v] = static_cast<std::uint8_t>(below > 0 ? below - 1 : v);
        }
    }

    /// v itself if it has none.
    [[nodiscard]] std::size_t before(std::size_t v) const noexcept { return before_[v]; }

    [[nodiscard]] bool must_wait(std::size_t v, word unplaced) const noexcept {
        return has_bit(unplaced & ~only_bit(v), before_[v]);
    }

    [[nodiscard]] word without_waiting(word vertices, word unplaced) const noexcept {
        for (word rest = vertices; rest != 0; rest &= rest - 1) {
            vertices &= must_wait(lowest_bit(rest), unplaced) ? ~only_bit(lowest_bit(rest)) : huge;
        }
        return vertices;
    }

private:
    std::array<std::uint8_t, most_small_vertices> before_{};
};

} // namespace hfset::detail
