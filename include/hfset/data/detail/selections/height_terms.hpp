#pragma once

#include <hfset/data/detail/containers/orders.hpp>
#include <hfset/natural/detail/limb_arithmetic.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

// The lists of heights that come after a given one are a
// sum with a *term* for each place: the ways to fill it and the later places with greater heights.
// To decode, each place takes the least height whose term is within what is left of that sum.

namespace hfset::detail {

/// The terms from Pascal's triangle, in 64 KiB at most.
template <on_use = void>
class height_table {
public:
    /// Few short rows get this width, which is then known at compile time.
    static constexpr std::size_t deck_width = word_bits;

    static constexpr bool is_small(word top, word length) noexcept {
        return length > 1 && saturating_multiply(top + 1, length) <= deck_width * deck_width;
    }

    height_table(std::size_t top, std::size_t length)
        : width(max_of(top + 1, length <= deck_width ? deck_width : 0)), terms(width * length),
          start_bits_(width_of(2 * top + 1)), shifts_(length), starts_(length << start_bits_) {
        word lists = 1;
        for (std::size_t place = length; place-- > 0;) {
            word* const row = &terms[place * width];
            for (std::size_t height = top; height-- > 0;) {
                row[height] = row[height + 1] + (place + 1 < length ? row[height + width] : 1);
            }
            lists += row[0];
            const unsigned shift = width_of((lists - 1) >> start_bits_);
            shifts_[place] = static_cast<std::uint8_t>(shift);
            for (std::size_t slice = 0, height = top; slice >> start_bits_ == 0; ++slice) {
                while (height > 0 && row[height - 1] >> shift <= slice) {
                    --height;
                }
                starts_[(place << start_bits_) + slice] = static_cast<std::uint16_t>(height);
            }
        }
    }

    /// Takes the term off `later`.
    std::size_t take_height(std::size_t place, word& later) const noexcept {
        const word* const row = &terms[place * width];
        std::size_t height = starts_[(place << start_bits_) + to_size(later >> shifts_[place])];
        height += row[height] > later ? 1U : 0U; // One step is common, and must not be a branch.
        while (row[height] > later) [[unlikely]] {
            ++height;
        }
        later -= row[height];
        return height;
    }

    std::size_t width;
    /// The term of a height at a place is at place * width + height.
    std::vector<word> terms;

private:
    /// The sums at a place are cut into 2^start_bits_ slices, and each has a height to search from.
    unsigned start_bits_;
    std::vector<std::uint8_t> shifts_;
    std::vector<std::uint16_t> starts_;
};

/// The terms without a table, where they fit a limb. `higher` counts the heights above the one at
/// hand, and `places` this place and the later ones.
class height_formula {
public:
    /// A binomial. The factorial's odd part divides modulo 2^64, so the product may wrap.
    HFSET_DETAIL_HOT static word term(word higher, word places) noexcept {
        if (places > few && higher == 0) {
            return 0;
        }
        const std::size_t factors = to_size(places > few ? min_of(places, higher - 1) : places);
        double_limb product = 1;
        for_each_place<few>(factors, [&](std::size_t i) HFSET_DETAIL_HOT {
            product *= static_cast<limb>(higher + places - 1 - i);
        });
        const factorial& divisor = factorials[factors];
        return static_cast<limb>(static_cast<limb>(product >> divisor.twos) * divisor.odd_inverse);
    }

    /// Lowers `higher` until its term is within `later`, and takes that off.
    HFSET_DETAIL_HOT static void take_height(word& higher, word places, word& later) noexcept {
        if (places <= few) {
            higher = min_of(higher, guess(places, later));
            while (term(higher + 1, places) <= later) [[unlikely]] {
                ++higher;
            }
        }
        word found = 0;
        while ((found = term(higher, places)) > later) {
            --higher;
        }
        later -= found;
    }

private:
    /// Where no table serves, a list of more places has few heights.
    static constexpr std::size_t few = 10;

    struct factorial {
        word odd_inverse;
        unsigned twos;
        double value;
    };

    /// No binomial in a word needs more factors.
    static constexpr std::array<factorial, 34> factorials = [] {
        std::array<factorial, 34> all{{{1, 0, 1}}};
        for (std::size_t k = 1; k < all.size(); ++k) {
            const word odd = k >> lowest_bit(k);
            word inverse = odd;
            while (inverse * odd != 1) {
                inverse *= 2 - inverse * odd; // Each step doubles the bits that are right.
            }
            all[k] = {all[k - 1].odd_inverse * inverse, all[k - 1].twos + lowest_bit(k),
                      all[k - 1].value * static_cast<double>(k)};
        }
        return all;
    }();

    /// A term is about its middle factor^places / places!. No result depends on the rounding.
    HFSET_DETAIL_HOT static word guess(word places, word later) noexcept {
        const double power = static_cast<double>(later) * factorials[to_size(places)].value;
        const double root =
            places == 2   ? std::sqrt(power)
            : places == 4 ? std::sqrt(std::sqrt(power))
                          : std::pow(static_cast<float>(power), 1 / static_cast<float>(places));
        const auto middle = static_cast<std::int64_t>(root - static_cast<double>(places - 1) / 2);
        return static_cast<word>(max_of<std::int64_t>(middle, 0));
    }
};

} // namespace hfset::detail
