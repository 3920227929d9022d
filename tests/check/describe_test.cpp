#include "check/subjects.hpp"
#include "support/random.hpp"
#include "support/small_stack.hpp"

#include <hfset/boost.hpp>

#include <chrono>
#include <complex>
#include <cstdlib>
#include <list>
#include <map>

namespace descriptions {

using namespace hfset;
using namespace subjects;
using namespace std::string_literals;

#define CHECK_TEXT(text, ...) CHECK(describe_value(__VA_ARGS__) == (text))

enum plain { zero, one };
enum byte_sized : unsigned char { seven = 7 };

TEST_CASE("values without parts are described as literals", "[check]") {
    CHECK_TEXT("true", true);
    CHECK_TEXT("-128", std::int8_t{-128});
    CHECK_TEXT("18446744073709551615", ~0ULL);
    CHECK_TEXT("-1" + std::string(30, '0'),
               boost::multiprecision::cpp_int("-1" + std::string(30, '0')));
    CHECK_TEXT(R"({'a', '\'', '"', '\000', '\377'})", std::array{'a', '\'', '"', '\0', '\xff'});
    CHECK_TEXT(R"({L'a', u'\x263a', U'\n', u8'\200'})",
               std::tuple{L'a', u'\x263a', U'\n', char8_t{128}});
    CHECK_TEXT(R"("it's \"a\\b\"\t\r\n\0011\177")", "it's \"a\\b\"\t\r\n\0011\x7f"s);
    CHECK_TEXT(R"("a\000b"s)", "a\0b"s);
    CHECK_TEXT(R"("literal")", "literal");
    CHECK_TEXT(R"({"view", "pointer", nullptr})",
               std::tuple<std::string_view, const char*, const char*>{"view", "pointer", nullptr});
    CHECK_TEXT("{drink::coffee, drink{7}, plain::one, byte_sized::seven, std::byte{3}}",
               std::tuple{drink::coffee, drink{7}, one, seven, std::byte{3}});
    CHECK_TEXT("{1.0, -0.0, 0.1, 1e+100, 5e-324}", std::array{1.0, -0.0, 0.1, 1e100, 5e-324});
    CHECK_TEXT("{0.1f, -inf, nan, -nan(0x400001)}",
               std::bit_cast<std::array<float, 4>>(
                   std::array<std::uint32_t, 4>{0x3dcccccd, 0xff800000, 0x7fc00000, 0xffc00001}));
    CHECK_TEXT("0.5", 0.5L);
    CHECK_TEXT("{0.1, -2.0}", std::complex(0.1, -2.0));
    CHECK_TEXT(R"({L"a\n", u"\x263a" "1\x263az", U"\000"s, u8"\303\244"})",
               std::tuple{L"a\n",
                          u"\x263a"
                          "1\x263az"s,
                          std::u32string(1, 0), std::u8string_view(u8"ä")});
}

TEST_CASE("times are described with their units", "[check]") {
    using namespace std::chrono;
    CHECK_TEXT("{1ns, 2us, -3ms, 0.5s, 5min, 6h, 7d, 8[604800]s, 9[1/3]s}",
               std::tuple{1ns, 2us, -3ms, duration<double>(0.5), 5min, 6h, days(7), weeks(8),
                          duration<int, std::ratio<1, 3>>(9)});
    CHECK_TEXT("{time_point{5s}, -0044-03-15}", std::pair{sys_seconds(5s), year(-44) / March / 15});
}

TEST_CASE("described floats read back exactly", "[check]") {
    SEEDED_RANDOM();
    for (int i = 0; i < 2000; ++i) {
        const auto wide = std::bit_cast<double>(random.word());
        const auto narrow = std::bit_cast<float>(static_cast<std::uint32_t>(random.word()));
        REQUIRE((std::isnan(wide) || std::strtod(describe_value(wide).c_str(), nullptr) == wide));
        REQUIRE(
            (std::isnan(narrow) || std::strtof(describe_value(narrow).c_str(), nullptr) == narrow));
    }
}

struct ring {
    std::shared_ptr<ring> next, other;
};

class opaque {
public:
    operator bool() const { return is_set_; }

private:
    bool is_set_ = true;
};

template <class T, class = void>
struct box {
    T item;
};

