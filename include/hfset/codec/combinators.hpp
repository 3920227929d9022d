#pragma once

#include <hfset/codec/builtin_codecs.hpp>

#include <concepts>
#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

// Codecs made from codecs. Each is a bijection if its parts are.

namespace hfset {
namespace detail {

/// What `f(argument)` gives, with an expression template evaluated.
template <class F, class Argument>
using mapped_t =
    typename evaluated<std::remove_cvref_t<std::invoke_result_t<const F&, Argument>>>::type;

template <natural N, class Decode, class Encode>
struct function_codec : codec_types<N, mapped_t<Decode, const N&>> {
    using value = mapped_t<Decode, const N&>;

    [[nodiscard]] constexpr value decode(const N& n) const {
        require_natural(n);
        return to_value(n);
    }
    [[nodiscard]] constexpr N encode(const value& v) const { return natural_cast<N>(to_code(v)); }

    Decode to_value;
    Encode to_code;
};

template <codec Base, class Forward, class Backward>
struct mapped_codec
    : codec_types<typename Base::natural_type, mapped_t<Forward, typename Base::value_type>> {
    using N = typename Base::natural_type;
    using value = mapped_t<Forward, typename Base::value_type>;

    [[nodiscard]] constexpr value decode(const N& n) const { return forward(base.decode(n)); }
    [[nodiscard]] constexpr N encode(const value& v) const { return base.encode(backward(v)); }

    Base base;
    Forward forward;
    Backward backward;
};

template <codec First, codec Second>
struct chained_codec : codec_types<typename First::natural_type, typename Second::value_type> {
    using N = typename First::natural_type;
    using value = typename Second::value_type;

    [[nodiscard]] constexpr value decode(const N& n) const {
        return second.decode(first.decode(n));
    }
    [[nodiscard]] constexpr N encode(const value& v) const {
        return first.encode(second.encode(v));
    }

    First first;
    Second second;
};

template <codec Element>
struct set_of_codec
    : codec_types<typename Element::natural_type, std::vector<typename Element::value_type>> {
    using N = typename Element::natural_type;
    using value = std::vector<typename Element::value_type>;

    [[nodiscard]] constexpr value decode(const N& n) const {
        value result;
        for (const std::size_t code : nat2set(n)) {
            result.push_back(element.decode(from_word<N>(code)));
        }
        return result;
    }

    [[nodiscard]] constexpr N encode(const value& set) const {
        return collect_bits<N>(set, [this](const auto& v) { return saturated(element.encode(v)); });
    }

    Element element;
};

template <codec First, codec Second, pairing Pairing>
struct pair_of_codec
    : codec_types<typename First::natural_type,
                  std::pair<typename First::value_type, typename Second::value_type>> {
    using N = typename First::natural_type;
    using value = std::pair<typename First::value_type, typename Second::value_type>;

    [[nodiscard]] constexpr value decode(const N& n) const {
        const auto [x, y] = pairs.decode(n);
        return {first.decode(x), second.decode(y)};
    }

    [[nodiscard]] constexpr N encode(const value& pair) const {
        return pairs.encode({first.encode(pair.first), second.encode(pair.second)});
    }

    First first;
    Second second;
    Pairing pairs;
};

template <natural N, codec... Parts>
struct tuple_of_codec : codec_types<N, std::tuple<typename Parts::value_type...>> {
    using value = std::tuple<typename Parts::value_type...>;

    [[nodiscard]] constexpr value decode(const N& n) const {
        const std::vector<N> codes = bitmerge_untuple(n, sizeof...(Parts));
        return [&]<std::size_t... I>(std::index_sequence<I...>) {
            return value{std::get<I>(parts).decode(codes[I])...};
        }(std::index_sequence_for<Parts...>{});
    }

    [[nodiscard]] constexpr N encode(const value& tuple) const {
        return [&]<std::size_t... I>(std::index_sequence<I...>) {
            return bitmerge_tuple<N>({std::get<I>(parts).encode(std::get<I>(tuple))...});
        }(std::index_sequence_for<Parts...>{});
    }

    std::tuple<Parts...> parts;
};

} // namespace detail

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
