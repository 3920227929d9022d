// Each flat codec at sizes ten times apart.

#include "inputs.hpp"

#include <array>

namespace bench {
namespace {

constexpr std::array<std::size_t, 4> lengths{10'000, 100'000, 1'000'000, 10'000'000};

template <class Codec>
void add_codec(const std::string& decode, const std::string& encode) {
    using N = typename Codec::natural_type;
    using value = typename Codec::value_type;
    const auto name = [](const std::string& job, std::size_t bits) {
        return "scaling/" + job + "/" + name_of<N>() + "/" + std::to_string(bits);
    };
    for (std::size_t i = 0; i < lengths.size(); ++i) {
        const std::size_t bits = lengths[i];
        const auto numbers = [bits] {
            return random_numbers<N>(std::max<std::size_t>(1'000'000 / bits, 2), bits);
        };
        measure(name(decode, bits),
                [=] { return cycling(numbers(), [](const N& n) { return Codec{}.decode(n); }); });
        measure(name(encode, bits), [=] {
            return cycling(converted(numbers(), [](const N& n) { return Codec{}.decode(n); }),
                           [](const value& v) { return Codec{}.encode(v); });
        });
        if (i > 0) {
            within(name(decode, bits), name(decode, lengths[i - 1]), 15);
            within(name(encode, bits), name(encode, lengths[i - 1]), 15);
        }
    }
}

template <class N>
void add_scaling_of() {
    add_codec<hfset::set_codec<N>>("nat2set", "set2nat");
    add_codec<hfset::bitmerge_codec<N>>("bitmerge_unpair", "bitmerge_pair");
    add_codec<hfset::hypergraph_codec<N>>("nat2hypergraph", "hypergraph2nat");
    add_codec<hfset::digraph_codec<N>>("nat2digraph", "digraph2nat");
}

/// Sums all vertices of what `decode` gives, to compare a lazy form with the stored one.
template <class Decode>
void measure_walk(const std::string& name, Decode decode) {
    measure(name, [=] {
        return cycling(random_numbers<mpz_class>(2, mebibit), [=](const mpz_class& n) {
            std::size_t sum = 0;
            for (const auto& edge : decode(n)) {
                if constexpr (requires { edge.first; }) {
                    sum += edge.first + edge.second;
                } else {
                    for (const std::size_t v : edge) {
                        sum += v;
                    }
                }
            }
            return sum;
        });
    });
}

} // namespace

void add_scaling() {
    add_scaling_of<cpp_int>();
    add_scaling_of<mpz_class>();
    measure_walk("walk/hyperedges", [](const mpz_class& n) { return hfset::hyperedges(n); });
    measure_walk("walk/nat2hypergraph",
                 [](const mpz_class& n) { return hfset::nat2hypergraph(n); });
    measure_walk("walk/digraph_edges", [](const mpz_class& n) { return hfset::digraph_edges(n); });
    measure_walk("walk/nat2digraph", [](const mpz_class& n) { return hfset::nat2digraph(n); });
    faster("walk/hyperedges", "walk/nat2hypergraph");
    faster("walk/digraph_edges", "walk/nat2digraph");
}

} // namespace bench
