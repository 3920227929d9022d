// Arrangements, partitions and compositions, against plain lists of all their values.

#include "data/listing.hpp"

#include <array>
#include <cmath>
#include <numeric>

namespace {

using word = std::uint64_t;

/// In lexicographic order.
lists all_compositions(std::size_t sum) {
    lists all(sum == 0 ? 1 : 0);
    for (std::size_t first = 1; first <= sum; ++first) {
        for (sizes rest : all_compositions(sum - first)) {
            rest.insert(rest.begin(), first);
            all.push_back(rest);
        }
    }
    return all;
}

texts of_length(lists all, std::size_t length) {
    std::erase_if(all, [&](const sizes& parts) { return parts.size() != length; });
    return model::texts_of(all);
}

/// Those with `least` to `most` blocks.
texts all_set_partitions(std::size_t n, std::size_t least, std::size_t most) {
    texts all;
    for (const sizes& block_of : model::product(n, n)) {
        lists blocks;
        std::size_t item = 0;
        for (; item < n && block_of[item] <= blocks.size(); ++item) {
            blocks.resize(std::max(blocks.size(), block_of[item] + 1));
            blocks[block_of[item]].push_back(item);
        }
        if (item == n && least <= blocks.size() && blocks.size() <= most) {
            all.push_back(text_of(blocks));
        }
    }
    return all;
}

/// After its last value a field starts again.
template <finite_codec C>
void check_twice(const C& c, const texts& expected) {
    check_listing(c, expected);
    texts both;
    for (const char* const round : {"[0,", "[1,"}) {
        for (const std::string& value : expected) {
            both.push_back(round + value + "]");
        }
    }
    check_listing(pair_of(below<typename C::natural_type>(2), c), both);
}

/// Stepping knows nothing of the counts, so it checks them where no list of all values can.
void check_agree(const listing& narrow, const listing& wide) {
    SEEDED_RANDOM();
    for (std::size_t bits = 2; bits < bits_in(wide.count()) + 9; bits += 1 + bits / 3) {
        for (big code : {random.number(bits), big(two_to(std::min<std::size_t>(bits, 64)) - 3)}) {
            code = std::min(code, big(wide.count() - 3));
            CAPTURE(code);
            for (const listing& c : {wide, bits_in(code + 2) <= 64 ? narrow : wide}) {
                REQUIRE(c.walk(code, code + 3) ==
                        texts{wide.decode(code), wide.decode(code + 1), wide.decode(code + 2)});
                REQUIRE(c.round_trip(code + 2) == code + 2);
            }
        }
    }
}

/// The lists of k of the items that keep to their repeats, in lexicographic order.
lists all_arrangements(sizes items, std::size_t k) {
    std::set<sizes> all;
    std::ranges::sort(items);
    for (bool has_more = k <= items.size(); has_more;
         has_more = std::ranges::next_permutation(items).found) {
        all.emplace(items.begin(), items.begin() + static_cast<std::ptrdiff_t>(k));
    }
    return {all.begin(), all.end()};
}

struct only_less {
    bool operator<(const only_less& other) const { return key < other.key; }

    int key;
};

} // namespace

TEST_CASE("the classic families give the known values", "[data]") {
    CHECK(arrangements_of<int>("MISSISSIPPI").count() == 34650);
    CHECK(arrangements_of<int>("MISSISSIPPI").encode("MISSISSIPPI") == 13736);
    CHECK(partitions_of<int>(30).count() == 5604);
    CHECK(partitions_of<int>(30).decode(5000) == sizes{2, 2, 4, 7, 7, 8});
    CHECK(partitions_of<int>(30).encode({7, 2, 8, 4, 2, 7}) == 5000);
    CHECK(partitions_of<int>(30, 5).count() == 377);
    CHECK(partitions_of<int>(30, 5).decode(300) == sizes{3, 3, 3, 10, 11});
    CHECK(partitions_of<word>(416).count() == 17873792969689876004U);
    CHECK_THROWS_AS(partitions_of<word>(417).count(), overflow_error);
    CHECK(partitions_of<cpp_int>(1000).count() == cpp_int("24061467864032622473692149727991"));
    CHECK(partitions_of<word>(2500, 10).count() == 3084040686297931890U);
    CHECK(compositions_of<int>(10).count() == 512);
    CHECK(compositions_of<int>(10).decode(300) == sizes{2, 1, 2, 3, 1, 1});
    CHECK(compositions_of<int>(10, 4).decode(50) == sizes{3, 1, 2, 4});
    CHECK(compositions_of<int>(10, 3, 1, 6).count() == 27);
    CHECK(compositions_of<int>(10, 3, 1, 6).decode(13) == sizes{3, 5, 2});
    CHECK(compositions_of<int>(27, 6, 0, 9).count() == 55252);
    CHECK(compositions_of(1000000000, 3, 0, 1000000000).count() == 500000001500000001U);
    CHECK(combinations_of<int>("mississippi", 3).count() == 15);
    CHECK(combinations_of("mississippi", 3).decode(4) == "imp");
    CHECK(combinations_of("mississippi", 3).encode("pim") == 4);
    CHECK(arrangements_of<int>("mississippi", 3).count() == 53);
    CHECK(arrangements_of("mississippi", 3).decode(52) == "sss");
    CHECK(arrangements_of<int>("MISSISSIPPI", 11).encode("MISSISSIPPI") == 13736);
    CHECK(combinations_of<int>({"b", "a", "b"}, 2).decode(1) == texts{"b", "b"});
    CHECK(arrangements_of<int>({7, -1, 7}, 2).decode(1) == std::vector{7, -1});
    const auto groups = set_partitions_of(below<int>(10));
    CHECK(groups.count() == 115975);
    CHECK(text_of(groups.decode(100000)) == "[[0,7],[1],[2,4],[3,6,8],[5],[9]]");
    CHECK(groups.encode({{9}, {8, 3, 6}, {7, 0}, {5}, {1}, {4, 2}}) == 100000);
    CHECK(set_partitions_of(below<word>(25)).count() == 4638590332229999353U);
    CHECK_THROWS_AS(set_partitions_of(below<word>(26)).count(), overflow_error);
}

