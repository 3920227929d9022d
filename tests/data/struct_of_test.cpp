#include "data/listing.hpp"

#include <deque>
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

} // namespace

template <>
struct hfset::codec_traits<suit> {
    template <natural N>
    static auto make() {
        return choice_of<N>({suit::red, suit::black});
    }
};

TEST_CASE("a struct is numbered by its fields", "[data]") {
    const auto players = struct_of(field(&player::name, string_of<int>("ab")),
                                   field(&player::rank, below<int>(10)), &player::colour);
    const player p = players.decode(4 * 20 + 7 * 2 + 1);
    CHECK(p.name == "ab");
    CHECK(p.rank == 7);
    CHECK(p.colour == suit::black);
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

TEST_CASE("standard types have default codecs", "[data]") {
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
