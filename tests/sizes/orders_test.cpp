// Each kind of codec, and nestings of them, against the model.

#include "sizes/families.hpp"

#include <array>
#include <deque>
#include <unordered_map>

namespace {

using word = std::uint64_t;

const model::family& some_ints() {
    static const model::family ints = model::integers(-600, 600);
    return ints;
}

/// A codec that is sized by its codes.
template <codec C>
void check_sized_by_code(const C& c, std::size_t most) {
    const listing plain(c);
    check_sizes(c, model::numbers(plain.walk(0, two_to(most))), most);
}

struct term {
    [[nodiscard]] auto fields() const { return std::tie(node); }

    std::variant<bool, std::vector<std::pair<int, term>>, std::shared_ptr<term>> node;
};

struct forest;

struct planted {
    [[nodiscard]] auto fields() const { return std::tie(below); }

    std::vector<forest> below;
};

struct forest {
    [[nodiscard]] auto fields() const { return std::tie(trees, next); }

    std::vector<planted> trees;
    std::shared_ptr<forest> next;
};

/// A set's elements in the order by size, as `0:urelement` or `1:[elements]`.
template <codec C>
std::string text_by_size(const C& order, const hfs<word>& h) {
    if (h.is_urelement()) {
        return "0:" + std::to_string(h.value());
    }
    std::map<word, std::string> ascending;
    for (const hfs<word>& element : h) {
        ascending[order.encode(element)] = text_by_size(order, element);
    }
    return "1:" + text_of(std::views::values(ascending));
}

} // namespace

TEST_CASE("a number's size is the bit length of its distance", "[sizes]") {
    check_sizes(identity_codec<word>{}, model::integers(0, 300), 8);
    check_sizes(integer_codec<cpp_int>{}, some_ints(), 8);
    check_sizes(codec_for<int, word>(), some_ints(), 8);
    check_sizes(codec_for<cpp_int, word>(), some_ints(), 5);
    check_sizes(codec_for<std::int8_t, std::uint8_t>(), model::integers(-128, 127), 10);
    check_sizes(codec_for<std::uint8_t, cpp_int>(), model::integers(0, 255), 10);
    check_sizes(codec_for<bool, int>(), model::integers(0, 1), 3);
    for (int low = -9; low <= 9; ++low) {
        CAPTURE(low);
        check_sizes(below<int>(low + 9), model::integers(0, low + 8), 6);
        for (int high = low - 1; high <= 9; ++high) {
            CAPTURE(high);
            check_sizes(between<int>(low, high), model::integers(low, high), 6);
        }
    }
    check_sizes(between<word>(7U, 30U), model::integers(7, 30), 6);
    check_sizes(between<word>('0', '9'), model::integers(48, 57), 6);
    CHECK(size_of(codec_for<std::byte, int>(), std::byte{97}) == 7);
}

TEST_CASE("characters start with those that find faults", "[sizes]") {
    const auto as_text = [](auto letter) { return std::string(1, static_cast<char>(letter)); };
    check_sizes(
        compose(codec_for<char, word>(), as_text, [](const std::string& text) { return text[0]; }),
        model::characters(), 9);
    check_sizes(string_of<word>(), model::string(model::characters()), 6);
    check_sizes(string_of<word>("ba"), model::string(model::choices({"b", "a"})), 6);
    const auto wide = by_size(codec_for<char32_t, word>());
    CHECK(wide.decode(0) == U'a');
    CHECK(wide.decode(8) == U'\xff');
    CHECK(wide.encode(U'\x20ac') == 0x20ac);
    CHECK(wide.count() == word{1} << 32);
    CHECK(by_size(codec_for<std::u16string, word>()).decode(2) == u"b");
}

TEST_CASE("products and sums add and keep the sizes of their parts", "[sizes]") {
    const auto ints = codec_for<int, word>();
    const auto colours = choice_of<word>({"red", "green", "blue"});
    const auto three = below<word>(3);
    const model::family colour = model::choices({"red", "green", "blue"});
    const model::family to_two = model::integers(0, 2);
    check_sizes(colours, colour, 2);
    check_sizes(codec_for<std::pair<int, int>, word>(), model::tuple({some_ints(), some_ints()}),
                7);
    check_sizes(pair_of(identity_codec<word>{}, identity_codec<word>{}, kuratowski_codec<word>{}),
                model::tuple({model::integers(0, 99), model::integers(0, 99)}), 5);
    check_sizes(tuple_of(ints, colours, three, ints),
                model::tuple({some_ints(), colour, to_two, some_ints()}), 5);
    check_sizes(codec_for<std::tuple<>, word>(), model::tuple({}), 1);
    check_sizes(pair_of(three, below<word>(0)), model::choices({}), 3);
    for (std::size_t length = 0; length <= 13; ++length) {
        CAPTURE(length);
        check_sizes(array_of(three, length), model::array(to_two, length), 3);
    }
    check_sizes(array_of(integer_codec<cpp_int>{}, 3), model::array(some_ints(), 3), 5);
    check_sizes(codec_for<std::array<bool, 5>, word>(), model::array(model::integers(0, 1), 5), 6);
    check_sizes(
        variant_of(string_of<word>("x"), colours, below<word>(0), three),
        model::variant({model::string(model::choices({"x"})), colour, model::choices({}), to_two}),
        4);
    check_sizes(optional_of(optional_of(ints)), model::optional(model::optional(some_ints())), 4);
    check_sizes(pair_of(unique_ptr_of(colours), shared_ptr_of(three)),
                model::tuple({model::optional(colour), model::optional(to_two)}), 4);
}

