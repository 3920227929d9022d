#include "check/subjects.hpp"
#include "support/catch.hpp"

#include <hfset/boost.hpp>

#include <map>
#include <unordered_set>

namespace derived_structs {

using namespace hfset;
using namespace subjects;
using boost::multiprecision::cpp_int;
using std::uint64_t;

/// The first codes give the same values, of the same sizes, in both orders.
template <codec Derived, codec ByHand>
void check_same_format(const Derived& derived, const ByHand& by_hand) {
    const auto sized = by_size(derived);
    const auto sized_by_hand = by_size(by_hand);
    for (uint64_t code = 0; code < 500; ++code) {
        REQUIRE(by_hand.encode(derived.decode(code)) == code);
        REQUIRE(derived.encode(by_hand.decode(code)) == code);
        REQUIRE(sized_by_hand.encode(sized.decode(code)) == code);
        REQUIRE(size_of(derived, sized.decode(code)) == size_of(by_hand, sized.decode(code)));
    }
}

template <codec C>
void check_walk(const C& c, int count) {
    int next = 0;
    for_each_value(c, 0, count, [&](const auto& value) { REQUIRE(c.encode(value) == next++); });
    CHECK(next == count);
}

struct empty {};

struct fixed {
    const bool flag;
};

struct mixed {
    std::array<std::unique_ptr<bool>, 2> pointers;
    empty nothing;
    std::array<fixed, 2> constants;
    few nested;
    std::optional<empty> maybe = empty{};
};

struct numbers {
    cpp_int large;
    std::tuple<std::optional<cpp_int>> maybe;
};

struct widest {
    bool a0, a1, a2, a3, a4, a5, a6, a7, b0, b1, b2, b3, b4, b5, b6, b7;
    bool c0, c1, c2, c3, c4, c5, c6, c7, d0, d1, d2, d3, d4, d5, d6, d7;
};

TEST_CASE("an aggregate has the codec of all its fields", "[data]") {
    check_same_format(codec_for<order, uint64_t>(),
                      struct_of<uint64_t>(&order::kind, &order::cups, &order::notes));
    // notes: 1 + <"a", none> = 1 + <98, 0> = 1 + 1 + 11 * 64 + 35. cups: 5. kind: 1.
    CHECK(codec_for<order, uint64_t>().encode({drink::coffee, -3, {"a"}}) ==
          (uint64_t{741} * 2 + 1) * (uint64_t{1} << 32) + 5);
    STATIC_REQUIRE(codec_for<few, int>().encode({true, false, drink::coffee}) == 9);
    check_same_format(codec_for<numbers, uint64_t>(),
                      struct_of<uint64_t>(&numbers::large, &numbers::maybe));
    CHECK(codec_for<empty, int>().count() == 1);

    const auto wide = codec_for<widest, uint64_t>();
    CHECK(wide.count() == uint64_t{1} << 32);
    for (unsigned bit = 0; bit < 32; ++bit) {
        CHECK(std::bit_cast<std::array<bool, 32>>(wide.decode(uint64_t{1} << bit))[31 - bit]);
    }

    const auto all_mixed = codec_for<mixed, int>();
    CHECK(all_mixed.count() == 9 * 4 * 12 * 2);
    CHECK(describe_value(all_mixed.decode(((5 * 4 + 2) * 12 + 9) * 2)) ==
          "{.pointers = {&false, &true}, .nothing = {}, .constants = {{.flag = true}, {.flag = "
          "false}}, .nested = {.a = true, .b = false, .c = drink::coffee}, .maybe = std::nullopt}");
    check_walk(all_mixed, all_mixed.count());

    // Items that cannot be assigned to.
    const auto constants = codec_for<fixed, int>();
    check_walk(list_of(constants), 9);
    check_walk(set_of(constants), 4);
    check_walk(map_of(constants, constants), 9);
}

struct rose {
    std::vector<rose> children;
};

struct json {
    std::variant<std::monostate, bool, std::vector<json>, std::map<std::string, json>> value;
};

struct inherited : std::vector<inherited> {};

struct forest {
    std::optional<rose> first;
    std::shared_ptr<const rose> second;
};

any_codec<expr, uint64_t> expressions_by_hand() {
    return recursive<expr, uint64_t>([](auto self) {
        const auto part = unique_ptr_of(self, never_null);
        const auto sums = recursive<sum, uint64_t>(
            [&](auto) { return struct_of(field(&sum::left, part), field(&sum::right, part)); });
        const auto products = recursive<product, uint64_t>([&](auto) {
            return struct_of(field(&product::left, part), field(&product::right, part));
        });
        return struct_of(
            field(&expr::node, variant_of(codec_for<int, uint64_t>(), sums, products)));
    });
}

TEST_CASE("a struct that holds itself is recursive", "[data]") {
    const auto roses = codec_for<rose, uint64_t>();
    check_same_format(roses, recursive<rose, uint64_t>([](auto self) {
                          return struct_of(field(&rose::children, list_of(self)));
                      }));
    CHECK(of_size(roses, 11).count() == 16796); // The tenth Catalan number.
    CHECK(of_size(codec_for<inherited, uint64_t>(), 11).count() == 16796);
    CHECK(size_of(codec_for<forest, int>(), {rose{{{}, {}}}, std::make_shared<rose>()}) == 4);

    const auto expressions = codec_for<expr, uint64_t>(never_null);
    check_same_format(expressions, expressions_by_hand());
    for (uint64_t code = uint64_t{1} << 32; code < (uint64_t{1} << 32) + 2; ++code) {
        CHECK(expressions_by_hand().encode(expressions.decode(code)) == code);
    }
    CHECK(describe_value(expressions.decode((uint64_t{1} << 32) + 3)) ==
          "{.node = product{.left = &{.node = int{0}}, .right = &{.node = int{-1}}}}");
    CHECK(size_of(codec_for<expr, int>(), {sum{}}) == 2);
    CHECK(size_of(codec_for<sum, int>(), {std::make_unique<expr>(), nullptr}) == 2);

    const auto documents = codec_for<json, cpp_int>();
    const json document{std::map<std::string, json>{{"a", {std::vector<json>{{true}, {}}}}}};
    CHECK(size_of(documents, document) == 1 + 1 + 1 + 2 + 1);
    CHECK(describe_value(documents.decode(documents.encode(document))) == describe_value(document));
    CHECK(describe_value(documents.decode(5)) ==
          "{.value = std::vector<json>{{.value = std::monostate{}}}}");

    const scoped_limits shallow({.max_depth = 2});
    CHECK_REFUSED(limit_error, "levels of recursion", roses.encode({{rose{{rose{}}}}}));
}

struct term;

struct call {
    std::unique_ptr<term> function, argument;
};

struct named_call {
    std::string name;
    std::vector<term> arguments;
};

struct term {
    std::variant<call, std::unique_ptr<named_call>, std::string> node;
};

struct ending_term {
    std::variant<std::unique_ptr<std::vector<ending_term>>, std::string> node;
};

struct endless {
    std::variant<std::unique_ptr<endless>, std::shared_ptr<endless>> next;
};

TEST_CASE("never_null leaves the null pointer out", "[data]") {
    const auto pointers = shared_ptr_of(below<int>(5), never_null);
    CHECK(pointers.count() == 5);
    CHECK(*pointers.decode(3) == 3);
    CHECK(size_of(pointers, std::make_shared<int>(0)) == 0);
    CHECK_REFUSED(domain_error, "never_null", pointers.encode(nullptr));
    CHECK_REFUSED(domain_error, "never_null", size_of(pointers, nullptr));
    CHECK(codec_for<mixed, int>(never_null).count() == 4 * 4 * 12 * 2);
    CHECK(*codec_for<std::unique_ptr<const bool>, int>(never_null).decode(1));

    // The code 0 goes to an alternative that ends, but only where the first does not.
    const auto terms = codec_for<term, uint64_t>(never_null);
    CHECK(describe_value(terms.decode(0)) == R"({.node = std::string{""}})");
    CHECK(describe_value(terms.decode(1)) ==
          R"({.node = std::unique_ptr<named_call>{&{.name = "", .arguments = {}}}})");
    CHECK(describe_value(terms.decode(2)) ==
          R"({.node = call{.function = &{.node = std::string{""}}, )"
          R"(.argument = &{.node = std::string{""}}}})");
    for (uint64_t code = 0; code < 2000; ++code) {
        REQUIRE(terms.encode(terms.decode(code)) == code);
    }
    CHECK(codec_for<ending_term, int>(never_null).decode(0).node.index() == 0);
    CHECK_THROWS_AS((codec_for<endless, int>(never_null).decode(0)), limit_error);
}

struct month {
    int number;
};

struct diary {
    std::map<bool, std::vector<month>> entries;
    std::unique_ptr<diary> earlier;
};

struct formula;

/// Its traits use the default of what holds it.
struct applied {
    std::string function;
    std::vector<formula> arguments;
};

struct tagged {
    bool is_number;
    union {
        int number;
        char letter;
    };
};

struct formula {
    std::variant<tagged, applied> node;
};

struct circular;

struct premature {
    std::vector<circular> items;
};

struct circular {
    premature inside;
};

struct own_list : std::vector<bool> {
    int ignored = 0;
};

struct misspelt {
    bool flag;
};

} // namespace derived_structs

