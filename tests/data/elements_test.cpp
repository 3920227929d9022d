// The limit on elements counts a whole call.

#include "data/listing.hpp"

namespace {

/// The least limit under which the call works.
template <class Call>
std::uint64_t elements_made_by(Call call) {
    for (std::uint64_t limit = 0;; ++limit) {
        try {
            const scoped_limits guard({.max_elements = limit});
            static_cast<void>(call());
            return limit;
        } catch (const limit_error& error) {
            REQUIRE(error.suggests(error_hint::max_elements));
        }
    }
}

template <codec C>
std::uint64_t elements_in(const C& c, const typename C::value_type& value) {
    return elements_made_by([&, code = c.encode(value)] { return c.decode(code); });
}

} // namespace

TEST_CASE("the elements of all containers in a value count together", "[data]") {
    const identity_codec<cpp_int> any;
    const auto numbers = list_of(any);
    CHECK(elements_in(list_of(numbers), {{1, 2}, {}, {3}}) == 6);
    CHECK(elements_in(pair_of(numbers, numbers), {{1, 2}, {3, 4, 5}}) == 5);
    CHECK(elements_in(list_of(any_codec(string_of<cpp_int>())), {"abc", "de"}) == 7);
    CHECK(elements_in(map_of(numbers, optional_of(numbers)), {{{1}, {{1, 2}}}, {{2}, {}}}) == 6);
    CHECK(elements_in(set_of(set_codec<cpp_int>{}), {{0, 1}, {0, 2}}) == 6);
    CHECK(elements_in(array_of(bits_codec<cpp_int>{}, 2), {{true, true}, {false}}) == 5);
    CHECK(elements_in(list_of(digraph_codec<cpp_int>{}), {{{0, 0}}, {{0, 0}, {0, 1}}}) == 5);
    CHECK(elements_in(list_of(hypergraph_codec<cpp_int>{}), {{{0}}, {{0, 1}}}) == 7);
    const auto ordinal = hfs_ordinal<cpp_int>(4);
    CHECK(elements_in(list_of(compact_hfs_codec<cpp_int>()), {ordinal, ordinal}) == 22);
    const auto lengths =
        dependent_pair_of(set_of(below<cpp_int>(2)), [&](const auto&) { return list_of(any); });
    CHECK(elements_in(lengths, {{0, 1}, {7}}) == 3);

    const auto blocks = list_of(array_of(below<int>(1), 10));
    CHECK(elements_made_by([&] { return blocks.decode(3); }) == 33);
    CHECK(elements_made_by([&] { for_each_value(blocks, 0, 4, [](const auto&) {}); }) == 33);
    // What a visitor makes is no part of the walk.
    CHECK(elements_made_by([&] {
              for_each_value(below<int>(9), [&](int) { static_cast<void>(blocks.decode(1)); });
          }) == 11);
}

TEST_CASE("too many elements of a known size are refused before any is made", "[data]") {
    int made = 0;
    const auto counted = make_codec<int>([&made](int) { return ++made; }, [](int) { return 0; }, 1);
    const auto block = array_of(counted, 60000);
    CHECK_REFUSED(limit_error, "180003000", list_of(block).decode(3000));
    CHECK_THROWS_AS(list_of(any_finite_codec(tuple_of(block))).decode(3000), limit_error);
    CHECK(made == 0);
}
