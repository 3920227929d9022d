#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>

#include <concepts>
#include <type_traits>
#include <utility>

// The codecs that `below` and `between` return.

namespace hfset::detail {

template <natural N>
class below_codec : public counted_codec<below_codec<N>, N, N, sized_by::code> {
public:
    constexpr explicit below_codec(tally<work_t<N>> bound)
        : bound_(std::move(bound)), short_bound_(min_of(saturated(bound_), word{1} << 63)) {
        this->remember_count();
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr N decode(exact_argument<N> n) const {
        if (!holds(*n)) {
            throw_past_count();
        }
        return *n;
    }
    [[nodiscard]] HFSET_DETAIL_HOT constexpr N encode(exact_argument<N> n) const {
        if (!holds(*n)) {
            throw_not_held();
        }
        return *n;
    }
    [[nodiscard]] constexpr tally<work_t<N>> measure(word /*bits*/) const { return bound_; }

    /// The code, or for any other value a number that is no code.
    [[nodiscard]] static constexpr word unchecked_code(const N& n) { return saturated(n); }

private:
    [[nodiscard]] HFSET_DETAIL_HOT constexpr bool holds(const N& n) const {
        if constexpr (builtin_integer<N> && word_sized<N>) {
            if (static_cast<word>(n) < short_bound_) [[likely]] {
                return true;
            }
        }
        require_natural(n);
        return is_below<work_t<N>>(viewed_as<work_t<N>>(n), bound_);
    }

    tally<work_t<N>> bound_;
    /// One comparison with it rules out negative numbers too.
    word short_bound_;
};

template <natural N, machine_integer T>
class between_codec : public counted_codec<between_codec<N, T>, N, T, sized_by::shape> {
    using offset = wrapping_t<T>;

public:
    constexpr between_codec(T low, T high)
        : low_(low), high_(high), start_(static_cast<offset>(low)),
          size_(is_reversed() ? 0 : above_low(high) + 1) {
        this->remember_count();
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr T decode(exact_argument<N> n) const {
        const word code = saturated(*n);
        const offset place =
            code < size_ && (sizeof(T) <= sizeof(word) || code < huge) ? code : long_place(*n);
        const offset value = start_ + place;
        return static_cast<T>(value);
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr N encode(exact_argument<T> value) const {
        return natural_cast<N>(checked_place(*value));
    }

    [[nodiscard]] constexpr tally<work_t<N>> measure(word /*bits*/) const {
        using W = work_t<N>;
        return is_reversed() ? from_word<W>(0)
                             : tally_sum<W>(tally_of<W>(above_low(high_)), from_word<W>(1));
    }

    /// The code, or for any other value a number that is no code.
    [[nodiscard]] constexpr word unchecked_code(T value) const noexcept
        requires std::same_as<offset, word>
    {
        return above_low(value);
    }

    /// The distances go outward from the value that is nearest to zero, downward first.
    rule_id describe_shape(grammar& rules) const {
        if (is_reversed()) {
            return rules.number({});
        }
        const auto big = [](offset n) { return natural_cast<big_natural>(n); };
        const auto [down, up] = reach();
        const number_scale scale{.origin = static_cast<word>(start_ + down),
                                 .below = saturated(down),
                                 .above = saturated(up)};
        return rules.with_extremes(rules.number(successor(big(above_low(high_))), scale),
                                   big(distance_of(low_)), big(distance_of(high_)));
    }

    T read_recipe(recipe_reader& in) const { return at_distance(in.number<offset>()); }
    void write_recipe(const T& value, recipe_writer& out) const { out.number(distance_of(value)); }

    /// The distance is below the count.
    [[nodiscard]] constexpr T at_distance(offset distance) const {
        const auto [down, up] = reach();
        const offset turns = min_of(down, up);
        const bool takes_turns = distance <= 2 * turns;
        const offset steps = distance - (takes_turns ? distance / 2 : turns);
        const bool is_below = takes_turns ? distance % 2 == 1 : down > up;
        return static_cast<T>(start_ + (is_below ? down - steps : down + steps));
    }

    [[nodiscard]] constexpr offset distance_of(T value) const {
        const offset place = checked_place(value);
        const auto [down, up] = reach();
        const offset steps = place < down ? down - place : place - down;
        const offset other_side = place < down ? up : down;
        const offset passed = place < down ? steps - 1 : steps;
        return steps + min_of(passed, other_side);
    }

private:
    /// Bounds of type `char` may be in order as unsigned bytes instead.
    [[nodiscard]] constexpr bool is_reversed() const noexcept {
        return high_ < low_ &&
               !(std::same_as<T, char> && is_below_zero(high_) && !is_below_zero(low_));
    }

    [[nodiscard]] constexpr offset above_low(T value) const {
        const offset difference = static_cast<offset>(value) - start_;
        return std::same_as<T, char> ? difference & 0xff : difference;
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr offset checked_place(T value) const {
        if (above_low(value) >= size_) [[unlikely]] {
            if (sizeof(T) < sizeof(offset) || value < low_ || high_ < value) {
                throw_not_held();
            }
        }
        return above_low(value);
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr offset long_place(const N& n) const {
        if (sizeof(T) < sizeof(offset) || high_ < low_ || less(above_low(high_), n)) {
            throw_past_count();
        }
        return natural_cast<offset>(n);
    }

    /// How many values lie below the one that is nearest to zero, and how many above.
    [[nodiscard]] constexpr std::pair<offset, offset> reach() const {
        const offset down = above_low(!is_below_zero(low_) ? low_ : high_ < T{1} ? high_ : T{0});
        return {down, above_low(high_) - down};
    }

    T low_;
    T high_;
    offset start_;
    /// The count, or 0 if that does not fit.
    offset size_;
};

/// A bound of `between` as a T, if T holds it.
template <machine_integer T, machine_integer Bound>
constexpr T checked_bound(Bound bound) {
    if (is_below_zero(bound) != is_below_zero(static_cast<T>(bound))) {
        throw domain_error("a negative bound needs both bounds to have signed types");
    }
    return static_cast<T>(bound);
}

/// An upper bound that was a negative `char`, and lies below `low`, counts as an unsigned byte.
template <class T>
constexpr T upper_bound_of([[maybe_unused]] T low, T high,
                           [[maybe_unused]] bool was_char) noexcept {
    if constexpr (sizeof(T) > 1) {
        if (was_char && high < low && high < T{1} && high != T{0}) {
            return static_cast<T>(high + 256);
        }
    }
    return high;
}

template <>
struct standard_codec<bool> : leaf_type {
    template <natural N>
    static constexpr between_codec<N, bool> make() {
        return {false, true};
    }
};

} // namespace hfset::detail
