// What the orders by size take in, and what they refuse.

#include "sizes/families.hpp"
#include "support/small_stack.hpp"

namespace {

using code = std::uint64_t;

tree path_of(std::size_t nodes) {
    tree path;
    for (; nodes > 1; --nodes) {
        tree parent;
        parent.children.push_back(std::move(path));
        path = std::move(parent);
    }
    return path;
}

template <class Call>
bool suggests(error_hint hint, Call call) {
    try {
        static_cast<void>(call());
    } catch (const limit_error& error) {
        return error.suggests(hint);
    }
    return false;
}

/// Its `encode` takes a type that does not convert to its values.
struct lengths_codec {
    using natural_type = int;
    using value_type = std::string;

    static std::string decode(int n) { return std::string(static_cast<std::size_t>(n), 'x'); }
    static int encode(std::string_view text) { return static_cast<int>(text.size()); }
};

} // namespace

TEST_CASE("items go in in any order, and come out by size", "[sizes]") {
    const auto ints = codec_for<int, code>();
    const auto sets = by_size(sparse_set_of(ints));
    CHECK(sets.decode(sets.encode({5, -1, 5, 0, -1})) == std::vector{0, -1, 5});
    CHECK(size_of(sets, std::vector<int>(5000, 7)) == 4);
    const auto nested = by_size(set_of(multiset_of(ints)));
    CHECK(size_of(nested, {{1, 2, 1}, {1, 1, 2}, {2, 1}}) == 12);
    CHECK(text_of(nested.decode(nested.encode({{1, 2, 1}, {1, 1, 2}, {2, 1}}))) ==
          "[[1,2],[1,1,2]]");
    const auto maps = by_size(map_of(string_of<code>(), ints));
    CHECK(text_of(maps.decode(maps.encode({{"z", 1}, {"aa", 2}, {"", 3}}))) ==
          "[[,3],[aa,2],[z,1]]");
    CHECK_REFUSED(domain_error, "twice", maps.encode({{"z", 1}, {"a", 2}, {"z", 3}}));
    CHECK_REFUSED(domain_error, "twice", size_of(maps, {{"z", 1}, {"z", 1}}));
    CHECK(size_of(sparse_set_of(maps), {{{"a", 0}, {"b", 1}}, {{"b", 1}, {"a", 0}}}) == 4);
}

TEST_CASE("a value that the codec does not hold has no size and no code", "[sizes]") {
    const auto trees = ordered_trees<code>();
    CHECK_THROWS_AS(size_of(between<int>(1, 5), 0), domain_error);
    CHECK_THROWS_AS(size_of(below<int>(5), -1), domain_error);
    CHECK_THROWS_AS(size_of(choice_of<int>({1, 2}), 3), domain_error);
    CHECK_THROWS_AS(size_of(string_of<int>("ab"), "abc"), domain_error);
    CHECK_THROWS_AS(size_of(array_of(below<int>(2), 3), {1, 1}), domain_error);
    CHECK_THROWS_AS(size_of(hfs_codec<int>(2), hfs<int>::set({2})), domain_error);
    CHECK_THROWS_AS(of_size(trees, 4).encode(path_of(3)), domain_error);
    CHECK_THROWS_AS(of_size(trees, 4).encode(path_of(5)), domain_error);
    CHECK_THROWS_AS(up_to_size(trees, 1000).encode({std::vector<tree>(2000)}), domain_error);
    CHECK_THROWS_AS(size_of(list_of(of_size(trees, 2)), {path_of(2), path_of(1)}), domain_error);
    CHECK_THROWS_AS(of_size(trees, -1), domain_error);
    CHECK_THROWS_AS(sample(of_size(trees, 0), 1), domain_error);
    CHECK_THROWS_AS(by_size(codec_for<int, int>()).decode(-1), domain_error);
}

