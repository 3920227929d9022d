// How deep a recursive codec goes, and how it stops.

#include "data/ordered_trees.hpp"
#include "support/small_stack.hpp"

#include <memory>

namespace {

struct chain_link {
    std::unique_ptr<chain_link> next;
};

template <natural N>
any_codec<chain_link, N> links() {
    return recursive<chain_link, N>(
        [](auto self) { return struct_of(field(&chain_link::next, unique_ptr_of(self))); });
}

} // namespace

TEST_CASE("recursion has a limit and fits a mebibyte of stack", "[data]") {
    const auto in_mebibyte = [](const std::function<void()>& work, unsigned levels = most_levels) {
        const auto within_limit = [&] {
            const scoped_limits guard({.max_depth = levels});
            work();
        };
        on_small_stack(within_limit, std::size_t{HFSET_DETAIL_FRAME_GROWTH} << 20);
    };
    const auto thrown = [&](const std::function<void()>& work, unsigned levels = most_levels) {
        return message_of<limit_error>([&] { in_mebibyte(work, levels); });
    };
    in_mebibyte([] {
        CHECK(links<std::uint64_t>().encode(links<std::uint64_t>().decode(most_levels - 1)) ==
              most_levels - 1);
        const cpp_int code = ordered_trees<cpp_int>().encode(comb(most_levels, 0));
        CHECK(ordered_trees<cpp_int>().encode(ordered_trees<cpp_int>().decode(code)) == code);
    });
    CHECK(thrown([] {
              static_cast<void>(links<std::uint64_t>().decode(most_levels));
          }).find(std::to_string(most_levels + 1) + " levels") != std::string::npos);
    // The tree is destroyed while the error passes.
    CHECK(thrown([] { static_cast<void>(ordered_trees<cpp_int>().encode(comb(1001, 1))); }, 1000)
              .find(most_levels == 1000 ? "levels" : "recursion") != std::string::npos);
    CHECK(thrown([] {
              static_cast<void>(recursive<int, int>([](auto self) { return self; }).decode(0));
          }).find("levels") != std::string::npos);

    namespace mp = boost::multiprecision;
    using wide =
        mp::number<mp::cpp_int_backend<65536, 65536, mp::unsigned_magnitude, mp::unchecked, void>>;
    CHECK(thrown([] { static_cast<void>(links<wide>().decode(999)); }).find("stack") !=
          std::string::npos);

#ifndef _WIN32 // There a program's own stack may be a mebibyte.
    const scoped_limits deeper({.max_depth = 1500});
    CHECK(links<std::uint64_t>().encode(links<std::uint64_t>().decode(1400)) == 1400);
#endif
    CHECK_THROWS_AS(
        (recursive<int, int>([](auto self) { return static_cast<void>(self.decode(0)), self; })),
        domain_error);
}

#if HFSET_DETAIL_STACK_BOUNDS
TEST_CASE("recursion stops before the end of a small stack", "[data]") {
    const cpp_int code = ordered_trees<cpp_int>().encode(comb(most_levels - 10, 0));
    for (const std::size_t kibibytes : sizes{128, 256}) {
        const auto within_stack = [&](const std::function<void()>& work) {
            return on_small_stack(work, kibibytes * HFSET_DETAIL_FRAME_GROWTH << 10), true;
        };
        within_stack([] { CHECK(links<int>().encode(links<int>().decode(50)) == 50); });
        CHECK_REFUSED(limit_error, "stack", within_stack([] {
                          const scoped_limits deeper({.max_depth = 1000000});
                          static_cast<void>(links<int>().decode(999999));
                      }));
        try { // Whether so many levels fit depends on the compiler.
            cpp_int back;
            within_stack([&] {
                back = ordered_trees<cpp_int>().encode(ordered_trees<cpp_int>().decode(code));
            });
            CHECK(back == code);
        } catch (const limit_error& error) {
            CHECK(error.cause().find("stack") != std::string::npos);
        }
    }
}

TEST_CASE("the least stack has room to throw", "[data]") {
    const auto chains = links<int>();
    const auto go_deep = [&] {
        const scoped_limits deeper(
            {.max_depth = 1000000}); // A system may give more than it was asked for.
        static_cast<void>(chains.decode(999999));
    };
    CHECK_REFUSED(limit_error, "stack",
                  on_small_stack(go_deep, std::size_t{HFSET_DETAIL_FRAME_GROWTH} * 16 << 10));
}
#endif
