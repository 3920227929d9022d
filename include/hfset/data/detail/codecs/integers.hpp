#pragma once

#include <hfset/codec/detail/sizes/sizing.hpp>
#include <hfset/data/detail/codecs/characters.hpp>
#include <hfset/natural/detail/plain_natural.hpp>

#include <concepts>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace hfset::detail {

template <natural N>
class below_codec : public counted_codec<below_codec<N>, N, N> {
public:
    constexpr explicit below_codec(tally<work_t<N>> bound)
        : bound_(std::move(bound)), short_bound_(min_of(saturated(bound_), word{1} << 63)) {
        this->remember_count();
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr N decode(const N& n) const {
        return holds(n) ? n : (throw_past_count(), n);
    }
    [[nodiscard]] HFSET_DETAIL_HOT constexpr N encode(const N& n) const {
        return holds(n) ? n : (throw_not_held(), n);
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

/// Built-in integers, characters and `bool`.
template <class T>
concept machine_integer = std::integral<T> || builtin_integer<T>;

template <machine_integer T>
constexpr bool is_below_zero([[maybe_unused]] T value) noexcept {
    if constexpr (static_cast<T>(-1) < T{1}) {
        return value < T{0};
    } else {
        return false;
    }
}

/// An unsigned type in which differences of Ts wrap to their true value.
template <machine_integer T>
using wrapping_t =
#if HFSET_DETAIL_INT128
    std::conditional_t<(sizeof(T) > sizeof(word)), uint128, word>;
#else
    word;
#endif

template <natural N, machine_integer T>
class between_codec : public counted_codec<between_codec<N, T>, N, T> {
    using offset = wrapping_t<T>;

public:
    constexpr between_codec(T low, T high)
        : low_(low), high_(high), start_(static_cast<offset>(low)),
          size_(high < low ? 0 : above_low(high) + 1) {
        this->remember_count();
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr T decode(const N& n) const {
        const word code = saturated(n);
        const offset place =
            code < size_ && (sizeof(T) <= sizeof(word) || code < huge) ? code : long_place(n);
        const offset value = start_ + place;
        return static_cast<T>(value);
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr N encode(const T& value) const {
        return natural_cast<N>(checked_place(value));
    }

    [[nodiscard]] constexpr tally<work_t<N>> measure(word /*bits*/) const {
        using W = work_t<N>;
        return high_ < low_ ? from_word<W>(0)
                            : tally_sum<W>(tally_of<W>(above_low(high_)), from_word<W>(1));
    }

    /// As for `below`.
    [[nodiscard]] constexpr word unchecked_code(T value) const noexcept
        requires std::same_as<offset, word>
    {
        return above_low(value);
    }

private:
    friend sizing<between_codec>;

    [[nodiscard]] constexpr offset above_low(T value) const {
        return static_cast<offset>(value) - start_;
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

    T low_;
    T high_;
    offset start_;
    /// The count, or 0 if that does not fit.
    offset size_;
};

/// The distances go outward from the value that is nearest to zero, downward first.
template <natural N, machine_integer T>
struct sizing<between_codec<N, T>> {
    using C = between_codec<N, T>;
    using offset = wrapping_t<T>;

    static rule_id describe(const C& c, grammar& rules) {
        if (c.high_ < c.low_) {
            return rules.leaf(rule_kind::number, word{0});
        }
        return rules.with_extremes(rules.leaf(rule_kind::number, c.above_low(c.high_), 0),
                                   distance_of(c, c.low_), distance_of(c, c.high_));
    }

    static T read(const C& c, recipe_reader& in) {
        const auto [down, up] = reach(c);
        const auto distance = in.number<offset>();
        const offset turns = min_of(down, up);
        const bool takes_turns = distance <= 2 * turns;
        const offset steps = distance - (takes_turns ? distance / 2 : turns);
        const bool is_below = takes_turns ? distance % 2 == 1 : down > up;
        return static_cast<T>(c.start_ + (is_below ? down - steps : down + steps));
    }

    static void write(const C& c, const T& value, recipe_writer& out) {
        out.number(distance_of(c, value));
    }

private:
    static offset distance_of(const C& c, T value) {
        const offset place = c.checked_place(value);
        const auto [down, up] = reach(c);
        const offset steps = place < down ? down - place : place - down;
        const offset other_side = place < down ? up : down;
        const offset passed = place < down ? steps - 1 : steps;
        return steps + min_of(passed, other_side);
    }

    /// How many values lie below the one that is nearest to zero, and how many above.
    static std::pair<offset, offset> reach(const C& c) {
        const offset down = c.above_low(T{0} < c.low_ ? c.low_ : c.high_ < T{1} ? c.high_ : T{0});
        return {down, c.above_low(c.high_) - down};
    }
};

/// A bound of `between` as a T, if T holds it.
template <machine_integer T, machine_integer Bound>
constexpr T checked_bound(Bound bound) {
    if (is_below_zero(bound) != is_below_zero(static_cast<T>(bound))) {
        throw domain_error("a negative bound needs both bounds to have signed types");
    }
    return static_cast<T>(bound);
}

/// The values 0, -1, 1, -2 and so on have the codes 0, 1, 2, 3.
template <signed_number T, natural W>
constexpr T from_zigzag(const W& code) {
    T half = narrow<T>(shift_right(code, 1));
    return words_of(code)[0] % 2 == 0 ? std::move(half)
                                      : minus(minus(from_word<T>(0), half), from_word<T>(1));
}

template <natural W, signed_number T>
constexpr W to_zigzag(const T& value) {
    const bool is_negative = natural_traits<T>::is_negative(value);
    const W half = natural_cast<W>(
        is_negative ? minus(from_word<T>(0), static_cast<T>(value + from_word<T>(1))) : value);
    return checked_add(checked_add(half, half), from_word<W>(is_negative ? 1 : 0));
}

/// Every value of the number type T: ascending, or in zigzag if it has a sign. The numbers of
/// characters have the same codes, and other distances.
template <natural N, natural T, bool IsCharacter = false>
struct every_integer_codec
    : counted_codec<every_integer_codec<N, T, IsCharacter>, N, T, fixed_width<T>> {
    using W = work_t<N>;

    constexpr every_integer_codec() { this->remember_count(); }

    [[nodiscard]] constexpr T decode(const N& n) const {
        if constexpr (signed_number<T>) {
            return from_zigzag<T>(this->checked_code(n));
        } else {
            return narrow<T>(this->checked_code(n));
        }
    }

    [[nodiscard]] constexpr N encode(const T& value) const {
        if constexpr (signed_number<T>) {
            return narrow<N>(to_zigzag<W>(value));
        } else {
            return natural_cast<N>(value);
        }
    }

    [[nodiscard]] constexpr tally<W> measure(word bits) const {
        const word width = natural_traits<T>::max_bits + (signed_number<T> ? 1 : 0);
        tally<W> all = tally_power<W>(from_word<W>(2), width, max_of(bits, width + 1));
        // With a sign beside its magnitude, a class has as many values below 0 as above.
        return signed_number<T> && !builtin_integer<T> ? tally_minus(all, 1) : all;
    }
};

/// Holds the distance of every signed T.
template <signed_number T>
using distance_t =
    std::conditional_t<(natural_traits<T>::max_bits < word_bits), word,
                       std::conditional_t<fixed_width<work_t<T>>, plain_natural, work_t<T>>>;

/// For the numbers of type T. A distance need not fit N.
template <natural T, bool IsCharacter = false>
struct integer_sizing {
    template <codec C>
    static rule_id describe(const C& /*c*/, grammar& rules) {
        constexpr word bits = natural_traits<T>::max_bits;
        if constexpr (!finite_codec<C>) {
            return with_extremes(rules.add(rule_kind::any_number), rules);
        } else if constexpr (signed_number<T> && !builtin_integer<T>) {
            return with_extremes(rules.leaf(rule_kind::number, largest<T>(), bits), rules);
        } else {
            return with_extremes(
                rules.leaf(rule_kind::number, word{0}, bits + (signed_number<T> ? 1 : 0)), rules);
        }
    }

    template <codec C>
    static T read(const C& /*c*/, recipe_reader& in) {
        if constexpr (IsCharacter) {
            return static_cast<T>(character_at(in.index()));
        } else if constexpr (signed_number<T>) {
            return from_zigzag<T>(in.number<distance_t<T>>());
        } else {
            return in.number<T>();
        }
    }

    template <codec C>
    static void write(const C& /*c*/, const T& value, recipe_writer& out) {
        if constexpr (IsCharacter) {
            out.number(distance_of_character(value));
        } else if constexpr (signed_number<T>) {
            out.number(to_zigzag<distance_t<T>>(value));
        } else {
            out.number(value);
        }
    }

private:
    static rule_id with_extremes(rule_id id, [[maybe_unused]] grammar& rules) {
        if constexpr (!fixed_width<T>) {
            return id;
        } else if constexpr (IsCharacter) {
            return with_extreme_characters(id, largest<T>(), rules);
        } else if constexpr (signed_number<T>) {
            const auto greatest = to_zigzag<distance_t<T>>(largest<T>());
            return rules.with_extremes(
                id, builtin_integer<T> ? successor(greatest) : predecessor(greatest), greatest);
        } else {
            return rules.with_extremes(id, word{0}, largest<T>());
        }
    }
};

template <natural N, natural T, bool IsCharacter>
struct sizing<every_integer_codec<N, T, IsCharacter>> : integer_sizing<T, IsCharacter> {};

} // namespace hfset::detail
