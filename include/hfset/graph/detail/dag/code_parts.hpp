#pragma once

#include <hfset/graph/repeats.hpp>
#include <hfset/natural/detail/build.hpp>
#include <hfset/natural/detail/kernels/dispatch.hpp>

#include <array>
#include <bit>
#include <concepts>
#include <cstddef>

namespace hfset::detail {

/// The codes of a set's elements, their elements and so on, found without making any set. From
/// the second step down they are below 64, so one word marks all that are not members.
template <class Limbs>
class code_parts {
public:
    /// `members` is the set's code less the urelement limit, and must outlive this object.
    code_parts(const word_sequence<Limbs>& members, word limit)
        : members_(members), limit_(limit), low_(members[0]) {
        for_each_high([this](word part) { low_ |= elements_of(part); });
        // A set is greater than its elements, so one pass downwards finds them all.
        for (std::size_t element = with_bit.size(); element-- > 0;) {
            low_ |= word{low_holders(element) != 0 ? 1U : 0U} << element;
        }
    }

    /// The parts below 64, as a set of bits.
    [[nodiscard]] word low() const noexcept { return low_; }

    /// A part's elements, as a set of bits.
    [[nodiscard]] word elements_of(word part) const noexcept {
        return part < limit_ ? 0 : part - limit_;
    }

    /// The set itself is not counted.
    [[nodiscard]] word size() const {
        return ones_in(low_) +
               (members_.size() > 1 ? count_bits(members_) - ones_in(members_[0]) : 0);
    }

    /// The pairs of a set and an element, among the parts and the set itself.
    [[nodiscard]] word membership_count() const {
        word count = count_bits(members_);
        for (std::size_t element = 0; element < with_bit.size(); ++element) {
            count += ones_in(low_holders(element));
        }
        for_each_high([&](word part) { count += ones_in(elements_of(part)); });
        return count;
    }

    /// Calls `visit(part)` for each, ascending.
    template <std::invocable<word> Visit>
    void for_each(Visit visit) const {
        for_each_bit(low_, visit);
        for_each_high(visit);
    }

    /// Calls `visit(part)` for each that has this element, ascending.
    template <std::invocable<word> Visit>
    void for_each_holder(word element, Visit visit) const {
        if (element < with_bit.size()) {
            for_each_bit(low_holders(to_size(element)), visit);
        }
        if (element < word_bits) {
            for_each_high([&](word part) {
                if ((elements_of(part) >> element & 1) != 0) {
                    visit(part);
                }
            });
        }
    }

private:
    /// For each bit that a number below 64 can have, the set of the numbers that have it.
    static constexpr std::array<word, 6> with_bit{0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc,
                                                  0xf0f0f0f0f0f0f0f0, 0xff00ff00ff00ff00,
                                                  0xffff0000ffff0000, 0xffffffff00000000};

    [[nodiscard]] word low_holders(std::size_t element) const noexcept {
        return limit_ < word_bits ? low_ & with_bit[element] << limit_ : 0;
    }

    template <std::invocable<word> Visit>
    void for_each_high(Visit visit) const {
        for (std::size_t index = 1; index < members_.size(); ++index) {
            for_each_bit(members_[index], [&](word bit) { visit(index * word{word_bits} + bit); });
        }
    }

    const word_sequence<Limbs>& members_;
    word limit_;
    word low_;
};

// Joining 2^exponent to a code, where a repeat collapses or carries.

constexpr void join_power(word& code, word exponent, repeats mode) noexcept {
    const word power = saturating_exp2(exponent);
    code = mode == repeats::carry ? saturating_add(code, power) : code | power;
}

template <natural N>
constexpr void join_power(bit_collector<N>& code, word exponent, repeats mode) {
    if (mode == repeats::carry) {
        code.add(exponent);
    } else {
        code.set(exponent);
    }
}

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
