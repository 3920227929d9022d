#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <type_traits>

namespace hfset::detail {

/// A bitset as the number that it spells.
template <natural N, class Bits, std::size_t Size>
struct bitset_codec : counted_codec<bitset_codec<N, Bits, Size>, N, Bits, sized_by::shape> {
    bitset_codec() { this->remember_count(); }

    [[nodiscard]] Bits decode(exact_argument<N> n) const { return bits_of(this->checked_code(*n)); }
    [[nodiscard]] N encode(exact_argument<Bits> bits) const { return number_of<N>(*bits); }
    [[nodiscard]] tally<work_t<N>> measure(word bits) const {
        return tally_power<work_t<N>>(from_word<work_t<N>>(2), Size, bits);
    }

    static rule_id describe_shape(grammar& rules) { return rules.codes_below(big_power(Size)); }
    static Bits read_recipe(recipe_reader& in) { return bits_of(in.number<number>()); }
    static void write_recipe(const Bits& bits, recipe_writer& out) {
        out.number(number_of<number>(bits));
    }

private:
    using number = std::conditional_t<Size <= word_bits, word, big_natural>;

    template <natural T>
    static Bits bits_of(const T& n) {
        if constexpr (Size <= word_bits) {
            return Bits(saturated(n));
        } else {
            Bits bits;
            for_each_bit(words_of(n), [&](word place) { bits.set(to_size(place)); });
            return bits;
        }
    }

    template <natural T>
    static T number_of(const Bits& bits) {
        if constexpr (Size <= word_bits) {
            return from_word<T>(bits.to_ullong());
        } else {
            std::array<word, words_for(Size)> words{};
            for (std::size_t place = 0; place < Size; ++place) {
                words[place / word_bits] |= word{bits[place]} << place % word_bits;
            }
            return from_words<T>(word_span(words));
        }
    }
};

template <natural N, class Bits, std::size_t Size>
inline constexpr word least_bits<bitset_codec<N, Bits, Size>> = Size;

/// A std::bitset, told by its members.
template <template <std::size_t> class Bits, std::size_t Size>
    requires requires(Bits<Size> bits) {
        Bits<Size>(bits.to_ullong());
        bits.set(Size).flip();
        { bits.test(Size) } -> std::same_as<bool>;
    }
struct further_codec<Bits<Size>> : leaf_type {
    template <natural N>
    static bitset_codec<N, Bits<Size>, Size> make() {
        return {};
    }
};

} // namespace hfset::detail
