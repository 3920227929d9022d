#include "support/library.hpp"

static_assert(nat_powset(3) == 15 && nat_ordinal(4) == 2059 && nat_union(12) == 3 &&
              nat_choice_fun(2) == 2);

TEST_CASE("set operations on numbers agree with the model", "[codec]") {
    SEEDED_RANDOM();
    const bigs numbers = sample_numbers(random);
    const function_names unary{"nat_singleton", "nat_union",   "nat_intersect",
                               "nat_powset",    "nat_ordinal", "nat_choice_fun"};
    check_against_model(unary, each_of(numbers));
    check_against_model(unary, each_of(numbers_below(600)));
    const function_names binary{"nat_adduction", "nat_equal", "nats_union", "nats_intersect"};
    check_against_model(binary, all_pairs_of(numbers, {0, 7, 255, random.number(200)}));
    check_against_model(binary, all_pairs_of({0, 64, random.number(200)}, numbers));
    check_against_model({"nats_union", "nats_intersect"}, {{}, {7, 14, 28}});
}

TEST_CASE("towers of exponentials are refused at once", "[codec]") {
    CHECK(nat_ordinal(cpp_int{5}) == (cpp_int{1} << 2059) + 2059);
    CHECK_THROWS_AS(nat_ordinal(cpp_int{6}), limit_error);
    CHECK_THROWS_AS(nat_powset(cpp_int{1} << 40), limit_error);
    CHECK_THROWS_AS(nat_choice_fun(1), domain_error);
    CHECK(nats_union({1, 4}) == 5);
    CHECK(nats_intersect<std::uint8_t>({257, 513}) == 1);
}

TEST_CASE("functions travel between numbers and flat sets", "[codec]") {
    const auto joined = [](sizes a, const sizes& b) {
        a.insert(a.end(), b.begin(), b.end());
        return a;
    };
    CHECK(toExps(joined, 42, big(5)) == 47);
    CHECK(toExps<int>([] { return sizes{3}; }) == 8);
    CHECK(toExps([](const lists& sets) { return sets.back(); }, std::vector{1, 2, 42}) == 42);
    CHECK(fromExps<big>([](const big& a, const big& b) { return a * b; }, sizes{0, 1},
                        std::set{70}) == sizes{70, 71});
    CHECK(fromExps<int>([](const std::vector<int>& all) { return all[0] + all[1]; },
                        lists{{0}, {0}}) == sizes{1});
}
