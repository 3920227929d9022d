#pragma once

#include <hfset/data/detail/scalars/floats.hpp>
#include <hfset/data/detail/scalars/ranges.hpp>
#include <hfset/natural/detail/counting/binomial.hpp>

#include <bit>
#include <concepts>
#include <limits>

// `between` for floats. docs/numberings.md has both its orders.

namespace hfset::detail {

/// The magnitudes from `first` to `last`, none of them 0, counted by their keys.
template <ieee_float F>
struct magnitude_range {
    using order = float_order<F>;

    [[nodiscard]] constexpr word size() const noexcept { return last + 1 - first; }

    /// Counts those whose key differs from this one in its lowest `free` bits at most, which are 0.
    [[nodiscard]] constexpr word count_keys(word key, unsigned free) const noexcept {
        if (size() == 0) {
            return 0;
        }
        const word base = order::magnitude_of(key);
        return count_below(last + 1, base, free) - count_below(first, base, free);
    }

    word first = 1;
    word last = 0;

private:
    /// The free bits are the lowest of the exponent's turn, and the highest of the fraction.
    static constexpr word count_below(word bound, word base, unsigned free) noexcept {
        const word fraction_free = free <= 2 * order::mixed
                                       ? free / 2
                                       : min_of<word>(free - order::mixed, order::fraction_bits);
        const word first_turn = order::turn_of(base >> order::fraction_bits);
        const word end_turn = first_turn + (word{1} << (free - fraction_free));
        const auto turns_below = [&](word turn, word parity) {
            const word end = min_of(max_of(turn, first_turn), end_turn);
            return (end + 1 - parity) / 2 - (first_turn + 1 - parity) / 2;
        };
        // The odd turns go up from the bias, and the even ones down.
        const word field = bound >> order::fraction_bits;
        const word turn = order::turn_of(field);
        const word lower_fields =
            turns_below(end_turn, 0) +
            (field > order::bias ? turns_below(turn, 1) : 0 - turns_below(turn + 1, 0));
        const word fixed = order::fraction_bits - fraction_free;
        const word fraction = bound & low_mask(order::fraction_bits);
        const word in_field = (fraction + low_mask(fixed) - (base & low_mask(fixed))) >> fixed;
        return (lower_fields << fraction_free) +
               (first_turn <= turn && turn < end_turn ? in_field : 0);
    }
};

template <natural N, ieee_float F>
class float_between_codec : public counted_codec<float_between_codec<N, F>, N, F, sized_by::shape> {
    using order = float_order<F>;

public:
    constexpr float_between_codec(F low, F high) : low_(place_of(low)), high_(place_of(high)) {
        if (!is_number(low_) || !is_number(high_)) {
            throw domain_error("a bound is not a number");
        }
        if (low_ <= high_ && high_ > zero) {
            positive_ = {max_of(low_, zero + 1) - zero, high_ - zero};
        }
        if (low_ <= high_ && low_ < zero) {
            negative_ = {zero - min_of(high_, zero - 1), zero - low_};
        }
        this->remember_count();
    }

    [[nodiscard]] constexpr F decode(exact_argument<N> n) const {
        return value_at(low_ + saturated(this->checked_code(*n)));
    }
    [[nodiscard]] constexpr N encode(exact_argument<F> value) const {
        return from_word<N>(checked_place(*value) - low_);
    }
    [[nodiscard]] constexpr tally<work_t<N>> measure(word /*bits*/) const {
        return tally_of<work_t<N>>(size());
    }

    /// No variation finds the neighbours of the bounds, so those are extremes too.
    rule_id describe_shape(grammar& rules) const {
        const rule_id id = rules.number(big_number(size()), {number_kind::opaque});
        for (word step = 0; step < min_of<word>(size(), 2); ++step) {
            rules.with_extremes(id, big_number(distance_of(low_ + step)),
                                big_number(distance_of(high_ - step)));
        }
        return id;
    }
    F read_recipe(recipe_reader& in) const { return value_at(place_at(in.short_number())); }
    void write_recipe(const F& value, recipe_writer& out) const {
        out.number(distance_of(checked_place(value)));
    }

private:
    // A float's *place* is `zero` plus or minus its magnitude.

    static constexpr word zero = word{1} << (order::bits - 1);

    static constexpr word place_of(F value) noexcept {
        const word all = std::bit_cast<typename order::pattern>(value);
        return all < zero ? zero + all : zero - (all - zero);
    }

    static constexpr F value_at(word place) noexcept {
        return std::bit_cast<F>(static_cast<typename order::pattern>(
            place < zero ? zero + (zero - place) : place - zero));
    }

    static constexpr word magnitude_at(word place) noexcept {
        return place < zero ? zero - place : place - zero;
    }

    static constexpr bool is_number(word place) noexcept {
        return magnitude_at(place) <= zero - (word{1} << order::fraction_bits);
    }

    [[nodiscard]] constexpr word size() const noexcept {
        return high_ < low_ ? 0 : high_ - low_ + 1;
    }
    [[nodiscard]] word zeros() const noexcept { return low_ <= zero && zero <= high_ ? 1 : 0; }

    [[nodiscard]] constexpr word checked_place(F value) const {
        const word place = place_of(value);
        if (place < low_ || high_ < place) {
            throw_not_held();
        }
        return place;
    }

    [[nodiscard]] word count_keys(word key, unsigned free) const noexcept {
        return positive_.count_keys(key, free) + negative_.count_keys(key, free);
    }

    [[nodiscard]] word distance_of(word place) const {
        if (place == zero) {
            return 0;
        }
        const word key = order::key_of(magnitude_at(place));
        word distance = zeros() + (place < zero ? positive_.count_keys(key, 0) : 0);
        for_each_bit(key, [&](word bit) {
            distance += count_keys(key & ~low_mask(bit + 1), static_cast<unsigned>(bit));
        });
        return distance;
    }

    /// Finds the key from its highest bit down.
    [[nodiscard]] word place_at(word distance) const {
        if (distance < zeros()) {
            return zero;
        }
        distance -= zeros();
        word key = 0;
        for (unsigned bit =
                 least_where(0U, order::bits - 1,
                             [&](unsigned free) { return distance < count_keys(0, free); });
             bit-- > 0;) {
            if (const word before = count_keys(key, bit); before <= distance) {
                distance -= before;
                key |= word{1} << bit;
            }
        }
        const word magnitude = order::magnitude_of(key);
        return distance < positive_.count_keys(key, 0) ? zero + magnitude : zero - magnitude;
    }

    word low_;
    word high_;
    magnitude_range<F> positive_;
    magnitude_range<F> negative_;
};

/// One is a float, and the other a float or an integer.
template <class Low, class High>
concept float_bounds = (ieee_float<Low> && (ieee_float<High> || machine_integer<High>)) ||
                       (machine_integer<Low> && ieee_float<High>);

/// A bound of `between` as an F, if F holds it.
template <ieee_float F, class Bound>
constexpr F checked_bound(Bound bound) {
    return exact_number<F>(bound);
}

} // namespace hfset::detail
