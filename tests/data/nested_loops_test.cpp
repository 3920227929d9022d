// Every order against plain loops, on each kind of integer type.

#include "data/listing.hpp"
#include "support/user_int.hpp"

#ifdef HFSET_HAVE_GMP
#include <hfset/gmp.hpp>
#define BIGNUMS cpp_int, mpz_class
#else
#define BIGNUMS cpp_int
#endif

#ifdef HFSET_TEST_EVERYTHING
#define NUMBER_KINDS                                                                               \
    std::uint8_t, int, std::uint64_t, boost::multiprecision::uint256_t, by_operators, BIGNUMS
#else
#define NUMBER_KINDS std::uint8_t, std::uint64_t, cpp_int
#endif

namespace {

bool is_ascending(const sizes& items) { return std::ranges::is_sorted(items); }
bool is_distinct(const sizes& items) {
    return std::set(items.begin(), items.end()).size() == items.size();
}

texts selected(std::size_t n, std::size_t k, bool ascending, bool distinct) {
    lists all = model::product(n, k);
    std::erase_if(all, [&](const sizes& items) {
        return (ascending && !is_ascending(items)) || (distinct && !is_distinct(items));
    });
    return model::texts_of(all);
}

texts by_length(std::size_t longest, const std::function<lists(std::size_t)>& of_length) {
    texts all;
    for (std::size_t k = 0; k <= longest; ++k) {
        std::ranges::copy(model::texts_of(of_length(k)), std::back_inserter(all));
    }
    return all;
}

lists multisets(std::size_t n, std::size_t k) {
    lists all = model::halved(n + k - 1, k);
    for (sizes& items : all) {
        for (std::size_t i = 0; i < k; ++i) {
            items[i] -= i;
        }
    }
    return all;
}

texts maps(std::size_t keys, std::size_t values) {
    texts all;
    for (std::size_t k = 0; k <= keys; ++k) {
        for (const sizes& chosen : model::halved(keys, k)) {
            for (const sizes& given : model::product(values, k)) {
                lists entries;
                for (std::size_t i = 0; i < k; ++i) {
                    entries.push_back({chosen[i], given[i]});
                }
                all.push_back(text_of(entries));
            }
        }
    }
    return all;
}

/// The first lists of numbers. With a `step`, each item is added to the one before it.
texts chained_lists(std::optional<std::size_t> step = {}) {
    lists all(1);
    for (const sizes& pair : model::length_pairs(6)) {
        all.push_back(all[pair[1]]);
        all.back().insert(all.back().begin(), pair[0]);
    }
    for (sizes& items : all) {
        for (std::size_t i = 1; step && i < items.size(); ++i) {
            items[i] += items[i - 1] + *step;
        }
    }
    return model::texts_of(all);
}

} // namespace

TEMPLATE_TEST_CASE("selections follow nested loops", "[data]", NUMBER_KINDS) {
    for (std::size_t n = 0; n <= 18; n += n < 6 ? 1 : 11) {
        const auto items = below<TestType>(n);
        for (std::size_t k = 0; k <= (n < 7 ? 4 : 2); ++k) {
            CAPTURE(n, k);
            check_listing(array_of(items, k), selected(n, k, false, false));
            check_listing(combinations_of(items, k), selected(n, k, true, true));
            check_listing(multicombinations_of(items, k), selected(n, k, true, false));
            check_listing(permutations_of(items, k), selected(n, k, false, true));
        }
    }
    check_listing(permutations_of(below<TestType>(6)), selected(6, 6, false, true));
    for (const auto& [n, k] : {std::pair(100U, 50U), {250U, 40U}, {200U, 197U}}) {
        CAPTURE(n, k);
        check_round_trips(multicombinations_of(below<TestType>(n), k), 130);
        check_round_trips(combinations_of(below<TestType>(n), k), k > 100 ? 20 : 96);
        check_round_trips(permutations_of(below<TestType>(n), k), 140);
    }
}

TEMPLATE_TEST_CASE("containers of finite items follow nested loops", "[data]", NUMBER_KINDS) {
    for (std::size_t n = 0; n <= 9; ++n) {
        CAPTURE(n);
        const auto items = below<TestType>(n);
        check_listing(sparse_set_of(items),
                      by_length(n, [n](std::size_t k) { return model::halved(n, k); }));
        if (n > 0 && n < 6) {
            check_listing(list_of(items),
                          by_length(4, [n](std::size_t k) { return model::product(n, k); }));
            check_listing(multiset_of(items),
                          by_length(5, [n](std::size_t k) { return multisets(n, k); }));
        }
        check_listing(map_of(below<TestType>(n / 2), below<TestType>(n % 4)), maps(n / 2, n % 4));
    }
    check_listing(string_of<TestType>("ba"), {"", "b", "a", "bb", "ba", "ab", "aa", "bbb"});
    check_round_trips(string_of<TestType>(), 150);
    check_round_trips(list_of(below<TestType>(256)), 150);
    check_round_trips(sparse_set_of(below<TestType>(251)), 200);
    check_round_trips(multiset_of(below<TestType>(90)), 130);
    check_round_trips(map_of(below<TestType>(99), below<TestType>(7)), 200);
}

TEMPLATE_TEST_CASE("containers of unbounded items follow the length pairing", "[data]",
                   NUMBER_KINDS) {
    const identity_codec<TestType> any;
    check_listing(length_codec<TestType>{}, model::texts_of(model::length_pairs(7)));
    check_listing(array_of(any, 2), model::texts_of(model::length_pairs(7)));
    check_listing(list_of(any), chained_lists());
    check_listing(multiset_of(any), chained_lists(0));
    check_listing(sparse_set_of(any), chained_lists(1));
    for (const listing& c :
         std::vector<listing>{array_of(any, 5), list_of(any), sparse_set_of(any), map_of(any, any),
                              map_of(any, below<TestType>(3)), map_of(below<TestType>(3), any)}) {
        check_round_trips(c, 256);
    }
}

TEMPLATE_TEST_CASE("products and sums put finite parts first", "[data]", NUMBER_KINDS) {
    const identity_codec<TestType> any;
    const auto two = below<TestType>(2);
    check_listing(pair_of(below<TestType>(17), below<TestType>(17)), selected(17, 2, false, false));
    check_listing(tuple_of(any, two, any),
                  {"[0,0,0]", "[0,1,0]", "[1,0,0]", "[1,1,0]", "[0,0,1]", "[0,1,1]", "[1,0,1]"});
    check_listing(
        set_of(optional_of(between<TestType>(-1, 0))),
        {"[]", "[none]", "[-1]", "[none,-1]", "[0]", "[none,0]", "[-1,0]", "[none,-1,0]"});
    check_listing(variant_of(any, two, any, two),
                  {"1:0", "1:1", "3:0", "3:1", "0:0", "2:0", "0:1", "2:1"});
    check_listing(
        dependent_pair_of(below<TestType>(4), [](const TestType& n) { return below<TestType>(n); }),
        {"[1,0]", "[2,0]", "[2,1]", "[3,0]", "[3,1]", "[3,2]"});
    check_round_trips(variant_of(any, below<TestType>(200), any, below<TestType>(100)), 130);
}

#undef NUMBER_KINDS
#undef BIGNUMS
