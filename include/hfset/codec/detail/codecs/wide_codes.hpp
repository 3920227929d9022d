#pragma once

#include <hfset/codec/detail/codecs/counted_codec.hpp>
#include <hfset/sizes/detail/grammar/grammar.hpp>

#include <concepts>

// A check must reach every value of a selection or a partition, although the 52! orders of a deck
// have no codes on a 64-bit N. So such a codec can also count and unrank in `big_natural`:
//
//   wide_codec          names the codec itself, so that a user's derived class is left out
//   wide_count()        its count, or nothing if that has over `whole_count_bits`
//   wide_decode(code)   the value of any code below that count

namespace hfset::detail {

template <class C>
concept has_wide_codes =
    fixed_width<code_t<C>> && requires { requires std::same_as<typename C::wide_codec, C>; };

/// The count of any finite codec, or nothing if it cannot be computed within the limits.
template <finite_codec C>
tally<big_natural> wide_count_of(const C& numbering) {
    if (const auto count = count_within(numbering, whole_count_bits); count.carries() <= 1) {
        return exact_count(count);
    }
    if constexpr (has_wide_codes<C>) {
        try {
            return numbering.wide_count();
        } catch (const limit_error&) {
            return std::nullopt;
        }
    }
    return std::nullopt;
}

/// Whether `wide_decode_of` takes every code below this count.
template <finite_codec C>
bool decodes_all_of(const tally<big_natural>& count) {
    return count && (has_wide_codes<C> || is_zero(*count) ||
                     bit_length(predecessor(*count)) <= natural_traits<code_t<C>>::max_bits);
}

/// The value of a code. Throws overflow_error if the codec needs the code to fit N, and it does
/// not.
template <codec C>
value_t<C> wide_decode_of(const C& numbering, const big_natural& code) {
    if constexpr (has_wide_codes<C>) {
        // The code of a part that is itself a selection may overflow, although this code fits.
        if (bit_length(code) > natural_traits<code_t<C>>::max_bits ||
            requires { requires has_wide_codes<decltype(numbering.item)>; }) {
            return numbering.wide_decode(code);
        }
    }
    return numbering.decode(natural_cast<code_t<C>>(code));
}

} // namespace hfset::detail
