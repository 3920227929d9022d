#include "data/ordered_trees.hpp"
#include "support/small_stack.hpp"

#include <deque>
#include <memory>
#include <unordered_map>

namespace {

enum class suit { red, black };

struct named {
    std::string name;
};

struct player : named {
    short rank = 0;
    suit colour = suit::red;
};

struct triple {
    cpp_int x, y, z;
};

struct chain_link {
    std::unique_ptr<chain_link> next;
};

template <natural N>
any_codec<chain_link, N> links() {
    return recursive<chain_link, N>(
        [](auto self) { return struct_of(field(&chain_link::next, unique_ptr_of(self))); });
}

tree comb(int levels, std::size_t side) {
    tree result;
    for (int level = 1; level < levels; ++level) {
        tree above{std::vector<tree>(2)};
        above.children[side] = std::move(result);
        result = std::move(above);
    }
    return result;
}

std::string shape_of(const tree& r) {
    std::string text = "(";
    for (const tree& child : r.children) {
        text += shape_of(child);
    }
    return text + ")";
}

} // namespace

template <>
struct hfset::codec_traits<suit> {
    template <natural N>
    static auto make() {
        return choice_of<N>({suit::red, suit::black});
    }
};

TEST_CASE("a struct is numbered by its fields") {
    const auto players = struct_of(field(&player::name, string_of<int>("ab")),
                                   field(&player::rank, below<int>(10)), &player::colour);
    const player p = players.decode(4 * 20 + 7 * 2 + 1);
    CHECK((p.name == "ab" && p.rank == 7 && p.colour == suit::black));
    CHECK(players.encode(p) == 95);
    CHECK_THROWS_AS(players.encode({{""}, -1, suit::red}), domain_error);
    CHECK_THROWS_AS(struct_of(field(&player::rank, below<int>(40000))).decode(39999), domain_error);
    CHECK_REFUSED(domain_error, "twice", struct_of<int>(&player::rank, &player::rank));
    CHECK(struct_of<int>(&player::rank, &player::colour).count() == 131072);

    const identity_codec<cpp_int> any;
    std::array<std::set<cpp_int>, 3> seen;
    for_each_value(
        struct_of(field(&triple::x, any), field(&triple::y, any), field(&triple::z, any)), 0,
        100000, [&](const triple& t) {
            seen[0].insert(t.x);
            seen[1].insert(t.y);
            seen[2].insert(t.z);
        });
    CHECK(std::min({seen[0].size(), seen[1].size(), seen[2].size()}) >= 30);
}

TEST_CASE("standard types have default codecs") {
    check_listing(codec_for<std::optional<bool>, int>(), {"none", "0", "1"});
    CHECK(codec_for<std::int8_t, int>().decode(255) == -128);
    CHECK(codec_for<long long, int>().encode(-2) == 3);
    CHECK(codec_for<cpp_int, int>().decode(3) == -2);
    CHECK(codec_for<char, int>().encode('\xff') == 255);
    CHECK(codec_for<boost::multiprecision::int128_t, cpp_int>().count() == (cpp_int(1) << 129) - 1);
    CHECK(codec_for<std::variant<std::monostate, std::array<bool, 3>>, int>().count() == 9);
    CHECK(codec_for<std::set<suit>, int>().count() == 4);

    using record = std::tuple<std::unordered_map<int, std::string>, std::deque<bool>,
                              std::multiset<char>, std::pair<std::set<long>, suit>>;
    const record value{
        {{-5, "x"}, {1 << 30, ""}}, {true, false}, {'a', 'a'}, {{-1, 7}, suit::black}};
    const auto records = codec_for<record, cpp_int>();
    CHECK((records.decode(records.encode(value)) == value));
}

TEST_CASE("codes are about as long as their parts together") {
    for (const std::size_t side : sizes{0, 1}) {
        const cpp_int code = ordered_trees<cpp_int>().encode(comb(501, side));
        CHECK(msb(code) < 20000);
        CHECK(shape_of(ordered_trees<cpp_int>().decode(code)) == shape_of(comb(501, side)));
    }
    CHECK(msb(sparse_set_of(string_of<cpp_int>()).encode({"hello", "world"})) < 127);

    SEEDED_RANDOM();
    std::vector<cpp_int> numbers(100000);
    std::ranges::generate(numbers, [&] { return random.word(); });
    const auto check_list = [&](const auto& numbering) {
        const cpp_int code = numbering.encode(numbers);
        CHECK(msb(code) < 100 * numbers.size());
        CHECK((numbering.decode(code) == numbers));
    };
    check_list(list_of(identity_codec<cpp_int>{}));
    check_list(list_of(below<cpp_int>(two_to(64))));
    for (int round = 0; round < 100; ++round) {
        const cpp_int code(random.number(256));
        CHECK(ordered_trees<cpp_int>().encode(ordered_trees<cpp_int>().decode(code)) == code);
    }
}

