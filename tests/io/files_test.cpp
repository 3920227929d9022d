#include "support/library.hpp"

namespace {

std::string utf16(std::u16string_view text, bool is_big_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += static_cast<char>(is_big_endian ? unit >> 8 : unit & 0xff);
        bytes += static_cast<char>(is_big_endian ? unit & 0xff : unit >> 8);
    }
    return bytes;
}

std::string whole_text(const std::string& bytes) {
    std::istringstream in(bytes);
    return text_reader(in).read_all();
}

/// Never ends, and has no line break.
struct endless_digits : std::streambuf {
    int_type underflow() override {
        setg(&digit, &digit, &digit + 1);
        return digit;
    }

    char digit = '7';
};

} // namespace

TEST_CASE("edge lists are read as programs write them", "[io]") {
    for (const char* text :
         {"[[0,1],[12,3]]", "{(0, 1), (12, 3)}", "(0, 1)\n(12, 3)\n", "0 1\n12 3",
          "0\t1\r\n12\t3\r\n", "0,1\r12,3\r", "0;1\n\n12 ; 3\n", "\"0\",\"1\"\n\" 12 \",'3'\n",
          "0 1 {}\n12 3 {}\n", "0\2401\n12 3", "source,target\n0,1\n12,3\n",
          "\xef\xbb\xbfMy graph,,\n,,\n\"from\",\"to\",\n0,1,\n12,3,\n", "sep=;\nv1;v2\n0;1\n12;3",
          "[draft] Bob's 2nd 3D graph 2024-01-05\n0 1\n12 3", "\"Run 7\"\n0 1\n12 3",
          "# Nodes: 4 Edges: 2\n# FromNodeId\tToNodeId\n0\t1\n12\xc2\xa0"
          "3 # last\n"}) {
        CAPTURE(text);
        CHECK(parse_digraph(text) == digraph{{0, 1}, {12, 3}});
    }
    for (const char* text : {"", "# nothing\n", "[]", "set()"}) {
        CHECK(parse_digraph(text).empty());
    }
}

TEST_CASE("no row of an edge list is skipped in silence", "[io]") {
    const std::map<std::string, std::string> causes{
        {"0 1\n1 2 0.5\n", "line 2, column 5: a weight"},
        {"0 1 {'weight': 3}\n", "weight"},
        {"a,b,w\n0,1,2\n", "weight"},
        {"0 1\nfrom to\n1 2\n", "line 2"},
        {"0 1\n2\n", "line 2, column 1: an edge needs two"},
        {"a 1\n0 1\n", "line 1"},
        {"-1 -2\n0 1\n", "negative"},
        {"1.5,2.0\n0,1\n", "decimal point"},
        {"1.000;2\n", "thousands"},
        {"1e-3 2e3\n0 1\n", "exponent"},
        {"1.23457E+11 2\n", "rounded"},
        {"9007199254740993.0 2\n", "rounded"},
        {"[[1.0,2]]", "decimal point"},
        {"0,,1\n", "empty"},
        {"0,1\n#N/A,2\n", "spreadsheet error #N/A"},
        {"#REF!,#REF!\n0,1\n", "spreadsheet error"},
        {",5,1\n", "empty"},
        {"\"0 1\"\n1 2\n", "line 1"},
        {"\"0,1\n1 2\n", "line 1"},
        {"person,friend\nbob,carol\n", "`header`"},
        {"x y\ny z\n0 1\n", "recurs"},
        {"1_1 0\n11 0\n", "`names`"},
        {"(0, 0) (0, 1)\n", "`names`"},
        {"to from\n1 2 3\n", "weight"},
        {"weight to from\n1 2 3\n4 5\n", "line 3"},
        {"% bip unweighted\n1 1\n", "bipartite"},
        {"%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2\n", "promises 2"},
        {"%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 3\n", "outside the range"},
        {"%%MatrixMarket matrix array real general\n1 1\n5\n", "coordinate"},
        {"p edge 2 1\n", "promises 1"},
        {"p cnf 2 1\n1 2 0\n", "'p cnf' starts a formula"},
        {"p wcnf 2 1 9\n9 1 2 0\n", "'p wcnf'"},
        {"p hs 3 1\n1 2 3\n", "'p hs'"},
        {"p new 2 1\n1 2\n", "'p new'"},
        {"p tw 3 2\n1 2\n", "promises 2"},
        {"p tw 3 1\n1 2 3\n", "the end of the line"},
        {"p sp 2 2\na 1 2 1\n", "promises 2"},
        {"p edge 2 3\ne 1 2\n", "promises 3"},
        {"SECTION Graph\nNodes 2\nEdges 1\nE 1 2 1\n", "'END'"},
        {"% asym dynamic\n1 2 1 100\n1 2 -1 200\n", "dynamic networks"},
        {":Fa@x^\n", "sparse6"},
        {">>sparse6<<:Bc\n", "sparse6"},
        {"&DI?AO", "length"},
        {"&AO\n&AO\n", "second graph"},
        {"des (0,0,1)\n", "Aldebaran"},
        {"% note\n*Vertices 2\n*Arcs\n1 2\n", "Pajek"},
        {"<?xml version=\"1.0\"?>\n<graphml>\n", "GraphML"},
        {"Creator \"x\"\ngraph\n[\n node [ id 0 ]\n]\n", "GML"},
        {"{\n\"incidences\": []}", "HIF"},
        {"0 99999999999999999999999\n", "too large to number"},
        {"[[0,99999999999999999999999]]", "too large to number"},
        {"[[0,1]]\n2 3\n", "line 2"}};
    for (const auto& entry : causes) {
        CAPTURE(entry.first);
        CHECK_REFUSED(parse_error, entry.second, parse_digraph(entry.first));
    }
}

