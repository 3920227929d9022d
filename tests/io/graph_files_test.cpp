#include "support/library.hpp"

namespace {

/// A slash stands for a line break.
std::string lines(std::string text) {
    std::ranges::replace(text, '/', '\n');
    return text;
}

std::string names_in(const name_table& names) {
    std::string text;
    for (std::size_t i = 0; i < names.size(); ++i) {
        text.append(i == 0 ? "" : "|").append(names[i]);
    }
    return text;
}

} // namespace

TEST_CASE("the layout of an edge list comes from the whole file") {
    const std::map<std::string, std::string> edges{
        {"dst,src/1,0", "[[0,1]]"},
        {"Target Node;Weight;Source Node/1;0,5;0", "[[0,1]]"},
        {"My graph/from to/0 1", "[[0,1]]"},
        {"Links from A to B/0 1", "[[0,1]]"},
        {"# target source/1 0", "[[0,1]]"},
        {"\"\",\"a\",\"b\"/\"1\",5,6", "[[5,6]]"},
        {"\ta\tb/0\t5\t6", "[[5,6]]"},
        {",0,1/0,5,6", "[[5,6]]"},
        {"1_000 0", "[[1000,0]]"},
        {"% asym unweighted/% 1 2 2/1 2", "[[1,2]]"},
        {"% sym posweighted/1 2 0.5", "[[1,2],[2,1]]"},
        {"%%MatrixMarket matrix coordinate pattern general/2 2 1/1 2", "[[1,2]]"},
        {"%%MatrixMarket matrix coordinate real symmetric/% note/2 2 2/2 1 .5/2 2 1",
         "[[2,1],[1,2],[2,2]]"},
        {"c note 1/p edge 3 1/e 1 3", "[[1,3],[3,1]]"},
        {"p sp 3 1/a 1 3 70", "[[1,3]]"},
        {"&DI?AO?", "[[0,2],[0,4],[3,1],[3,4]]"},
        {"from,to/0.0,1.0/1,1e3/1.2e+07,2.000000000000000000e+00", "[[0,1],[1,1000],[12000000,2]]"},
        {"Source,Target,Type/0,1,Directed/2,3,Undirected", "[[0,1],[2,3],[3,2]]"},
        {"Source,Target/x,y/y,x", "[[0,1],[1,0]]"},
        {"alice bob/bob carol", "[[0,1],[1,2]]"},
        {"1_1 1_2/1_2 10.0.0.1", "[[0,1],[1,2]]"},
        {"from,to,label/0,1,\"two/5,6,lines\"/2,3,x", "[[0,1],[2,3]]"},
        {"\"Unclosed title/0 1/\"2\" 3", "[[0,1],[2,3]]"},
        {"from,to", "[]"}};
    for (const auto& [text, expected] : edges) {
        CAPTURE(text);
        CHECK(to_json(parse_digraph(lines(text))) == expected);
    }
    CHECK(hypergraph2nat<int>(parse_hypergraph(lines(",a,b/0,1,2/1,0,2"))) == 96);
    CHECK(to_json(parse_hypergraph(lines("u,v,w,weight/0,1,2,9/3,,,9"))) == "[[0,1,2],[3]]");
    CHECK(hypergraph2nat<int>(
              read_hyperedges(lines("2 3/1 2/3"), {.format = graph_format::hmetis}).edges) == 320);
    CHECK(to_json(read_hyperedges(lines("% x/1 2 11/9 1 2/5/5"), {.format = graph_format::hmetis})
                      .edges) == "[[1,2]]");
    CHECK_REFUSED(parse_error, "promises 3",
                  read_hyperedges(lines("3 3/1 2/3"), {.format = graph_format::hmetis}));
    CHECK_REFUSED(parse_error, "one edge a row", parse_hypergraph(lines("edge_id,node_id/0,1")));
}

TEST_CASE("options settle what a file leaves open") {
    CHECK(to_json(read_edges(lines("a,b,w/0,1,2"), {.columns = {"W", "1"}}).edges) == "[[2,0]]");
    CHECK(to_json(read_edges(lines("7 8/0 1"), {.header = true}).edges) == "[[0,1]]");
    CHECK(names_in(read_edges(lines("from,to/x,y"), {.header = false}).names) == "from|to|x|y");
    CHECK(names_in(read_edges(lines("x y/y z/0 1"), {.names = true}).names) == "x|y|z|0|1");
    CHECK(names_in(read_edges("(0, 0) (0, 1) {}", {.names = true}).names) == "(0, 0)|(0, 1)");
    CHECK(read_edges("(0, 0) (0, 1)", {.format = graph_format::lists}).edges.size() == 2);
    CHECK(read_edges(lines("from,to,weight/0,1,2")).notes ==
          std::vector<std::string>{"left out the column 'weight', which holds no vertices"});
    CHECK_REFUSED(parse_error, "no column 'z'",
                  read_edges(lines("a,b/0,1"), {.columns = {"a", "z"}}));
}

