// Which words are a recipe, and what its parts are.

#include "sizes/families.hpp"

#include <hfset/sizes/detail/recipes/parser.hpp>

namespace {

using detail::huge;
using words = std::vector<std::uint64_t>;

detail::recipe_reader reader_of(const words& all) { return {all.data(), all.data() + all.size()}; }

/// A codec's grammar and the recipes of its values.
template <codec C>
struct described {
    explicit described(const C& c)
        : numbering(c), root(detail::sizing_of(numbering).describe_shape(shape)) {}

    [[nodiscard]] words written(const typename C::value_type& value) const {
        detail::recipe_builder<> out;
        detail::sizing_of(numbering).write_recipe(value, out);
        return {out.words.begin(), out.words.end()};
    }

    [[nodiscard]] typename C::value_type read(const words& all) const {
        detail::recipe_reader in = reader_of(all);
        return detail::sizing_of(numbering).read_recipe(in);
    }

    [[nodiscard]] detail::recipe_parser<> parsed(const words& all) const {
        return {shape, root, reader_of(all), detail::size_limit()};
    }

    [[nodiscard]] bool holds(const words& all) const { return parsed(all).is_value(); }

    [[nodiscard]] words in_order(const words& all) const {
        const auto parser = parsed(all);
        return {parser.in_order.words.begin(), parser.in_order.words.end()};
    }

    C numbering;
    detail::rule_list<> shape;
    detail::rule_id root;
};

/// Among all short lists of small words, the values are those that the codec writes, in any order
/// of their sets' items. No such list has a size above `most`.
template <codec C>
void check_short_recipes(const C& c, std::size_t most) {
    constexpr std::size_t longest = 5;
    constexpr std::size_t bound = 4;
    const described<C> grammar(c);
    std::set<words> expected;
    for (const auto& value : values_of(up_to_size(c, most))) {
        const words all = grammar.written(value);
        REQUIRE(grammar.holds(all));
        REQUIRE(grammar.parsed(all).in_order.size == size_of(c, value));
        if (all.size() <= longest && std::ranges::all_of(all, [](auto w) { return w < bound; })) {
            expected.insert(all);
        }
    }
    std::set<words> found;
    for (std::size_t length = 0; length <= longest; ++length) {
        for (const sizes& items : model::product(bound, length)) {
            if (const words all(items.begin(), items.end()); grammar.holds(all)) {
                REQUIRE(grammar.in_order(all) == grammar.written(grammar.read(all)));
                REQUIRE(grammar.in_order(all).size() == length);
                found.insert(grammar.in_order(all));
            }
        }
    }
    CHECK(found.size() > 3);
    CHECK(found == expected);
}

} // namespace

TEST_CASE("the words that a grammar accepts are those that its codec writes", "[sizes]") {
    const auto three = below<std::uint64_t>(3);
    const auto digits = list_of(three);
    check_short_recipes(sparse_set_of(digits), 8);
    check_short_recipes(map_of(three, optional_of(three)), 8);
    check_short_recipes(variant_of(multiset_of(three), array_of(three, 2), of_size(digits, 2)), 8);
    check_short_recipes(unordered_trees<std::uint64_t>(), 5);
}

TEST_CASE("a long number in a recipe has one spelling", "[sizes]") {
    const described any(identity_codec<cpp_int>{});
    CHECK(any.written(huge - 1) == words{huge - 1});
    CHECK(any.written(huge) == words{huge, 1, huge});
    CHECK(any.written(cpp_int(1) << 64) == words{huge, 2, 0, 1});
    CHECK(any.holds({huge, 1, huge}));
    CHECK(any.holds({huge, 2, 0, 1}));
    for (const words& all : std::vector<words>{{},
                                               {huge},
                                               {huge, 0},
                                               {huge, 0, 0},
                                               {huge, 1, 5},
                                               {huge, 2, 5, 0},
                                               {huge, 3, 0, 1},
                                               {huge, huge, 1}}) {
        CAPTURE(all);
        CHECK_FALSE(any.holds(all));
    }
    const described wide(below<cpp_int>(two_to(64)));
    CHECK(wide.holds({huge, 1, huge}));
    CHECK_FALSE(wide.holds({huge, 2, 0, 1}));
}

TEST_CASE("a parser lists a recipe's parts, and sorts its sets", "[sizes]") {
    const described sets(sparse_set_of(list_of(below<int>(9))));
    const words value = sets.written({{7}, {1, 2}});
    CHECK(value == words{2, 1, 7, 2, 1, 2});

    const auto parser = sets.parsed(value);
    words starts_of_lists;
    for (const detail::recipe_part& part : parser.parts) {
        CHECK(parser.parts[part.holder].begin <= part.begin);
        if (sets.shape.rules[part.id].kind == detail::rule_kind::list) {
            starts_of_lists.push_back(part.begin);
        }
    }
    CHECK(starts_of_lists == words{1, 3});
    CHECK(parser.in_order.size == 6);

    CHECK(sets.in_order({2, 3, 0, 0, 8, 2, 1, 2}) == words{2, 2, 1, 2, 3, 0, 0, 8});
    CHECK_FALSE(sets.holds({2, 2, 1, 2, 2, 1, 2}));
    CHECK(sets.in_order({2, 2, 1, 2, 2, 1, 2}) == words{1, 2, 1, 2});
    CHECK_FALSE(sets.parsed({1}).is_well_formed);

    const described maps(map_of(below<int>(9), below<int>(9)));
    CHECK(maps.in_order({3, 5, 8, 2, 0, 5, 1}) == words{2, 2, 0, 5, 8});
}

TEST_CASE("untrusted words take no more than the limits", "[sizes]") {
    const described numbers(list_of(below<int>(9)));
    CHECK_FALSE(numbers.holds({huge - 1, 1, 2}));
    const auto nothing = codec_for<std::monostate, int>();
    CHECK_REFUSED(limit_error, "size", described(list_of(nothing)).holds({huge - 1}));
    CHECK_REFUSED(limit_error, "size", described(multiset_of(nothing)).holds({huge - 1}));

    constexpr std::size_t depth = 100000;
    const described trees(ordered_trees<int>());
    words path(depth, 1);
    path.back() = 0;
    CHECK_REFUSED(limit_error, "size", trees.holds(path));
    const scoped_limits higher({.max_size = depth});
    CHECK(trees.parsed(path).in_order.size == depth);
}
