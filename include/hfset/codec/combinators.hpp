#pragma once

#include <hfset/codec/builtin_codecs.hpp>
#include <hfset/codec/detail/combined_codecs.hpp>

#include <concepts>
#include <tuple>
#include <utility>

// Codecs made from codecs. Each is a bijection if its parts are.

namespace hfset {

/// A codec from two functions that undo each other.
template <natural N, std::invocable<const N&> Decode,
          std::invocable<const detail::mapped_t<Decode, const N&>&> Encode>
[[nodiscard]] constexpr detail::function_codec<N, Decode, Encode> make_codec(Decode decode,
                                                                             Encode encode) {
    return {{}, std::move(decode), std::move(encode)};
}

/// Finite sets of what `element` numbers, as a std::vector ascending by code.
template <codec Element>
[[nodiscard]] constexpr detail::set_of_codec<Element> set_of(Element element) {
    return {{}, std::move(element)};
}

/// A std::pair, whose two codes `pairs` joins.
template <codec First, codec_over<typename First::natural_type> Second,
          pairing Pairing = bitmerge_codec<typename First::natural_type>>
    requires codec_over<Pairing, typename First::natural_type>
[[nodiscard]] constexpr detail::pair_of_codec<First, Second, Pairing>
pair_of(First first, Second second, Pairing pairs = {}) {
    return {{}, std::move(first), std::move(second), std::move(pairs)};
}

/// A std::tuple, whose codes `bitmerge_tuple` joins.
template <codec First, codec_over<typename First::natural_type>... Rest>
[[nodiscard]] constexpr detail::tuple_of_codec<typename First::natural_type, First, Rest...>
tuple_of(First first, Rest... rest) {
    return {{}, std::tuple<First, Rest...>(std::move(first), std::move(rest)...)};
}

/// Decodes with `first`, whose values are numbers, and then with `second`.
template <codec First, codec_over<typename First::value_type> Second>
[[nodiscard]] constexpr detail::chained_codec<First, Second> compose(First first, Second second) {
    return {{}, std::move(first), std::move(second)};
}

/// Decodes with `base` and then applies `forward`, which `backward` undoes.
template <codec Base, std::invocable<typename Base::value_type> Forward,
          std::invocable<const detail::mapped_t<Forward, typename Base::value_type>&> Backward>
[[nodiscard]] constexpr detail::mapped_codec<Base, Forward, Backward>
compose(Base base, Forward forward, Backward backward) {
    return {{}, std::move(base), std::move(forward), std::move(backward)};
}

} // namespace hfset
