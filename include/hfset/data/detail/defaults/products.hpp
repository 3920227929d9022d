#pragma once

#include <hfset/codec/combinators.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>

#include <array>
#include <concepts>
#include <tuple>
#include <utility>
#include <variant>

// The default codecs of pairs, tuples and complex numbers.

namespace hfset::detail {

template <class Layout, class... Parts>
struct product_default : made_of<holding::all, Parts...> {
    template <natural N, codec... Codecs>
    static constexpr product_codec<N, Layout, length_join, Codecs...> make(Codecs... each) {
        return {{}, {}, std::move(each)...};
    }
};

template <>
struct standard_codec<std::monostate> : product_default<tuple_layout<std::monostate>> {};

template <class... Parts>
struct standard_codec<std::tuple<Parts...>>
    : product_default<tuple_layout<std::tuple<Parts...>>, Parts...> {};

template <class A, class B>
struct standard_codec<std::pair<A, B>> : product_default<tuple_layout<std::pair<A, B>>, A, B> {};

template <class T>
struct standard_codec<std::array<T, 0>> : product_default<tuple_layout<std::array<T, 0>>> {};

/// A std::complex, told by its members.
template <class T>
concept complex_like = requires(const T& z, typename T::value_type part) {
    { z.real() } -> std::same_as<decltype(part)>;
    { z.imag() } -> std::same_as<decltype(part)>;
    T(part, part);
} && sizeof(T) == 2 * sizeof(typename T::value_type);

template <complex_like T>
struct further_codec<T> : made_of<holding::all, typename T::value_type> {
    using halves = std::pair<typename T::value_type, typename T::value_type>;

    template <natural N, codec Half>
    static constexpr codec auto make(Half half) {
        return converted(
            standard_codec<halves>::template make<N>(half, half),
            [](const halves& both) { return T(both.first, both.second); },
            [](const T& z) { return halves(z.real(), z.imag()); });
    }
};

} // namespace hfset::detail
