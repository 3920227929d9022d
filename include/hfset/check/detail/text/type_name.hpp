#pragma once

#include <hfset/data/detail/reflection/fields.hpp>
#include <hfset/data/detail/reflection/spelling.hpp>
#include <hfset/natural/traits.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <type_traits>

// Short names of types, which are the same with every compiler.

namespace hfset::detail {

/// MSVC spells `struct item *` where the others spell `item *`.
template <on_use = void>
inline std::string without_keywords(std::string_view spelling) {
    std::string text;
    for (const char next : spelling) {
        const std::string_view last = next == ' ' ? last_identifier(text) : "";
        if (last == "class" || last == "struct" || last == "union" || last == "enum") {
            text.resize(text.size() - last.size());
        } else {
            text += next;
        }
    }
    return text;
}

/// Without template arguments, and without namespaces other than `std`.
template <on_use = void>
inline std::string bare_name(std::string_view spelling) {
    const std::string name(own_name(spelling));
    if (name.empty()) {
        return "unnamed";
    }
    return without_keywords(spelling).starts_with("std::") ? "std::" + name : name;
}

template <class T>
struct type_namer {
    static std::string name() {
        constexpr std::string_view spelling = type_spelling<T>();
        if constexpr (one_of<T, short, long, long long>) {
            return std::same_as<T, short> ? "short" : std::same_as<T, long> ? "long" : "long long";
        } else if constexpr (one_of<T, unsigned short, unsigned long, unsigned long long>) {
            return "unsigned " + type_namer<std::make_signed_t<T>>::name();
        } else if constexpr (std::is_class_v<T> || std::is_union_v<T> || std::is_enum_v<T>) {
            return bare_name(spelling);
        } else {
            return without_keywords(spelling);
        }
    }
};

template <class T>
std::string type_name() {
    return (std::is_const_v<T> ? "const " : "") + type_namer<std::remove_const_t<T>>::name();
}

template <>
struct type_namer<std::string> {
    static std::string name() { return "std::string"; }
};

template <class T, std::size_t Size>
struct type_namer<std::array<T, Size>> {
    static std::string name() {
        return "std::array<" + type_name<T>() + ", " + std::to_string(Size) + ">";
    }
};

/// Its last arguments are left out where they are the defaults.
template <template <class...> class Template, class First, class... Others>
struct type_namer<Template<First, Others...>> {
    using T = Template<First, Others...>;

    static std::string name() {
        constexpr std::string_view spelling = type_spelling<T>();
        return bare_name(spelling) + "<" + type_name<First>() +
               others(type_list<First>{}, type_list<Others...>{}) + ">";
    }

    template <class... Named>
    static std::string others(type_list<Named...> /*named*/, type_list<> /*rest*/) {
        return "";
    }

    template <class... Named, class Next, class... Rest>
    static std::string others(type_list<Named...> /*named*/, type_list<Next, Rest...> /*rest*/) {
        if constexpr (requires { requires std::same_as<Template<Named...>, T>; }) {
            return "";
        } else {
            return ", " + type_name<Next>() +
                   others(type_list<Named..., Next>{}, type_list<Rest...>{});
        }
    }
};

} // namespace hfset::detail
