#include "support/library.hpp"
#include "support/small_stack.hpp"

TEST_CASE("the ordinal 2000 costs its distinct parts", "[hfs]") {
    const tree direct = hfs_ordinal<big>(2000);
    tree by_successors;
    for (int i = 0; i < 2000; ++i) {
        by_successors = adjoin(by_successors, by_successors);
    }
    CHECK(direct == by_successors);
    CHECK(hfs_ordinal<big>(1999) < direct);
    CHECK(std::hash<tree>{}(direct) == std::hash<tree>{}(by_successors));
    CHECK(direct.rank() == 2000);
    CHECK(ordinal_value(direct) == 2000);
    const std::string stored = to_shared_string(direct);
    CHECK(stored.size() < 12000000);
    CHECK((set_from(stored) == direct));
    CHECK_REFUSED(limit_error, "to_shared_string", to_string(direct));
}

TEST_CASE("a million nested sets fit a small stack", "[hfs]") {
    constexpr std::size_t depth = 1000000;
    on_small_stack([] {
        const tree chain = nested(depth, tree::urelement(0));
        CHECK((chain < nested(depth, tree::urelement(1))));
        CHECK(hsize<std::size_t>(chain) == depth + 1);
        const std::string text = to_string(chain);
        CHECK((text == std::string(depth, '{') + "0" + std::string(depth, '}')));
        CHECK((set_from(text) == chain));
        CHECK((set_from(to_shared_string(chain)) == chain));
        CHECK((from_dag<tree>(to_dag(chain)) == chain));
    });
}
