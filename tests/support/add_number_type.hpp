#pragma once

#include "support/number_type.hpp"

#include <hfset/hfset.hpp>

#include <cstdint>
#include <limits>
#include <string>
#include <vector>

/// Converts by operators alone, so that it shares no fault with the library.
template <class N>
N from_big(const big& n) {
    if (n < 0) {
        return static_cast<N>(static_cast<N>(0U) - from_big<N>(-n));
    }
    if constexpr (hfset::natural_traits<N>::max_bits > 32) {
        if (const std::size_t bits = bits_in(n); bits > 32) {
            const big high = n >> bits / 2;
            const N shifted(from_big<N>(high) << static_cast<unsigned long>(bits / 2));
            return static_cast<N>(shifted + from_big<N>(n - (high << bits / 2)));
        }
    }
    return static_cast<N>(n.convert_to<std::uint32_t>());
}

/// Adds a function to the last type.
template <class N>
void add_function(const char* name, std::string (*call)(const std::vector<N>&)) {
    number_types().back().functions[name] = [call](const bigs& arguments) {
        std::vector<N> numbers;
        numbers.reserve(arguments.size());
        for (const big& n : arguments) {
            numbers.push_back(from_big<N>(n));
        }
        return call(numbers);
    };
}

#define ENTRY(name, ...) add_function<N>(name, [](const std::vector<N>& a) { return __VA_ARGS__; })
#define JSON(name, ...) ENTRY(name, to_json(__VA_ARGS__))
#define UNARY(f) JSON(#f, f(a[0]))
#define BINARY(f) JSON(#f, f(a[0], a[1]))
#define ROUND_TRIP(encode, decode) JSON(#encode "(" #decode ")", encode<N>(decode(a[0])))

template <hfset::natural N>
void add_core_functions() {
    using namespace hfset;
    UNARY(nat2set);
    JSON("members", members(a[0]));
    JSON("set2nat", set2nat<N>(a));
    ROUND_TRIP(set2nat, nat2set);
    UNARY(nat2hypergraph);
    ROUND_TRIP(hypergraph2nat, nat2hypergraph);
    UNARY(nat2digraph);
    ROUND_TRIP(digraph2nat, nat2digraph);
    BINARY(bitmerge_pair);
    UNARY(bitmerge_unpair);
    ENTRY("nat2hfs", to_string(nat2hfs(a[0], a[1])));
    JSON("hfs2nat(nat2hfs)", hfs2nat(nat2hfs(a[0], a[1]), a[1]));
}

template <hfset::natural N>
void add_other_functions() {
    using namespace hfset;
    UNARY(nat2bits);
    ROUND_TRIP(bits2nat, nat2bits);
    UNARY(to_rbits);
    ROUND_TRIP(from_rbits, to_rbits);
    BINARY(to_base);
    JSON("from_base(to_base)", from_base(a[0], to_base(a[0], a[1])));
    ENTRY("to_decimal", to_decimal(a[0]));
    ROUND_TRIP(parse_natural, to_decimal);

    BINARY(cantor_pair);
    UNARY(cantor_unpair);
    BINARY(szudzik_pair);
    UNARY(szudzik_unpair);
    BINARY(kuratowski_pair);
    UNARY(kuratowski_unpair);
    JSON("bitmerge_tuple", bitmerge_tuple(a));
    BINARY(bitmerge_untuple);

    UNARY(nat_singleton);
    BINARY(nat_adduction);
    UNARY(nat_union);
    UNARY(nat_intersect);
    JSON("nats_union", nats_union(a));
    JSON("nats_intersect", nats_intersect(a));
    BINARY(nat_equal);
    UNARY(nat_powset);
    UNARY(nat_ordinal);
    UNARY(nat_choice_fun);

    JSON("nsize", nsize(a[0], a.size() > 1 ? a[1] : from_big<N>(0)));

    UNARY(nat2parts);
    UNARY(nat2memb);
    UNARY(nat2contains);
    JSON("to_dag", to_dag(a[0], from_big<N>(0)));
    JSON("to_ddag", to_ddag(a[0], from_big<N>(0)));
    JSON("from_dag(to_dag)", from_dag<N>(to_dag(a[0], a[1])));
    UNARY(intensional_dual_of);
    JSON("intensional_dual_of/carry", intensional_dual_of(a[0], repeats::carry));
    JSON("all_sets", all_sets<N>(a[0]) | std::views::take(3));
}

#undef ROUND_TRIP
#undef BINARY
#undef UNARY
#undef JSON
#undef ENTRY

/// Each type costs seconds of compile time. One that differs from another only in width or sign
/// gets the core functions alone, unless HFSET_TEST_EVERYTHING is defined.
#ifdef HFSET_TEST_EVERYTHING
inline constexpr bool core_only = false;
#else
inline constexpr bool core_only = true;
#endif

/// `const bool added = add_number_type<N>("name");` puts N under all the tests of numbers.
template <hfset::natural N, bool CoreOnly = false>
bool add_number_type(const char* name) {
    const bool is_signed =
        std::numeric_limits<N>::is_signed || !std::numeric_limits<N>::is_specialized;
    number_types().push_back({name, hfset::natural_traits<N>::max_bits, is_signed, {}});
    add_core_functions<N>();
    if constexpr (!CoreOnly) {
        add_other_functions<N>();
    }
    return true;
}
