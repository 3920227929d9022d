#include "support/library.hpp"

namespace {

/// The statements after the heading, on one line.
std::string statements(const std::string& dot) {
    std::string text = dot.substr(dot.find(";\n") + 2);
    std::erase_if(text, [](char c) { return c == ' ' || c == '\n'; });
    return text;
}

} // namespace

TEST_CASE("DOT shows codes and urelements and edges", "[io]") {
    CHECK(statements(to_dot(nat2hfs(4, 2), 2)) ==
          R"(v0[label="4"];v1[label="1",shape=box];v0->v1;})");
    CHECK(statements(to_dot(to_dag(4, 2))) == R"(v0[label="0"];v1[label="1",shape=box];v0->v1;})");
    CHECK(statements(to_dot(nested(7)))
              .starts_with(R"(v0[label=""];v1[label=""];v2[label="65536"];)"));
    CHECK(statements(to_dot(nat2hyperset(1))) == R"(v0[label="0",peripheries=2];v0->v0;})");
    CHECK(statements(digraph_to_dot({{9, 5}})) == R"(v5[label="5"];v9[label="9"];v9->v5;})");
    CHECK(statements(hypergraph_to_dot(nat2hypergraph(8)))
              .ends_with(R"(e0--v0;e0--v1;v0[label="0"];v1[label="1"];})"));
}

TEST_CASE("DOT escapes the labels that users give", "[io]") {
    const auto label = [](std::size_t) { return "a\"];b\\N&lt;\nc"; };
    CHECK(statements(to_dot(lists{{}}, label)) == R"(v0[label="a\"];b\\N&amp;lt;\nc"];})");
    CHECK(statements(digraph_to_dot({{0, 0}}, label)).starts_with(R"(v0[label="a\"])"));
    CHECK(statements(hypergraph_to_dot({{0}}, label)).ends_with(R"(\nc"];})"));
}

TEST_CASE("DOT wraps a long label between characters", "[io]") {
    std::string label = "a";
    for (int i = 0; i < 1001; ++i) {
        label += "\xc3\xa9";
    }
    CHECK(statements(to_dot(lists{{}}, [&](std::size_t) { return label; })) ==
          "v0[label=\"" + label.substr(0, 2001) + "\\n\xc3\xa9\"];}");
}

TEST_CASE("a captioned picture says what its parts are", "[io]") {
    const std::string dot = to_captioned_dot(hfs_ordinal<int>(3));
    for (const char* label :
         {"\"\xe2\x88\x85\\n0\"", "\"b = {\xe2\x88\x85}\\n1\"", "\"{\xe2\x88\x85, b}\\n3\""}) {
        CHECK(dot.find(label) != std::string::npos);
    }
    CHECK(to_captioned_dot(parse_hyperset("x = {x, 5}")).find("\"a = {a, 5}\"") !=
          std::string::npos);
}
