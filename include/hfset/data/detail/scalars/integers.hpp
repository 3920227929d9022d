#pragma once

#include <hfset/codec/combinators.hpp>
#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>
#include <hfset/data/detail/scalars/characters.hpp>
#include <hfset/natural/detail/big_natural.hpp>

#include <concepts>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace hfset::detail {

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

/// Holds the distance of every signed T.
template <signed_number T>
using distance_t =
    std::conditional_t<(natural_traits<T>::max_bits < word_bits), word,
                       std::conditional_t<fixed_width<work_t<T>>, big_natural, work_t<T>>>;

/// The shape of the numbers of type T, which need not fit the codec's N.
template <natural T, bool IsFinite, bool IsCharacter = false>
struct integer_shape {
    integer_shape() = default;
    HFSET_DETAIL_NEVER_MOVED(integer_shape);

    static rule_id describe_shape(grammar& rules) {
        constexpr word bits = natural_traits<T>::max_bits;
        constexpr number_scale scale{
            .kind = IsCharacter ? number_kind::character : number_kind::integer,
            .below = !signed_number<T>    ? 0
                     : builtin_integer<T> ? saturating_exp2(bits)
                                          : low_mask(bits),
            .bits = fixed_width<T> ? bits + (signed_number<T> ? 1 : 0) : huge};
        if constexpr (!fixed_width<T>) {
            return rules.add({.kind = rule_kind::any_number, .scale = scale});
        } else {
            // With a sign beside its magnitude, a class has as many values below 0 as above.
            const big_natural count = !signed_number<T>    ? big_power(bits)
                                      : builtin_integer<T> ? big_power(bits + 1)
                                                           : big_ones(bits + 1);
            const rule_id id = IsFinite || rules.is_for_check
                                   ? rules.number(count, scale)
                                   : rules.add({.kind = rule_kind::any_number, .scale = scale});
            if constexpr (IsCharacter) {
                return with_extreme_characters(id, 0, largest<T>(), rules);
            } else if constexpr (signed_number<T>) {
                // The last two distances are those of the least and the greatest value.
                return rules.with_extremes(id, predecessor(count), count - big_number(2));
            } else {
                return rules.with_extremes(id, {}, predecessor(count));
            }
        }
    }

    static T read_recipe(recipe_reader& in) {
        if constexpr (IsCharacter) {
            return static_cast<T>(character_at(in.short_number()));
        } else if constexpr (signed_number<T>) {
            return from_zigzag<T>(in.number<distance_t<T>>());
        } else {
            return in.number<T>();
        }
    }

    static void write_recipe(const T& value, recipe_writer& out) {
        if constexpr (IsCharacter) {
            out.number(distance_of_character(value));
        } else if constexpr (signed_number<T>) {
            out.number(to_zigzag<distance_t<T>>(value));
        } else {
            out.number(value);
        }
    }
};

/// Every value of the number type T: ascending, or in zigzag if it has a sign. The numbers of
/// characters have the same codes, and other distances.
template <natural N, natural T, bool IsCharacter = false>
struct every_integer_codec
    : counted_codec<every_integer_codec<N, T, IsCharacter>, N, T, sized_by::shape, fixed_width<T>>,
      integer_shape<T, fixed_width<T>, IsCharacter> {
    using W = work_t<N>;

    constexpr every_integer_codec() { this->remember_count(); }

    [[nodiscard]] constexpr T decode(exact_argument<N> n) const {
        if constexpr (signed_number<T>) {
            return from_zigzag<T>(this->checked_code(*n));
        } else {
            return narrow<T>(this->checked_code(*n));
        }
    }

    [[nodiscard]] constexpr N encode(exact_argument<T> value) const {
        if constexpr (signed_number<T>) {
            return narrow<N>(to_zigzag<W>(*value));
        } else {
            return natural_cast<N>(*value);
        }
    }

    [[nodiscard]] constexpr tally<W> measure(word bits) const {
        const word width = natural_traits<T>::max_bits + (signed_number<T> ? 1 : 0);
        tally<W> all = tally_power<W>(from_word<W>(2), width, max_of(bits, width + 1));
        return signed_number<T> && !builtin_integer<T> ? tally_minus(all, 1) : all;
    }
};

template <natural N, natural T, bool IsCharacter>
inline constexpr word least_bits<every_integer_codec<N, T, IsCharacter>> =
    min_of<word>(natural_traits<T>::max_bits + (signed_number<T> ? 1 : 0), word_bits);

template <natural T>
struct standard_codec<T> : leaf_type {
    template <natural N>
    static constexpr every_integer_codec<N, T> make() {
        return {};
    }
};

/// Characters count as unsigned, whatever their sign on the platform.
template <class T>
    requires character<T> || std::same_as<T, std::byte>
struct standard_codec<T> : leaf_type {
    using number = std::make_unsigned_t<T>;

    template <natural N>
    static constexpr codec auto make() {
        return converted(
            every_integer_codec<N, number, character<T>>{},
            [](number n) { return static_cast<T>(n); }, [](T c) { return static_cast<number>(c); });
    }
};

} // namespace hfset::detail
