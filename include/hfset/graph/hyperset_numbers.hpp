#pragma once

#include <hfset/codec/enumerate.hpp>
#include <hfset/graph/hyperset.hpp>

#include <algorithm>
#include <cstddef>
#include <ranges>
#include <vector>

// Every number names a hyperset, and every hyperset has one canonical number. The canonical
// numbers have gaps, so this is no bijection onto all numbers.

namespace hfset {

/// The hyperset of vertex 0 in `nat2digraph(n)`.
template <natural_like T>
[[nodiscard]] hyperset nat2hyperset(const T& n) {
    return {graph::from_edges(nat2digraph(n), 1), 0};
}

/// The digraph code of the minimal graph. With v vertices it has about v² bits.
template <natural N>
[[nodiscard]] N hyperset2nat(const hyperset& h) {
    return digraph2nat<N>(h.minimal_graph().edges());
}

/// Whether `hyperset2nat` gives n for the hyperset that n names.
template <natural_like T>
[[nodiscard]] bool is_canonical_number(const T& n) {
    const graph g = graph::from_edges(nat2digraph(n), 1);
    return hyperset(g, 0).minimal_graph() == g;
}

namespace detail {

struct canonical_codes {
    template <natural N>
    static void skip_gap(code_cursor<N>& at) {
        while (!at.at_end()) {
            const word bit = lowest_bit_to_change(at.code);
            if (bit == 0 && is_canonical_number(at.code)) {
                return;
            }
            set_bits_below(at.code, bit);
            at.advance();
        }
    }

private:
    /// Every vertex up to the greatest needs an edge into it. If w has none, the next canonical
    /// number gains one, no lower than the edge (0, w), or changes at the highest edge that
    /// mentions a vertex from w on. Returns the lower of those two bits, or 0 if there is no w.
    template <natural N>
    static word lowest_bit_to_change(const N& code) {
        const digraph edges = nat2digraph(code);
        std::vector<bool> is_entered(1, true);
        for (const auto& [from, to] : edges) {
            is_entered.resize(std::max({is_entered.size(), from + 1, to + 1}));
            is_entered[to] = true;
        }
        std::size_t w = is_entered.size() - 1;
        while (w > 0 && is_entered[w]) {
            --w;
        }
        if (w == 0) {
            return 0;
        }
        const auto highest = std::find_if(edges.rbegin(), edges.rend(), [w](const edge& e) {
            return std::max(e.first, e.second) >= w;
        });
        return std::min(edge_code(0, w), edge_code(highest->first, highest->second));
    }

    template <natural N>
    static void set_bits_below(N& code, word bit) {
        const auto words = words_of(code);
        code = generate<N>(words.size(), [&](std::size_t i) {
            const word ones = bit - std::min<word>(bit, i * word_bits);
            return words[i] | (ones < word_bits ? (word{1} << ones) - 1 : huge);
        });
    }
};

struct decode_hyperset {
    template <natural N>
    hyperset operator()(const N& n) const {
        return nat2hyperset(n);
    }
};

} // namespace detail

template <natural N>
using hyperset_enumeration =
    std::ranges::transform_view<detail::codes_view<N, detail::canonical_codes>,
                                detail::decode_hyperset>;

/// Each hyperset once, by canonical number, from `from` and before `to` if those are given.
/// A step searches for the next canonical number, and a wide gap takes long.
template <natural N, class... Bounds>
    requires detail::interval<Bounds...>
[[nodiscard]] hyperset_enumeration<N> all_hypersets(const Bounds&... bounds) {
    return hyperset_enumeration<N>(detail::codes_view<N, detail::canonical_codes>(bounds...), {});
}

} // namespace hfset