TEST_CASE("recursion has a limit and fits a mebibyte of stack") {
    const auto in_mebibyte = [](const std::function<void()>& work, unsigned levels = most_levels) {
        const auto within_limit = [&] {
            const scoped_limits guard({.max_depth = levels});
            work();
        };
        on_small_stack(within_limit, std::size_t{HFSET_DETAIL_FRAME_GROWTH} << 20);
    };
    const auto thrown = [&](const std::function<void()>& work, unsigned levels = most_levels) {
        return message_of<limit_error>([&] { in_mebibyte(work, levels); });
    };
    in_mebibyte([] {
        CHECK(links<std::uint64_t>().encode(links<std::uint64_t>().decode(most_levels - 1)) ==
              most_levels - 1);
        const cpp_int code = ordered_trees<cpp_int>().encode(comb(most_levels, 0));
        CHECK(ordered_trees<cpp_int>().encode(ordered_trees<cpp_int>().decode(code)) == code);
    });
    CHECK(thrown([] {
              static_cast<void>(links<std::uint64_t>().decode(most_levels));
          }).find(std::to_string(most_levels + 1) + " levels") != std::string::npos);
    // The tree is destroyed while the error passes.
    CHECK(thrown([] { static_cast<void>(ordered_trees<cpp_int>().encode(comb(1001, 1))); }, 1000)
              .find(most_levels == 1000 ? "levels" : "recursion") != std::string::npos);
    CHECK(thrown([] {
              static_cast<void>(recursive<int, int>([](auto self) { return self; }).decode(0));
          }).find("levels") != std::string::npos);

    namespace mp = boost::multiprecision;
    using wide =
        mp::number<mp::cpp_int_backend<65536, 65536, mp::unsigned_magnitude, mp::unchecked, void>>;
    CHECK(thrown([] { static_cast<void>(links<wide>().decode(999)); }).find("stack") !=
          std::string::npos);

#ifndef _WIN32 // There a program's own stack may be a mebibyte.
    const scoped_limits deeper({.max_depth = 1500});
    CHECK(links<std::uint64_t>().encode(links<std::uint64_t>().decode(1400)) == 1400);
#endif
    CHECK_THROWS_AS(
        (recursive<int, int>([](auto self) { return static_cast<void>(self.decode(0)), self; })),
        domain_error);
}

#if HFSET_DETAIL_STACK_BOUNDS
TEST_CASE("recursion stops before the end of a small stack") {
    const cpp_int code = ordered_trees<cpp_int>().encode(comb(most_levels - 10, 0));
    for (const std::size_t kibibytes : sizes{128, 256}) {
        const auto within_stack = [&](const std::function<void()>& work) {
            return on_small_stack(work, kibibytes * HFSET_DETAIL_FRAME_GROWTH << 10), true;
        };
        within_stack([] { CHECK(links<int>().encode(links<int>().decode(50)) == 50); });
        CHECK_REFUSED(limit_error, "stack", within_stack([] {
                          const scoped_limits deeper({.max_depth = 1000000});
                          static_cast<void>(links<int>().decode(999999));
                      }));
        try { // Whether so many levels fit depends on the compiler.
            cpp_int back;
            within_stack([&] {
                back = ordered_trees<cpp_int>().encode(ordered_trees<cpp_int>().decode(code));
            });
            CHECK(back == code);
        } catch (const limit_error& error) {
            CHECK(error.cause().find("stack") != std::string::npos);
        }
    }
}

TEST_CASE("the least stack has room to throw") {
    const auto chains = links<int>();
    const auto go_deep = [&] {
        const scoped_limits deeper(
            {.max_depth = 1000000}); // A system may give more than it was asked for.
        static_cast<void>(chains.decode(999999));
    };
    CHECK_REFUSED(limit_error, "stack",
                  on_small_stack(go_deep, std::size_t{HFSET_DETAIL_FRAME_GROWTH} * 16 << 10));
}
#endif

TEST_CASE("the codes of data are pinned") {
    const identity_codec<cpp_int> any;
    texts shapes;
    for_each_value(ordered_trees<cpp_int>(), 0, 6,
                   [&](const tree& r) { shapes.push_back(shape_of(r)); });
    CHECK(shapes == texts{"()", "(())", "(()())", "(()()())", "((()))", "((()()))"});
    check_listing(map_of(any, below<cpp_int>(2)),
                  {"[]", "[[0,0]]", "[[0,0],[1,0]]", "[[0,0],[1,0],[2,0]]", "[[0,1]]", "[[1,0]]"});
    check_listing(map_of(any, any),
                  {"[]", "[[0,0]]", "[[0,0],[1,0]]", "[[0,0],[1,0],[2,0]]", "[[0,1]]", "[[0,2]]"});
    check_listing(map_of(below<cpp_int>(2), any),
                  {"[]", "[[0,0]]", "[[0,0],[1,0]]", "[[0,0],[1,1]]", "[[1,0]]", "[[0,1]]"});
    CHECK(string_of<cpp_int>().encode("hi") == ('h' + 1) * 256 + 'i' + 1);
    CHECK(length_pair(two_to(100) - 1, two_to(70) + 4) == 1 + (big(269) << 170) + 5);
    CHECK(length_unpair(1 + (big(269) << 170) + 5) ==
          std::pair(big(two_to(100) - 1), big(two_to(70) + 4)));
}
