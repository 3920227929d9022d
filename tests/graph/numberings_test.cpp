// The compact codes and the bijection of hypersets.

#include "support/library.hpp"
#include "support/small_stack.hpp"

#include <fstream>
#include <unordered_set>

namespace {

template <natural N>
void check_row(const std::string& structure, const std::string& numbering, int u, const big& number,
               const std::string& text) {
    const auto check_with = [&](const auto& c, const auto& value) {
        if (bits_in(number) > natural_traits<N>::max_bits) {
            REQUIRE_THROWS_AS(c.encode(value), overflow_error);
        } else {
            REQUIRE(c.decode(natural_cast<N>(number)) == value);
            REQUIRE(natural_cast<big>(c.encode(value)) == number);
        }
    };
    if (structure == "hfs") {
        check_with(compact_hfs_codec<N>(u), parse_hfs<N>(text));
    } else {
        check_with(numbering == "compact" ? hyperset_codec(compact_hfs_codec<N>(u))
                                          : hyperset_codec<N>(u),
                   parse_hyperset(text));
    }
}

hyperset marked_cycle(std::size_t size) {
    digraph edges{{0, size}};
    for (std::size_t v = 0; v < size; ++v) {
        edges.emplace_back(v, (v + 1) % size);
    }
    return {graph::from_edges(edges), 0};
}

} // namespace

TEST_CASE("every row of the table of numberings holds both ways", "[graph]") {
    std::ifstream file(HFSET_TEST_DATA "/numbering-values.tsv");
    int rows = 0;
    for (std::string line; std::getline(file, line);) {
        std::istringstream fields(line);
        std::string structure;
        std::string numbering;
        std::string number;
        std::string text;
        int u = 0;
        if (!line.starts_with('#') && fields >> structure >> numbering >> u >> number >> text) {
            CAPTURE(line);
            check_row<big>(structure, numbering, u, big(number), text);
            check_row<std::uint64_t>(structure, numbering, u, big(number), text);
            check_row<std::int8_t>(structure, numbering, u, big(number), text);
            ++rows;
        }
    }
    CHECK(rows == 276);
}

TEST_CASE("the numberings are bijections", "[graph]") {
    SEEDED_RANDOM();
    for (const int u : {0, 1, 3}) {
        const compact_hfs_codec<big> compact(u);
        const hyperset_codec<big> ackermann(u);
        const hyperset_codec both(compact);
        bigs numbers = numbers_below(2000);
        for (std::size_t i = 0; i < 100; ++i) {
            numbers.push_back(two_to(12) + random.number(64 + 6 * i));
        }
        for (const big& n : numbers) {
            CAPTURE(u, n);
            REQUIRE(compact.encode(compact.decode(n)) == n);
            REQUIRE(ackermann.encode(ackermann.decode(n)) == n);
            REQUIRE(both.encode(both.decode(n)) == n);
        }
        CHECK_THROWS_AS(both.encode(parse_hyperset("x = {x, 3}")), domain_error);
        CHECK_THROWS_AS(compact.encode(set_from("{{3}}")), domain_error);
    }
    CHECK(hyperset_codec<int>().decode(84) == hyperset(nat2hfs(42)));
    CHECK(hyperset_codec(hfs_of(set_codec<int>{})).encode(parse_hyperset("r = {x}; x = {x, {}}")) ==
          5);
    CHECK(hyperset_codec<int>().encode(parse_hyperset("x = {x, {}}")) == 37);
    CHECK(to_string((*enumerate(list_of(hyperset_codec<int>()), 4).begin()).at(0)) == "a = {a}");
}

TEST_CASE("graphs on four vertices have 524 numbers", "[graph]") {
    const hyperset_codec<big> numbering;
    std::unordered_set<hyperset> named;
    std::set<big> numbers;
    sizes by_size(5);
    for (int n = 0; n < 65536; ++n) {
        if (const auto [at, is_new] = named.insert(nat2hyperset(n)); is_new) {
            numbers.insert(numbering.encode(*at));
            ++by_size.at(at->minimal_graph().size());
        }
    }
    CHECK(numbers.size() == 524);
    CHECK(by_size == sizes{0, 2, 2, 16, 504});
}

TEST_CASE("compact codes have the known sizes and fit a small stack", "[graph]") {
    const compact_hfs_codec<big> compact;
    const hyperset_codec numbering(compact);
    CHECK(compact.encode(hfs_ordinal<big>(6)) == 1954197053);
    CHECK(bits_in(compact.encode(hfs_ordinal<big>(18))) == 218);
    CHECK(bits_in(numbering.encode(marked_cycle(100))) == 816);
    on_small_stack([&] {
        CHECK((numbering.decode(numbering.encode(marked_cycle(3000))) == marked_cycle(3000)));
        CHECK((compact.decode(two_to(100000)) == nested(100000)));
    });
    CHECK_THROWS_AS(hyperset_codec<big>().encode(hyperset(hfs_ordinal<big>(7))), limit_error);

    const compact_hfs_codec<big> many_atoms(two_to(70));
    CHECK(many_atoms.encode(set_from("{0, 2}")) == two_to(70) + 10);
    CHECK_THROWS_AS(many_atoms.encode(set_from("{{}}")), limit_error);
}
