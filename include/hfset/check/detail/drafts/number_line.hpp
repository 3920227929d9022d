#pragma once

#include <hfset/data/detail/scalars/characters.hpp>
#include <hfset/data/detail/scalars/floats.hpp>

namespace hfset::detail {

/// The values of a number rule in ascending order, where each has a *place* from 0 to `last`. Only
/// those whose distance fits a word lie on it.
template <on_use Use = void>
class number_line {
    using floats = float_order<deferred<float, Use>>;
    using doubles = float_order<deferred<double, Use>>;

public:
    number_line() = default;

    /// The rule has some value.
    explicit number_line(const rule& r) : kind(r.scale.kind), bits(r.scale.bits) {
        if (r.kind != rule_kind::any_number) {
            const big_natural greatest = predecessor(r.count);
            bits = min_of(bits, bit_length(greatest));
            last = saturated(greatest);
        }
        last = min_of(last, low_mask(bits));
        zero =
            kind == number_kind::floating
                ? last / 2 + 1
                : min_of(r.scale.below, max_of(word{1} << 63, last - min_of(r.scale.above, last)));
        lowest = r.scale.origin - zero;
    }

    [[nodiscard]] word place_at(word distance) const {
        if (kind == number_kind::character) {
            return character_at(distance, lowest) - lowest;
        }
        if (kind == number_kind::floating) {
            const word all =
                bits == word_bits ? doubles::pattern_at(distance) : floats::pattern_at(distance);
            return all < zero ? zero + all : last - all;
        }
        const word turns = zero < last - zero ? zero : last - zero;
        if (distance <= 2 * turns) {
            return distance % 2 == 1 ? zero - distance / 2 - 1 : zero + distance / 2;
        }
        return turns == zero ? distance : last - distance;
    }

    [[nodiscard]] word distance_at(word place) const {
        HFSET_DETAIL_ASSERT(place <= last);
        if (kind == number_kind::character) {
            return distance_of_character(place + lowest, lowest);
        }
        if (kind == number_kind::floating) {
            const word all = place < zero ? last - place : place - zero;
            return bits == word_bits ? doubles::code_of_pattern(all) : floats::code_of_pattern(all);
        }
        if (place < zero) {
            return zero - place <= last - zero ? 2 * (zero - place) - 1 : last - place;
        }
        return place - zero <= zero ? 2 * (place - zero) : place;
    }

    /// Of a float: how many places lie between two powers of two.
    [[nodiscard]] word binade() const noexcept {
        return word{1} << (bits == word_bits ? doubles::fraction_bits : floats::fraction_bits);
    }

    friend bool operator==(const number_line&, const number_line&) = default;

    number_kind kind = number_kind::integer;
    /// The length of the longest distance, on the line or past it.
    word bits = 0;
    word last = huge;
    /// The place of the distance 0.
    word zero = 0;
    /// The integer at the place 0, modulo 2^64.
    word lowest = 0;
};

} // namespace hfset::detail
