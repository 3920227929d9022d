#pragma once

#include <hfset/data/detail/reflection/spelling.hpp>
#include <hfset/data/enumerators_of.hpp>

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

// An enum's enumerators: those that the user lists, or else those that a search finds. The search
// passes candidates as template arguments, and sees which of them the compiler writes as names.

namespace hfset::detail {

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

    /// Whether some enumerator that `find_all` misses is at one of the values in `probes`.
    static consteval bool finds_by_probe() {
        static_cast<void>(requires { E::any_name; });
        return count_probed(std::make_index_sequence<probes().size>{}) > 0;
    }

private:
    struct probe_list {
        std::array<number, 32 * sizeof(number) + 64> values{};
        std::size_t size = 0;
    };

    /// Values outside the search that enumerators often have: sentinels, round numbers, and the
    /// neighbours of the powers of two.
    static consteval probe_list probes() {
        probe_list list;
        const auto add_negative = [&](number minus_one) {
            if (least < 0 && minus_one >= 128) {
                list.values[list.size++] = static_cast<number>(-1 - minus_one);
            }
        };
        const auto add = [&](number value) {
            if (value >= 1024 && (value & (value - 1)) != 0) {
                list.values[list.size++] = value;
            }
        };
        number ones = 0;
        for (int width = 1; width <= bits; ++width) {
            add(static_cast<number>(ones + (width > 1 ? 2 : 0)));
            ones = static_cast<number>(2 * ones + 1);
            add(ones);
            add_negative(ones);
            if ((width + int{is_signed}) % 8 == 0 || width % 8 == 0) {
                add(static_cast<number>(ones - 1));
                add_negative(static_cast<number>(ones - 1));
            }
        }
        for (const long long round : {129LL, 200LL, 999LL, 1000LL, 2000LL, 3000LL, 4000LL, 5000LL,
                                      9000LL, 9999LL, 10'000LL, 99'999LL, 100'000LL, 1'000'000LL,
                                      1'000'000'000LL, 0xDEADLL, 0xFF00LL, 0xDEADBEEFLL}) {
            if (round >> (bits < 63 ? bits : 63) == 0) {
                add(static_cast<number>(round));
                add_negative(static_cast<number>(round - 1));
            }
        }
        return list;
    }

    template <std::size_t... Index>
    static consteval std::size_t count_probed(std::index_sequence<Index...> /*all*/) {
        [[maybe_unused]] constexpr probe_list list = probes();
        std::size_t count = 0;
        find<static_cast<E>(list.values[Index])...>(nullptr, count);
        return count;
    }
};

#if HFSET_DETAIL_GNU
#pragma GCC diagnostic pop
#endif

template <class E>
concept listed_enum = std::is_enum_v<E> && std::size(enumerators_of<E>) > 0;

/// The distinct values of `enumerators_of<E>`, ascending, and how many they are.
template <listed_enum E>
consteval auto sort_listed() {
    static_assert(std::same_as<std::remove_cvref_t<decltype(enumerators_of<E>[0])>, E>,
                  "enumerators_of<E> must be a std::array of E.");
    using number = std::underlying_type_t<E>; // E may have comparisons of its own.
    std::array<number, std::size(enumerators_of<E>)> all{};
    for (std::size_t i = 0; i < all.size(); ++i) {
        all[i] = static_cast<number>(enumerators_of<E>[i]);
    }
    std::sort(all.begin(), all.end());
    const auto size = static_cast<std::size_t>(std::unique(all.begin(), all.end()) - all.begin());
    return std::pair(all, size);
}

template <listed_enum E>
inline constexpr auto sorted_listed = sort_listed<E>();

/// How many enumerators this file sees: none, if it sees only `enum class color : int;`.
template <class E>
constexpr std::size_t enumerators_seen = enum_search<E>::find_all(nullptr);

template <listed_enum E>
constexpr std::size_t enumerators_seen<E> = sorted_listed<E>.second;

/// No table is made of an enum that is only declared, as the linker might keep it for all files.
template <class E>
concept has_enumerators = std::is_enum_v<E> && enumerators_seen<E> > 0;

template <has_enumerators E>
consteval auto find_enumerators() {
    std::array<enumerator<E>, enumerators_seen<E>> found{};
    if constexpr (listed_enum<E>) {
        [&]<std::size_t... Index>(std::index_sequence<Index...>) {
            found = {{{static_cast<E>(sorted_listed<E>.first[Index]),
                       enumerator_in(
                           value_signature<static_cast<E>(sorted_listed<E>.first[Index])>())}...}};
        }(std::make_index_sequence<enumerators_seen<E>>{});
    } else {
        enum_search<E>::find_all(found.data());
    }
    return found;
}

/// An ascending std::array of those that are listed, or else of those from -128 to 1,023 and at
/// higher powers of two. A listed value that is no enumerator has an empty name.
template <has_enumerators E>
inline constexpr auto enumerators = find_enumerators<E>();

/// Whether the search has probably missed an enumerator. One that stands alone, or a large one with
/// no neighbour, suggests that the values are scattered. An enum of one byte is searched in full.
template <has_enumerators E>
consteval bool is_search_doubtful() {
    if constexpr (sizeof(E) == 1) {
        return false;
    } else {
        const auto at = [](std::size_t i) {
            return static_cast<std::underlying_type_t<E>>(enumerators<E>[i].value);
        };
        constexpr std::size_t size = enumerators_seen<E>;
        bool is_scattered = size == 1;
        for (std::size_t i = 0; i < size; ++i) {
            const bool has_neighbour =
                (i > 0 && at(i - 1) + 1 == at(i)) || (i + 1 < size && at(i) + 1 == at(i + 1));
            is_scattered =
                is_scattered || (at(i) >= 128 && (at(i) & (at(i) - 1)) != 0 && !has_neighbour);
        }
        return is_scattered || enum_search<E>::finds_by_probe();
    }
}

} // namespace hfset::detail
