// The names of types and enumerators, as each compiler spells them.

#include "support/catch.hpp"

#include <hfset/check.hpp>

#include <sstream>

namespace names {

using namespace hfset;

TEST_CASE("an enumerator is read from any compiler's signature", "[check]") {
    const auto in = [](std::string_view text) { return std::string(detail::enumerator_in(text)); };
    CHECK(in("consteval auto f() [with auto Value = drink::tea]") == "tea");
    CHECK(in("consteval auto f() [with auto Value = <unnamed enum>::up]") == "up");
    CHECK(in("consteval auto f() [with auto Value = drink::caf\\U000000e9]") == "caf\\U000000e9");
    CHECK(in("consteval auto f<drink::tea>()") == "tea");
    CHECK(in("auto f() [Value = (anonymous namespace)::hearts]") == "hearts");
    CHECK(in("auto __cdecl hfset::detail::enumerator_name<drink::tea_2>(void)") == "tea_2");
    CHECK(in("auto __cdecl hfset::detail::enumerator_name<hearts>(void)") == "hearts");
    CHECK(in("auto __cdecl f<box<struct item>::side::left>(void)") == "left");
    for (const char* other :
         {"auto f() [with auto Value = (drink)7]", "auto f() [Value = (drink)-7]",
          "auto f() [Value = ((unnamed enum at a.cpp:1:2))7]", "auto f() [Value = (flag)true]",
          "auto f<(drink)7>()", "auto __cdecl f<(enum drink)0x7>(void)",
          "auto __cdecl f<0xff>(void)"}) {
        CAPTURE(other);
        CHECK(in(other).empty());
    }
}

TEST_CASE("a field's name is read from a compiler's signature", "[check]") {
    CHECK(detail::field_in(
              "f() [with auto Value = a<int*>{(& b<{anonymous}::c>.d<c>::e.c::cups)}]") == "cups");
    CHECK(detail::field_in("f<a<int*>{(& b<c>.d<c>::e.c::cups)}>()") == "cups");
    CHECK(detail::field_in("f() [Value = a<int>{&b.e.cups}]") == "cups");
    CHECK(detail::field_in("f() [Value = 0x10]").empty());
}

TEST_CASE("a run of casts holds no enumerator", "[check]") {
    CHECK_FALSE(detail::may_hold_enumerators("f() [with auto ...Values = {(e)-1, (e)0, 0}]"));
    CHECK_FALSE(detail::may_hold_enumerators("bool __cdecl f<(enum e)0xfe,(enum e)0xff,0>(void)"));
    CHECK(detail::may_hold_enumerators("bool __cdecl f<(enum e)0xfe,e::x1,0>(void)"));
    CHECK(detail::may_hold_enumerators("bool __cdecl f<hearts,(enum e)0x1,0>(void)"));
}

TEST_CASE("a type has one name with every compiler", "[check]") {
    for (const char* spelling :
         {"drink", "enum drink", "shop::drink", "{anonymous}::drink",
          "(anonymous namespace)::drink", "enum `anonymous-namespace'::drink",
          "operator<(a, b)::drink", "struct drink<struct item>",
          "menu<std::pair<int, int> >::drink<char>"}) {
        CAPTURE(spelling);
        CHECK(detail::bare_name(spelling) == "drink");
    }
    CHECK(detail::bare_name("class std::vector<int,class std::allocator<int> >") == "std::vector");
    CHECK(detail::bare_name("std::__cxx11::list<int>") == "std::list");
    for (const char* spelling :
         {"<unnamed enum>", "item::<unnamed union>", "enum <unnamed-type-up>",
          "(unnamed enum at C:\\a (1)\\b.cpp:1:2)", "main()::<lambda()>"}) {
        CAPTURE(spelling);
        CHECK(detail::bare_name(spelling) == "unnamed");
    }
    CHECK(detail::without_keywords("const struct subclass *") == "const subclass *");
}

struct lift {
    enum : int { up, down } way;
};

TEST_CASE("an enum without a name is described by its enumerators", "[check]") {
    CHECK(describe_value(lift{lift::down}) == "{.way = down}");
    CHECK(describe_value(static_cast<decltype(lift::way)>(7)) == "7");
    std::ostringstream line;
    line << check_all([](lift /*any*/) { return true; });
    CHECK(line.str() == "passed all 2 values (2 enumerators found in an unnamed enum)");
}

struct ticket {
    int number;
};

// These make its optional a range, as C++26 makes all.
const ticket* begin(const std::optional<ticket>& held) { return held ? &*held : nullptr; }
const ticket* end(const std::optional<ticket>& held) { return held ? &*held + 1 : nullptr; }

TEST_CASE("an optional is no list, even where it is a range", "[check]") {
    STATIC_REQUIRE(std::ranges::range<const std::optional<ticket>>);
    CHECK(describe_value(std::variant<std::optional<int>>(5)) == "std::optional<int>{5}");
    CHECK(describe_value(std::variant<std::optional<ticket>>(ticket{5})) ==
          "std::optional<ticket>{{.number = 5}}");
}

} // namespace names
