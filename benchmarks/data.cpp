// Walks and long values of the codecs of users' data.

#include "codec_jobs.hpp"

namespace bench {
namespace {

using hfset::below;
using std::uint64_t;

void add_walks() {
    measure_walk("for_each_value/permutations", hfset::permutations_of(below<uint64_t>(9)), 362880);
    measure("for_each_value/next_permutation", [] {
        return [order = std::vector<uint64_t>{0, 1, 2, 3, 4, 5, 6, 7, 8}]() mutable {
            do {
                keep(order);
            } while (std::next_permutation(order.begin(), order.end()));
        };
    });
    within("for_each_value/permutations", "for_each_value/next_permutation", 2);

    measure_walk("for_each_value/digraphs", hfset::digraph_codec<uint64_t>{}, 1U << 18);
    measure("for_each_value/refill", [] {
        return [all = hfset::nat2digraph((1U << 18) - 1), edges = hfset::digraph()]() mutable {
            for (uint64_t code = 0; code < 1U << 18; ++code) {
                edges.clear();
                for (uint64_t rest = code; rest != 0; rest &= rest - 1) {
                    edges.push_back(all[static_cast<std::size_t>(std::countr_zero(rest))]);
                }
                keep(edges);
            }
        };
    });
    faster("for_each_value/digraphs", "for_each_value/refill", 1);
}

/// There and back, for a container of random numbers of `bits` bits and for one ten times as long.
template <hfset::codec C>
void add_growth(const std::string& job, const C& numbering, std::size_t size, unsigned bits) {
    for (const std::size_t length : {size / 10, size}) {
        measure(job + "/" + std::to_string(length), [=] {
            std::mt19937_64 random(length);
            std::vector<cpp_int> items(length);
            std::ranges::generate(items, [&] { return random() >> (64 - bits); });
            return [=] { keep(numbering.decode(numbering.encode(items))); };
        });
    }
    within(job + "/" + std::to_string(size), job + "/" + std::to_string(size / 10));
}

/// Walks that stay long with one alternative, first half or set of keys, and walks that never do.
void add_runs() {
    using namespace hfset;
    const auto two = below<uint64_t>(2);
    const auto add = [](const std::string& name, const auto& numbering) {
        measure_walk(name, numbering, 1U << 14);
        measure(name + "/decoding", [=] {
            return [=] {
                for (uint64_t code = 0; code < 1U << 14; ++code) {
                    keep(numbering.decode(code));
                }
            };
        });
        faster(name, name + "/decoding");
    };
    const auto digits = below<uint64_t>(10);
    const auto rows = array_of(digits, 4);
    add("for_each_value/variants/long", variant_of(rows, digits, rows));
    add("for_each_value/dependent_pairs/long",
        dependent_pair_of(digits, [=](uint64_t) { return rows; }));
    add("for_each_value/maps/long", map_of(below<uint64_t>(5), digits));
    add("for_each_value/variants",
        pair_of(below<uint64_t>(1U << 14), variant_of(two, below<uint64_t>(1), optional_of(two))));
    add("for_each_value/dependent_pairs",
        dependent_pair_of(below<uint64_t>(1U << 13), [=](uint64_t) { return two; }));
    add("for_each_value/maps", map_of(below<uint64_t>(14), below<uint64_t>(1)));
}

void add_long_combinations() {
    const auto hands = hfset::combinations_of(below<cpp_int>(uint64_t{1000000000000000000}), 400);
    measure("data/long_combination/decode", [=] {
        return [=, code = hfset::sample_below(hands.count(), 1)] { keep(hands.decode(code)); };
    });
    measure("data/long_combination/encode",
            [=] { return [=, hand = hfset::sample(hands, 1)] { keep(hands.encode(hand)); }; });
    within("data/long_combination/decode", "data/long_combination/encode", 5);

    const auto by_gmp = [] {
        mpz_class count;
        mpz_bin_uiui(count.get_mpz_t(), 1000000, 500000);
        return count;
    };
    measure("data/binomial", [=] {
        const auto halves = hfset::combinations_of(below<mpz_class>(1000000), 500000);
        require(halves.count() == by_gmp(), "data/binomial");
        return [=] { keep(halves.count()); };
    });
    measure("data/binomial/mpz_bin_uiui", [=] { return [=] { keep(by_gmp()); }; });
    within("data/binomial", "data/binomial/mpz_bin_uiui", 5);
}

} // namespace

void add_data() {
    using namespace hfset;
    add_walks();
    add_runs();
    add_long_combinations();
    add_growth("data/list", list_of(identity_codec<cpp_int>{}), 100000, 64);
    add_growth("data/list_of_words", list_of(below<cpp_int>(cpp_int(1) << 64)), 100000, 64);
    add_growth("data/sparse_set", sparse_set_of(identity_codec<cpp_int>{}), 100000, 64);
    add_growth("data/sparse_set_of_ints", sparse_set_of(below<cpp_int>(uint64_t{1} << 32)), 10000,
               32);
}

} // namespace bench
