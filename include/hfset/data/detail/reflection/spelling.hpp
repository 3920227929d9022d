#pragma once

#include <hfset/natural/detail/compiler.hpp>

#include <array>
#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

// The names of types and enumerators, as a compiler writes them into a function's signature.

namespace hfset::detail {

template <class T>
consteval auto type_signature() {
    return std::string_view(HFSET_DETAIL_SIGNATURE);
}

/// With its namespaces, in the compiler's own way.
template <class T>
consteval std::string_view type_spelling() {
    constexpr std::string_view known = type_signature<double>();
    constexpr std::string_view whole = type_signature<T>();
    constexpr std::size_t start = known.rfind("double");
    return whole.substr(start, whole.size() - known.size() + (sizeof("double") - 1));
}

/// GCC ends its spelling in `<unnamed union>`, and Clang in `(anonymous union at a.cpp:1:2)`.
template <class T>
concept unnamed_union = std::is_union_v<T> && (type_spelling<T>().ends_with("union>") ||
                                               type_spelling<T>().ends_with(')'));

/// A signature ends in `drink::tea]` for an enumerator, and in `(drink)7]` for another value, whose
/// name is then empty.
template <auto Value>
consteval auto enumerator_name() {
    const char* const signature = HFSET_DETAIL_SIGNATURE;
    const char* const end =
        signature + sizeof(HFSET_DETAIL_SIGNATURE) - sizeof(HFSET_DETAIL_SIGNATURE_END);
    const char* name = end;
    while (name[-1] != ':' && name[-1] != ' ' && name[-1] != ')') {
        --name;
    }
    const bool is_number = name[-1] == ')' || *name == '-' || (*name >= '0' && *name <= '9');
    return is_number ? std::string_view() : std::string_view(name, end);
}

/// False only if each is spelt as a cast, as in `(drink)7,`. One call costs a compiler a tenth of
/// what `enumerator_name` does for each. The last value only ends the list.
template <auto... Values>
consteval bool may_have_names() {
    for (const char* next = HFSET_DETAIL_SIGNATURE; *next != '\0'; ++next) {
        if (*next == ',') {
            const char* number = next;
            while (number[-1] == '-' || (number[-1] >= '0' && number[-1] <= '9')) {
                --number;
            }
            if (number[-1] != ')' || number == next) {
                return true;
            }
        }
    }
    return false;
}

/// Only such an enum holds every value of its underlying type, and can be searched.
template <class E>
concept fixed_enum = std::is_enum_v<E> && requires { E{std::underlying_type_t<E>{}}; };

template <class E>
struct enumerator {
    E value;
    std::string_view name;
};

/// Looks at runs of consecutive values, and then at the higher powers of two.
template <fixed_enum E>
struct enum_search {
    using number = std::underlying_type_t<E>;

    static constexpr bool is_signed = static_cast<number>(-1) < number{1};
    static constexpr int bits =
        std::is_same_v<number, bool> ? 1 : 8 * int{sizeof(number)} - int{is_signed};
    static constexpr int low_bits = bits < 10 ? bits : 10;
    static constexpr int least = is_signed ? -128 : 0;
    static constexpr int run = bits == 1 ? 2 : 32;

    /// Writes the enumerators among the values unless `out` is null, and counts them.
    template <E... Values>
    static consteval void find([[maybe_unused]] enumerator<E>* out,
                               [[maybe_unused]] std::size_t& count) {
        if constexpr (may_have_names<Values..., 0>()) {
            for (const enumerator<E> next : {enumerator<E>{Values, enumerator_name<Values>()}...}) {
                if (!next.name.empty() && out != nullptr) {
                    out[count] = next;
                }
                count += next.name.empty() ? 0U : 1U;
            }
        }
    }

    template <int First, int... Step>
    static consteval void find_in_run(std::integer_sequence<int, Step...> /*all*/,
                                      enumerator<E>* out, std::size_t& count) {
        find<static_cast<E>(First + Step)...>(out, count);
    }

    template <int... Run, int... Power>
    static consteval std::size_t find_all(std::integer_sequence<int, Run...> /*all*/,
                                          std::integer_sequence<int, Power...> /*all*/,
                                          enumerator<E>* out) {
        std::size_t count = 0;
        (find_in_run<least + Run * run>(std::make_integer_sequence<int, run>{}, out, count), ...);
        find<static_cast<E>(number{1} << (low_bits + Power))...>(out, count);
        return count;
    }

    static consteval std::size_t find_all(enumerator<E>* out) {
        // Clang reads the enumerators of a template's member only once a name is looked up there.
        static_cast<void>(requires { E::any_name; });
        return find_all(std::make_integer_sequence<int, ((1 << low_bits) - least) / run>{},
                        std::make_integer_sequence<int, bits - low_bits>{}, out);
    }
};

template <fixed_enum E>
consteval auto find_enumerators() {
    std::array<enumerator<E>, enum_search<E>::find_all(nullptr)> found{};
    enum_search<E>::find_all(found.data());
    return found;
}

/// A std::array of those from -128 to 1,023 and at higher powers of two, ascending.
template <fixed_enum E>
inline constexpr auto enumerators = find_enumerators<E>();

} // namespace hfset::detail