TEST_CASE("structures are described by their parts", "[check]") {
    CHECK_TEXT(R"({.kind = drink::coffee, .cups = -1, .notes = {"a", ""}})",
               order{drink::coffee, -1, {"a", ""}});
    CHECK_TEXT("{{1, {true, false}}, {2, {}}}",
               std::map<int, std::vector<bool>>{{2, {}}, {1, {true, false}}});
    CHECK_TEXT("{std::nullopt, {std::nullopt}, {3}}",
               std::list<std::optional<std::optional<int>>>{std::nullopt, std::optional<int>(), 3});
    CHECK_TEXT("{.node = sum{.left = &{.node = int{4}}, .right = nullptr}}",
               expr{sum{std::make_unique<expr>(expr{4}), nullptr}});
    struct partly_filled {
        [[nodiscard]] const int* begin() const { return items; }
        [[nodiscard]] const int* end() const { return items + 1; }

        int items[9];
    };
    CHECK_TEXT("{4}", partly_filled{{4}});
    struct borrowed {
        const int& number;
    };
    CHECK_TEXT("{4}", borrowed{4}); // No compiler tells the name of a reference.
    CHECK_TEXT("{<opaque>, 2}", std::pair{opaque(), 2});

    using any =
        std::variant<std::monostate, drink, unsigned long, std::string,
                     std::map<short, std::set<long long>>, std::array<box<drink>, 1>, bool, bool>;
    CHECK_TEXT("std::monostate{}", any());
    CHECK_TEXT("drink::tea", any(drink::tea));
    CHECK_TEXT("unsigned long{3}", any(3UL));
    CHECK_TEXT(R"(std::string{"a"})", any("a"s));
    CHECK_TEXT("std::map<short, std::set<long long>>{}", any(std::in_place_index<4>));
    CHECK_TEXT("std::array<box<drink>, 1>{{.item = drink::tea}}", any(std::in_place_index<5>));
    CHECK_TEXT("{std::in_place_index<7>, false}", any(std::in_place_index<7>));

    const auto first = std::make_shared<ring>();
    const auto shared = std::make_shared<ring>();
    CHECK_TEXT("{.next = &{.next = nullptr, .other = nullptr}, .other = &{.next = nullptr, .other "
               "= nullptr}}",
               ring{shared, shared});
    first->next = std::make_shared<ring>(ring{first, nullptr});
    CHECK_TEXT("&{.next = &{.next = <cycle>, .other = nullptr}, .other = nullptr}", first);
    first->next.reset();

    CHECK_TEXT("{{0, 1}, {1, 1}}", nat2digraph(12));
    CHECK_TEXT("{0,1,2,{1}}", parse_hfs<int>("{0, 1, 2, {1}}"));
    CHECK_TEXT("a = {a}", parse_hyperset("x = {x}"));
}

TEST_CASE("a description may have any depth, but not any length", "[check]") {
    std::vector<ring> links(50000);
    for (std::size_t i = 1; i < links.size(); ++i) {
        links[i - 1].next = std::shared_ptr<ring>(std::shared_ptr<ring>(), &links[i]);
    }
    std::string text;
    on_small_stack([&] { text = describe_value(links.front()); });
    CHECK(text.size() == links.size() * std::string("&{.next = , .other = nullptr}").size() + 6);

    const scoped_limits brief({.max_text_bytes = 100});
    CHECK_REFUSED(limit_error, "bytes of text", describe_value(links.front()));
}

enum class coin { heads };
enum side { left };

struct euros {
    int amount;
};

struct more_euros : euros {};

struct echo {
    coin first;
};

std::ostream& operator<<(std::ostream& out, coin value) {
    return out << "the " << describe_value(value);
}
std::ostream& operator<<(std::ostream& out, side /*value*/) { return out << "port"; }
std::ostream& operator<<(std::ostream& out, const euros& value) {
    return out << "EUR " << value.amount;
}
std::ostream& operator<<(std::ostream& out, const echo& value) {
    return out << "echo" << describe_value(value);
}

TEST_CASE("a type's own operator is preferred, and may describe its value", "[check]") {
    CHECK_TEXT("{EUR 1, port, &EUR 2, euros{EUR 3}}",
               std::tuple{euros{1}, left, std::make_unique<more_euros>(more_euros{{2}}),
                          std::variant<euros>(euros{3})});
    CHECK_TEXT("{echo{.first = the coin::heads}, echo{.first = the coin::heads}}",
               std::array<echo, 2>{});
}

} // namespace descriptions
