#include "support/library.hpp"

TEST_CASE("sets are read as people write them", "[io]") {
    for (const char* text :
         {"{1,{},{2}}", " { {2,2} ,\r\n {}, 01, } ", "{\xe2\x88\x85,1,{2},set()}",
          "\xef\xbb\xbf{1,{}, # two\n{0x2}}", "s = {t, 1, e}; t = {2}; e = {};",
          "root = other\nother = {1, {}, {two}}\ntwo = 2\nunused = {}"}) {
        CAPTURE(text);
        CHECK(to_string(set_from(text)) == "{1,{},{2}}");
    }
    std::ostringstream out;
    out << nat2hfs(42, 3) << ' ' << nat2hyperset(1);
    CHECK(out.str() == "{0,1,2,{1}} a = {a}");
    CHECK_THROWS_AS(parse_hfs<std::uint8_t>("{256}"), overflow_error);
}

TEST_CASE("bad sets are refused with their place", "[io]") {
    CHECK_REFUSED(parse_error, "line 1, column 5: expected an element or '}'", set_from("{{},"));
    CHECK_REFUSED(parse_error, "line 1, column 3: expected the end", set_from("{}}"));
    CHECK_REFUSED(parse_error, "line 2, column 4: expected ',' or '}'",
                  set_from("{\r\n \xe2\x88\x85 1}"));
    for (const char* text :
         {"", "{", "}", "{,}", "{1,,}", "[1]", "a", "a =", "a = {};;", "{} = {}", "{-1}"}) {
        CHECK_THROWS_AS(set_from(text), parse_error);
        CHECK_THROWS_AS(parse_hyperset(text), parse_error);
    }
    const parse_error error(3, 7, "why");
    CHECK(error.line() == 3);
    CHECK(error.column() == 7);
    CHECK(error.reason() == "why");
}

TEST_CASE("bad equations are refused by name", "[io]") {
    const std::map<std::string, std::string> causes{
        {"x = {y}", "'y' is not defined"},
        {"{y}", "'y' is not defined"},
        {"x = {}; x = {}", "'x' is defined twice"},
        {"x = x", "'x' is defined only as itself"},
        {"r = {}; p = q; q = p", "defined only as itself"}};
    for (const auto& entry : causes) {
        CHECK_REFUSED(parse_error, entry.second, set_from(entry.first));
        CHECK_REFUSED(parse_error, entry.second, parse_hyperset(entry.first));
    }
    CHECK_REFUSED(parse_error, "'y' contains itself", set_from("x = {y}; y = {{y}, {}}"));
    CHECK_REFUSED(parse_error, "'z' contains itself", set_from("x = {}; z = {{z}}"));
}

TEST_CASE("shared text comes back", "[io]") {
    SEEDED_RANDOM();
    for (const plain_tree& set : random_sets(random, 300)) {
        CHECK(set_from(to_shared_string(set.real())) == set.real());
    }
    CHECK(to_shared_string(hfs_ordinal<int>(30)).find("; ab = ") != std::string::npos);
}

TEST_CASE("the text limit is exact", "[io]") {
    const tree h = nat2hfs<big>(42, 3);
    const std::string text = to_string(h);
    for (const std::size_t limit : {text.size(), text.size() - 1}) {
        const scoped_limits limits({.max_text_bytes = limit});
        if (limit == text.size()) {
            CHECK(set_from(to_string(h)) == h);
        } else {
            CHECK_THROWS_AS(to_string(h), limit_error);
            CHECK_THROWS_AS(to_shared_string(h), limit_error);
            CHECK_THROWS_AS(set_from(text), limit_error);
        }
    }
}

TEST_CASE("sets are read as other tools print them", "[io]") {
    for (const char* text :
         {"frozenset({frozenset(), frozenset({frozenset()})})", "FiniteSet(EmptySet, {EmptySet})",
          R"($\left\{\emptyset,\, \{\varnothing\}\right\}$)", "{\xc3\x98, set({set()})}",
          "x = {EmptySet, {{}}}", "x = {{}, EmptySet}; EmptySet = {FiniteSet}; FiniteSet = {}"}) {
        CAPTURE(text);
        CHECK(to_string(set_from(text)) == "{{},{{}}}");
        CHECK(parse_hyperset(text) == hyperset(nat2hfs(3)));
    }
    CHECK(set_from("EmptySet").empty());
    CHECK_REFUSED(parse_error, "')'", set_from("FiniteSet(1}"));
}

TEST_CASE("words are atoms beside numbers", "[io]") {
    name_table names;
    const tree set = parse_with_names<tree>(R"({"alice", 0, '0', {"bob"}})", names);
    CHECK(set.size() == 4);
    CHECK(set.contains(word_atom<tree>("alice", names)));
    CHECK(to_string(set, names) == R"({0,"alice","0",{"bob"}})");
    CHECK(to_string(parse_with_names<hyperset>(R"(x = {x, "bob", 7})", names), names) ==
          R"(a = {a, "bob", 7})");
    std::string bytes;
    for (int byte = 0; byte < 256; ++byte) {
        bytes += static_cast<char>(byte);
    }
    name_table other;
    CHECK(parse_with_names<tree>(to_string(word_atom<tree>(bytes, names), names), other)
              .is_urelement());
    CHECK(other[0] == bytes);
    CHECK_REFUSED(parse_error, "not closed", parse_with_names<tree>("{\"a\\", names));
    CHECK_REFUSED(parse_error, "name table", set_from("{\"a\"}"));
    CHECK_THROWS_AS(to_string(tree::urelement(99), other), domain_error);
}