TEST_CASE("a codec with gaps, or with no definition yet, has no sizes", "[sizes]") {
    const kuratowski_codec<int> pairs;
    CHECK_REFUSED(domain_error, "gaps", by_size(pairs));
    CHECK_REFUSED(domain_error, "gaps", of_size(list_of(any_codec(pairs)), 1));
    CHECK_REFUSED(domain_error, "gaps", size_of(pairs, {0, 1}));
    CHECK_REFUSED(domain_error, "before it is defined", recursive<tree, int>([](auto self) {
                      return struct_of(field(&tree::children, list_of(up_to_size(self, 3))));
                  }));
    CHECK_REFUSED(domain_error, "before it is defined", recursive<tree, int>([](auto self) {
                      return struct_of(field(&tree::children, by_size(list_of(self))));
                  }));
}

TEST_CASE("a size above the limit is refused", "[sizes]") {
    const auto trees = ordered_trees<cpp_int>();
    const auto lengths = by_size(string_of<int>("a"));
    CHECK(lengths.decode(1000).size() == 1000);
    CHECK_REFUSED(limit_error, "1001 units of size, and the limit is 1000", lengths.decode(1001));
    CHECK(suggests(error_hint::max_size, [&] { return lengths.encode(std::string(1001, 'a')); }));
    CHECK(suggests(error_hint::max_size,
                   [&] { return size_of(string_of<int>(), std::string(130, '\xe9')); }));
    CHECK(suggests(error_hint::max_size, [&] { return of_size(trees, 1001); }));
    CHECK(suggests(error_hint::max_size, [&] { return up_to_size(below<int>(2), 1001); }));
    CHECK_THROWS_AS(of_size(trees, two_to(80)), limit_error);
    CHECK_THROWS_AS(by_size(with_size(below<int>(2), two_to(80))).decode(0), limit_error);
    // Its unfolded tree has 2^200 nodes.
    CHECK_THROWS_AS(size_of(hfs_codec<int>(), hfs_ordinal<int>(200)), limit_error);
    // No value of this codec ends.
    CHECK_THROWS_AS(by_size(recursive<tree, int>([](auto self) {
                        return struct_of(field(&tree::children, array_of(self, 2)));
                    })).decode(0),
                    limit_error);
    {
        const scoped_limits guard({.max_size = 50000});
        CHECK(lengths.encode(std::string(50000, 'a')) == 50000);
    }
    CHECK_THROWS_AS(lengths.decode(1001), limit_error);
}

TEST_CASE("tables and values keep the other limits", "[sizes]") {
    const auto trees = ordered_trees<cpp_int>();
    const auto all = by_size(trees);
    const cpp_int path = all.encode(path_of(200));
    {
        const scoped_limits guard({.max_elements = 198});
        CHECK(suggests(error_hint::max_elements, [&] { return all.decode(path); }));
        CHECK(suggests(error_hint::max_elements, [&] { return of_size(trees, 100); }));
        CHECK_THROWS_AS(all.encode(path_of(201)), limit_error);
    }
    {
        const scoped_limits guard({.max_bits = 100});
        CHECK(suggests(error_hint::max_bits, [&] { return of_size(trees, 100); }));
        CHECK(of_size(ordered_trees<code>(), 100).encode(path_of(100)) == 0);
    }
    {
        const scoped_limits guard({.max_elements = 199, .max_depth = 199});
        CHECK(suggests(error_hint::max_depth, [&] { return all.decode(path); }));
        CHECK(suggests(error_hint::max_depth, [&] { return all.encode(path_of(200)); }));
    }
    CHECK(all.encode(path_of(201)) == up_to_size(trees, 200).count());

    const auto flags = array_of(below<cpp_int>(2), code{1} << 40);
    CHECK(of_size(flags, 1).count() == code{1} << 40);
    CHECK_THROWS_AS(of_size(flags, 1).decode(0), limit_error);
    CHECK_THROWS_AS(of_size(array_of(choice_of<cpp_int>({0, 1}), code{1} << 40), 0), limit_error);
    CHECK_THROWS_AS(of_size(with_size(set_of(below<cpp_int>(code{1} << 40)), 1), 1), limit_error);
}

