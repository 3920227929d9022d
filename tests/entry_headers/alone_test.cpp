// One entry header with no other: both test frameworks must print what it declares. Without a
// printer, Catch2 takes a hyperset for a range of itself, and never comes to the end of a cycle.

#include HFSET_ENTRY_HEADER

#include "frameworks.hpp"

namespace {

template <class T>
void check_printed(const T& value, const std::string& text) {
    CHECK(Catch::Detail::stringify(value) == text);
    CHECK(testing::PrintToString(value) == text);
    CHECK(testing::PrintToString(std::vector<T>(1, value)) == "{ " + text + " }");
    CHECK_FALSE(value == T());
}

} // namespace

TEST_CASE("what the header declares is printed", "[io]") {
    check_printed(hfset::natural_cast<int>(42U), "42");
#if HFSET_KINDS_OF_SET >= 1
    using set = hfset::hfs<int>;
    check_printed(set::set({set::urelement(7), set::set({set(), set::urelement(1)})}),
                  "{7,{1,{}}}");
#endif
#if HFSET_KINDS_OF_SET >= 2
    check_printed(hfset::hyperset({{0}}, 0), "a = {a}");
#endif
}
