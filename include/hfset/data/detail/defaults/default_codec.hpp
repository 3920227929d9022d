#pragma once

#include <hfset/container/detail/sharing.hpp>
#include <hfset/data/detail/defaults/ending.hpp>
#include <hfset/data/detail/defaults/problems.hpp>
#include <hfset/data/detail/recursion/recursion.hpp>

#include <atomic>
#include <memory>
#include <type_traits>
#include <utility>

// Start here. Each family of codecs has the defaults of its own types, and this puts them together.

namespace hfset::detail {

/// T's codec, from the defaults of its parts.
template <class T, natural N, nulls Nulls, class... Parts>
constexpr codec auto assemble(type_list<Parts...> /*all*/) {
    constexpr holding how = maker<T>::holds;
    if constexpr (Nulls == nulls::never && how == holding::pointee) {
        return never_null_pointer<T>(default_codec<Parts, N, Nulls>()...);
    } else {
        auto whole = maker<T>::template make<N>(default_codec<Parts, N, Nulls>()...);
        if constexpr (Nulls == nulls::never && how == holding::one &&
                      (unbounded_codec<decltype(default_codec<Parts, N, Nulls>())> && ...)) {
            return ending_codec<decltype(whole)>{{std::move(whole)}};
        } else {
            return whole;
        }
    }
}

/// The definition of a struct that holds itself. Its own type then names no part, so structs that
/// hold each other are compiled once each.
template <class T, natural N, nulls Nulls>
struct derived_definition {
    /// Made on first use and never destroyed, so that it serves after `main` too. A user's traits
    /// may use it while it is made. That is then an error, where a static's guard would abort.
    static const auto& get() {
        using body = decltype(assemble<T, N, Nulls>(typename maker<T>::parts{}));
        static std::atomic<const body*> kept = nullptr;
        const body* known = kept.load(std::memory_order_acquire);
        return known != nullptr ? *known : define(kept);
    }

private:
    template <codec Body>
    HFSET_DETAIL_NEVER_INLINE static const Body& define(std::atomic<const Body*>& kept) {
        const recursion_level level;
        return keep_first(
            kept, std::make_unique<const Body>(assemble<T, N, Nulls>(typename maker<T>::parts{})));
    }
};

template <class T, natural N, nulls Nulls>
constexpr codec auto default_codec() {
    if constexpr (has_own_codec<T, N>) {
        return codec_traits<T>::template make<N>();
    } else if constexpr (recursive_struct<T>) {
        return level_codec<T, N, derived_definition<T, N, Nulls>>{};
    } else {
        static_assert(lacks_traits<T> || standard_type<T>,
                      "This type's codec_traits has no make<N>() that can be called with this N.");
        return assemble<T, N, Nulls>(typename maker<T>::parts{});
    }
}

/// This stands between a signature and `default_codec`, since Clang works out a function's return
/// type before it checks the function's constraints.
template <class T, natural N, nulls Nulls>
    requires has_default_codec<T, N>
auto checked_default() {
    return std::type_identity<decltype(default_codec<T, N, Nulls>())>{};
}

template <class T, natural N, nulls Nulls = nulls::allowed>
using default_codec_t = typename decltype(checked_default<T, N, Nulls>())::type;

} // namespace hfset::detail
