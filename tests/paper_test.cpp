// The results in Paul Tarau, "A Functional Hitchhiker's Guide to Hereditarily Finite Sets,
// Ackermann Encodings and Pairing Functions" (arXiv:0808.0754), and those of its program.

#include "support/library.hpp"
#include "support/model.hpp"

#include <fstream>

namespace {

template <class Pair>
std::string table_of(Pair pair) {
    std::vector<int> codes;
    codes.reserve(16);
    for (int i = 0; i < 16; ++i) {
        codes.push_back(pair(i / 4, i % 4));
    }
    return to_json(codes);
}

} // namespace

TEST_CASE("every value of the paper program is matched on every type", "[paper]") {
    std::ifstream file(HFSET_TEST_DATA "/paper-values.tsv");
    int rows = 0;
    for (std::string line; std::getline(file, line);) {
        if (line.starts_with('#')) {
            continue;
        }
        std::istringstream fields(line);
        std::string function;
        fields >> function;
        const std::string result = line.substr(line.rfind('\t') + 1);
        bigs arguments;
        for (std::string field; fields >> field && !fields.eof();) {
            arguments.emplace_back(field);
        }
        CAPTURE(line);
        const std::size_t bits =
            result.find_first_of("[{") == std::string::npos ? bits_in(big(result)) : 0;
        for (const number_type& type : number_types()) {
            if (type.functions.contains(function) &&
                std::ranges::all_of(arguments, [&](const big& n) { return type.holds(n); })) {
                CAPTURE(type.name);
                REQUIRE(outcome_of(type, function, arguments) ==
                        (bits <= type.max_bits ? result : "overflow_error"));
            }
        }
        CHECK(model::call(function, arguments).text ==
              (bits <= model::bit_limit ? result : "too large"));
        ++rows;
    }
    CHECK(rows == 1009);
}

TEST_CASE("the paper prints these bits and sets", "[paper]") {
    CHECK(to_json(to_rbits(2008)) == "[0,0,0,1,1,0,1,1,1,1,1]");
    CHECK(from_rbits<int>({0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 1}) == 2008);
    CHECK(to_json(nat2bits(42)) == "[1,1,0,1,0]");
    CHECK(bits2nat<int>(nat2bits(42)) == 42);
    CHECK(to_json(all_bitstrings<int>(0, 16)) ==
          "[[],[0],[1],[0,0],[1,0],[0,1],[1,1],[0,0,0],[1,0,0],[0,1,0],[1,1,0],[0,0,1],[1,0,1],[0,"
          "1,1],[1,1,1],[0,0,0,0]]");
    CHECK(nat2set(42) == sizes{1, 3, 5});
    CHECK(set2nat<int>({1, 3, 5}) == 42);
    CHECK(nat2set(2008) == sizes{3, 4, 6, 7, 8, 9, 10});
    CHECK(set2nat<int>({3, 4, 6, 7, 8, 9, 10}) == 2008);
    CHECK(to_json(nat2hypergraph(2008)) == "[[0,1],[2],[1,2],[0,1,2],[3],[0,3],[1,3]]");
    CHECK(hypergraph2nat<int>(nat2hypergraph(2008)) == 2008);
}

TEST_CASE("the paper prints these trees", "[paper]") {
    CHECK(to_string(nat2hfs(42)) == "{{{}},{{},{{}}},{{},{{{}}}}}");
    CHECK(hfs2nat(nat2hfs(42)) == 42);
    CHECK(to_string(nat2hfs(42, 3)) == "{0,1,2,{1}}");
    CHECK(to_string(nat2hfs(0, 1)) == "0");
    const std::vector first_five{set_from("{}"), set_from("{{}}"), set_from("{{{}}}"),
                                 set_from("{{},{{}}}"), set_from("{{{{}}}}")};
    CHECK(listed(all_hfs<big>(0, 5)) == first_five);
    CHECK(listed(hfs_generator<big>() | std::views::take(5)) == first_five);
    CHECK(to_string(hfs_ordinal<int>(4)) == "{{},{{}},{{},{{}}},{{},{{}},{{},{{}}}}}");
    CHECK(nat_ordinal(4) == 2059);
    CHECK(to_json(std::views::iota(0, 9) | std::views::transform([](int i) {
                      return nat_choice_fun(2 * i);
                  })) == "[0,2,64,66,32,34,96,98,16777216]");
}

TEST_CASE("the paper prints these pairs", "[paper]") {
    CHECK(table_of(kuratowski_pair<void, int, int>) ==
          "[2,10,34,514,12,4,68,1028,48,80,16,4112,768,1280,4352,256]");
    CHECK(table_of(cantor_pair<void, int, int>) == "[0,2,5,9,1,4,8,13,3,7,12,18,6,11,17,24]");
    CHECK(table_of(bitmerge_pair<void, int, int>) == "[0,2,8,10,1,3,9,11,4,6,12,14,5,7,13,15]");
    CHECK(bitmerge_unpair(2008) == std::pair(60, 26));
    CHECK(bitmerge_pair(60, 26) == 2008);
    CHECK(to_json(to_rbits(60)) == "[0,0,1,1,1,1]");
    CHECK(to_json(to_rbits(26)) == "[0,1,0,1,1]");
    CHECK(to_json(enumerate(bitmerge_codec<int>{}, 0, 16)) ==
          "[[0,0],[1,0],[0,1],[1,1],[2,0],[3,0],[2,1],[3,1],[0,2],[1,2],[0,3],[1,3],[2,2],[3,2],[2,"
          "3],[3,3]]");
}

TEST_CASE("the paper prints these graphs", "[paper]") {
    CHECK(to_json(nat2memb(42)) == "[[0,1],[0,3],[0,5],[1,2],[1,3],[1,42],[2,5],[3,42],[5,42]]");
    CHECK(to_json(nat2contains(42)) ==
          "[[1,0],[2,1],[3,0],[3,1],[5,0],[5,2],[42,1],[42,3],[42,5]]");
    CHECK(to_json(to_dag(42)) == "[[1,2,4],[3,5],[4,5],[4],[5],[]]");
    CHECK(from_dag<int>(to_dag(42)) == 42);
    CHECK(to_json(to_ddag(42)) == "[[],[0],[0],[1],[0,2,3],[1,2,4]]");
    const std::vector self_dual{0,  1,  2,  3,  4,   5,   10,  11,  16,  17,
                                34, 35, 64, 65, 130, 131, 264, 265, 522, 523};
    CHECK(self_iduals(0, 1000) == self_dual);
    CHECK(self_iduals(0, 1000, repeats::carry) == self_dual);
    CHECK(to_json(nat2digraph(2008)) == "[[1,1],[2,0],[2,1],[3,1],[0,2],[1,2],[0,3]]");
    CHECK(digraph2nat<int>(nat2digraph(2008)) == 2008);
    CHECK(to_json(nat2digraph(255)) == "[[0,0],[1,0],[0,1],[1,1],[2,0],[3,0],[2,1],[3,1]]");
    CHECK(digraph2nat<int>(nat2digraph(255)) == 255);
}