TEMPLATE_TEST_CASE("the classic families list their values in order", "[data]", std::uint8_t,
                   cpp_int) {
    using N = TestType;
    for (std::size_t n = 0; n <= 10; ++n) {
        CAPTURE(n);
        const lists compositions = all_compositions(n);
        lists partitions = compositions;
        std::erase_if(partitions,
                      [](const sizes& parts) { return !std::ranges::is_sorted(parts); });
        check_twice(compositions_of<N>(n), model::texts_of(compositions));
        check_twice(partitions_of<N>(n), model::texts_of(partitions));
        for (std::size_t k = 0; k <= n + 1; ++k) {
            CAPTURE(k);
            check_twice(compositions_of<N>(n, k), of_length(compositions, k));
            check_twice(partitions_of<N>(n, k), of_length(partitions, k));
        }
    }
    for (std::size_t n = 0; n <= 6; ++n) {
        check_twice(set_partitions_of(below<N>(n)), all_set_partitions(n, 0, n));
        for (std::size_t k = 0; k <= n + 1; ++k) {
            CAPTURE(n, k);
            check_twice(set_partitions_of(below<N>(n), k), all_set_partitions(n, k, k));
        }
    }
    for (sizes items :
         lists{{}, {4}, {4, 4}, {0, 1, 2, 3}, {1, 1, 1, 2}, {1, 2, 2, 2}, {1, 1, 2, 5, 5, 5, 9}}) {
        const auto orders = arrangements_of<N>(items | std::views::reverse);
        lists all{items};
        while (std::ranges::next_permutation(items).found) {
            all.push_back(items);
        }
        check_twice(orders, model::texts_of(all));
        for (std::size_t k = 0; k <= items.size() + 1; ++k) {
            CAPTURE(items, k);
            lists some = all_arrangements(items, k);
            check_twice(arrangements_of<N>(items, k), model::texts_of(some));
            std::erase_if(some, [](const sizes& list) { return !std::ranges::is_sorted(list); });
            check_twice(combinations_of<N>(items, k), model::texts_of(some));
        }
    }
    for (const sizes& shape : model::product(4, 3)) {
        const std::size_t k = shape[0];
        const std::size_t least = shape[1];
        const std::size_t most = least + shape[2];
        for (std::size_t n = 0; n <= k * most + 1; ++n) {
            CAPTURE(n, k, least, most);
            lists all = model::product(most + 1, k);
            std::erase_if(all, [&](const sizes& parts) {
                return std::accumulate(parts.begin(), parts.end(), std::size_t{0}) != n ||
                       std::ranges::any_of(parts, [&](std::size_t part) { return part < least; });
            });
            check_twice(compositions_of<N>(n, k, least, most), model::texts_of(all));
        }
    }
}

