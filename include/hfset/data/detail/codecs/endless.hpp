#pragma once

#include <hfset/codec/combinators.hpp>
#include <hfset/data/detail/codecs/integers.hpp>
#include <hfset/data/detail/codecs/sums.hpp>

#include <utility>

// A std::set<int> has 2^(2^32) values. As a finite part it would multiply a code by that count,
// which no number holds. For the same reason no code reaches its end, so it can pass for unbounded.

namespace hfset::detail {

/// A codec of this type has at least 2^least_bits values.
template <class C>
inline constexpr word least_bits = 0;

template <natural N, natural T, bool IsCharacter>
inline constexpr word least_bits<every_integer_codec<N, T, IsCharacter>> =
    min_of<word>(natural_traits<T>::max_bits + (signed_number<T> ? 1 : 0), word_bits);

template <codec Base, class Forward, class Backward>
inline constexpr word least_bits<mapped_codec<Base, Forward, Backward>> = least_bits<Base>;

template <codec Item, class Holder>
inline constexpr word least_bits<optional_codec<Item, Holder>> = least_bits<Item>;

template <natural N, codec... Alternatives>
inline constexpr word least_bits<variant_codec<N, Alternatives...>> =
    max_of(word{0}, least_bits<Alternatives>...);

template <natural N, class Shape, class Join, codec... Parts>
inline constexpr word least_bits<product_codec<N, Shape, Join, Parts...>> =
    (word{0} + ... + least_bits<Parts>);

template <codec Base>
struct endless_codec : codec_types<code_t<Base>, value_t<Base>> {
    [[nodiscard]] value_t<Base> decode(const code_t<Base>& n) const { return base.decode(n); }
    [[nodiscard]] code_t<Base> encode(const value_t<Base>& value) const {
        return base.encode(value);
    }

    Base base;
};

template <codec Base>
struct sizing<endless_codec<Base>> : base_sizing<Base> {};

/// A set or a map over these keys, as unbounded if they are 2^32 or more.
template <codec Keys, codec Base>
codec auto endless_if_wide(Base base) {
    if constexpr (finite_codec<Base> && least_bits<Keys> >= 32) {
        return endless_codec<Base>{{}, std::move(base)};
    } else {
        return base;
    }
}

} // namespace hfset::detail
