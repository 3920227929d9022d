#pragma once

#include <hfset/codec/bitmerge.hpp>
#include <hfset/codec/bits.hpp>
#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/codec/digraph.hpp>
#include <hfset/codec/hypergraph.hpp>
#include <hfset/codec/length_pair.hpp>
#include <hfset/codec/pairings.hpp>
#include <hfset/codec/set.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

// The flat bijections as codecs: `set_codec<int>{}.decode(42)` is `nat2set(42)`.

namespace hfset {

/// Each number stands for itself.
template <natural N = std::uint64_t>
struct identity_codec : detail::codec_types<N, N, detail::sized_by::code> {
    [[nodiscard]] static constexpr N decode(exact_argument<N> n) { return natural_cast<N>(*n); }
    [[nodiscard]] static constexpr N encode(exact_argument<N> n) { return natural_cast<N>(*n); }
};

template <natural N = std::uint64_t>
struct bits_codec : detail::codec_types<N, std::vector<bool>, detail::sized_by::code> {
    [[nodiscard]] static constexpr std::vector<bool> decode(exact_argument<N> n) {
        return nat2bits(*n);
    }
    [[nodiscard]] static constexpr N encode(exact_argument<std::vector<bool>> bits) {
        return bits2nat<N>(*bits);
    }
};

template <natural N = std::uint64_t>
struct set_codec : detail::codec_types<N, std::vector<std::size_t>, detail::sized_by::code> {
    [[nodiscard]] static constexpr std::vector<std::size_t> decode(exact_argument<N> n) {
        return nat2set(*n);
    }
    [[nodiscard]] static constexpr N encode(exact_argument<std::vector<std::size_t>> set) {
        return set2nat<N>(*set);
    }
};

template <natural N = std::uint64_t>
struct bitmerge_codec : detail::codec_types<N, std::pair<N, N>, detail::sized_by::code> {
    [[nodiscard]] static constexpr std::pair<N, N> decode(exact_argument<N> n) {
        return bitmerge_unpair(*n);
    }
    [[nodiscard]] static constexpr N encode(exact_argument<std::pair<N, N>> pair) {
        return bitmerge_pair(pair->first, pair->second);
    }
};

template <natural N = std::uint64_t>
struct cantor_codec : detail::codec_types<N, std::pair<N, N>, detail::sized_by::code> {
    [[nodiscard]] static constexpr std::pair<N, N> decode(exact_argument<N> n) {
        return cantor_unpair(*n);
    }
    [[nodiscard]] static constexpr N encode(exact_argument<std::pair<N, N>> pair) {
        return cantor_pair(pair->first, pair->second);
    }
};

template <natural N = std::uint64_t>
struct szudzik_codec : detail::codec_types<N, std::pair<N, N>, detail::sized_by::code> {
    [[nodiscard]] static constexpr std::pair<N, N> decode(exact_argument<N> n) {
        return szudzik_unpair(*n);
    }
    [[nodiscard]] static constexpr N encode(exact_argument<std::pair<N, N>> pair) {
        return szudzik_pair(pair->first, pair->second);
    }
};

template <natural N = std::uint64_t>
struct length_codec : detail::codec_types<N, std::pair<N, N>, detail::sized_by::code> {
    [[nodiscard]] static constexpr std::pair<N, N> decode(exact_argument<N> n) {
        return length_unpair(*n);
    }
    [[nodiscard]] static constexpr N encode(exact_argument<std::pair<N, N>> pair) {
        return length_pair(pair->first, pair->second);
    }
};

/// Not every number is a code: decoding another one throws domain_error.
template <natural N = std::uint64_t>
struct kuratowski_codec
    : detail::codec_types<N, std::pair<N, N>, detail::sized_by::shape, kuratowski_codec<N>> {
    [[nodiscard]] static constexpr std::pair<N, N> decode(exact_argument<N> n) {
        return kuratowski_unpair(*n);
    }
    [[nodiscard]] static constexpr N encode(exact_argument<std::pair<N, N>> pair) {
        return kuratowski_pair(pair->first, pair->second);
    }

    static std::true_type find_gaps(detail::gap_search& /*search*/) { return {}; }

    static detail::rule_id describe_shape(detail::grammar& /*rules*/) { refuse_sizes(); }
    static std::pair<N, N> read_recipe(detail::recipe_reader& /*in*/) { refuse_sizes(); }
    static void write_recipe(const std::pair<N, N>& /*pair*/, detail::recipe_writer& /*out*/) {
        refuse_sizes();
    }

private:
    [[noreturn]] static void refuse_sizes() {
        throw domain_error(
            "kuratowski_codec has gaps among its codes, so its values have no sizes");
    }
};

template <natural N = std::uint64_t>
struct hypergraph_codec : detail::codec_types<N, hypergraph, detail::sized_by::code> {
    [[nodiscard]] static constexpr hypergraph decode(exact_argument<N> n) {
        return nat2hypergraph(*n);
    }
    [[nodiscard]] static constexpr N encode(exact_argument<hypergraph> edges) {
        return hypergraph2nat<N>(*edges);
    }
};

/// Hypergraphs without the empty edge, by half their usual code (the BII-numbers of the OEIS).
/// Encoding an empty edge throws domain_error.
template <natural N = std::uint64_t>
struct nonempty_hypergraph_codec : detail::codec_types<N, hypergraph, detail::sized_by::code> {
    [[nodiscard]] static constexpr hypergraph decode(exact_argument<N> n) {
        return detail::decode_hypergraph(*n, 1);
    }

    [[nodiscard]] static constexpr N encode(exact_argument<hypergraph> edges) {
        return detail::collect_bits<N>(*edges, [](const std::vector<std::size_t>& vertices) {
            if (vertices.empty()) {
                throw domain_error("this codec has no number for the empty edge");
            }
            const detail::word code = detail::encode_hyperedge{}(vertices);
            return code == detail::huge ? code : code - 1;
        });
    }
};

/// Digraphs, with each edge numbered by any pairing: `digraph_codec(cantor_codec<int>{})`.
template <natural N = std::uint64_t, pairing Pairing = bitmerge_codec<N>>
class digraph_codec : public detail::codec_types<N, digraph, detail::sized_by::code> {
public:
    constexpr digraph_codec() = default;
    constexpr explicit digraph_codec(Pairing edges) : edges_(std::move(edges)) {}

    [[nodiscard]] constexpr digraph decode(exact_argument<N> n) const {
        if constexpr (is_usual) {
            return nat2digraph(*n);
        } else {
            digraph result;
            for (const std::size_t code : nat2set(*n)) {
                const auto [from, to] = edges_.decode(natural_cast<vertex>(code));
                result.emplace_back(natural_cast<std::size_t>(from), natural_cast<std::size_t>(to));
            }
            return result;
        }
    }

    [[nodiscard]] constexpr N encode(exact_argument<digraph> edges) const {
        if constexpr (is_usual) {
            return digraph2nat<N>(*edges);
        } else {
            return detail::collect_bits<N>(*edges, [this](const edge& next) {
                return detail::saturated(edges_.encode(
                    {natural_cast<vertex>(next.first), natural_cast<vertex>(next.second)}));
            });
        }
    }

private:
    using vertex = typename Pairing::natural_type;
    static constexpr bool is_usual = std::same_as<Pairing, bitmerge_codec<N>>;

    Pairing edges_{};
};

template <pairing Pairing>
digraph_codec(Pairing) -> digraph_codec<typename Pairing::natural_type, Pairing>;

} // namespace hfset
