#pragma once

#include <hfset/natural/detail/mixed_radix.hpp>
#include <hfset/natural/detail/needs_clang_16.hpp>
#include <hfset/natural/detail/plain_natural.hpp>

#include <ranges>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

// A number as a run of choices and a rest, which docs/numberings.md defines.

namespace hfset::detail {

/// Ascending positions of set bits.
using bit_list = std::vector<word>;

inline plain_natural plain(word n) { return from_word<plain_natural>(n); }
inline plain_natural plain_power(word exponent) { return shift_left(plain(1), exponent); }
inline plain_natural plain_ones(word count) { return plain_power(count) - plain(1); }

inline plain_natural mask_of(std::span<const word> positions) {
    bit_collector<plain_natural> mask;
    for (const word position : std::views::reverse(positions)) {
        mask.set(position);
    }
    return mask.finish();
}

inline bit_list positions_in(const plain_natural& mask) {
    bit_list positions;
    for_each_bit(words_of(mask), [&](word position) { positions.push_back(position); });
    return positions;
}

/// A radix that is a power of two costs the length of its digit, and any other that of the state.
class choice_reader {
public:
    explicit choice_reader(plain_natural state) noexcept : state_(std::move(state)) {}

    /// Whether every choice from here on is 0.
    [[nodiscard]] bool is_spent() const { return used_ >= bit_length(state_); }

    /// A digit of radix 2^count.
    plain_natural bits(word count) {
        return bit_field<plain_natural>(words_of(state_),
                                        std::exchange(used_, saturating_add(used_, count)), count);
    }

    plain_natural digit(const plain_natural& radix) {
        if (is_power_of_two(radix)) {
            return bits(bit_length(radix) - 1);
        }
        plain_natural result;
        std::tie(state_, result) = plain_natural::long_divide(rest(), radix);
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

    plain_natural number() {
        const word width = count();
        return plain_ones(width) + bits(width);
    }

    [[nodiscard]] plain_natural rest() const {
        return is_spent() ? plain_natural() : shift_right(state_, used_);
    }

private:
    plain_natural state_;
    /// The low bits of `state_` that are read already.
    word used_ = 0;
};

/// Collects choices, and folds them as a tree of products.
class choice_writer {
public:
    /// `refuse_past(bits)` throws if the code may not be that long.
    explicit choice_writer(void (*refuse_past)(word)) noexcept : require_bits_(refuse_past) {}

    /// Throws if the code may not have this many bits.
    void expect(word bits) const { require_bits_(bits); }

    void digit(plain_natural radix, plain_natural value) {
        if (!is_zero(value)) {
            expect(least_bits_ + bit_length(value));
        }
        least_bits_ += bit_length(radix) - 1;
        if (!radices_.empty() && bit_length(radices_.back()) + bit_length(radix) <= word_bits) {
            const word below = saturated(radices_.back());
            digits_.back() = plain(saturated(digits_.back()) + below * saturated(value));
            radices_.back() = plain(below * saturated(radix));
        } else {
            digits_.push_back(std::move(value));
            radices_.push_back(std::move(radix));
        }
    }

    void bits(word count, plain_natural value) { digit(plain_power(count), std::move(value)); }
    void more(bool is_yes) { bits(1, plain(is_yes ? 1 : 0)); }
    void count(word n) { bits(n + 1, plain_ones(n)); }

    void number(const plain_natural& n) {
        const word width = bit_length(successor(n)) - 1;
        count(width);
        bits(width, n - plain_ones(width));
    }

    plain_natural finish(plain_natural rest) && {
        expect(is_zero(rest) ? 0 : least_bits_ + bit_length(rest));
        digits_.push_back(std::move(rest));
        return join_mixed<plain_natural>(digits_, radices_);
    }

private:
    void (*require_bits_)(word);
    /// The product of the radices so far is at least 2 to this.
    word least_bits_ = 0;
    std::vector<plain_natural> digits_;
    std::vector<plain_natural> radices_;
};

} // namespace hfset::detail
