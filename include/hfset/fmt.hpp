#pragma once

// Both set types in the fmt library. They take the options of a string.

#include <hfset/io/print_sets.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <type_traits>

namespace hfset::detail {

template <class Set>
struct fmt_formatter : fmt::formatter<fmt::string_view> {
    void set_debug_format() = delete; // A range of sets must not quote them as strings.

    template <class Context>
    typename Context::iterator format(const Set& set, Context& context) const {
        return fmt::formatter<fmt::string_view>::format(hfset::to_string(set), context);
    }
};

} // namespace hfset::detail

template <hfset::natural N>
struct fmt::is_range<hfset::hfs<N>, char> : std::false_type {};

template <>
struct fmt::is_range<hfset::hyperset, char> : std::false_type {};

template <hfset::natural N>
struct fmt::formatter<hfset::hfs<N>> : hfset::detail::fmt_formatter<hfset::hfs<N>> {};

template <>
struct fmt::formatter<hfset::hyperset> : hfset::detail::fmt_formatter<hfset::hyperset> {};
