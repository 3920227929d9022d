// Where `#` and `%` start a comment in a table, and where they are part of a name or a label.

#include "support/library.hpp"

namespace {

/// Each edge as `from>to`, with a bar between them.
std::string named_edges(const std::string& text, const read_options& options = {}) {
    const edge_list<edge> file = read_edges(lines(text), options);
    const auto name = [&](std::size_t v) {
        return file.names.empty() ? std::to_string(v) : std::string(file.names[v]);
    };
    std::string result;
    for (const auto& [from, to] : file.edges) {
        result.append(result.empty() ? "" : "|").append(name(from)).append(">").append(name(to));
    }
    return result;
}

} // namespace

TEST_CASE("a sign in a name starts no comment", "[io]") {
    for (const auto& [text, expected] : std::map<std::string, std::string>{
             {"source,target/ann,room #1/ann,room #2", "ann>room #1|ann>room #2"},
             {"source,target/ann,bob/#cpp,ann/bob,ann", "ann>bob|#cpp>ann|bob>ann"},
             {"source,target/ann,#cpp", "ann>#cpp"},
             {"source,target/#a,#b/#b,#a", "#a>#b|#b>#a"},
             {"source,target/%x,ann/ann,%x", "%x>ann|ann>%x"},
             {"source;target/room #1;ann/C#;F#", "room #1>ann|C#>F#"},
             {"source\ttarget/ann\t#cpp/#cpp\tann", "ann>#cpp|#cpp>ann"},
             {"tag,source,target/#new,1,2/#old,2,3", "1>2|2>3"},
             {"source,colour,target/1,#fff,2/2,#000,3", "1>2|2>3"},
             {"source,target,#calls/1,2,7/2,3,9", "1>2|2>3"},
             {"row #,source,target/1,5,6/2,6,7", "5>6|6>7"},
             {"row #,source,target/1,ann,bob", "ann>bob"},
             {"ann bob/bob #cpp/#cpp ann", "ann>bob|bob>#cpp|#cpp>ann"}}) {
        CAPTURE(text);
        CHECK(named_edges(text) == expected);
    }
    CHECK(digraph2nat<int>(parse_digraph(lines("source,target/ann,room #1/ann,room #2"))) == 260);
    CHECK(digraph2nat<int>(parse_digraph(lines("source,target/ann,bob/#cpp,ann/bob,ann"))) == 22);
    CHECK(to_json(parse_hypergraph(lines("node,edge/ann,#cpp/bob,#cpp/ann,#go"))) == "[[0,1],[0]]");
    CHECK(to_json(parse_hypergraph(lines("ann,#cpp,bob/#cpp,ann"))) == "[[0,1,2],[1,0]]");

    const auto labelled = [](const std::string& label) {
        return read_transition_system(lines("from,to,label/0,1," + label)).system;
    };
    CHECK(!bisimilar(labelled("press #1"), labelled("press #2")));
    CHECK(!bisimilar(labelled("#1"), labelled("#2")));
    CHECK(!bisimilar(labelled("\"press # once\""), labelled("\"press # twice\"")));
}

TEST_CASE("the other signs start comments", "[io]") {
    for (const auto& [text, expected] : std::map<std::string, std::string>{
             {"source target/ann bob # friends/bob ann #too", "ann>bob|bob>ann"},
             {"source,target/ann,\"bob\" # friends/bob,ann", "ann>bob|bob>ann"},
             {"source,target/ann,bob/# bob,eve/% eve,ann/bob,ann", "ann>bob|bob>ann"},
             {"#made,today/%by,me/source,target/ann,bob", "ann>bob"},
             {"source,target/ann,bob/#####/#later/bob,ann", "ann>bob|bob>ann"},
             {"source,target #from, to/0,1", "0>1"},
             {"0,1 #first/#1,2/%x,2/2,0#last", "0>1|2>0"},
             {"source,target/0,1/#1,2/2,0", "0>1|2>0"}}) {
        CAPTURE(text);
        CHECK(named_edges(text) == expected);
    }
}

TEST_CASE("a sign that may be text or a comment is refused", "[io]") {
    for (const char* text : {"from,to/ann,room # 1", "from,to,label/0,1,press # once",
                             "from,to,label/0,1,12#3", "#cpp,ann/ann,bob", "#a,#b/#b,#a"}) {
        CAPTURE(text);
        CHECK_REFUSED(parse_error, "in quotes", read_transition_system(lines(text)));
    }
}

TEST_CASE("a note says that a sign was read as part of a name", "[io]") {
    CHECK(read_edges(lines("source,target/ann,bob/#cpp,ann/bob,room #1")).notes ==
          std::vector<std::string>{
              "took '#cpp' in line 3 for a name, in which '#' starts no comment"});
    CHECK(read_edges(lines("source,target/# a remark/C#,\"room # 1\"")).notes.empty());
}

TEST_CASE("a comment of another language is named as the cause", "[io]") {
    for (const char* text :
         {"// my graph\n[[0,1],[1,2]]", "/* my\ngraph */ [[0,1]]", "[[0,1], // first\n[1,2]]"}) {
        CAPTURE(text);
        CHECK_REFUSED(parse_error, "comment starts with '#'", read_edges(text));
        CHECK_REFUSED(parse_error, "comment starts with '#'", read_hyperedges(text));
    }
}
