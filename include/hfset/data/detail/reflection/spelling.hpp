#pragma once

#include <hfset/data/detail/reflection/signatures.hpp>
#include <hfset/natural/detail/compiler.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

// The names of types, as a compiler writes them into a function's signature.

namespace hfset::detail {

template <class T>
consteval auto type_signature() {
    return std::string_view(HFSET_DETAIL_SIGNATURE);
}

/// The name of T with its namespaces, in the compiler's own way.
template <class T>
consteval std::string_view type_spelling() {
    constexpr std::string_view known = type_signature<double>();
    constexpr std::string_view whole = type_signature<T>();
    constexpr std::size_t start = known.rfind("double");
    constexpr std::string_view spelling =
        whole.substr(start, whole.size() - known.size() + (sizeof("double") - 1));
    return spelling.substr(0, spelling.find_last_not_of(' ') + 1);
}

template <class T>
concept unnamed_union = std::is_union_v<T> && own_name(type_spelling<T>()).empty();

} // namespace hfset::detail
