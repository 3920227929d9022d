#pragma once

#include <hfset/data/detail/reflection/signatures.hpp>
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

/// A signature that names the value. It is not consteval, as GCC 12 cannot expand a pack of those.
template <auto Value>
constexpr auto value_signature() {
    return std::string_view(HFSET_DETAIL_SIGNATURE, sizeof(HFSET_DETAIL_SIGNATURE) - 1);
}

/// False only if none of the values is an enumerator. One call costs a compiler a tenth of what
/// `value_signature` does for each. The last value only ends the list.
template <auto... Values>
consteval bool may_have_names() {
    return may_hold_enumerators(HFSET_DETAIL_SIGNATURE);
}

/// Only such an enum holds every value of its underlying type.
template <class E>
concept fixed_enum = std::is_enum_v<E> && requires { E{std::underlying_type_t<E>{}}; };

// Any other holds only as many bits as its enumerators need, and at run time a cast to more is
// undefined. So such casts stand only in template arguments. There Clang 20 refuses them, and the
// search keeps within the width. Older compilers allow them, with a warning.
#if HFSET_DETAIL_GNU
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion"
#endif
#if defined(__clang__)
#if __has_warning("-Wenum-constexpr-conversion")
#pragma clang diagnostic ignored "-Wenum-constexpr-conversion"
#endif
#endif

template <class E, E Value>
inline constexpr auto number_of_constant = static_cast<std::underlying_type_t<E>>(Value);

template <class E, std::underlying_type_t<E> Number>
concept enum_holds = fixed_enum<E> || number_of_constant<E, static_cast<E>(Number)> == Number;

/// The most bits, up to `Most`, that a value of E may have beside its sign.
template <class E, int Most>
consteval int enum_width() {
    using number = std::underlying_type_t<E>;
    if constexpr (Most == 0) {
        return 0;
    } else if constexpr (enum_holds<E, static_cast<number>(number{1} << (Most - 1))>) {
        return Most;
    } else {
        return enum_width<E, Most - 1>();
    }
}

template <class E>
struct enumerator {
    E value;
    std::string_view name;
};

/// Looks at runs of consecutive values, and then at the higher powers of two.
template <class E>
    requires std::is_enum_v<E>
struct enum_search {
    using number = std::underlying_type_t<E>;

    static constexpr bool is_signed = static_cast<number>(-1) < number{1};
    static constexpr int bits =
        enum_width<E,
                   std::is_same_v<number, bool> ? 1 : 8 * int{sizeof(number)} - int{is_signed}>();
    static constexpr int low_bits = bits < 10 ? bits : 10;
    static constexpr int least =
        is_signed && enum_holds<E, static_cast<number>(-1)> ? -(1 << (bits < 7 ? bits : 7)) : 0;
    static constexpr int low_values = (1 << low_bits) - least;
    static constexpr int run = low_values < 32 ? low_values : 32;

    /// Writes the enumerators among the values unless `out` is null, and counts them.
    template <E... Values>
    static consteval void find([[maybe_unused]] enumerator<E>* out,
                               [[maybe_unused]] std::size_t& count) {
        if constexpr (may_have_names<Values..., 0>()) {
            for (const enumerator<E> next :
                 {enumerator<E>{Values, enumerator_in(value_signature<Values>())}...}) {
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
        return find_all(std::make_integer_sequence<int, low_values / run>{},
                        std::make_integer_sequence<int, bits - low_bits>{}, out);
    }

    /// The enumerator that is the sign bit alone, such as `1 << 31`. Its name is empty if there is
    /// none. `find_all` leaves it out, since finding it would move the codes of all the others.
    static consteval enumerator<E> find_sign_bit() {
        static_cast<void>(requires { E::any_name; });
        if constexpr (is_signed) {
            constexpr auto sign = static_cast<number>(number{1} << (8 * sizeof(number) - 1));
            if constexpr (enum_holds<E, sign>) {
                return {static_cast<E>(sign),
                        enumerator_in(value_signature<static_cast<E>(sign)>())};
            }
        }
        return {};
    }
};

#if HFSET_DETAIL_GNU
#pragma GCC diagnostic pop
#endif

/// How many enumerators this file sees: none, if it sees only `enum class color : int;`.
template <class E>
constexpr std::size_t enumerators_seen = enum_search<E>::find_all(nullptr);

/// No table is made of an enum that is only declared, as the linker might keep it for all files.
template <class E>
concept has_enumerators = std::is_enum_v<E> && enumerators_seen<E> > 0;

template <has_enumerators E>
consteval auto find_enumerators() {
    std::array<enumerator<E>, enumerators_seen<E>> found{};
    enum_search<E>::find_all(found.data());
    return found;
}

/// A std::array of those from -128 to 1,023 and at higher powers of two, ascending.
template <has_enumerators E>
inline constexpr auto enumerators = find_enumerators<E>();

} // namespace hfset::detail
