#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/data/detail/containers/string.hpp>
#include <hfset/data/detail/scalars/choice.hpp>
#include <hfset/data/detail/scalars/flags.hpp>
#include <hfset/data/detail/scalars/float_range.hpp>
#include <hfset/data/detail/scalars/integers.hpp>
#include <hfset/data/detail/scalars/short_between.hpp>
#include <hfset/data/detail/scalars/text_items.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <ranges>
#include <span>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

// The codecs that others are made from. N is the type of the codes. Without it, all but
// `choice_of` and `integer_codec` are on std::uint64_t.

namespace hfset {

/// The numbers 0 to bound - 1, as N.
template <natural N, natural_like Bound>
[[nodiscard]] constexpr detail::below_codec<N> below(const Bound& bound) {
    return detail::below_codec<N>(detail::tally_of<detail::work_t<N>>(bound));
}

namespace detail {
struct below_bound {
    template <natural_like Bound>
    constexpr below_bound(const Bound& bound) : numbering(below<std::uint64_t>(bound)) {}

    below_codec<std::uint64_t> numbering;
};
} // namespace detail

template <detail::left_out = void>
[[nodiscard]] constexpr detail::below_codec<std::uint64_t> below(detail::below_bound bound) {
    return bound.numbering;
}

/// The built-in integers or characters from `low` to `high`, both included, in their common type.
/// There are none if `high` is below `low`, unless `high` is a `char` that is in order as a byte
/// from 0 to 255. So `between('\x20', '\xff')` has 224 values, whether or not `char` has a sign.
template <natural N, detail::machine_integer Low, detail::machine_integer High>
[[nodiscard]] constexpr detail::between_codec<N, std::common_type_t<Low, High>> between(Low low,
                                                                                        High high) {
    using T = std::common_type_t<Low, High>;
    const T first = detail::checked_bound<T>(low);
    return {first, detail::upper_bound_of(first, detail::checked_bound<T>(high),
                                          std::same_as<High, char>)};
}

/// Each `float` or `double` in that range, ascending and with one zero. By size, round numbers come
/// first. One bound may be an integer. A NaN is a domain_error.
template <natural N, class Low, class High>
    requires detail::float_bounds<Low, High>
[[nodiscard]] constexpr detail::float_between_codec<N, std::common_type_t<Low, High>>
between(Low low, High high) {
    using F = std::common_type_t<Low, High>;
    return {detail::checked_bound<F>(low), detail::checked_bound<F>(high)};
}

/// Every union of the enumerators of E that are single bits. Bit i of a code stands for the i-th
/// lowest of them.
template <detail::flag_enum E, natural N = std::uint64_t>
[[nodiscard]] constexpr detail::flags_codec<N, E> flags_of() {
    return {};
}

/// These values, as listed; string literals become std::string. A repeat is a domain_error.
/// Encoding is a binary search if they have a hash or an order, and otherwise linear.
template <natural N, std::ranges::input_range Values>
    requires std::equality_comparable<std::ranges::range_value_t<Values>>
[[nodiscard]] detail::choice_codec<N, detail::choice_t<std::ranges::range_value_t<Values>>>
choice_of(Values&& values) {
    using T = detail::choice_t<std::ranges::range_value_t<Values>>;
    auto&& listed = detail::without_terminator(values);
    if constexpr (detail::text_range<Values>) {
        detail::require_plain_alphabet(listed);
    }
    return detail::choice_codec<N, T>(
        detail::map_to_vector(listed, [](const T& value) { return value; }));
}

template <natural N, std::equality_comparable T>
[[nodiscard]] detail::choice_codec<N, detail::choice_t<T>>
choice_of(std::initializer_list<T> values) {
    return choice_of<N>(std::span(values));
}

/// Strings of any bytes: shorter ones first, and then by their unsigned values. Linear.
template <natural N = std::uint64_t>
[[nodiscard]] detail::string_codec<N> string_of() {
    return {};
}

/// Strings of these letters: shorter ones first, and then in the alphabet's order. Throws
/// domain_error for a multi-byte character, and for what looks like a range, such as `a-z`.
template <natural N>
[[nodiscard]] detail::string_codec<N> string_of(std::string_view alphabet) {
    detail::require_plain_alphabet(alphabet);
    return detail::string_codec<N>(alphabet);
}

/// Strings of the bytes in a std::vector<char>, whatever those are.
template <natural N = std::uint64_t, detail::byte_list Bytes>
[[nodiscard]] detail::string_codec<N> string_of(const Bytes& alphabet) {
    return detail::string_codec<N>({alphabet.data(), alphabet.size()});
}

template <detail::left_out Use = void>
[[nodiscard]] detail::string_codec<detail::short_number<Use>>
string_of(detail::converted_to<std::string_view> alphabet) {
    return string_of<detail::short_number<Use>>(alphabet.value);
}

/// Strings of `least` to `most` of the bytes in a std::vector<char>, as a finite codec.
template <natural N = std::uint64_t, detail::byte_list Bytes, natural_like Least, natural_like Most>
[[nodiscard]] detail::bounded_string_codec<N> string_of(const Bytes& alphabet, const Least& least,
                                                        const Most& most) {
    return detail::bounded_string_codec<N>(
        {alphabet.data(), alphabet.size()},
        {{natural_cast<detail::word>(least), natural_cast<detail::word>(most)}});
}

/// Strings of `least` to `most` of these letters, both included, as a finite codec. Throws
/// domain_error for a multi-byte character, and for what looks like a range, such as `a-z`.
template <natural N, natural_like Least, natural_like Most>
[[nodiscard]] detail::bounded_string_codec<N> string_of(std::string_view alphabet,
                                                        const Least& least, const Most& most) {
    detail::require_plain_alphabet(alphabet);
    return hfset::string_of<N>(std::vector<char>(alphabet.begin(), alphabet.end()), least, most);
}

template <detail::left_out Use = void>
[[nodiscard]] detail::bounded_string_codec<detail::short_number<Use>>
string_of(detail::converted_to<std::string_view> alphabet, detail::number_item<std::uint64_t> least,
          detail::number_item<std::uint64_t> most) {
    return string_of<detail::short_number<Use>>(alphabet.value, least.value, most.value);
}

/// All integers, as a signed N: 0, -1, 1, -2 and so on.
template <natural N>
    requires detail::signed_number<N>
struct integer_codec : detail::codec_types<N, N, detail::sized_by::shape, integer_codec<N>>,
                       detail::integer_shape<N, false> {
    [[nodiscard]] static constexpr N decode(exact_argument<N> n) {
        return detail::from_zigzag<N>(natural_cast<detail::work_t<N>>(*n));
    }
    [[nodiscard]] static constexpr N encode(exact_argument<N> value) {
        return detail::narrow<N>(detail::to_zigzag<detail::work_t<N>>(*value));
    }
};

} // namespace hfset
