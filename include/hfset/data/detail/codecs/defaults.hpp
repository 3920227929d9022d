#pragma once

#include <hfset/codec/combinators.hpp>
#include <hfset/data/containers.hpp>
#include <hfset/data/detail/codecs/endless.hpp>
#include <hfset/data/scalars.hpp>
#include <hfset/data/sums.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <memory>
#include <optional>
#include <ranges>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

// The codec of each standard type. Containers are told by their members, so that none is included.

namespace hfset {
template <class T>
struct codec_traits;
} // namespace hfset

namespace hfset::detail {

template <class T>
struct standard_codec {};

template <class T, class N>
concept has_own_codec = requires { codec_traits<T>::template make<N>(); };

// clang-format off
template <class T, class N>
concept has_default_codec = natural<N> && (has_own_codec<T, N> ||
    requires { standard_codec<T>::template make<N>(); }); // This type has no default codec: name one with field(), or specialise hfset::codec_traits.
// clang-format on

template <class T, natural N>
    requires has_default_codec<T, N>
constexpr codec auto default_codec() {
    if constexpr (has_own_codec<T, N>) {
        return codec_traits<T>::template make<N>();
    } else {
        return standard_codec<T>::template make<N>();
    }
}

template <class T, natural N>
using default_codec_t = decltype(default_codec<T, N>());

template <natural T>
struct standard_codec<T> {
    template <natural N>
    static constexpr every_integer_codec<N, T> make() {
        return {};
    }
};

template <>
struct standard_codec<bool> {
    template <natural N>
    static constexpr between_codec<N, bool> make() {
        return {false, true};
    }
};

/// Characters count as unsigned, whatever their sign on the platform.
template <class T>
    requires one_of<T, char, wchar_t, char8_t, char16_t, char32_t, std::byte>
struct standard_codec<T> {
    using number = std::make_unsigned_t<T>;

    template <natural N>
    static constexpr codec auto make() {
        return compose(
            every_integer_codec<N, number, !std::same_as<T, std::byte>>{},
            [](number n) { return static_cast<T>(n); }, [](T c) { return static_cast<number>(c); });
    }
};

template <class T>
    requires std::same_as<T, std::string>
struct standard_codec<T> {
    template <natural N>
    static string_codec<N> make() {
        return {};
    }
};

/// The one value of a type that holds nothing.
template <class T, natural N>
using unit_codec = product_codec<N, tuple_shape<T>, length_join>;

template <>
struct standard_codec<std::monostate> {
    template <natural N>
    static constexpr unit_codec<std::monostate, N> make() {
        return {{}, {}};
    }
};

template <template <class...> class Tuple, class... Parts>
    requires std::same_as<Tuple<Parts...>, std::tuple<Parts...>>
struct standard_codec<Tuple<Parts...>> {
    template <natural N>
        requires(has_default_codec<Parts, N> && ...)
    static constexpr codec auto make() {
        return tuple_of_codec<N, length_join, default_codec_t<Parts, N>...>(
            {}, {}, default_codec<Parts, N>()...);
    }
};

template <class A, class B>
struct standard_codec<std::pair<A, B>> {
    template <natural N>
        requires has_default_codec<A, N> && has_default_codec<B, N>
    static constexpr codec auto make() {
        return pair_of_codec<default_codec_t<A, N>, default_codec_t<B, N>, length_join>(
            {}, {}, default_codec<A, N>(), default_codec<B, N>());
    }
};

template <class... Alternatives>
struct standard_codec<std::variant<Alternatives...>> {
    template <natural N>
        requires(has_default_codec<Alternatives, N> && ...)
    static constexpr codec auto make() {
        return variant_of(default_codec<Alternatives, N>()...);
    }
};

template <class Holder, class T>
struct holder_default {
    template <natural N>
        requires has_default_codec<T, N>
    static constexpr codec auto make() {
        return optional_codec<default_codec_t<T, N>, Holder>(default_codec<T, N>());
    }
};

template <class T>
struct standard_codec<std::optional<T>> : holder_default<std::optional<T>, T> {};

template <class T>
struct standard_codec<std::unique_ptr<T>> : holder_default<std::unique_ptr<T>, T> {};

template <class T>
struct standard_codec<std::shared_ptr<T>>
    : holder_default<std::shared_ptr<T>, std::remove_const_t<T>> {};

template <class T, std::size_t Size>
struct standard_codec<std::array<T, Size>> {
    template <natural N>
        requires has_default_codec<T, N>
    static codec auto make() {
        if constexpr (Size == 0) {
            return unit_codec<std::array<T, 0>, N>({}, {});
        } else {
            return compose(
                array_of(default_codec<T, N>(), Size),
                [](std::vector<T> items) {
                    std::array<T, Size> result{};
                    std::move(items.begin(), items.end(), result.begin());
                    return result;
                },
                [](const std::array<T, Size>& items) {
                    return std::vector<T>(items.begin(), items.end());
                });
        }
    }
};

template <class C>
concept list_like =
    !std::same_as<C, std::string> && std::ranges::sized_range<C> &&
    requires(C& items, typename C::value_type item) { items.push_back(std::move(item)); };

template <class C>
concept keyed = std::ranges::sized_range<C> && requires { typename C::key_type; };

template <class C>
concept with_unique_keys = keyed<C> && requires(C& items, typename C::value_type item) {
    { items.insert(std::move(item)).second } -> std::convertible_to<bool>;
};

template <class C>
concept map_like = keyed<C> && requires { typename C::mapped_type; };

template <class C>
    requires list_like<C> || (keyed<C> && !map_like<C>)
struct standard_codec<C> {
    using T = typename C::value_type;

    template <natural N>
        requires has_default_codec<T, N>
    static codec auto make() {
        using item = default_codec_t<T, N>;
        if constexpr (list_like<C>) {
            return list_codec<item, C>(default_codec<T, N>());
        } else if constexpr (with_unique_keys<C>) {
            return endless_if_wide<item>(sparse_set_codec<item, C>(default_codec<T, N>()));
        } else {
            return multiset_codec<item, C>(default_codec<T, N>());
        }
    }
};

template <class C>
    requires map_like<C> && with_unique_keys<C>
struct standard_codec<C> {
    using K = typename C::key_type;
    using V = typename C::mapped_type;

    template <natural N>
        requires has_default_codec<K, N> && has_default_codec<V, N>
    static codec auto make() {
        using keys = default_codec_t<K, N>;
        return endless_if_wide<keys>(map_codec<keys, default_codec_t<V, N>, C>(
            default_codec<K, N>(), default_codec<V, N>()));
    }
};

} // namespace hfset::detail