TEST_CASE("the classic families have the codes of a bignum in a word", "[data]") {
    for (const std::size_t n : sizes{64, 65, 66, 416, 417, 450}) {
        CAPTURE(n);
        check_agree(partitions_of<word>(n), partitions_of<cpp_int>(n));
        check_agree(compositions_of<word>(n), compositions_of<cpp_int>(n));
    }
    for (const auto& [n, k] :
         {std::pair(2500, 10), {3300, 10}, {600, 100}, {900, 890}, {9000, 3}, {1 << 30, 2}}) {
        CAPTURE(n, k);
        check_agree(partitions_of<word>(n, k), partitions_of<cpp_int>(n, k));
        check_agree(compositions_of<word>(n, k), compositions_of<cpp_int>(n, k));
    }
    for (const int n : {25, 26, 70}) {
        CAPTURE(n);
        check_agree(set_partitions_of(below<word>(n)), set_partitions_of(below<cpp_int>(n)));
        for (const int k : {2, 9, n - 1}) {
            CAPTURE(k);
            check_agree(set_partitions_of(below<word>(n), k),
                        set_partitions_of(below<cpp_int>(n), k));
        }
    }
    for (const std::string& letters :
         {std::string("abcdefghijklmnopqrst"), std::string("abcdefghijklmnopqrstu"),
          std::string("the quick brown fox jumps over the lazy dog"),
          std::string(33, 'a') + std::string(34, 'b'),
          "a" + std::string(200, 'b') + std::string(12, 'c')}) {
        CAPTURE(letters);
        check_agree(arrangements_of<word>(letters), arrangements_of<cpp_int>(letters));
        for (const std::size_t k : {std::size_t{14}, letters.size() - 2}) {
            CAPTURE(k);
            check_agree(arrangements_of<word>(letters, k), arrangements_of<cpp_int>(letters, k));
        }
        const auto whole = arrangements_of<cpp_int>(letters);
        CHECK(arrangements_of<cpp_int>(letters, letters.size()).decode(whole.count() / 3) ==
              whole.decode(whole.count() / 3));
    }
    for (const int k : {20, 26, 27, 60}) {
        CAPTURE(k);
        check_agree(compositions_of<word>(7 * k / 2, k, 1, 6),
                    compositions_of<cpp_int>(7 * k / 2, k, 1, 6));
        check_agree(compositions_of<word>(5 * k, k, 1, 6),
                    compositions_of<cpp_int>(5 * k, k, 1, 6));
        std::vector<int> items;
        for (int item = 0; item < 5 * k; ++item) {
            items.push_back(item * item % 97);
        }
        check_agree(combinations_of<word>(items, k), combinations_of<cpp_int>(items, k));
    }
}

TEST_CASE("a huge family serves the codes that fit, and refuses the others", "[data]") {
    const auto many = partitions_of<word>(100000);
    CHECK(many.encode(many.decode(~word{0})) == ~word{0});
    CHECK_THROWS_AS(many.encode({100000}), overflow_error);
    CHECK_THROWS_AS(compositions_of<word>(66).encode({66}), overflow_error);
    CHECK(compositions_of<word>(65).encode({65}) == ~word{0});
    const auto groups = set_partitions_of(below<word>(5000));
    auto blocks = groups.decode(~word{0});
    CHECK(groups.encode(blocks) == ~word{0});
    blocks.push_back({blocks[0][1]});
    blocks[0].erase(blocks[0].begin() + 1);
    CHECK_THROWS_AS(groups.encode(blocks), overflow_error);
    const std::string letters = std::string(50000, 'a') + std::string(50000, 'b');
    CHECK_THROWS_AS(arrangements_of<word>(letters).encode(letters | std::views::reverse),
                    overflow_error);

    CHECK_THROWS_AS(partitions_of<word>(1 << 30).decode(0), limit_error);
    CHECK_THROWS_AS(compositions_of<word>(1 << 30).decode(0), limit_error);
    CHECK_THROWS_AS(set_partitions_of(below<word>(1 << 30)).decode(0), limit_error);
    CHECK_THROWS_AS(partitions_of<word>(1 << 30, 3), limit_error);
    CHECK_THROWS_AS(partitions_of<cpp_int>(100000), limit_error);
    CHECK_THROWS_AS(set_partitions_of(below<cpp_int>(100000)), limit_error);
    CHECK_THROWS_AS(set_partitions_of(below<word>(1 << 30), 1), limit_error);
    CHECK_THROWS_AS(partitions_of<int>(-1), domain_error);

    const word top = ~word{0};
    CHECK_THROWS_AS(compositions_of(1 << 30, 4, 0, 1 << 29), limit_error);
    if constexpr (SIZE_MAX == top) { // The parts' bounds add up to more than a word.
        CHECK_THROWS_AS(compositions_of(top, 2, 0, top / 2 + 5), limit_error);
    }
    CHECK_THROWS_AS(compositions_of(9, top, 0, 1), limit_error);
    CHECK_THROWS_AS(arrangements_of(letters, 90000), limit_error);
    CHECK(compositions_of(9, top, 2, 3).count() == 0);
    CHECK(combinations_of("abc", top).count() == 0);
    CHECK(arrangements_of("abc", top).count() == 0);
    CHECK(combinations_of(letters, 70000).count() == 30001);
    CHECK_THROWS_AS(arrangements_of(letters, 65).encode(std::string(65, 'b')), overflow_error);
    CHECK(arrangements_of(letters, 64).encode(std::string(64, 'b')) == top);
}