template <>
struct hfset::codec_traits<derived_structs::month> {
    template <natural N>
    static auto make() {
        return struct_of(field(&derived_structs::month::number, between<N>(1, 12)));
    }
};

template <>
struct hfset::codec_traits<derived_structs::tagged> {
    template <natural N>
    static auto make() {
        return struct_of<N>(&derived_structs::tagged::is_number);
    }
};

template <>
struct hfset::codec_traits<derived_structs::applied> {
    template <natural N>
    static auto make() {
        using derived_structs::applied;
        return struct_of(field(&applied::function, choice_of<N>({"f", "g"})), &applied::arguments);
    }
};

template <>
struct hfset::codec_traits<derived_structs::premature> {
    template <natural N>
    static auto make() {
        return up_to_size(struct_of<N>(&derived_structs::premature::items), 3);
    }
};

template <>
struct hfset::codec_traits<derived_structs::misspelt> {
    static void mkae();
};

namespace derived_structs {

TEST_CASE("codec_traits and the standard kinds go before what is derived", "[data]") {
    CHECK(codec_for<std::array<month, 2>, int>().count() == 144);
    CHECK(check_all(
        [](const diary& d) {
            const auto& months = d.earlier && d.earlier->entries.contains(true)
                                     ? d.earlier->entries.at(true)
                                     : std::vector<month>{};
            return std::ranges::all_of(months,
                                       [](month m) { return m.number >= 1 && m.number <= 12; });
        },
        {.max_values = 1000, .max_size = 20}));
    CHECK(describe_value(codec_for<applied, int>().decode(9)) ==
          R"({.function = "g", .arguments = {{.node = tagged{<tagged>}}}})");
    CHECK(describe_value(by_size(codec_for<formula, int>(never_null)).decode(2)) ==
          R"({.node = applied{.function = "g", .arguments = {}}})");
    CHECK_THROWS_AS((codec_for<circular, int>().decode(0)), limit_error);
    CHECK(codec_for<std::byte, int>().count() == 256);
    CHECK(codec_for<own_list, int>().decode(3).size() == 2);
}

template <class T>
constexpr bool has_codec = requires { codec_for<T, int>(); };

template <class Field>
struct holder {
    bool before;
    Field field;
    bool after;
};

class hidden {
    [[maybe_unused]] int secret_ = 0;
};

struct derived : few {
    bool more;
};

struct bits {
    unsigned low : 3;
};

struct constant_bits {
    const unsigned low : 3;
};

#pragma pack(push, 1)
struct packed {
    char tag;
    int number;
};
#pragma pack(pop)

struct too_wide {
    bool a0, a1, a2, a3, a4, a5, a6, a7, b0, b1, b2, b3, b4, b5, b6, b7, more;
    bool c0, c1, c2, c3, c4, c5, c6, c7, d0, d1, d2, d3, d4, d5, d6, d7;
};

union either {
    bool a;
    int b;
};

struct incomplete;

struct needed {
    explicit needed(int /*value*/) {}
};

struct array_and_more {
    int items[3];
    needed last;
};

struct from_anything {
    from_anything() = default;
    template <class T>
    from_anything(T /*value*/) {}
};

TEST_CASE("a struct has no codec rather than one that skips a field", "[data]") {
    STATIC_REQUIRE(has_codec<holder<int>>);
    const auto check_none = []<class... T>(std::type_identity<T>... /*types*/) {
        STATIC_REQUIRE(!(has_codec<T> || ...));
        STATIC_REQUIRE(!(has_codec<std::vector<holder<T>>> || ...));
    };
    using std::type_identity;
    check_none(type_identity<hidden>{}, type_identity<derived>{}, type_identity<bits>{},
               type_identity<constant_bits>{}, type_identity<packed>{}, type_identity<too_wide>{},
               type_identity<either>{}, type_identity<misspelt>{}, type_identity<from_anything>{},
               type_identity<array_and_more>{}, type_identity<int*>{}, type_identity<long double>{},
               type_identity<std::shared_ptr<incomplete>>{});
#if __cplusplus <= 202002L // Later, a look at the holder instantiates this pointer's destructor.
    check_none(type_identity<std::unique_ptr<incomplete>>{});
#endif
    STATIC_REQUIRE(!(has_codec<holder<int&>> || has_codec<holder<const int&>>));
    STATIC_REQUIRE(!(has_codec<std::set<double>> || has_codec<std::unordered_multiset<float>> ||
                     has_codec<std::map<std::pair<int, float>, int>>));
    STATIC_REQUIRE(has_codec<std::map<int, float>>);
}

} // namespace derived_structs
