#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/natural/detail/big_natural.hpp>
#include <hfset/natural/detail/mixed_radix.hpp>
#include <hfset/natural/detail/needs_clang_16.hpp>

#include <span>
#include <tuple>
#include <utility>
#include <vector>

// A number as a run of choices and a rest, which docs/numberings.md defines.

namespace hfset::detail {

/// Ascending positions of set bits.
using bit_list = std::vector<word>;

inline big_natural mask_of(std::span<const word> positions) {
    bit_collector<big_natural> mask;
    for (const word position : backwards(positions)) {
        mask.set(position);
    }
    return mask.finish();
}

inline bit_list positions_in(const big_natural& mask) {
    bit_list positions;
    for_each_bit(words_of(mask), [&](word position) { positions.push_back(position); });
    return positions;
}

/// A radix that is a power of two costs the length of its digit, and any other that of the state.
template <on_use = void>
class choice_reader {
public:
    explicit choice_reader(big_natural state) noexcept : state_(std::move(state)) {}

    /// Whether every choice from here on is 0.
    [[nodiscard]] bool is_spent() const { return used_ >= bit_length(state_); }

    /// A digit of radix 2^count.
    big_natural bits(word count) {
        return bit_field<big_natural>(words_of(state_),
                                      std::exchange(used_, saturating_add(used_, count)), count);
    }

    big_natural digit(const big_natural& radix) {
        if (is_power_of_two(radix)) {
            return bits(bit_length(radix) - 1);
        }
        big_natural result;
        std::tie(state_, result) = big_natural::long_divide(rest(), radix);
        used_ = 0;
        return result;
    }

    bool more() { return !is_spent() && window(words_of(state_), used_++) % 2 == 1; }

    word count() {
        word result = 0;
        while (more()) {
            ++result;
        }
        return result;
    }

    big_natural number() {
        const word width = count();
        return big_ones(width) + bits(width);
    }

    [[nodiscard]] big_natural rest() const {
        return is_spent() ? big_natural() : shift_right(state_, used_);
    }

private:
    big_natural state_;
    /// The low bits of `state_` that are read already.
    word used_ = 0;
};

/// Collects choices, and folds them as a tree of products.
template <on_use = void>
class choice_writer {
public:
    /// `refuse_past(bits)` throws if the code may not be that long.
    explicit choice_writer(void (*refuse_past)(word)) noexcept : require_bits_(refuse_past) {}

    /// Throws if the code may not have this many bits.
    void expect(word bits) const { require_bits_(bits); }

    void digit(big_natural radix, big_natural value) {
        if (!is_zero(value)) {
            expect(least_bits_ + bit_length(value));
        }
        least_bits_ += bit_length(radix) - 1;
        if (!radices_.empty() && bit_length(radices_.back()) + bit_length(radix) <= word_bits) {
            const word below = saturated(radices_.back());
            digits_.back() = big_number(saturated(digits_.back()) + below * saturated(value));
            radices_.back() = big_number(below * saturated(radix));
        } else {
            digits_.push_back(std::move(value));
            radices_.push_back(std::move(radix));
        }
    }

    void bits(word count, big_natural value) { digit(big_power(count), std::move(value)); }
    void more(bool is_yes) { bits(1, big_number(is_yes ? 1 : 0)); }
    void count(word n) { bits(n + 1, big_ones(n)); }

    void number(const big_natural& n) {
        const word width = bit_length(successor(n)) - 1;
        count(width);
        bits(width, n - big_ones(width));
    }

    big_natural finish(big_natural rest) && {
        expect(is_zero(rest) ? 0 : least_bits_ + bit_length(rest));
        digits_.push_back(std::move(rest));
        return join_mixed<big_natural>(digits_, radices_);
    }

private:
    void (*require_bits_)(word);
    /// The product of the radices so far is at least 2 to this.
    word least_bits_ = 0;
    std::vector<big_natural> digits_;
    std::vector<big_natural> radices_;
};

} // namespace hfset::detail
