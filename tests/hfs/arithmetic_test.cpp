#include "support/library.hpp"

TEST_CASE("arithmetic on sets follows the codes", "[hfs]") {
    SEEDED_RANDOM();
    bigs numbers = sample_numbers(random);
    numbers.back() = two_to(3000) + two_to(1500) + 1;
    for (const big& a : numbers) {
        const tree x = nat2hfs(a);
        CAPTURE(a);
        CHECK(hsucc(x) == nat2hfs(a + 1));
        CHECK(hpred(nat2hfs(a + 1)) == x);
        for (const big& b : {a, big(0), numbers.back(), numbers[random.below(numbers.size())]}) {
            CAPTURE(b);
            CHECK(hsum(x, nat2hfs(b)) == nat2hfs(a + b));
            CHECK(hproduct(x, nat2hfs(b)) == nat2hfs(a * b));
            CHECK(hsum({x, nat2hfs(b), x}) == nat2hfs(2 * a + b));
            CHECK(hequal(x, nat2hfs(b)) == nat2hfs(nat_equal(a, b)));
        }
    }
    CHECK(hexp2(nat2hfs<big>(100)) == nat2hfs(two_to(100)));
    CHECK(hsum(std::vector<tree>()) == nat2hfs<big>(0));
    CHECK(hproduct(std::vector<tree>()) == nat2hfs<big>(1));
    CHECK(hproduct(all_hfs<big>(1, 11)) == nat2hfs<big>(3628800));
    CHECK(hproduct({nested(9), tree{}}) == tree{});
}

TEST_CASE("arithmetic on towers needs no code", "[hfs]") {
    const tree one = nested(1);
    const tree tower = nested(100);
    CHECK(hsucc(tower) == tree::set({tree{}, nested(99)}));
    CHECK(hpred(hsucc(tower)) == tower);
    CHECK(hsum(tower, tower) == hexp2(hsucc(nested(99))));
    CHECK(hproduct(tower, tower) == hexp2(hexp2(hsucc(nested(98)))));
    CHECK(hproduct(hsucc(tower), hsucc(tower)) ==
          hsum({hproduct(tower, tower), tower, tower, one}));
    CHECK_THROWS_AS(hpred(tower), limit_error);
    CHECK_THROWS_AS(hpred(tree{}), domain_error);
    CHECK_THROWS_AS(hsucc(nested(9, tree::urelement(0))), domain_error);
    CHECK_THROWS_AS(hproduct(tree{}, set_from("{1}")), domain_error);
}
