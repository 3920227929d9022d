#pragma once

#include <hfset/codec/builtin_codecs.hpp>

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

// The codecs that the combinators return.

namespace hfset::detail {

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
        return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
            return value{std::get<Index>(parts).decode(codes[Index])...};
        }(std::index_sequence_for<Parts...>{});
    }

    [[nodiscard]] constexpr N encode(const value& tuple) const {
        return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
            return bitmerge_tuple<N>({std::get<Index>(parts).encode(std::get<Index>(tuple))...});
        }(std::index_sequence_for<Parts...>{});
    }

    std::tuple<Parts...> parts;
};

} // namespace hfset::detail
