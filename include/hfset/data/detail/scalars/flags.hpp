#pragma once

#include <hfset/codec/detail/codecs/counted_codec.hpp>
#include <hfset/data/detail/reflection/enumerators.hpp>

#include <bit>
#include <type_traits>

namespace hfset::detail {

/// The bits of an enum's value, as many as its underlying type has.
template <class E>
    requires std::is_enum_v<E>
constexpr word bits_of_enum(E value) noexcept {
    return static_cast<word>(static_cast<std::underlying_type_t<E>>(value)) &
           low_mask(8 * sizeof(E));
}

/// The union of the enumerators that are single bits.
template <class E>
    requires std::is_enum_v<E>
consteval word all_flags() {
    constexpr enumerator<E> sign = enum_search<E>::find_sign_bit();
    word all = sign.name.empty() || listed_enum<E> ? 0 : bits_of_enum(sign.value);
    if constexpr (has_enumerators<E>) {
        for (const enumerator<E>& next : enumerators<E>) {
            all |= std::has_single_bit(bits_of_enum(next.value)) ? bits_of_enum(next.value) : 0;
        }
    }
    return all;
}

template <class E>
concept flag_enum = std::is_enum_v<E> && sizeof(E) <= sizeof(word) && all_flags<E>() != 0;

/// A code has one bit for each flag.
template <natural N, flag_enum E>
struct flags_codec : counted_codec<flags_codec<N, E>, N, E, sized_by::code> {
    constexpr flags_codec() { this->remember_count(); }

    [[nodiscard]] constexpr E decode(exact_argument<N> n) const {
        const word code = saturated(this->checked_code(*n));
        word bits = 0;
        unsigned place = 0;
        for_each_bit(flags, [&](word bit) { bits |= (code >> place++ & 1) << bit; });
        return static_cast<E>(static_cast<std::underlying_type_t<E>>(bits));
    }
    [[nodiscard]] constexpr N encode(const E& value) const {
        require_host();
        const word bits = bits_of_enum(value);
        if ((bits & ~flags) != 0) {
            throw domain_error("the value has a bit that is none of the enumerators");
        }
        word code = 0;
        unsigned place = 0;
        for_each_bit(flags, [&](word bit) { code |= (bits >> bit & 1) << place++; });
        return from_word<N>(code);
    }
    [[nodiscard]] constexpr tally<work_t<N>> measure(word bits) const {
        return tally_power<work_t<N>>(from_word<work_t<N>>(2), ones_in(flags), bits);
    }

private:
    static constexpr word flags = all_flags<E>();
};

} // namespace hfset::detail
