#include "support/library.hpp"

namespace {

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
          "0 1 {}\n12 3 {}\n", "source,target\n0,1\n12,3\n",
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
        {"x y\ny z\n0 1\n", "a title or an edge"},
        {"a,b\nc,d\ne,f\n0,1\n", "line 3, column 1: this row has no number, unlike line 4"},
        {"from,to\nann,bob\n0,1\n", "line 2"},
        {"0,1,a\nfrom,to,label\n1,2,b\n", "line 1, column 1: this row may be a title or an edge"},
        {"ann,bob\nbob,cy\nsource,target\n", "a title or an edge"},
        {"ann\nann,bob\n", "line 1"},
        {",cy\nann,bob\nbob,ann\n", "empty"},
        {"2O,3O\n0,1\n", "'2O' is no number"},
        {"0\2401\n12 3", "line 1"},
        {"1_1 0\n11 0\n", "`names`"},
        {"(0, 0) (0, 1)\n", "`names`"},
        {"to from\n1 2 3\n", "3 fields"},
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

TEST_CASE("an error suggests the options that may settle it", "[io]") {
    using enum error_hint;
    const std::map<std::string, std::vector<error_hint>> hints{
        {"0 1 7\n1 2 9\n", {columns}},
        {"0 1 {'weight': 3}\n1 2 {}\n", {columns}},
        {"from to\nx y 1\ny z 2\n", {columns}},
        {"0 1\n1 b\n", {names}},
        {"Survey 2024\n0 1\n1 2\n", {names, title}},
        {"x y\ny z\n0 1\n", {header}},
        {"ann bo\ncy di\n", {header}},
        {"(0, 0) (0, 1)\n", {names, error_hint::lists}},
        {"[[1],[]]", {successors}},
        {"from,to,weight\nx,y,1\nSmith, Ann,y,2\n", {}},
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
            std::vector<error_hint> given{names, columns,           header,
                                          title, error_hint::lists, successors};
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

TEST_CASE("bytes pass unchanged, but for a byte-order mark", "[io]") {
    const std::string text = "{\xe2\x88\x85}\xc2\xa0\r\n# \xf0\x9f\x99\x82 \xe9\xff";
    CHECK(whole_text(text) == text);
    CHECK(whole_text("\xef\xbb\xbf" + text) == text);
    const name_table names = read_edges("from to\n\xa0x caf\xe9\xa0").names;
    CHECK(names[0] == "\xa0x");
    CHECK(names[1] == "caf\xe9\xa0");
    CHECK_REFUSED(parse_error, "byte 160", parse_natural("7\xa0"));
}

TEST_CASE("a NUL byte is refused wherever it stands", "[io]") {
    const auto with_nul = [](std::string text) {
        std::ranges::replace(text, '@', '\0');
        return text;
    };
    CHECK_REFUSED(parse_error, "line 1, column 2: this is not text", whole_text(with_nul("4@2@")));
    CHECK_REFUSED(parse_error, "line 70001, column 3",
                  whole_text(std::string(70000, '\n') + with_nul("ab@")));
    CHECK_REFUSED(parse_error, "not text", read_graph(with_nul("\x1f\x8b\x08@ a")));
    CHECK_REFUSED(parse_error, "not text",
                  read_hyperedges(with_nul("a@"), {.format = graph_format::csv}));
    CHECK_REFUSED(parse_error, "not text", detect_graph_format(with_nul("@")));
    CHECK_REFUSED(parse_error, "not text", parse_aut(with_nul("des (0,1,1)\n(0,@,0)")));
    CHECK_REFUSED(parse_error, "not text", parse_natural(with_nul("1 # @")));
    CHECK_REFUSED(parse_error, "not text", parse_flat<digraph>(with_nul("[] # @")));
    name_table names;
    CHECK_REFUSED(parse_error, "not text", parse_with_names<hyperset>(with_nul("'@'"), names));

    transition_system system;
    system.add_transition(0, with_nul("@"), 0);
    CHECK_REFUSED(domain_error, "NUL", to_aut(system));
    CHECK_REFUSED(domain_error, "NUL", write_transition_system(system, graph_format::csv));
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
