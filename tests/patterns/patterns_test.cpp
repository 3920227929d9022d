#include "data/listing.hpp"

#include <hfset/patterns.hpp>

#include <regex>

namespace patterns {

using std::uint64_t;
using namespace std::string_literals;

std::string all_of(std::string_view pattern, int most = 100) {
    return text_of(enumerate(strings_matching(pattern, most)));
}

TEST_CASE("a pattern's strings keep their codes", "[patterns]") {
    const auto plates = strings_matching(R"([A-Z]{2}\d{2} [A-Z]{3})");
    CHECK(plates.count() == 1'188'137'600);
    CHECK(plates.encode("AB12 CDE") == 1'969'946);
    CHECK(plates.decode(1'969'946) == "AB12 CDE");
    CHECK(all_of("a?a?") == "[,a,aa]");
    CHECK(strings_matching("(a|b)*abb", 10).count() == 255);
    CHECK(all_of("[ÄBA]") == "[A,B,Ä]");

    const std::string byte = R"((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d))";
    const auto addresses = strings_matching<cpp_int>(byte + R"((\.)" + byte + "){3}");
    CHECK(addresses.count() == uint64_t{1} << 32);
    CHECK(addresses.encode("1.2.3.4") == 1234);
    CHECK(addresses.decode((uint64_t{1} << 32) - 1) == "255.255.255.255");

    CHECK(strings_matching(".", 1).count() == 0x110000 - 0x800 - 4);
    CHECK(strings_matching(".*").encode("😀") == 1 + 0x1f600 - 0x800 - 4);
    CHECK(strings_matching("[a-z]*", UINT64_MAX).decode(UINT64_MAX) == "gkgwbylwrxtlpo");
    CHECK(strings_matching("[0-9a-f]{16}").decode(UINT64_MAX) == "ffffffffffffffff");
}

TEST_CASE("a string that the pattern does not hold is refused", "[patterns]") {
    const auto plates = strings_matching<std::uint8_t>(R"([A-Z]\d\d)");
    CHECK_REFUSED(domain_error, "does not match the pattern at character 2", plates.encode("AA1"));
    CHECK_REFUSED(domain_error, "at character 4", plates.encode("A111"));
    CHECK_REFUSED(domain_error, "ends before", plates.encode("A1"));
    CHECK_THROWS_AS(plates.encode("Z99"), overflow_error);
    CHECK_THROWS_AS(plates.count(), overflow_error);
    CHECK_THROWS_AS(strings_matching("[ab]").decode(2), domain_error);
    CHECK_THROWS_AS(strings_matching<int>("[ab]").decode(-1), domain_error);
    CHECK_REFUSED(domain_error, "over 2 characters", strings_matching("a*", 2).encode("aaa"));
    CHECK_THROWS_AS(strings_matching(".*").encode("a long text"), overflow_error);
    for (const char* const broken : {"\x80", "\xc3", "\xc0\x80", "\xe0\x9f\xbf", "\xed\xa0\x80",
                                     "\xf4\x90\x80\x80", "\xc3(", "\xff"}) {
        CHECK_REFUSED(domain_error, "not UTF-8", strings_matching("[^]").encode(broken));
    }
}

TEST_CASE("each part of the syntax is read", "[patterns]") {
    CHECK(all_of(R"(\t\n\v\f\r\0\x41\u00e4\u{1F600}\uD83D\uDE00\cJ\.\/[\b]]})") ==
          "[\t\n\v\f\r\0Aä😀😀\n./\b]}]"s);
    CHECK(all_of(R"([\s])") == "[\t,\n,\v,\f,\r, ]");
    CHECK(all_of(R"([^\W\dB-z])") == "[A]");
    CHECK(all_of(R"([^\D1-9][-a][b-])") == "[0--,0-b,0a-,0ab]");
    CHECK(strings_matching(R"([\w-.])").count() == 65);
    CHECK(strings_matching(R"([\ud000-\uefff]|\ud800)").count() == 0x1800);
    CHECK(all_of("^a$|^(?<name>b)+?$|", 2) == "[,a,b,bb]");
    CHECK(all_of("(?:ab){2,}|c{0}d{1,2}", 6) == "[d,dd,abab,ababab]");
    CHECK(all_of("[]|a[]*b|c[]") == "[ab]");
    CHECK(all_of("[]") == "[]");
    CHECK(all_of(std::string(50'000, '(') + "a" + std::string(50'000, ')')) == "[a]");
}

TEST_CASE("anchors may stand in groups, and a class may hold a bracket", "[patterns]") {
    CHECK(all_of("(^a$)|(^b$)") == "[a,b]");
    CHECK(all_of("^((^a)?|b)(c$|d)$") == "[c,d,ac,ad,bc,bd]");
    CHECK(all_of("[[:]") == "[:,[]");
    CHECK(all_of("[[.][[=]") == "[.=,.[,[=,[[]");
    CHECK(all_of("(?<_a1>x)(?<$größe>y)") == "[xy]");
}

TEST_CASE("the default length cuts no written bound", "[patterns]") {
    CHECK(strings_matching<cpp_int>("[0-9a-f]{128}").count() == cpp_int(1) << 512);
    for (const auto& [pattern, count] : std::map<std::string, uint64_t>{{"a{0,300}", 301},
                                                                        {"a*", 101},
                                                                        {"a{150,}", 1},
                                                                        {"(a{150})*", 2},
                                                                        {"a{150}b*", 2},
                                                                        {"(a{50}){1,3}|b+", 153},
                                                                        {"(a{200}){0}b*", 101},
                                                                        {"a{200}[]|b*", 101},
                                                                        {"(a{200}[])?b*", 101}}) {
        const std::string& given = pattern;
        CAPTURE(given);
        CHECK(strings_matching(given).count() == count);
    }
    // The changelog's call for the codes of 0.4.0.
    CHECK(pair_of(below(3), strings_matching("a{0,300}", 100)).encode({2, "aaa"}) == 205);
}

TEST_CASE("a pattern that cannot be read is refused at its column", "[patterns]") {
    for (const auto& [pattern, message] :
         std::map<std::string, std::string>{{R"((ä)\1)", "4: a back-reference"},
                                            {R"(\k<a>)", "1: a back-reference"},
                                            {"a(?=b)", "2: a look-around (look-ahead)"},
                                            {"(?<!b)", "1: a look-around (look-behind)"},
                                            {R"(a\b)", "2: the word boundary \\b"},
                                            {R"(\p{L})", "1: the escape \\p"},
                                            {"(?i)a", "1: \"(?\""},
                                            {"(?<>a)", "4: a group's name"},
                                            {"[[:alpha:]]", "2: a POSIX class"},
                                            {"a(b", "2: this '('"},
                                            {"a)", "2: this ')'"},
                                            {"a[b-", "2: this '['"},
                                            {"[b-a]", "2: the range"},
                                            {"a{2,1}", "2: the repeat"},
                                            {"a{,1}", "2: a repeat is written"},
                                            {"a**", "3: nothing stands"},
                                            {"|+", "2: nothing stands"},
                                            {"a^", "2: an anchor"},
                                            {"$a", "1: an anchor"},
                                            {"(^a)*", "2: an anchor"},
                                            {"a(^b)", "3: an anchor"},
                                            {"(a$|b)c", "3: an anchor"},
                                            {"((a$)){2}", "4: an anchor"},
                                            {"[[.a.]]", "2: a POSIX collating"},
                                            {"[a-[=z=]]", "4: a POSIX collating"},
                                            {"(?<1a>b)", "4: a group's name"},
                                            {"(?<a b>c)", "4: a group's name"},
                                            {"(?<a>b)|(?<a>c)", "12: an earlier group"},
                                            {"a\\", "2: the pattern ends"},
                                            {R"(\x4)", "1: the escape needs 2"},
                                            {R"(\u{110000})", "1: a code point"},
                                            {R"(\01)", "1: an octal"},
                                            {"a\xff", "2: the pattern is not UTF-8"}}) {
        CAPTURE(pattern);
        const std::string& given = pattern;
        const std::string expected = "column " + message;
        CHECK(message_of<parse_error>([&] { return strings_matching(given); }).find(expected) !=
              std::string::npos);
    }
}

TEST_CASE("a pattern with too many states is refused", "[patterns]") {
    CHECK(strings_matching("a{9999}|a{9999}", 0).count() == 0);
    CHECK(strings_matching("(a|b)*a(a|b){13}|[ab]*", 2).count() == 7);
    for (const char* const pattern :
         {"(a|b)*a(a|b){40}", "a{10000}", "((a{999}){999}){999}", "a{99999999999999999999999}"}) {
        CHECK_REFUSED(limit_error, "10,000 states", strings_matching(pattern));
    }
    CHECK_REFUSED(limit_error, "elements", strings_matching("a*", UINT64_MAX));
}

std::string random_pattern(random_source& random, int depth) {
    const texts atoms{"a", "b", "c", "[ab]", "[^\\0-`c-\\x7f]", "[a-c]", "()"};
    const texts repeats{"", "", "", "?", "*", "+", "{2}", "{0,2}", "{2,}", "{1,3}?"};
    std::string pattern;
    for (std::size_t parts = 1 + random.below(3); parts > 0; --parts) {
        const bool is_group = depth > 0 && random.below(3) == 0;
        pattern += is_group ? "(" + random_pattern(random, depth - 1) + ")"
                            : atoms[random.below(atoms.size())];
        pattern += repeats[random.below(is_group ? 8 : repeats.size())];
        pattern += parts > 1 && random.below(4) == 0 ? "|" : "";
    }
    return pattern;
}

TEST_CASE("random patterns have the strings that std::regex_match takes", "[patterns]") {
    SEEDED_RANDOM();
    for (int round = 0; round < 150; ++round) {
        std::string pattern = random_pattern(random, 1);
        const std::regex model(pattern);
        for (std::size_t at = 0; (at = pattern.find("\\x7f", at)) != std::string::npos;) {
            pattern.replace(at, 4, "\\u{10ffff}");
        }
        const std::size_t most = 2 + random.below(4);
        CAPTURE(pattern, most);
        texts expected;
        for_each_value(string_of("abc", 0, most), [&](const std::string& next) {
            if (std::regex_match(next, model)) {
                expected.push_back(next);
            }
        });
        const auto strings = strings_matching(pattern, most);
        const auto sized = by_size(strings);
        REQUIRE(strings.count() == expected.size());
        std::set<std::string> by_sizes;
        for (std::size_t code = 0, size = 0; code < expected.size(); ++code) {
            REQUIRE(
                (strings.decode(code) == expected[code] && strings.encode(expected[code]) == code));
            const std::string next = *by_sizes.insert(sized.decode(code)).first;
            REQUIRE((sized.encode(next) == code && size_of(strings, next) >= size));
            size = size_of(strings, next);
        }
        REQUIRE(by_sizes == std::set(expected.begin(), expected.end()));
    }
}

TEST_CASE("long codes of a pattern come back in both orders", "[patterns]") {
    const auto mail = strings_matching<cpp_int>(R"([^@\s]+@\w+\.(com|de))", 20);
    check_round_trips(mail, 250);
    check_round_trips(by_size(mail), 100);
    CHECK(mail.encode("a@b.de") ==
          strings_matching(R"([^@\s]+@\w+\.(com|de))", 6).encode("a@b.de"));
}

TEST_CASE("by size, simple letters come first", "[patterns]") {
    CHECK(text_of(enumerate(by_size(strings_matching(".*")), 0, 10)) ==
          "[,a,b,aa,ab,ba,bb, ,0,aaa]");
    CHECK(text_of(enumerate(by_size(strings_matching(R"(-?\d|x)")), 0, 9)) ==
          "[0,1,-0,-1,x,2,-2,-3,3]");
    CHECK(size_of(strings_matching(R"([A-Z]\d)"), "Z0") == 6);
}

} // namespace patterns
