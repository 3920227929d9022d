#pragma once

#include <hfset/data/detail/scalars/characters.hpp>
#include <hfset/patterns/detail/automata/automaton.hpp>

#include <array>
#include <vector>

// An automaton as the order by size sees it. There a letter is its distance among all characters,
// so simple ones come first.

namespace hfset::detail {

/// The letters that lead from one state to another. Each has a *place* among them.
template <on_use Use = void>
struct pattern_move {
    /// Distances are appended in ascending order.
    void append(code_point first, code_point last) {
        if (distances.empty() || distances.back().last + 1 != first) {
            distances.push_back({first, last});
        }
        distances.back().last = last;
        size += last - first + 1;
    }

    /// `size` if it has no such letter.
    [[nodiscard]] word place_of(word distance) const noexcept {
        word place = 0;
        for (const letter_range<Use>& range : distances) {
            if (distance <= range.last) {
                return distance < range.first ? size : place + (distance - range.first);
            }
            place += range.size();
        }
        return size;
    }

    [[nodiscard]] word distance_at(word place) const noexcept {
        const letter_range<Use>* range = distances.data();
        for (; place >= range->size(); ++range) {
            place -= range->size();
        }
        return range->first + place;
    }

    static word weight_at(word place) noexcept { return width_of(place | 1); }
    static word first_of_weight(word weight) noexcept {
        return weight == 1 ? 0 : word{1} << (weight - 1);
    }

    [[nodiscard]] word count_of_weight(word weight) const noexcept {
        return min_of(size, first_of_weight(weight + 1)) - min_of(size, first_of_weight(weight));
    }

    vertex target;
    word size = 0;
    letter_set<Use> distances{};
};

template <on_use Use = void>
struct pattern_state : automaton<Use>::state {
    explicit pattern_state(const typename automaton<Use>::state& plain)
        : automaton<Use>::state(plain) {
        std::array<const typename automaton<Use>::edge*, 256> edge_at{};
        for (const auto& edge : plain.edges) {
            for (code_point byte = edge.first; byte <= edge.last && byte < 256; ++byte) {
                edge_at[to_size(distance_of_character(byte))] = &edge;
            }
        }
        for (code_point distance = 0; distance < 256; ++distance) {
            if (const auto* const edge = edge_at[distance]) {
                move_to(edge->target).append(distance, distance);
            }
        }
        for (const auto& edge : plain.edges) {
            if (edge.last >= 256) {
                move_to(edge.target).append(max_of<code_point>(edge.first, 256), edge.last);
            }
        }
        for (const pattern_move<Use>& move : moves) {
            most_weight = max_of(most_weight, move.weight_at(move.size - 1));
        }
    }

    /// Null if no move has the letter.
    [[nodiscard]] const pattern_move<Use>* move_with(word distance) const noexcept {
        for (const pattern_move<Use>& move : moves) {
            if (move.place_of(distance) < move.size) {
                return &move;
            }
        }
        return nullptr;
    }

    /// By their simplest letters.
    std::vector<pattern_move<Use>> moves;
    word most_weight = 0;

private:
    pattern_move<Use>& move_to(vertex target) {
        for (pattern_move<Use>& move : moves) {
            if (move.target == target) {
                return move;
            }
        }
        return moves.emplace_back(pattern_move<Use>{target});
    }
};

} // namespace hfset::detail
