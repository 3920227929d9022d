#pragma once

#include <hfset/data/detail/recursion/recursion.hpp>

#include <concepts>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace hfset {

/// A type that holds itself. `define(self)` returns its codec, where `self` stands for the result:
///
///     recursive<tree, N>([](auto self) {
///         return struct_of(field(&tree::children, list_of(self)));
///     })
///
/// A value deeper than `limits::max_depth`, or than the thread's stack allows, is a limit_error. So
/// is a code whose decoding never ends. Decoding always ends if every way back to `self` passes a
/// list, an optional, or a variant with a finite alternative.
template <class T, natural N, std::invocable<detail::self_codec<T, N>> Define>
    requires detail::codec_of<std::invoke_result_t<Define, detail::self_codec<T, N>>, T, N>
[[nodiscard]] any_codec<T, N> recursive(Define define) {
    using body = std::invoke_result_t<Define, detail::self_codec<T, N>>;
    detail::require_endless(!finite_codec<body>);
    const detail::self_codec<T, N> self;
    return detail::shared_codec<T, N, false>(detail::take_over<T, N>(
        new detail::recursive_codec<body>(self, define(detail::self_codec<T, N>(self)))));
}

namespace detail {
template <class T>
struct recursive_definition {
    template <std::invocable<self_codec<T, std::uint64_t>> Define>
    recursive_definition(Define define)
        : numbering(recursive<T, std::uint64_t>(std::move(define))) {}

    any_codec<T> numbering;
};
} // namespace detail

/// The same on std::uint64_t.
template <class T>
[[nodiscard]] any_codec<T> recursive(const detail::recursive_definition<T>& define) {
    return define.numbering;
}

} // namespace hfset
