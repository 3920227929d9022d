// Lists and strings of a bounded length.

#include "data/listing.hpp"

namespace {

using code64 = std::uint64_t;

} // namespace

static_assert(finite_codec<decltype(list_of(below<int>(2), 0, 3))> &&
              unbounded_codec<decltype(list_of(identity_codec<int>{}, 0, 3))>);

TEMPLATE_TEST_CASE("bounded lists of finite items go shorter first", "[data]", std::uint8_t,
                   cpp_int) {
    using N = TestType;
    for (const sizes& shape : model::product(5, 3)) {
        const std::size_t n = shape[0] % 4;
        const std::size_t least = shape[1];
        const std::size_t most = shape[2];
        CAPTURE(n, least, most);
        texts all;
        texts words;
        for (std::size_t length = least; length <= most; ++length) {
            for (const sizes& items : model::product(n, length)) {
                all.push_back(text_of(items));
                std::ranges::transform(items, std::back_inserter(words.emplace_back()),
                                       [](std::size_t letter) { return "cab"[letter]; });
            }
        }
        const auto bounded = list_of(below<N>(n), least, most);
        const auto strings = string_of<N>(std::string("cab", n), least, most);
        check_listing(bounded, all);
        check_listing(strings, words);
        if (!all.empty() && all.size() < 99) {
            const texts twice = listing(tuple_of(below<N>(2), bounded, strings))
                                    .walk(all.size() * all.size() - 1, 255);
            CHECK((all.size() > 15 || twice.at(1) == "[1," + all[0] + "," + words[0] + "]"));
        }
    }
}

TEST_CASE("bounded lists hold only their lengths", "[data]") {
    CHECK(string_of<int>("ab", 1, 3).count() == 14);
    CHECK(list_of(below<cpp_int>(10), 30, 40).count() ==
          cpp_int("11111111111" + std::string(30, '0')));
    CHECK(list_of(below<code64>(1), 5, ~code64{0}).count() == ~code64{0} - 4);
    CHECK_THROWS_AS(list_of(below<cpp_int>(2), 0, ~code64{0}).count(), limit_error);
    CHECK(string_of<code64>("ab", 70, 99).decode(2) == std::string(68, 'a') + "ba");
    CHECK_THROWS_AS(string_of<code64>("ab", 70, 99).encode(std::string(71, 'a')), overflow_error);
    check_round_trips(string_of<cpp_int>("abc", 20, 200), 300);
    CHECK_THROWS_AS(list_of(below<int>(2), 1 << 30, 1 << 30).decode(0), limit_error);
    CHECK_REFUSED(domain_error, "1 to 3", string_of<int>("ab", 1, 3).encode(""));
    CHECK_REFUSED(domain_error, "1 to 3", list_of(below<int>(2), 1, 3).encode({0, 0, 0, 0}));

    const identity_codec<cpp_int> any;
    check_listing(list_of(any, 1, 2), {"[0]", "[0,0]", "[0,1]", "[1]", "[2]", "[0,2]"});
    check_listing(list_of(any, 0, 1), {"[]", "[0]", "[1]", "[2]"});
    check_listing(list_of(any, 2, 2), listing(array_of(any, 2)).walk(0, 99));
    const auto few = list_of(any, 2, 4);
    check_round_trips(few, 200);
    for (std::size_t length = 2; length <= 4; ++length) {
        for (const sizes& items : model::product(4, length)) {
            REQUIRE(text_of(few.decode(few.encode(items))) == text_of(items));
        }
    }
    CHECK_REFUSED(domain_error, "2 to 4", few.encode({1, 2, 3, 4, 5}));
    CHECK_REFUSED(domain_error, "finitely many", list_of(any, 0, 0));
    CHECK_REFUSED(domain_error, "finitely many", list_of(any, 3, 2));
}
