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

/// The words of a family's graphs, packed with their first bit highest. A graph's index is its
/// code.
template <std::size_t Bits>
class word_table {
public:
    [[nodiscard]] word count() const noexcept { return count_; }

    /// Its memory, in elements of 64 bits.
    [[nodiscard]] word elements() const noexcept { return elements_; }

    /// Graphs must come in order. A Graph has `size()` and `column(v)`.
    template <class Graph>
    void append(const Graph& g) {
        if (groups_.empty() || groups_.back().vertices != g.size()) {
            groups_.push_back({g.size(), stride_for(g.size()), count_, {}});
        }
        group& last = groups_.back();
        pack(g, [&](word bits) { last.words.push_back(bits); });
        elements_ += last.stride;
        ++count_;
    }

    [[nodiscard]] small_graph<Bits> operator[](word index) const {
        const group& in = *std::find_if(groups_.rbegin(), groups_.rend(),
                                        [&](const group& g) { return g.first <= index; });
        const std::span<const word> words = in.word_at(to_size(index - in.first));
        std::size_t taken = 0;
        const auto take = [&] {
            const std::size_t at = taken++;
            return words[at / word_bits] >> (word_bits - 1 - at % word_bits) & 1;
        };
        small_graph<Bits> g;
        while (g.size() < in.vertices) {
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

    [[nodiscard]] std::optional<word> index_of(const small_graph<Bits>& g) const {
        const auto in = std::find_if(groups_.begin(), groups_.end(),
                                     [&](const group& some) { return some.vertices == g.size(); });
        if (in == groups_.end()) {
            return std::nullopt;
        }
        small_vector<word, 64> wanted;
        pack(g, [&](word bits) { wanted.push_back(bits); });
        std::size_t low = 0;
        for (std::size_t left = in->words.size() / in->stride; left > 1; left -= left / 2) {
            const std::size_t middle = low + left / 2;
            low = std::ranges::lexicographical_compare(wanted, in->word_at(middle)) ? low : middle;
        }
        return std::ranges::equal(wanted, in->word_at(low)) ? std::optional(in->first + low)
                                                            : std::nullopt;
    }

private:
    /// The graphs of one count of vertices.
    struct group {
        [[nodiscard]] std::span<const word> word_at(std::size_t index) const {
            return std::span(words).subspan(index * stride, stride);
        }

        std::size_t vertices;
        std::size_t stride;
        word first;
        std::vector<word> words;
    };

    static std::size_t stride_for(std::size_t n) noexcept {
        return max_of<std::size_t>(words_for(Bits == directed ? n * n : n * (n - 1) / 2), 1);
    }

    /// Calls `put` with each of the graph's `stride_for` elements.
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

    std::vector<group> groups_;
    word count_ = 0;
    word elements_ = 0;
};

} // namespace hfset::detail
