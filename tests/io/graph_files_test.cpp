#include "support/library.hpp"

namespace {

std::string names_in(const name_table& names) {
    std::string text;
    for (std::size_t i = 0; i < names.size(); ++i) {
        text.append(i == 0 ? "" : "|").append(names[i]);
    }
    return text;
}

} // namespace

TEST_CASE("the layout of an edge list comes from the whole file", "[io]") {
    const std::map<std::string, std::string> edges{
        {"dst,src/1,0", "[[0,1]]"},
        {"Target Node;Weight;Source Node/1;0,5;0", "[[0,1]]"},
        {"a,b/c,d/e,f/to,from/1,0", "[[0,1]]"},
        {"Exported,2024-01-05/Rows,1//to,from/x,y", "[[0,1]]"},
        {"From Paris to Rome/to,from,weight,time/1,0,5,6", "[[0,1]]"},
        {"target source/1,0", "[[0,1]]"},
        {"My graph/ann,bob/bob,cy", "[[0,1],[1,2]]"},
        {"from,to/a,b\\/b\\,a", "[[0,1],[1,0]]"},
        {"% SYM UNWEIGHTED/1 2", "[[1,2],[2,1]]"},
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
        {"%MatrixMarket matrix coordinate pattern general/3 3 1/1 2", "[[1,2]]"},
        {"% MatrixMarket file as edges/1 2", "[[1,2]]"},
        {"p edge 3 2/e 1 3", "[[1,3],[3,1]]"},
        {"p col 2 1/d 2 L2/v 1 0.5 0.5/x 3 1/f 1 2 3/e 1 2", "[[1,2],[2,1]]"},
        {"p band 2 1/e 1 2 5", "[[1,2],[2,1]]"},
        {"p tw 3 2/1 2/c half/2 3", "[[1,2],[2,1],[2,3],[3,2]]"},
        {"p td 2 1/1 2", "[[1,2],[2,1]]"},
        {"p tdp 2 1/1 2", "[[1,2],[2,1]]"},
        {"p cep 2 1/1 2", "[[1,2],[2,1]]"},
        {"p tww 2 1/1 2", "[[1,2],[2,1]]"},
        {"c ok/p ds 2 1/1 2", "[[1,2],[2,1]]"},
        {"p ocr 1 2 1/1 3", "[[1,3],[3,1]]"},
        {"p ocr 1 2 1 1/2/1/3/1 3", "[[1,3],[3,1]]"},
        {"SECTION Graph/Nodes 3/Edges 1/E 1 3 5/END//SECTION Terminals/Terminals 1/T 1/END/EOF",
         "[[1,3],[3,1]]"},
        {"33d32945 STP File/Section Graph/nodes 3/EDGES 1/e 1 3 5/End/Eof", "[[1,3],[3,1]]"},
        {"section graph/graph section", "[[0,1],[1,0]]"},
        {"Bw", "[[0,1],[0,2],[1,0],[1,2],[2,0],[2,1]]"},
        {"Bw/0 1", "[[0,1]]"},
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
}

TEST_CASE("a hypergraph may have one incidence a row", "[io]") {
    for (const char* text :
         {"node,edge/1,0/3,7/2,0", "edge_id,node_id/0,1/0,2/1,3", "Hyperedge;Vertex/a;1/b;3/a;2",
          "nodes edges/1 0/2 0/3 1", "# node_index edge_index/1 0/2 0/3 1",
          ",edge,node,weight,role/0,e,1,.5,x/1,e,2,1,y/2,f,3,1,x", "hyperedge,author/5,1/5,2/6,3",
          "edge,node1,node2/0,1,2/1,3,", "% sym weighted/1 2 3/3 3 1"}) {
        CAPTURE(text);
        CHECK(hypergraph2nat<int>(parse_hypergraph(lines(text))) == 64 + 256);
    }
    CHECK(to_json(parse_hypergraph(lines("node,edge/ann,x/bo,x/ann,y/,z"))) == "[[0,1],[0],[]]");
    CHECK(to_json(parse_hypergraph(lines("Edge list/1 0/2 0"))) == "[[1,0],[2,0]]");
    CHECK(to_json(read_hyperedges(lines("node,edge/1,0"), {.columns = {"node", "edge"}}).edges) ==
          "[[1,0]]");
    CHECK_REFUSED(parse_error, "its edge", parse_hypergraph(lines("node,edge/1,0/2,")));
    CHECK_REFUSED(parse_error, "'p hs'", parse_hypergraph(lines("p hs 3 1/1 2 3")));
    CHECK_REFUSED(parse_error, "graph6", parse_hypergraph("Bw"));
}

TEST_CASE("KONECT's header holds wherever a table is read", "[io]") {
    const read_options table{.format = graph_format::table};
    CHECK(digraph2nat<int>(read_edges(lines("% sym unweighted/1 2"), table).edges) == 576);
    CHECK_REFUSED(parse_error, "dynamic", read_hyperedges(lines("% sym dynamic/1 2 1"), table));
    CHECK_REFUSED(parse_error, "bipartite", read_edges(lines("% bip unweighted/1 1"), table));
}

TEST_CASE("a reader notes what it had to assume", "[io]") {
    for (const auto& [text, note] : std::map<std::string, std::string>{
             {"%%MatrixMarket matrix coordinate pattern general/2 3 1/1 3", "same vertices"},
             {"% sym unweighted/% 5 3 3/1 2/2 3", "counts 5 rows, and the file has 2"},
             {"person,friend/0,1", "skipped line 1 as a header"},
             {"My first graph/0,1", "skipped line 1 as a title"},
             {"Rows,1/from,to/0,1", "skipped line 1 as a title"},
             {"p edge 2 2/e 1 2", "both directions"},
             {"p edge 2 1/x 1 1/e 1 2", "no edges"}}) {
        const std::vector<std::string> notes = read_edges(lines(text)).notes;
        CHECK(notes.size() == 1);
        CHECK(notes[0].ends_with(note));
    }
}

TEST_CASE("a graph's lists are edges or successors", "[io]") {
    CHECK(read_graph(to_json(to_dag(42))).graph == graph(to_dag(42)));
    CHECK(read_graph("[[],[],[0]]").graph == graph{{}, {}, {0}});
    CHECK(read_graph("[[],[],[0]]").notes.size() == 1);
    CHECK_REFUSED(parse_error, "pair", read_graph("[[0,1],[5]]"));

    const graph triangle{{1, 2}, {0, 2}, {0, 1}};
    const std::string text = to_json(triangle);
    CHECK_REFUSED(parse_error, "`format` to lists", read_graph(text));
    CHECK_REFUSED(parse_error, "`format` to successors", read_transition_system(text));
    CHECK(read_graph(text, {.format = graph_format::successors}).graph == triangle);
    CHECK(read_graph(text, {.format = graph_format::lists}).graph == graph{{1, 2}, {2}, {}});
    CHECK(graph(parse_flat<std::vector<std::vector<std::size_t>>>(text)) == triangle);
    CHECK(write_graph(triangle, graph_format::successors) == text + "\n");

    // Pairs in ascending order are edges, and so are those that cannot be successor lists.
    CHECK(read_graph("[[0,1],[0,2],[1,2]]").graph == graph{{1, 2}, {2}, {}});
    CHECK(read_graph("[[1,0],[0,1]]").graph == graph{{1}, {0}});
    CHECK(read_graph("[[1,2],[0,1]]").graph == graph{{1}, {2}, {}});
}

TEST_CASE("a digraph's lists are always edges", "[io]") {
    CHECK(to_json(read_edges("[[1,2],[0,2],[0,1]]").edges) == "[[1,2],[0,2],[0,1]]");
    CHECK_REFUSED(parse_error, "pair", read_edges("[[0,1],[1]]"));
    const read_options as_successors{.format = graph_format::successors};
    CHECK(to_json(read_edges("[[0,1],[1]]", as_successors).edges) == "[[0,0],[0,1],[1,1]]");
    CHECK_REFUSED(parse_error, "no successor lists", read_edges("[[0,5]]", as_successors));
}

TEST_CASE("a missing value is named as the cause", "[io]") {
    for (const char* text :
         {"NaN,1/0,1/1,2", "0,1/NaN,1", "from,to/NA,1/0,1", "NaN,NaN/0,1", "NA,NA/0,1",
          "null,null/0,1", "?,?/0,1", "?,?", ",NaN/0,1", "Title/NA,NA/0,1", "from,to/NA,NA/0,1"}) {
        CAPTURE(text);
        CHECK_REFUSED(parse_error, "a vertex is missing", read_edges(lines(text)));
    }
    CHECK_REFUSED(parse_error, "line 2", read_hyperedges(lines("# teams/NA,NA/0,1")));
}

TEST_CASE("the odd one among the vertices is named", "[io]") {
    for (const auto& [text, cause] : std::map<std::string, std::string>{
             {"2O,1/0,1", "line 1, column 1: '2O' is no number"},
             {"1,2O/0,1", "line 1, column 3: '2O' is no number"},
             {"a,b/2O,1/0,1", "line 2, column 1: '2O' is no number"},
             {"from,to/0,1/2O,3", "line 3, column 1: '2O' is no number"},
             {"from,to/7,ann/bob,cy", "line 2, column 1: '7' is a number"}}) {
        CHECK_REFUSED(parse_error, cause, read_edges(lines(text)));
        CHECK_REFUSED(parse_error, cause, read_hyperedges(lines(text)));
    }
}

TEST_CASE("a header whose headings are vertices may be an edge", "[io]") {
    const std::string text = lines("origin dest/origin hub/hub dest");
    CHECK_REFUSED(parse_error, "`header`", read_edges(text));
    CHECK_REFUSED(parse_error, "`header`", read_hyperedges(text));
    CHECK(read_edges(text, {.header = true}).edges.size() == 2);
    CHECK(read_edges(text, {.header = false}).edges.size() == 3);
    CHECK(read_edges(lines("from,to,weight/from,to,1")).edges.size() == 1);
    const std::string written = write_graph({{1}, {0}}, graph_format::table, {"source", "target"});
    CHECK(read_graph(written).graph == graph{{1}, {0}});
}

TEST_CASE("in a delimited row only quotes group", "[io]") {
    const read_options as_names{.names = true};
    const edge_list<edge> file = read_edges(lines("Source,Target/ann,bo/cy (,bo"), as_names);
    CHECK(to_json(file.edges) == "[[0,1],[2,1]]");
    CHECK(names_in(file.names) == "ann|bo|cy (");
    CHECK(names_in(read_edges(lines("(a,b/b,c)"), as_names).names) == "(a|b|c)");
}

TEST_CASE("options settle what a file leaves open", "[io]") {
    CHECK(to_json(read_edges(lines("a,b,w/0,1,2"), {.columns = {"W", "1"}}).edges) == "[[2,0]]");
    CHECK(to_json(read_edges(lines("7 8/0 1"), {.header = true}).edges) == "[[0,1]]");
    CHECK(names_in(read_edges(lines("from,to/x,y"), {.header = false}).names) == "from|to|x|y");
    CHECK(names_in(read_edges(lines("x y/y z/0 1"), {.names = true}).names) == "x|y|z|0|1");
    CHECK(names_in(read_edges("(0, 0) (0, 1) {}", {.names = true}).names) == "(0, 0)|(0, 1)");
    CHECK(read_edges("(0, 0) (0, 1)", {.format = graph_format::lists}).edges.size() == 2);
    CHECK(read_edges(lines("from,to,weight/0,1,2")).notes ==
          std::vector<std::string>{"left out the column 'weight', which holds no vertices"});
    CHECK(names_in(read_edges(lines("Title/person,friend/x,y"), {.header = true}).names) == "x|y");
    CHECK(names_in(read_edges(lines("Title/x,y/y,z"), {.header = true}).names) == "x|y|z");
    CHECK_REFUSED(parse_error, "3 fields", read_edges(lines("a b/0 5 6"), {.columns = {"a", "b"}}));
    CHECK_REFUSED(parse_error, "no column 'z'",
                  read_edges(lines("a,b/0,1"), {.columns = {"a", "z"}}));
}

TEST_CASE("a graph comes with its names and is written back", "[io]") {
    const named_graph sparse = read_graph("300000000 7");
    CHECK(sparse.graph == graph{{1}, {}});
    CHECK(names_in(sparse.names) == "300000000|7");
    CHECK(names_in(read_graph(lines("9 4/4 0")).names) == "0|4|9");
    CHECK(read_graph(lines("p sp 3 1/a 3 1 1")).graph == graph{{}, {}, {0}});
    CHECK_THROWS_AS(read_graph("p sp 3000000000 0"), limit_error);

    const named_graph cities =
        read_graph(lines("Trips/from,to/New York, \"a \"\"b\"\",/c\"/C#,New York"));
    CHECK(names_in(cities.names) == "New York|a \"b\",\nc|C#");
    for (const char* name : {"", " a", "a\xe2\x80\xaf"}) {
        CHECK_REFUSED(domain_error, "cannot hold", write_graph({{0}}, graph_format::csv, {name}));
    }
    CHECK(cities.names.find("C#") == 2U);
    CHECK_FALSE(cities.names.find("C"));
    CHECK(to_dot(cities.graph, cities.names).find("New York") != std::string::npos);
    for (const graph_format format :
         {graph_format::table, graph_format::csv, graph_format::semicolons, graph_format::tsv,
          graph_format::lists, graph_format::matrix_market, graph_format::dimacs,
          graph_format::digraph6}) {
        const named_graph back = read_graph(write_graph(cities.graph, format, cities.names));
        CHECK(back.graph == cities.graph);
        CHECK(back.format == format);
        CHECK((names_in(back.names) == names_in(cities.names)) == (format <= graph_format::tsv));
    }
}

TEST_CASE("a symmetric graph is written for colouring tools", "[io]") {
    CHECK(write_graph({{0, 1}, {0}, {}}, graph_format::col) == lines("p edge 3 2/e 1 1/e 1 2/"));
    CHECK(write_graph({{1}, {}}, graph_format::col) == lines("p sp 2 1/a 1 2 1/"));
}

TEST_CASE("digraph6 is read and written as nauty does", "[io]") {
    CHECK(to_digraph6(lists{{2, 4}, {}, {}, {1, 4}, {}}) == "&DI?AO?");
    CHECK(parse_digraph6(">>digraph6<<&?\r\n").empty());
    SEEDED_RANDOM();
    const graph g(random.graph(70, 5));
    CHECK(to_digraph6(g).starts_with("&~?@E"));
    CHECK(parse_digraph6(to_digraph6(g)) == g);
    const graph path =
        graph::from_edges(digraph{{0, 2}, {0, 4}, {1, 3}, {3, 4}, {2, 0}, {4, 0}, {3, 1}, {4, 3}});
    CHECK(parse_digraph6("DQc") == path);
    CHECK(read_graph(">>graph6<<DQc").graph == path);
    CHECK(read_graph("?").graph.empty());
    CHECK(read_graph("{" + std::string(295, '?')).graph.size() == 60);
    CHECK_REFUSED(parse_error, "sparse6", parse_digraph6(":Fa@x^"));
    CHECK_REFUSED(parse_error, "length", parse_digraph6("&~~~~~~~~"));
}