TEST_CASE("a code waits for no count that is longer than itself", "[sizes]") {
    const auto triples = [](code length) {
        return array_of(choice_of<cpp_int>({0, 1, 2}), length);
    };
    const any_finite_codec<std::vector<int>, cpp_int> huge_arrays = triples(100000000);
    CHECK_REFUSED(limit_error, "elements", by_size(huge_arrays).decode(1));
    CHECK_REFUSED(limit_error, "elements", of_size(huge_arrays, 0).decode(1));
    CHECK_REFUSED(limit_error, "elements", by_size(optional_of(huge_arrays)).decode(1));

    // All have the size 0, so their codes are the plain ones. The count has 79,249 bits.
    const any_finite_codec<std::vector<int>, cpp_int> arrays = triples(50000);
    const auto sized = of_size(arrays, 0);
    CHECK(sized.count() == pow(cpp_int(3), 50000));
    for (const unsigned bits : {1U, 65533U, 65534U, 65535U, 65536U, 79000U}) {
        CAPTURE(bits);
        const std::vector<int> items = arrays.decode(two_to(bits) - 1);
        CHECK((sized.decode(two_to(bits) - 1) == items));
        CHECK((sized.encode(items) == two_to(bits) - 1));
    }
}

TEST_CASE("a code that no size reaches is refused without counting", "[sizes]") {
    const auto maps = codec_for<std::map<std::string, std::vector<int>>, cpp_int>();
    CHECK_REFUSED(limit_error, "units of size", by_size(maps).decode(two_to(100000)));

    // The bounds that refuse it let each last code through.
    const scoped_limits guard({.max_size = 70});
    const auto check_last = [](const auto& c) {
        const cpp_int count = up_to_size(c, 70).count();
        REQUIRE(count > two_to(64));
        CHECK(size_of(c, by_size(c).decode(count - 1)) == 70);
        CHECK_THROWS_AS(by_size(c).decode(count), limit_error);
    };
    check_last(maps);
    check_last(ordered_trees<cpp_int>());
}

TEST_CASE("only a recursive codec recurses", "[sizes]") {
    on_small_stack(
        [] {
            const scoped_limits guard({.max_size = 20000});
            const auto units = by_size(list_of(choice_of<int>({true})));
            CHECK(units.encode(units.decode(20000)) == 20000);
            const auto deepest = of_size(hfs_codec<code>(), 400);
            CHECK(deepest.decode(0).rank() == 399);
            CHECK(deepest.encode(deepest.decode(0)) == 0);
        },
        128 << 10); // The least on AArch64.
    CHECK(size_of(ordered_trees<code>(), of_size(ordered_trees<code>(), most_levels).decode(0)) ==
          most_levels);
}

TEST_CASE("a codec that is shared many times is described once", "[sizes]") {
    any_finite_codec<int, code> level = between<code>(0, 0);
    for (int i = 0; i < 100; ++i) {
        level = compose(
            pair_of(level, up_to_size(level, 2)), [](std::pair<int, int>) { return 0; },
            [](int) { return std::pair(0, 0); });
    }
    CHECK(up_to_size(level, 5).count() == 1);
}

TEST_CASE("an any_codec takes a user's codec with any encode", "[sizes]") {
    const any_codec<std::string, int> texts_by_length = compose(
        lengths_codec{}, [](std::string text) { return text; },
        [](const std::string& text) { return std::string_view(text); });
    CHECK(size_of(texts_by_length, "xxxx") == 3);
}

TEST_CASE("samples of one size are uniform", "[sizes]") {
    const auto trees = of_size(unordered_trees<code>(), 6);
    std::mt19937_64 generator(random_source::seed());
    std::map<std::string, int> times;
    for (int i = 0; i < 4000; ++i) {
        ++times[text_of(sample(trees, generator))];
    }
    CHECK(times.size() == 20);
    for (const auto& [text, count] : times) {
        CHECK(std::abs(count - 200) < 70);
    }
}