TEST_CASE("bounded lists have the sizes of lists", "[sizes]") {
    const identity_codec<word> any;
    for (const sizes& lengths : lists{{0, 1}, {0, 3}, {1, 3}, {2, 2}, {0, 5}, {1, 7}, {3, 9}}) {
        CAPTURE(lengths);
        const std::size_t least = lengths[0];
        const std::size_t most = lengths[1];
        const model::family numbers = model::bounded_list(model::integers(0, 99), least, most);
        check_sizes(list_of(any, least, most), numbers, 5);
        check_sizes(list_of(below<word>(3), least, most),
                    model::bounded_list(model::integers(0, 2), least, most), 6);
        std::set<std::string> expected;
        for_each_value(of_size(list_of(any), 5), [&](const std::vector<word>& items) {
            if (least <= items.size() && items.size() <= most) {
                expected.insert(text_of(items));
            }
        });
        const texts found = numbers(5);
        CHECK(std::set(found.begin(), found.end()) == expected);
    }
    check_sizes(list_of(below<word>(3), 2, 1), model::choices({}), 3);
    const auto words = string_of<word>("ab", 1, 3);
    check_listing(by_size(words), listing(words).walk(0, 14));
    CHECK_THROWS_AS(size_of(words, "abab"), domain_error);
    CHECK(of_size(list_of(any, 0, ~word{0}), 20).count() == of_size(list_of(any), 20).count());
    check_sizes(interleaved_variant_of(below<word>(3), any),
                model::variant({model::integers(0, 2), model::integers(0, 99)}), 4);
    check_sizes(array_of<3>(any), model::array(model::integers(0, 99), 3), 4);
}

TEST_CASE("containers add the weights of their items", "[sizes]") {
    const auto ints = codec_for<int, word>();
    const auto digits = choice_of<word>({3, 1, 4, 5, 9});
    const model::family digit = model::choices({"3", "1", "4", "5", "9"});
    check_sizes(codec_for<std::deque<int>, word>(), model::list(some_ints()), 6);
    check_sizes(list_of(identity_codec<cpp_int>{}), model::list(model::integers(0, 99)), 5);
    check_sizes(codec_for<std::vector<bool>, word>(), model::list(model::integers(0, 1)), 6);
    check_sizes(sparse_set_of(ints), model::set(some_ints()), 9);
    check_sizes(sparse_set_of(integer_codec<cpp_int>{}), model::set(some_ints()), 6);
    check_sizes(set_of(digits), model::set(digit), 6);
    check_sizes(set_of(below<word>(0)), model::set(model::choices({})), 2);
    check_sizes(multiset_of(ints), model::multiset(some_ints()), 8);
    check_sizes(multiset_of(digits), model::multiset(digit), 6);
    check_sizes(map_of(ints, ints), model::map(some_ints(), some_ints()), 6);
    check_sizes(map_of(digits, below<word>(3)), model::map(digit, model::integers(0, 2)), 16);
    check_sizes(map_of(digits, below<word>(0)), model::map(digit, model::choices({})), 2);
    check_sizes(map_of(string_of<word>("ab"), with_size(digits, 2)),
                model::map(model::string(model::choices({"a", "b"})), model::choices(digit(0), 2)),
                9);
}

TEST_CASE("containers nest in each other", "[sizes]") {
    const auto bits = below<word>(2);
    const model::family bit = model::integers(0, 1);
    check_sizes(sparse_set_of(multiset_of(bits)), model::set(model::multiset(bit)), 7);
    check_sizes(multiset_of(set_of(optional_of(bits))),
                model::multiset(model::set(model::optional(bit))), 5);
    check_sizes(map_of(set_of(bits), list_of(bits)), model::map(model::set(bit), model::list(bit)),
                6);
    check_sizes(sparse_set_of(map_of(bits, bits)), model::set(model::map(bit, bit)), 9);
    check_sizes(map_of(array_of(bits, 4), map_of(bits, bits)),
                model::map(model::array(bit, 4), model::map(bit, bit)), 5);
    check_sizes(list_of(array_of(variant_of(bits, list_of(bits)), 2)),
                model::list(model::array(model::variant({bit, model::list(bit)}), 2)), 3);
}

