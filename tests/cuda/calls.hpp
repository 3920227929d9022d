#pragma once

// A call of each flat function that device code may make, on three numbers of type N. Each gives a
// digest of its result, so that one type serves all.

#include <hfset/codec.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <span>

namespace calls {

template <class T>
constexpr std::uint64_t digest(const T& value) {
    if constexpr (hfset::natural<T>) {
        return static_cast<std::uint64_t>(value) +
               31 * static_cast<std::uint64_t>(value / 65537 / 65537);
    } else if constexpr (std::ranges::range<T>) {
        std::uint64_t all = 1;
        for (const auto& item : value) {
            all = all * 1000003 + calls::digest(item);
        }
        return all;
    } else {
        return calls::digest(value.first) * 1000003 + calls::digest(value.second);
    }
}

template <class N>
constexpr std::uint64_t members_in_buffer(N n) {
    std::array<std::size_t, 8> buffer{};
    const std::size_t count = hfset::nat2set(n, buffer);
    return digest(std::span(buffer).first(count));
}

template <class N>
constexpr std::uint64_t whole_arrays(N x, N y) {
    std::array<N, 2> xs{x, y};
    std::array<N, 2> ys{y, x};
    std::array<N, 2> codes{};
    hfset::bitmerge_each(codes, xs, ys);
    hfset::bitmerge_split_each(codes, ys, xs);
    return digest(std::array{codes, xs, ys});
}

template <class N>
constexpr std::uint64_t halves_of_bitmap(N x, N y) {
    const std::array words{static_cast<std::uint32_t>(x), static_cast<std::uint32_t>(y)};
    return digest(hfset::bitmerge_unpair(hfset::from_bitmap(words)));
}

/// A range that is not contiguous, and whose items are temporaries.
template <class T, std::size_t Size>
constexpr auto lazily(const std::array<T, Size>& items) {
    return items | std::views::transform([](T item) { return item; });
}

template <class N>
constexpr std::array<std::uint8_t, 3> bytes(N x, N y, N z) {
    return {static_cast<std::uint8_t>(x), static_cast<std::uint8_t>(y),
            static_cast<std::uint8_t>(z)};
}

// clang-format off
#define HFSET_FLAT_CALLS(CALL) \
    CALL(bitmerge_pair, bitmerge_pair(x, y)) \
    CALL(bitmerge_unpair, bitmerge_unpair(x)) \
    CALL(cantor_pair, cantor_pair(x, y)) \
    CALL(cantor_unpair, cantor_unpair(x)) \
    CALL(szudzik_pair, szudzik_pair(x, y)) \
    CALL(szudzik_unpair, szudzik_unpair(x)) \
    CALL(length_pair, length_pair(x, y)) \
    CALL(length_unpair, length_unpair(x)) \
    CALL(kuratowski_pair, kuratowski_pair(y, z)) \
    CALL(kuratowski_unpair, kuratowski_unpair(x)) \
    CALL(bitmerge_tuple, bitmerge_tuple(x, y, z)) \
    CALL(bitmerge_list, bitmerge_tuple({x, y, z, y, z})) \
    CALL(bitmerge_view, bitmerge_tuple(lazily(std::array{x, y, z, z, z, z, z, z, z}))) \
    CALL(bitmerge_untuple, bitmerge_untuple<3>(x)) \
    CALL(bitmerge_each, whole_arrays(x, y)) \
    CALL(set2nat, set2nat<N>({y, z})) \
    CALL(set2nat_range, set2nat<N>(std::array{x, y, z})) \
    CALL(members, members(x)) \
    CALL(nat2set, members_in_buffer(x)) \
    CALL(bits2nat, bits2nat<N>({y, z, y})) \
    CALL(from_rbits, from_rbits<N>({y, z, y})) \
    CALL(bytes2nat, bytes2nat<N>(std::array<std::uint8_t, 10>{bytes(x, y, z)[0], 0, 0, 0, 0, 0, 0, 0, bytes(x, y, z)[2]})) \
    CALL(bytes2nat_view, bytes2nat<N>(lazily(bytes(x, y, z)))) \
    CALL(from_base, from_base(x, {y, z, y})) \
    CALL(digraph2nat, digraph2nat<N>({{y, z}, {z, z}})) \
    CALL(digraph_edges, digraph_edges(x)) \
    CALL(hypergraph2nat, hypergraph2nat<N>({{y, z}, {z}})) \
    CALL(hyperedges, hyperedges(x)) \
    CALL(nat_singleton, nat_singleton(y)) \
    CALL(nat_adduction, nat_adduction(y, x)) \
    CALL(nat_union, nat_union(x)) \
    CALL(nat_intersect, nat_intersect(x)) \
    CALL(nats_union, nats_union({x, y, z})) \
    CALL(nats_intersect, nats_intersect({x, y})) \
    CALL(nat_equal, nat_equal(y, z)) \
    CALL(nat_powset, nat_powset(y)) \
    CALL(nat_ordinal, nat_ordinal(y)) \
    CALL(nat_choice_fun, nat_choice_fun(x)) \
    CALL(natural_cast, natural_cast<std::uint16_t>(x)) \
    CALL(from_bitmap, halves_of_bitmap(x, y))

#define HFSET_DEFINE_CALL(name, ...) \
    struct name##_call { \
        template <class N> \
        static constexpr std::uint64_t of([[maybe_unused]] N x, [[maybe_unused]] N y, [[maybe_unused]] N z) { \
            using namespace hfset; \
            return digest(__VA_ARGS__); \
        } \
    };
// clang-format on

HFSET_FLAT_CALLS(HFSET_DEFINE_CALL)

} // namespace calls
