// Patterns under check_all.

#include "check/runs.hpp"

#include <hfset/patterns.hpp>

#include <regex>

namespace checks {

/// From Semantic Versioning 2.0.0, whose grammar this follows.
std::string version_pattern() {
    const std::string number = R"((0|[1-9]\d*))";
    const std::string early = "(" + number + R"(|\d*[a-zA-Z-][0-9a-zA-Z-]*))";
    const std::string build = "[0-9a-zA-Z-]+";
    return number + R"((\.)" + number + "){2}(-" + early + R"((\.)" + early + R"()*)?(\+)" + build +
           R"((\.)" + build + ")*)?";
}

/// Whether the first parts that differ are pre-release numbers, whose order as text is wrong.
bool misleads_as_text(std::string a, std::string b) {
    a = a.substr(0, a.find('+')) + '.';
    b = b.substr(0, b.find('+')) + '.';
    const auto same = static_cast<std::size_t>(std::ranges::mismatch(a, b).in1 - a.begin());
    if (a.find('-') >= same || same >= std::min(a.size(), b.size())) {
        return false;
    }
    const std::size_t dot = a.rfind('.', same - 1);
    const std::size_t start = std::max(dot, a.find('-')) + 1;
    a = a.substr(start, a.find('.', start) - start);
    b = b.substr(start, b.find('.', start) - start);
    return (a + b).find_first_not_of("0123456789") == std::string::npos && a.size() < b.size() &&
           a > b;
}

TEST_CASE("a check gets past a parser, and shrinks to strings that match", "[patterns]") {
    const auto versions = strings_matching(version_pattern());
    const auto result = check_all(
        versions, versions,
        [](const std::string& a, const std::string& b) { return !misleads_as_text(a, b); }, brief);
    CHECK(result.counterexample == std::tuple<std::string, std::string>("0.0.0-2", "0.0.0-10"));
    CHECK(check_all(
              versions, [](const std::string& s) { return s.find("999") == std::string::npos; },
              brief)
              .counterexample.value()
              .size() == 7);
}

TEST_CASE("every string of a check matches, and is tried once", "[patterns]") {
    const char* const pattern = R"((\w+=("[ -!#-~]*"|\d{1,3});)+)";
    const std::regex model(pattern);
    std::set<std::string> seen;
    std::size_t longest = 0;
    CHECK(check_all(strings_matching(pattern, 30),
                    [&](const std::string& s) {
                        longest = std::max(longest, s.size());
                        return std::regex_match(s, model) && seen.insert(s).second;
                    },
                    {.max_values = 500, .max_size = 60, .samples = 2, .variations = 3000}));
    CHECK(longest == 30);
    CHECK(text(check_all(strings_matching("[ABÄ]*", 4), anything)) == "passed all 121 values");
    CHECK(text(check_all(optional_of(strings_matching("[]")), anything)) ==
          "passed the only value");
}

TEST_CASE("the replay text of a pattern's string is that of its characters", "[patterns]") {
    const auto words = strings_matching("[a-zä]+", 3);
    CHECK(check_all(words, [](const std::string&) { return false; }, {.replay = "r21U5"})
              .counterexample == "bä");
    for (const char* const other : {"r0", "r13", "r40000"}) {
        CHECK_REFUSED(parse_error, "no value", check_all(words, anything, {.replay = other}));
    }
}

} // namespace checks
