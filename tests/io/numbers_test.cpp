#include "support/library.hpp"

TEST_CASE("numbers are read as people write them", "[io]") {
    for (const char* text : {"2008", "0002008", "0x7D8", "0X7d8", "0b11111011000", "+2008", "2_008",
                             "2'008", " \t2008\r\n", "20\\\n08", "20\\\r\n08\n",
                             "\xef\xbb\xbf"
                             "2008",
                             "\xc2\xa0"
                             "2008\xc2\xa0",
                             "# n\n2008 # n"}) {
        CAPTURE(text);
        CHECK(parse_natural<int>(text) == 2008);
    }
    CHECK(parse_natural<cpp_int>("000144") == 144);
    CHECK(parse_natural<std::uint8_t>(std::string(500, '0') + "255") == 255);
    CHECK(parse_natural<big>("0x1" + std::string(50, '0')) == two_to(200));
    CHECK(parse_natural<std::uint64_t>("18446744073709551615") == ~0ULL);
    CHECK(parse_naturals<int>(" 1 0x10\t3 # three") == std::vector{1, 16, 3});
    CHECK_THROWS_AS(parse_natural<std::uint64_t>("18446744073709551616"), overflow_error);
}

TEST_CASE("what is no natural number is refused by name", "[io]") {
    const std::map<std::string, std::string> causes{{"1e3", "exponent"},
                                                    {"1.5", "decimal point"},
                                                    {".5", "decimal point"},
                                                    {"1,000", "comma"},
                                                    {"-1", "negative"},
                                                    {"", "empty"},
                                                    {" ", "empty"},
                                                    {"0x", "base 16"},
                                                    {"0b102", "base 2"},
                                                    {"12a", "'a'"},
                                                    {"#DIV/0!", "spreadsheet error"},
                                                    {"1__0", "'_'"},
                                                    {"1_", "'_'"},
                                                    {"1 000", "end of the text"},
                                                    {"++1", "a number"},
                                                    {"\xff", "byte 255"},
                                                    {"\xc3\xa9", "'\xc3\xa9'"}};
    for (const auto& entry : causes) {
        CHECK_REFUSED(parse_error, entry.second, parse_natural<big>(entry.first));
    }
    CHECK_REFUSED(parse_error, "comma", parse_naturals<int>("1 2,000"));
    CHECK_THROWS_AS(parse_naturals<int>("1+2"), parse_error);
}

TEST_CASE("flat lists take any matching brackets", "[io]") {
    for (const char* text : {"[1,3,5]", "{1, 3, 5}", "(1,\n 3, 5,)", "[0x1, 0b11, +5] # odd"}) {
        CHECK(parse_flat<sizes>(text) == sizes{1, 3, 5});
    }
    CHECK(parse_flat<lists>("{set(), \xe2\x88\x85, (), [2]}") == lists{{}, {}, {}, {2}});
    CHECK(parse_flat<digraph>("{(0, 1), (2, 3)}") == digraph{{0, 1}, {2, 3}});
    CHECK_REFUSED(parse_error, "column 5: expected ',' or ']', found '}'",
                  parse_flat<sizes>("[1,3}"));
    CHECK_REFUSED(parse_error, "expected a pair", parse_flat<digraph>("[[1,2,3]]"));
    CHECK_REFUSED(parse_error, "expected a pair", parse_flat<digraph>("[[1]]"));
    for (const char* text : {"", "[", "[,]", "[1,,2]", "[1 2]", "[[1]]", "[1]]", "1", "[-1]"}) {
        CHECK_THROWS_AS(parse_flat<sizes>(text), parse_error);
    }
    CHECK_THROWS_AS(parse_dag<int>("[[4294967296]]"), domain_error);

    const scoped_limits limits({.max_elements = 2, .max_text_bytes = 10});
    CHECK_THROWS_AS(parse_flat<sizes>("[1,2,3]"), limit_error);
    CHECK_THROWS_AS(parse_flat<sizes>("[1]        "), limit_error);
    CHECK_THROWS_AS(to_json(all_sets<big>()), limit_error);
}

TEST_CASE("negative numbers are JSON for signed types", "[io]") {
    CHECK(to_json(std::vector<int>{-1, 2}) == "[-1,2]");
    const auto check_ends = []<class N>(N /*type*/, const std::string& text) {
        const std::pair ends((std::numeric_limits<N>::min)(), (std::numeric_limits<N>::max)());
        CHECK(to_json(ends) == text);
        CHECK((parse_flat<std::pair<N, N>>(text) == ends));
        CHECK_THROWS_AS(parse_flat<N>(cpp_int(cpp_int(ends.first) - 1).str()), overflow_error);
    };
    check_ends(std::int8_t{}, "[-128,127]");
    check_ends(std::int64_t{}, "[-9223372036854775808,9223372036854775807]");
    const std::string ones = (two_to(128) - 1).str();
    check_ends(boost::multiprecision::checked_int128_t{}, "[-" + ones + "," + ones + "]");
    CHECK(to_json(parse_flat<std::vector<cpp_int>>("[-0, -0x10, -" + ones + "]")) ==
          "[0,-16,-" + ones + "]");
    CHECK_REFUSED(parse_error, "negative", parse_flat<std::vector<unsigned>>("[-1]"));
    CHECK_THROWS_AS(parse_flat<int>("-+1"), parse_error);
}