TEST_CASE("a family refuses what is none of its values", "[data]") {
    CHECK_REFUSED(domain_error, "add up to 5", partitions_of<int>(5).encode({2, 2}));
    CHECK_REFUSED(domain_error, "bounds", compositions_of(10, 3, 1, 6).encode({1, 2, 7}));
    CHECK_REFUSED(domain_error, "bounds", compositions_of(10, 3, 1, 6).encode({0, 5, 5}));
    CHECK_REFUSED(domain_error, "not below", compositions_of(12, 3, 4, 3).decode(0));
    CHECK_REFUSED(domain_error, "more often", combinations_of("mississippi", 3).encode("mim"));
    CHECK_REFUSED(domain_error, "more often", arrangements_of("mississippi", 3).encode("ppp"));
    CHECK_THROWS_AS(arrangements_of("mississippi", 3).encode("miss"), domain_error);
    CHECK_THROWS_AS(combinations_of("mississippi", 3).encode("mix"), domain_error);
    CHECK_REFUSED(domain_error, "add up to 5",
                  partitions_of<int>(5).encode(std::array{~word{0}, word{6}}));
    CHECK_REFUSED(domain_error, "add up to 5", compositions_of<int>(5).encode(std::views::iota(1)));
    CHECK_REFUSED(domain_error, "is 0", compositions_of<int>(5).encode({5, 0}));
    CHECK_REFUSED(domain_error, "negative", compositions_of<int>(5).encode({-1, 6}));
    CHECK_REFUSED(domain_error, "2 items", partitions_of<int>(5, 3).encode({1, 4}));
    const auto three = set_partitions_of(below<int>(3), 2);
    CHECK(three.encode(std::set<std::set<long>>{{2, 0}, {1}}) == 1);
    CHECK_REFUSED(domain_error, "3 blocks", three.encode({{0}, {1}, {2}}));
    CHECK_REFUSED(domain_error, "2 items", three.encode({{0}, {1}}));
    CHECK_REFUSED(domain_error, "twice", three.encode({{0, 1}, {1}}));
    CHECK_REFUSED(domain_error, "twice", three.encode({{0, 1}, {1, 2}}));
    CHECK_REFUSED(domain_error, "empty", three.encode({{0, 1, 2}, {}}));
    CHECK_REFUSED(domain_error, "not one of", three.encode({{0, 1}, {3}}));
    CHECK_REFUSED(domain_error, "more often", arrangements_of<int>("aab").encode("abb"));
    CHECK_REFUSED(domain_error, "not one of", arrangements_of<int>("aab").encode("abc"));
    CHECK_REFUSED(domain_error, "2 items", arrangements_of<int>("aab").encode("ab"));
    CHECK_REFUSED(domain_error, "itself", arrangements_of<int>({1.0, std::nan("")}));
}

TEST_CASE("arrangements are strings for a string and vectors for all else", "[data]") {
    const char* const pointer = "\xff"
                                "a";
    check_listing(arrangements_of<int>(pointer), {"a\xff", "\xff"
                                                           "a"});
    CHECK(arrangements_of<int>(std::string_view("ba")).decode(0) == "ab");
    CHECK(arrangements_of<int>(U"ba").decode(0) == U"ab");
    CHECK(arrangements_of<int>(std::vector{'\xff', 'a'}).decode(0) == std::vector{'a', '\xff'});
    CHECK(arrangements_of<int>({1, -1, 1}).decode(1) == std::vector{1, -1, 1});
    CHECK(arrangements_of<int>({"to", "be", "to"}).decode(2) == texts{"to", "to", "be"});
    check_listing(arrangements_of<int>(std::vector{true, false}), {"[0,1]", "[1,0]"});
    CHECK(arrangements_of<int>({only_less{2}, only_less{1}}).decode(1)[0].key == 2);
    check_listing(set_partitions_of(unique_ptr_of(below<int>(1))), {"[[none,0]]", "[[none],[0]]"});
}

TEST_CASE("the classic families step in place", "[data]") {
    const auto places = [](const auto& c) {
        std::set<const void*> seen;
        for_each_value(c, [&](const auto& value) { seen.insert(value.data()); });
        return seen.size();
    };
    CHECK(places(arrangements_of<int>({1, 1, 2, 3})) == 1);
    CHECK(places(partitions_of<int>(9)) == 1);
    CHECK(places(partitions_of<int>(9, 3)) == 1);
    CHECK(places(compositions_of<int>(6)) == 1);
    CHECK(places(compositions_of<int>(6, 3)) == 1);
    CHECK(places(set_partitions_of(below<int>(6), 3)) == 1);
    CHECK(places(list_of(below<int>(3), 3, 3)) == 1);
}