TEST_CASE("an option is suggested only if it leads to the right edges", "[io]") {
    using enum error_hint;
    const std::map<std::string, std::vector<error_hint>> hints{
        {"0 1 7\n1 2 9\n", {columns}},
        {"0 1 {'weight': 3}\n1 2 {}\n", {columns}},
        {"from to\nx y 1\ny z 2\n", {columns}},
        {"a 1\n1 b\n", {names}},
        {"Survey 2024\n0 1\n1 2\n", {title}},
        {"1_1 0\n11 0\n", {names, title}},
        {"x y\ny z\n0 1\n", {names, title}},
        {"ann bo\ncy di\n", {header}},
        {"(0, 0) (0, 1)\n", {names, error_hint::lists}},
        {"3 3 2\n1 2 5\n2 3 7\n", {}}, // Matrix Market without its banner.
        {"3 3 0\n2 3\n3\n1\n", {}},    // METIS.
        {"0 1 2\n1 2\n", {}},          // Lists of successors.
        {"0 1 0\n1 0 1\n0 1 0\n", {}}, // A matrix.
        {"from,to,weight\nx,y,1\nSmith, Ann,y,2\n", {}},
        {"e 1 2\ne 2 3\n", {columns}},
        {"1 a\n2 b\n#\n1 2\n", {}},
        {"from to\nNaN 1\n1 2\n", {}},
        {"0 1\n1 NA\n", {}},
        {"0 1\n1 2\nEND\n", {}},
        {"ann\nbo\n", {}},
        {"1.000;2\n", {}}};
    for (const auto& [text, expected] : hints) {
        INFO(text);
        try {
            const std::string edges = to_json(parse_digraph(text));
            FAIL(edges);
        } catch (const parse_error& error) {
            std::vector<error_hint> given{names, columns, header, title, error_hint::lists};
            std::erase_if(given, [&](error_hint hint) { return !error.suggests(hint); });
            CHECK(given == expected);
            CHECK(error.reason().starts_with(error.cause()));
            CHECK(error.cause().find('`') == std::string::npos);
            CHECK((error.reason() == error.cause()) == expected.empty());
        }
    }
}

TEST_CASE("a hypergraph may have one edge a line", "[io]") {
    for (const char* text : {"[[],[0,1,2],[3]]", "{}\n0 1 2\n3\n", "edges\n{},,\n0,1,2\n3,,\n",
                             "{}\n{0, 1, 2}\n{3}\n"}) {
        CAPTURE(text);
        CHECK(parse_hypergraph(text) == hypergraph{{}, {0, 1, 2}, {3}});
    }
    CHECK_REFUSED(parse_error, "line 2", parse_hypergraph("0 1\n2 x\n"));
    CHECK_THROWS_AS(parse_hypergraph("[1,2]\n3"), parse_error);
}

TEST_CASE("text is read in the encodings that people save", "[io]") {
    const std::string text = "{\xe2\x88\x85}\xc2\xa0\r\n# \xf0\x9f\x99\x82";
    CHECK(whole_text(text) == text);
    CHECK(whole_text("\xef\xbb\xbf" + text) == text);
    for (const bool is_big_endian : {false, true}) {
        CHECK(whole_text(utf16(u"\ufeff{\u2205}\u00a0\r\n# \U0001F642", is_big_endian)) == text);
        CHECK(whole_text(utf16(u"42\n", is_big_endian)) == "42\n");
        CHECK_THROWS_AS(whole_text(utf16(u"\ufeff42", is_big_endian) + "x"), parse_error);
        CHECK_THROWS_AS(whole_text(utf16(std::u16string{u'4', 0xd800, u'2'}, is_big_endian)),
                        parse_error);
    }
}

TEST_CASE("values are read one a line", "[io]") {
    std::istringstream in("1\r\n\r\n# note \\\n 2 # two\n34\\\n56\\\r\n78\r\xc2\xa0\n9");
    text_reader reader(in);
    std::map<std::size_t, int> by_line;
    while (const auto text = reader.next_value()) {
        by_line[reader.line()] = parse_natural<int>(*text);
    }
    CHECK(by_line == std::map<std::size_t, int>{{1, 1}, {4, 2}, {5, 345678}, {9, 9}});
}

TEST_CASE("endless input is refused when it passes the limit", "[io]") {
    endless_digits source;
    std::istream in(&source);
    const scoped_limits limits({.max_text_bytes = 1000});
    CHECK_THROWS_AS(text_reader(in).read_all(), limit_error);
    CHECK_THROWS_AS(text_reader(in).next_value(), limit_error);
}
