#include "support/library.hpp"

namespace {

std::string as_aut(const std::string& text, const read_options& options = {}) {
    return to_aut(read_transition_system(lines(text), options).system);
}

} // namespace

TEST_CASE("Aldebaran files are read as the tools write them", "[io]") {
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
    CHECK_REFUSED(parse_error, "probabilistic", parse_aut("des (0 1/2 1,0,2)"));
    CHECK_REFUSED(parse_error, "probabilistic", parse_aut("des (0,1,2)\n(0,\"a\",0 1/3 1)"));
    CHECK_THROWS_AS(parse_aut("des (0,1,2000000000)"), limit_error);
}

TEST_CASE("a table with labels is a transition system", "[io]") {
    const std::string one_step = lines("des (0,1,2)/(0,\"a\",1)/");
    for (const char* text :
         {"from,to,label/0,1,a", "Action;Target;Source/a;y;x", "state,action,next/7,a,3",
          "next,action,state/y,a,x", "from to label/0 1 a", "from,to,weight,label/0,1,0.5,\"a\""}) {
        CAPTURE(text);
        CHECK(as_aut(text) == one_step);
    }
    CHECK(as_aut("0 a 1", {.columns = {"1", "3", "2"}}) == one_step);
    CHECK(as_aut("from,to,label/0,1,a", {.columns = {"from", "to"}}) == as_aut("0 1"));
    CHECK(as_aut("0 1/0 1") == lines("des (0,1,2)/(0,\"edge\",1)/"));
    CHECK(as_aut("from,to,label,type/0,1,\" 1.0\",Undirected/1,1") ==
          lines("des (0,3,2)/(0,\" 1.0\",1)/(1,\" 1.0\",0)/(1,\"\",1)/"));
    CHECK(read_graph(lines("from,to,label/0,1,a/0,1,b")).graph == graph{{1}, {}});
    CHECK_REFUSED(parse_error, "`columns`", as_aut("from,to,label,action/0,1,a,b"));

    const transition_system system = parse_aut(lines("des (1,2,2)/(0,b,0)/(1,say \"a, b\",0)"));
    CHECK(write_transition_system(system, graph_format::csv, {"end", "start"}) ==
          lines("source,target,label/start,end,\"say \"\"a, b\"\"\"/end,end,b/"));
    CHECK_REFUSED(domain_error, "labels", write_transition_system(system, graph_format::dimacs));
    CHECK_REFUSED(domain_error, "names",
                  write_transition_system(system, graph_format::csv, {"0", "1"}));
    CHECK_REFUSED(domain_error, "initial",
                  write_transition_system(transition_system(), graph_format::csv));
}

TEST_CASE("a system is not read without a column that may hold labels", "[io]") {
    for (const char* text : {"from,to,event/0,1,coin", "from,to,label,guard/0,1,a,x>0",
                             "from,,to/0,coin,1", "a,b,cost/0,1,2", "# from to event/0 1 coin"}) {
        CAPTURE(text);
        CHECK_REFUSED(parse_error, "`columns`", as_aut(text));
    }
    CHECK(as_aut("from,to,event/0,1,coin", {.columns = {"from", "to", "event"}}) ==
          as_aut("from,to,label/0,1,coin"));
    const named_transition_system file = read_transition_system(
        lines(",from,to,label,weight,time,Id,Type,unused/0,0,1,a,2,3,4,Directed,"));
    CHECK(to_aut(file.system) == as_aut("from,to,label/0,1,a"));
    CHECK(file.notes.size() == 6);
}

TEST_CASE("a list of edges must leave no doubt of its initial state", "[io]") {
    const auto initial_of = [](const std::string& text, const read_options& options = {}) {
        const named_transition_system file = read_transition_system(lines(text), options);
        return file.names[file.system.initial()];
    };
    CHECK(initial_of("0 1/2 0") == "0");
    CHECK(initial_of("1 0/0 1") == "0");
    CHECK(initial_of("2 1/1 2") == "2");
    CHECK(initial_of("[[],[0]]") == "0");
    for (const char* text : {"from,to,label/1,0,a", "1 0/0 2", "[[1,0]]"}) {
        CAPTURE(text);
        CHECK_REFUSED(parse_error, "`initial`", initial_of(text));
        CHECK(initial_of(text, {.initial = "0"}) == "0");
        CHECK(initial_of(text, {.initial = "1"}) == "1");
        CHECK(initial_of(text, {.initial = ""}) == "1");
        CHECK_REFUSED(domain_error, "no state '9'", initial_of(text, {.initial = "9"}));
    }
    CHECK(as_aut("des (0,1,2)/(0,a,1)", {.initial = "1"}) == lines("des (1,1,2)/(0,\"a\",1)/"));
    CHECK_REFUSED(domain_error, "no state '2'", as_aut("des (0,0,2)", {.initial = "2"}));
}

TEST_CASE("no list of edges is written whose initial state is in doubt", "[io]") {
    const transition_system sink = parse_aut(lines("des (1,1,2)/(0,edge,1)"));
    CHECK_REFUSED(domain_error, "initial", write_transition_system(sink, graph_format::csv));
    CHECK_REFUSED(domain_error, "initial", write_transition_system(sink, graph_format::lists));
    // These are the texts that 0.4.0 wrote for it.
    for (const char* text : {"source,target\n1,0\n", "1 0\n", "[[1,0]]\n"}) {
        CHECK(bisimilar(read_transition_system(text, {.initial = "0"}).system, sink));
    }
}

TEST_CASE("a written system reads back bisimilar or is refused", "[io]") {
    const std::vector<std::string> labels{"edge", "a",  "a|b", "b|a", "1",    "1.0",
                                          "",     " a", "a ",  " ",   "{}",   "x,y;z",
                                          "\"",   "#",  "%",   "'",   "a\tb", "a\\"};
    const std::vector<std::vector<std::string>> all_names{{},
                                                          {"1", "2", "3", "4"},
                                                          {"3", "0", "1", "2"},
                                                          {"to", "from", "a b", "%"},
                                                          {"1", "01", "2", "00"}};
    SEEDED_RANDOM();
    int written = 0;
    for (int round = 0; round < 3000; ++round) {
        const std::size_t size = 1 + random.below(4);
        transition_system system(size, random.below(size));
        for (std::size_t count = random.below(6); count > 0; --count) {
            const std::size_t from = random.below(size);
            const std::string& label = labels[random.below(round % 2 == 0 ? 1 : labels.size())];
            system.add_transition(from, label, random.below(size));
        }
        name_table names;
        for (const std::string& name : all_names[random.below(all_names.size())]) {
            names.insert(name);
        }
        const auto format = static_cast<graph_format>(random.below(11));
        std::string text;
        try {
            text = write_transition_system(system, format, names);
        } catch (const domain_error&) {
            continue;
        }
        INFO(to_aut(system) << "as\n" << text);
        REQUIRE(bisimilar(read_transition_system(text).system, system));
        ++written;
    }
    CHECK(written > 1200);
}
