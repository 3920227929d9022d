#pragma once

#include <hfset/codec/builtin_codecs.hpp>
#include <hfset/codec/detail/codecs/adaptors.hpp>
#include <hfset/codec/detail/codecs/bit_sets.hpp>
#include <hfset/codec/detail/codecs/product.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <concepts>
#include <type_traits>
#include <utility>

// Codecs made from codecs. Each is a bijection if its parts are, and finite if they are.

namespace hfset {

/// An unbounded codec from two functions that undo each other.
template <natural N, std::invocable<const N&> Decode,
          std::invocable<const detail::mapped_t<Decode, const N&>&> Encode>
[[nodiscard]] constexpr detail::function_codec<N, Decode, Encode> make_codec(Decode decode,
                                                                             Encode encode) {
    return {std::move(decode), std::move(encode)};
}

/// A finite one, with the codes 0 to count - 1. Any other, given or computed, is a domain_error.
template <natural N, std::invocable<const N&> Decode,
          std::invocable<const detail::mapped_t<Decode, const N&>&> Encode, natural_like Count>
[[nodiscard]] constexpr detail::function_codec<N, Decode, Encode, true>
make_codec(Decode decode, Encode encode, const Count& count) {
    return {std::move(decode), std::move(encode), detail::tally_of<detail::work_t<N>>(count)};
}

/// Finite sets of what `element` numbers, as a std::vector ascending by code. Each element's code
/// is the position of one bit, so for long codes use `sparse_set_of`.
template <codec Element>
[[nodiscard]] constexpr detail::set_of_codec<Element> set_of(Element element) {
    return detail::set_of_codec<Element>(std::move(element));
}

/// A std::pair of two unbounded parts, whose codes `pairs` joins.
template <unbounded_codec First, codec_over<typename First::natural_type> Second,
          pairing Pairing = bitmerge_codec<typename First::natural_type>>
    requires unbounded_codec<Second> && codec_over<Pairing, typename First::natural_type>
[[nodiscard]] constexpr detail::pair_of_codec<First, Second, detail::pairing_join<Pairing>>
pair_of(First first, Second second, Pairing pairs = {}) {
    return {{}, {std::move(pairs)}, std::move(first), std::move(second)};
}

/// A std::pair with a finite part, in the order of `tuple_of`.
template <codec First, codec_over<typename First::natural_type> Second>
    requires finite_codec<First> || finite_codec<Second>
[[nodiscard]] constexpr detail::pair_of_codec<First, Second, detail::bitmerge_join>
pair_of(First first, Second second) {
    return {{}, {}, std::move(first), std::move(second)};
}

// clang-format off
template <codec First, codec Second, pairing Pairing>
    requires finite_codec<First> || finite_codec<Second>
void pair_of(First, Second, Pairing) = delete; // A pairing joins two unbounded parts, and one of these is finite: leave it out.

template <detail::left_out = void>
detail::parts_need_one_number_type pair_of(detail::some_codec, detail::some_codec, detail::some_codec = {}) HFSET_DETAIL_REFUSED("The parts need one number type.");
// clang-format on

/// A std::tuple. The last finite part varies fastest, and the unbounded parts, whose codes
/// `bitmerge_tuple` joins, slowest.
template <codec First, codec... Rest>
    requires detail::over_one_type<First, Rest...>
[[nodiscard]] constexpr detail::tuple_of_codec<typename First::natural_type, detail::bitmerge_join,
                                               First, Rest...>
tuple_of(First first, Rest... rest) {
    return {{}, {}, std::move(first), std::move(rest)...};
}

/// Decodes with `first`, whose values are numbers, and then with `second`. It has first's count.
template <codec First, codec_over<typename First::value_type> Second>
[[nodiscard]] constexpr detail::chained_codec<First, Second> compose(First first, Second second) {
    return {{std::move(first)}, std::move(second)};
}

/// Decodes with `base` and then applies `forward`, which `backward` undoes.
template <codec Base, std::invocable<typename Base::value_type> Forward,
          std::invocable<const detail::mapped_t<Forward, typename Base::value_type>&> Backward>
[[nodiscard]] constexpr detail::mapped_codec<Base, Forward, Backward, std::true_type>
compose(Base base, Forward forward, Backward backward) {
    return {{std::move(base)}, std::move(forward), std::move(backward)};
}

/// The same for values that are only made, as in a test: `encode` is a domain_error. `forward` may
/// take the parts of a pair or a tuple one by one.
template <codec Base, detail::takes_whole_or_parts<typename Base::value_type> Forward>
    requires(!codec<Forward>)
[[nodiscard]] constexpr detail::one_way_codec<Base, Forward> compose(Base base, Forward forward) {
    return {{std::move(base)}, {std::move(forward)}, {}};
}

} // namespace hfset