TEST_CASE("a graph comes with its names and is written back") {
    const named_graph sparse = read_graph("300000000 7");
    CHECK((sparse.graph == graph{{1}, {}} && names_in(sparse.names) == "300000000|7"));
    CHECK(names_in(read_graph(lines("9 4/4 0")).names) == "0|4|9");
    CHECK(read_graph(lines("p sp 3 1/a 3 1 1")).graph == graph{{}, {}, {0}});
    CHECK_THROWS_AS(read_graph("p sp 3000000000 0"), limit_error);

    const named_graph cities =
        read_graph(lines("Trips/from,to/New York, \"a \"\"b\"\",/c\"/C#,New York # home"));
    CHECK(names_in(cities.names) == "New York|a \"b\",\nc|C#");
    for (const char* name : {"", " a", "a\xe2\x80\xaf"}) {
        CHECK_REFUSED(domain_error, "cannot hold", write_graph({{0}}, graph_format::csv, {name}));
    }
    CHECK((cities.names.find("C#") == 2U && !cities.names.find("C")));
    CHECK(to_dot(cities.graph, cities.names).find("New York") != std::string::npos);
    for (const graph_format format :
         {graph_format::table, graph_format::csv, graph_format::semicolons, graph_format::tsv,
          graph_format::lists, graph_format::matrix_market, graph_format::dimacs,
          graph_format::digraph6}) {
        const named_graph back = read_graph(write_graph(cities.graph, format, cities.names));
        CHECK((back.graph == cities.graph && back.format == format));
        CHECK((names_in(back.names) == names_in(cities.names)) == (format <= graph_format::tsv));
    }
}

TEST_CASE("digraph6 is read and written as nauty does") {
    CHECK(to_digraph6(lists{{2, 4}, {}, {}, {1, 4}, {}}) == "&DI?AO?");
    CHECK(parse_digraph6(">>digraph6<<&?\r\n").empty());
    SEEDED_RANDOM();
    const graph g(random.graph(70, 5));
    CHECK((to_digraph6(g).starts_with("&~?@E") && parse_digraph6(to_digraph6(g)) == g));
    CHECK_REFUSED(parse_error, "graph6", parse_digraph6("DQc"));
    CHECK_REFUSED(parse_error, "length", parse_digraph6("&~~~~~~~~"));
}

TEST_CASE("Aldebaran files are read as the tools write them") {
    const transition_system system =
        parse_aut("\xef\xbb\xbf des( 1 ,4, 3 )  \r\n(0, a(1, 2), 1)\r\n\r\n(1,\"b, \"c\"\",2)\r( 1 "
                  ", \"i\" , 1 )\n(1,i,1)");
    CHECK(to_aut(system) ==
          "des (1,4,3)\n(0,\"a(1, 2)\",1)\n(1,\"b, \"c\"\",2)\n(1,\"i\",1)\n(1,\"i\",1)\n");
    CHECK(parse_aut(to_aut(system)) == system);
    for (const char* label : {"", " x ", "\"", "\",1)", "#", "\\"}) {
        transition_system one;
        one.add_transition(0, label, 0);
        CHECK(parse_aut(to_aut(one)).labels()[0] == label);
    }
    transition_system broken;
    broken.add_transition(0, "a\nb", 0);
    CHECK_THROWS_AS(to_aut(broken), domain_error);
    for (const auto& entry :
         std::map<std::string, std::string>{{"", "header"},
                                            {"des (0,2,2)/(0,a,1)", "promises 2"},
                                            {"des (0,0,2)/(0,a,1)", "has more"},
                                            {"des (2,0,2)", "initial"},
                                            {"des (0,1,2)/(0,a,2)", "line 2, column 6"},
                                            {"des (0,1,2)/(0,\"a,1)", "closing quote"},
                                            {"des (0,1,2)/(0,1)", "a label"}}) {
        CHECK_REFUSED(parse_error, entry.second, parse_aut(lines(entry.first)));
    }
    CHECK_THROWS_AS(parse_aut("des (0,1,2000000000)"), limit_error);
}