TEST_CASE("each level of a recursion adds 1", "[sizes]") {
    using model::family;
    check_sizes(
        ordered_trees<word>(),
        model::recursion([](const family& self) { return model::tuple({model::list(self)}); }), 8);
    check_sizes(unordered_trees<cpp_int>(), model::recursion([](const family& self) {
                    return model::tuple({model::multiset(self)});
                }),
                9);
    check_sizes(binary_trees<std::uint8_t>(), model::recursion([](const family& self) {
                    return model::tuple({model::optional(self), model::optional(self)});
                }),
                7);
    check_sizes(
        recursive<term, word>([](auto self) {
            return struct_of(field(&term::node, variant_of(codec_for<bool, word>(),
                                                           map_of(codec_for<int, word>(), self),
                                                           shared_ptr_of(self))));
        }),
        model::recursion([](const family& self) {
            return model::tuple({model::variant(
                {model::integers(0, 1), model::map(some_ints(), self), model::optional(self)})});
        }),
        6);
    check_sizes(recursive<forest, word>([](auto outer) {
                    const auto trees = recursive<planted, word>([&](auto) {
                        return struct_of(field(&planted::below, sparse_set_of(outer)));
                    });
                    return struct_of(field(&forest::trees, list_of(trees)),
                                     field(&forest::next, shared_ptr_of(outer)));
                }),
                model::recursion([](const family& outer) {
                    const family trees = model::recursion(
                        [&](const family&) { return model::tuple({model::set(outer)}); });
                    return model::tuple({model::list(trees), model::optional(outer)});
                }),
                7);
}

TEST_CASE("a hereditarily finite set has the size of its unfolded tree", "[sizes]") {
    for (const texts& urelements : {texts{}, texts{"0", "1"}}) {
        const model::family sets = model::recursion([&](const model::family& self) {
            return model::variant({model::choices(urelements), model::set(self)});
        });
        const auto order = by_size(hfs_codec<word>(urelements.size()));
        const auto compact = by_size(compact_hfs_codec<word>(urelements.size()));
        word code = 0;
        for (std::size_t size = 0; size <= (urelements.empty() ? 11U : 7U); ++size) {
            for (const std::string& expected : sets(size)) {
                const hfs<word> h = order.decode(code);
                REQUIRE(text_by_size(order, h) == expected);
                REQUIRE(size_of(order, h) == size);
                REQUIRE(hsize(h) == size);
                REQUIRE(compact.decode(code) == h);
                REQUIRE(order.encode(h) == code++);
            }
        }
    }
}

TEST_CASE("any other codec is sized by its codes", "[sizes]") {
    const auto five = below<word>(5);
    check_sized_by_code(combinations_of(five, 2), 5);
    check_sized_by_code(permutations_of(five), 8);
    check_sized_by_code(dependent_pair_of(five, below<word, word>), 5);
    check_sized_by_code(compose(between<word>(word{4}, word{40}), set_codec<word>{}), 7);
    check_sized_by_code(cantor_codec<cpp_int>{}, 6);
    check_sized_by_code(
        make_codec<int>([](int n) { return 3 * n; }, [](int n) { return n / 3; }, 11), 5);
}

TEST_CASE("values keep their sizes inside other codecs", "[sizes]") {
    const auto ints = codec_for<int, word>();
    const auto lists_of_ints = any_codec(list_of(ints));
    const model::family list = model::list(some_ints());
    check_sizes(list_of(any_finite_codec(ints)), list, 5);
    check_sizes(by_size(by_size(lists_of_ints)), list, 5);
    check_sizes(up_to_size(of_size(lists_of_ints, 3), 4), model::window(list, 3, 3), 6);
    check_sizes(tuple_of(of_size(lists_of_ints, 2), lists_of_ints, up_to_size(lists_of_ints, 1)),
                model::tuple({model::window(list, 2, 2), list, model::window(list, 0, 1)}), 6);
    check_sizes(sparse_set_of(up_to_size(lists_of_ints, 2)), model::set(model::window(list, 0, 2)),
                17);
    check_sizes(list_of(with_size(between<word>(-1, 1), 2)),
                model::list(model::choices({"-1", "0", "1"}, 2)), 6);
    check_listing(with_size(between<word>(-1, 1), 2), {"-1", "0", "1"});
    // Their plain orders take them as items too.
    check_listing(permutations_of(of_size(ints, 2)), {"[1,-2]", "[-2,1]"});
    check_round_trips(map_of(by_size(lists_of_ints), up_to_size(ints, 3)), 64);
}

namespace {

/// It has other values than its base, which the base's shape would pass over.
struct reversed_digits : any_finite_codec<int, int> {
    reversed_digits() : any_finite_codec<int, int>(between<int>(0, 9)) {}

    [[nodiscard]] int decode(int n) const { return 9 - any_finite_codec<int, int>::decode(n); }
    [[nodiscard]] int encode(int n) const { return any_finite_codec<int, int>::encode(9 - n); }
};

} // namespace

TEST_CASE("a class that a user derives from a codec is sized by its own codes", "[sizes]") {
    CHECK(size_of(reversed_digits(), 9) == 0);
    CHECK(size_of(reversed_digits(), 0) == 4);
    CHECK(by_size(reversed_digits()).decode(2) == 7);
}
