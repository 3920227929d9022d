#pragma once

#include <hfset/io/print_sets.hpp>

#include <string_view>
#include <version>

// Both set types in std::format, where that exists. They take the options of a string.

#ifdef __cpp_lib_format
#include <format>

template <hfset::natural N>
struct std::formatter<hfset::hfs<N>, char> : std::formatter<std::string_view, char> {
    template <class Context>
    typename Context::iterator format(const hfset::hfs<N>& h, Context& context) const {
        return std::formatter<std::string_view, char>::format(hfset::to_string(h), context);
    }
};

template <>
struct std::formatter<hfset::hyperset, char> : std::formatter<std::string_view, char> {
    template <class Context>
    typename Context::iterator format(const hfset::hyperset& h, Context& context) const {
        return std::formatter<std::string_view, char>::format(hfset::to_string(h), context);
    }
};
#endif
