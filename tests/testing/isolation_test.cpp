#include "support/catch.hpp"

#include <hfset/hfs/hfs.hpp>
#include <hfset/testing.hpp>

#include <atomic>
#include <climits>
#include <csignal>
#include <cstdlib>
#include <thread>

namespace isolation {

using namespace hfset;
using ints = std::vector<int>;

constexpr check_options isolated{.max_values = 1000, .isolate = true};

/// As Catch2 shows it.
template <class T>
std::string text(const check_result<T>& result) {
    return Catch::Detail::stringify(result);
}

void hang() {
    for (;;) {
        pause();
    }
}

TEST_CASE("an isolated crash is an ordinary failure, and is shrunk", "[testing]") {
    // Not all processors trap on this division.
    const auto divides = [](int a, int b) {
        return a == INT_MIN && b == -1 ? raise(SIGFPE) == 0 : true;
    };
    CHECK(text(check_all(divides, isolated)) == "failed on {-2147483648, -1}, a sample of size 33, "
                                                "after trying all up to size 7; it died by SIGFPE");

    const auto killed =
        check_all([](const ints& v) { return v.size() < 20 || raise(SIGKILL) == 0; }, isolated);
    CHECK(killed.counterexample == ints(20));
    CHECK(text(killed).ends_with("; it died by SIGKILL"));
    CHECK(!killed.exception_message);
    CHECK(killed.replay == "rH4" + std::string(20, '0'));

    const auto exited =
        check_all([](int n) { return n >= 5000 ? std::exit(0) : void(); }, isolated);
    CHECK(exited.counterexample == 5000);
    CHECK(text(exited).ends_with("; it exited with status 0"));
}

TEST_CASE("an isolated hang is an ordinary failure, and is shrunk", "[testing]") {
    check_options options = isolated;
    options.hang_seconds = 1;
    CHECK(text(check_all([](const ints& v) { return v.size() == 3 ? hang() : void(); }, options)) ==
          "failed on {0, 0, 0}, a smallest counterexample, of size 3; it hung for longer than "
          "`hang_seconds`");
    CHECK(check_all([](const ints& v) { return v.size() >= 12 ? hang() : void(); }, options)
              .counterexample == ints(12));
    options.hang_seconds = 0;
    CHECK_REFUSED(domain_error, "hang_seconds", check_all([](int) {}, options));
}

TEST_CASE("an isolated run is the same run, in one child", "[testing]") {
    int calls = 0;
    const auto is_short_if_sorted = [&](const ints& v) -> std::optional<bool> {
        ++calls;
        if (!std::ranges::is_sorted(v)) {
            return std::nullopt;
        }
        return v.size() < 30 ? true : throw std::runtime_error("too long");
    };
    const auto apart = check_all(is_short_if_sorted, isolated);
    CHECK(calls == 0);
    const auto here = check_all(is_short_if_sorted, {.max_values = 1000});
    CHECK(text(apart) == text(here));
    CHECK(apart.values_skipped == here.values_skipped);
    CHECK(apart.exception_message == "too long");

    // The count goes on only if no new child starts.
    CHECK(check_all([count = 0](int) mutable { return ++count != 900; }, isolated).values_checked ==
          900);
    CHECK(waitpid(-1, nullptr, WNOHANG) == -1);
}

TEST_CASE("a codec's errors pass through a child", "[testing]") {
    const identity_codec<std::uint8_t> bytes;
    CHECK(text(check_all(bytes, [](int) {}, {.max_values = 300, .samples = 0, .isolate = true})) ==
          text(check_all(bytes, [](int) {}, {.max_values = 300, .samples = 0})));
    const auto picky = compose(
        below<int>(9), [](int n) { return n == 5 ? throw std::out_of_range("five") : n; },
        std::identity());
    CHECK_REFUSED(std::out_of_range, "five", check_all(picky, [](int) {}, isolated));
}

TEST_CASE("a child process inherits none of hfset's locks", "[testing]") {
    const auto words = by_size(strings_matching("[a-z]{3,9}"));
    const auto use_locks = [&] {
        for (std::uint64_t n = 0; n < 20; ++n) {
            const auto item = hfs<>::urelement(n << 58);
            static_cast<void>(hfs<>::set({item, hfs<>::set({item})}));
        }
        return words.decode(1000).size() >= 3;
    };
    std::atomic<bool> is_done = false;
    const auto keep_busy = [&] {
        while (!is_done) {
            use_locks();
        }
    };
    std::thread first(keep_busy);
    std::thread second(keep_busy);
    for (int run = 0; run < 100; ++run) {
        CHECK(check_all([&](std::monostate) { return use_locks(); }, isolated));
    }
    is_done = true;
    first.join();
    second.join();
}

#if defined(__linux__)
TEST_CASE("an isolated crash starts no crash reporter", "[testing]") {
    CHECK(check_all([](std::monostate) { return prctl(PR_GET_DUMPABLE) == 0; }, isolated));
}
#endif

TEST_CASE("a crash report ends even if `fork` waits for a lock", "[testing]") {
    // The hang stands for a held lock of the heap. It cannot be undone, so it is isolated.
    const auto forks_with = [](pid_t (*make_child)() noexcept) {
        return text(check_all(
            [&](std::monostate) {
                detail::silence(STDERR_FILENO);
                pthread_atfork(hang, nullptr, nullptr);
                if (make_child() == 0) {
                    _exit(0);
                }
            },
            {.isolate = true, .replay = "r"}));
    };
    CHECK(forks_with(detail::fork_or_abort).ends_with("it died by SIGABRT"));
#if defined(__linux__)
    CHECK(forks_with(detail::fork_in_handler) == "passed the replayed value");
#endif
}

} // namespace isolation
