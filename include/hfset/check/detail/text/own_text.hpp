#pragma once

#include <hfset/data/detail/recursion/stack.hpp>

#include <concepts>
#include <memory>
#include <ostream>
#include <sstream>
#include <string>
#include <type_traits>
#include <utility>

// Finding and calling a type's own `operator<<`.

namespace hfset::detail {

namespace stream_lookup {

struct not_own {};

struct converted {
    template <class T>
    converted(const T& /*value*/) {}
};

// An operator that is reached only through a conversion does no better than these two.

not_own operator<<(std::ostream& out, converted value);

template <class E>
    requires std::is_enum_v<E>
not_own operator<<(std::ostream& out, const E& value);

template <class T>
concept has_own_text = requires(std::ostream& out, const T& value) {
    requires !std::same_as<decltype(operator<<(out, value)), not_own>;
};

} // namespace stream_lookup

using stream_lookup::has_own_text;

/// The T whose operator is running. That may itself call `describe_value` for it.
template <class T>
const T*& value_in_stream() noexcept {
    thread_local const T* value = nullptr;
    return value;
}

/// Whether this value's own operator is running. That of an enum gets a copy, so any value counts.
template <has_own_text T>
bool is_in_stream(const T& value) noexcept {
    return std::is_enum_v<T> ? value_in_stream<T>() != nullptr
                             : value_in_stream<T>() == std::addressof(value);
}

template <class File, has_own_text T>
std::string own_text(const T& value) {
    struct streaming {
        ~streaming() { value_in_stream<T>() = outer; }
        const T* outer;
    };
    const recursion_level level;
    const streaming scope{std::exchange(value_in_stream<T>(), std::addressof(value))};
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out << value;
    return out.str();
}

} // namespace hfset::detail
