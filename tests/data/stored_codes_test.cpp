// The codes of containers and trees: their values, and their lengths.

#include "data/ordered_trees.hpp"

TEST_CASE("the codes of data are pinned", "[data]") {
    const identity_codec<cpp_int> any;
    texts shapes;
    for_each_value(ordered_trees<cpp_int>(), 0, 6,
                   [&](const tree& r) { shapes.push_back(shape_of(r)); });
    CHECK(shapes == texts{"()", "(())", "(()())", "(()()())", "((()))", "((()()))"});
    check_listing(map_of(any, below<cpp_int>(2)),
                  {"[]", "[[0,0]]", "[[0,0],[1,0]]", "[[0,0],[1,0],[2,0]]", "[[0,1]]", "[[1,0]]"});
    check_listing(map_of(any, any),
                  {"[]", "[[0,0]]", "[[0,0],[1,0]]", "[[0,0],[1,0],[2,0]]", "[[0,1]]", "[[0,2]]"});
    check_listing(map_of(below<cpp_int>(2), any),
                  {"[]", "[[0,0]]", "[[0,0],[1,0]]", "[[0,0],[1,1]]", "[[1,0]]", "[[0,1]]"});
    CHECK(string_of<cpp_int>().encode("hi") == ('h' + 1) * 256 + 'i' + 1);
    CHECK(length_pair(two_to(100) - 1, two_to(70) + 4) == 1 + (big(269) << 170) + 5);
    CHECK(length_unpair(1 + (big(269) << 170) + 5) ==
          std::pair(big(two_to(100) - 1), big(two_to(70) + 4)));
}

TEST_CASE("codes are about as long as their parts together", "[data]") {
    for (const std::size_t side : sizes{0, 1}) {
        const cpp_int code = ordered_trees<cpp_int>().encode(comb(501, side));
        CHECK(msb(code) < 20000);
        CHECK(shape_of(ordered_trees<cpp_int>().decode(code)) == shape_of(comb(501, side)));
    }
    CHECK(msb(sparse_set_of(string_of<cpp_int>()).encode({"hello", "world"})) < 127);

    SEEDED_RANDOM();
    std::vector<cpp_int> numbers(100000);
    std::ranges::generate(numbers, [&] { return random.word(); });
    const auto check_list = [&](const auto& numbering) {
        const cpp_int code = numbering.encode(numbers);
        CHECK(msb(code) < 100 * numbers.size());
        CHECK((numbering.decode(code) == numbers));
    };
    check_list(list_of(identity_codec<cpp_int>{}));
    check_list(list_of(below<cpp_int>(two_to(64))));
    for (int round = 0; round < 100; ++round) {
        const cpp_int code(random.number(256));
        CHECK(ordered_trees<cpp_int>().encode(ordered_trees<cpp_int>().decode(code)) == code);
    }
}
