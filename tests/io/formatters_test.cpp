// Both set types in the libraries that format text.

#include "support/library.hpp"

#if __has_include(<fmt/format.h>)
#define FMT_HEADER_ONLY
#include <hfset/fmt.hpp>

TEST_CASE("fmt prints both set types", "[io]") {
    CHECK(fmt::format("{:>5} {}", nat2hfs(1), std::vector{nat2hyperset(1)}) == " {{}} [a = {a}]");
}
#endif

#if defined(__cpp_lib_format) || (defined(_LIBCPP_VERSION) && _LIBCPP_VERSION >= 170000)
TEST_CASE("std::format prints both set types", "[io]") {
    CHECK(std::format("{:>5} {}", nat2hfs(1), nat2hyperset(1)) == " {{}} a = {a}");
}
#endif
