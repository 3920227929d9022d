// Users have stored these texts and numbers. A failure here is a break, not a value to update.

#include "support/library.hpp"

#include <fstream>

TEST_CASE("shared text is a stored format", "[io]") {
    const std::string long_number = two_to(70).str();
    const std::map<std::string, std::string> texts{
        {"{}", "a = {}"},
        {"7", "a = 7"},
        {"{{{}},{{{}}}}", "a = {b, {b}}; b = {{}}"},
        {"{0,1,2,{1}}", "a = {0, 1, 2, {1}}"},
        {"{{},{{}},{{},{{}}},{{},{{}},{{},{{}}}}}",
         "a = {{}, b, c, {{}, b, c}}; b = {{}}; c = {{}, b}"},
        {"{" + long_number + ",{" + long_number + "}}", "a = {b, {b}}; b = " + long_number}};
    for (const auto& [plain, shared] : texts) {
        CHECK(to_shared_string(set_from(plain)) == shared);
        CHECK(to_string(set_from(shared)) == plain);
    }
}

TEST_CASE("hyperset numbers and texts are a stored format", "[io]") {
    std::ifstream file(HFSET_TEST_DATA "/hypersets.tsv");
    int rows = 0;
    for (std::string line; std::getline(file, line);) {
        if (!line.starts_with('#')) {
            const big number(line.substr(0, line.find('\t')));
            const std::string text = line.substr(line.find('\t') + 1);
            CHECK(to_string(nat2hyperset(number)) == text);
            CHECK(hyperset2nat<big>(parse_hyperset(text)) == number);
            ++rows;
        }
    }
    CHECK(rows == 40);
}
