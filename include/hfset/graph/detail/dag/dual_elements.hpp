#pragma once

#include <hfset/graph/detail/dag/code_parts.hpp>
#include <hfset/graph/detail/dag/powers.hpp>

#include <array>
#include <bit>
#include <concepts>

namespace hfset::detail {

/// Calls `visit(d)` with the dual decoration of each part that holds the empty set, `huge` if it
/// is too large. Only n holds the parts from 64 up, so 64 words are all the state there is.
template <class Limbs, std::invocable<word> Visit>
void for_each_dual_element(const word_sequence<Limbs>& n, repeats mode, Visit visit) {
    std::array<word, word_bits> duals{};
    const auto pass_down = [&](word part, word dual) {
        if (part % 2 == 1) {
            visit(dual);
        }
        for_each_bit(part & ~word{1},
                     [&](word element) { join_power(duals[to_size(element)], dual, mode); });
    };
    pass_down(n[0], 0);
    for_each_bit(n, [&](word member) {
        if (member >= word_bits) {
            pass_down(member, 1);
        }
    });
    for (word rest = code_parts(n, 0).low(); rest != 0; rest ^= std::bit_floor(rest)) {
        const unsigned part = width_of(rest) - 1;
        pass_down(part, duals[part]);
    }
}

} // namespace hfset::detail
