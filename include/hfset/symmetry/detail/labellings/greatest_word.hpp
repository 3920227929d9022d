#pragma once

#include <hfset/symmetry/detail/labellings/cells.hpp>

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace hfset::detail {

/// Up to this many vertices, the search is quick for every graph.
inline constexpr std::size_t quick_vertices = 12;

/// Finds a graph's canonical form. It keeps the greatest word so far, and follows each placing that
/// is as great. It recurses once for each vertex.
template <std::size_t Bits>
class greatest_word {
public:
    /// Throws limit_error after about `budget` steps, unless that is `huge`.
    greatest_word(const small_graph<Bits>& g, word budget) : g_(g), twins_(g), budget_(budget) {
        search({.unplaced = low_mask(g.size())});
    }

    small_graph<Bits> best;

private:
    static constexpr std::size_t nowhere = most_small_vertices;

    /// Returns the firm place whose search is needless from now on, or `nowhere`.
    std::size_t search(const placing& placed) {
        const std::size_t place = placed.size;
        if (placed.unplaced == 0) {
            return finish(placed);
        }
        word tied = twins_.without_waiting(contenders(placed), placed.unplaced);
        if (tied == 0) {
            return nowhere;
        }
        if (!has_best_path_ && g_.size() > quick_vertices && !std::has_single_bit(tied)) {
            probe(placed, tied);
        }
        for (tied &= placed.hopeful(starts_[place + 1]); tied != 0; tied &= tied - 1) {
            const std::size_t v = lowest_bit(tied);
            path_[place] = static_cast<std::uint8_t>(v);
            const placing next = then(placed, v);
            const std::size_t needless = next.is_in_order() ? search(next) : nowhere;
            if (needless <= place) {
                return needless < place ? needless : nowhere;
            }
        }
        return nowhere;
    }

    /// Follows one path from each of these vertices, so that the best word is good before any of
    /// them gets a whole search. Else each poor choice would have all that follows it perfected in
    /// vain.
    void probe(const placing& placed, word vertices) {
        for (; vertices != 0; vertices &= vertices - 1) {
            placing path = placed;
            for (word next = vertices; next != 0;
                 next = path.unplaced == 0 ? 0 : contenders(path)) {
                path = then(path, lowest_bit(next));
            }
        }
    }

    HFSET_DETAIL_ALWAYS_INLINE placing then(const placing& placed, std::size_t v) {
        spend(placed);
        return placed.then(v, g_.row(v).reversed(), starts_[placed.size + 1]);
    }

    /// The vertices that give the best word's column in the next place, which they may raise.
    word contenders(const placing& placed) {
        spend(placed);
        word tied = placed.unplaced;
        return compete(placed.size, greatest_column(placed, tied)) ? tied : 0;
    }

    /// Narrows `tied` to the vertices that have it.
    word_column<Bits> greatest_column(const placing& placed, word& tied) const {
        const auto narrow_to = [&tied](word vertices) {
            const bool has_any = (tied & vertices) != 0;
            tied &= has_any ? vertices : huge;
            return has_any;
        };
        word_column<Bits> greatest;
        placed.sorted_links<Bits>([&](std::size_t v) { return g_.row(v); },
                                  [&](std::size_t place, const links<Bits>& sorted) {
                                      for (std::size_t plane = 0; plane < Bits; ++plane) {
                                          const word bit = narrow_to(sorted.planes[plane]) ? 1 : 0;
                                          greatest.earlier.planes[plane] |= bit << place;
                                      }
                                      return true;
                                  });
        greatest.has_loop = narrow_to(g_.loops());
        return greatest;
    }

    /// Returns false if the best word has a greater column here. Otherwise it now has this one.
    bool compete(std::size_t place, const word_column<Bits>& next) {
        if (place < best.size()) {
            const word_column<Bits> known = best.column(place);
            const word unlike = next.earlier.unlike(known.earlier);
            if (unlike == 0 && next.has_loop == known.has_loop) {
                return true;
            }
            if (unlike == 0 ? known.has_loop
                            : has_bit(known.earlier.above(next.earlier), lowest_bit(unlike))) {
                return false;
            }
            best.shrink_to(place);
        }
        best.push(next);
        starts_.note_last_of(best);
        has_best_path_ = false;
        return true;
    }

    /// A second path to the best word shows an automorphism. From the first firm place after they
    /// fork, it leads to the same words as the first path, whose search is over.
    std::size_t finish(const placing& placed) {
        if (!has_best_path_) {
            has_best_path_ = true;
            best_path_ = path_;
            return nowhere;
        }
        std::size_t place = 0;
        while (path_[place] == best_path_[place]) {
            ++place;
        }
        do {
            ++place;
        } while (place < placed.size && !starts_.is_firm(place));
        return place;
    }

    /// Charges one pass over the placed vertices, which may sort their cells.
    void spend(const placing& placed) {
        if (budget_ == huge) {
            return;
        }
        const word in_cells = placed.size - ones_in(placed.starts);
        const word steps = Bits * (8 + placed.size + in_cells * in_cells / 4);
        if (steps > budget_) {
            throw limit_error("the graph is too large for canonical_form, which takes any of up to "
                              "12 vertices; nauty serves larger ones");
        }
        budget_ -= steps;
    }

    const small_graph<Bits>& g_;
    twin_order twins_;
    word budget_;
    cell_starts starts_;
    /// The vertices in the order in which they were placed.
    std::array<std::uint8_t, most_small_vertices> path_{};
    std::array<std::uint8_t, most_small_vertices> best_path_{};
    bool has_best_path_ = false;
};

} // namespace hfset::detail
