// Checks whose property crashes in the way that the argument names. output_test.sh reads the
// reports.

#include <hfset/check.hpp>

#include <atomic>
#include <climits>
#include <csignal>
#include <cstdlib>
#include <functional>
#include <iostream>
#include <map>
#include <new>
#include <string>
#include <thread>

#include <unistd.h>

namespace {

std::atomic<bool> is_heap_broken = false;

using action = std::function<void()>;

/// The property crashes on {0, -1}.
void run_check(const action& crash, const hfset::check_options& options = {}) {
    std::cout << hfset::check_all(
                     [&](const std::vector<int>& v) {
                         if (v == std::vector{0, -1}) {
                             crash();
                         }
                     },
                     options)
              << '\n';
}

constexpr hfset::check_options brief{.max_values = 100, .max_size = 10, .variations = 100};

// NOLINTNEXTLINE(misc-no-recursion): it is meant to overflow the stack.
int recurse(int depth) { return depth == INT_MAX ? 0 : recurse(depth + 1) + 1; }

void write_nowhere() {
    const volatile std::uintptr_t address = 8;
    *reinterpret_cast<int*>(address) = 1;
}

void await_helper() { static_cast<void>(std::system("echo helper; exec sleep 60") == 0); }

bool is_handled_by(void (*handler)(int)) { return std::signal(SIGABRT, handler) == handler; }

void on_many_threads(const action& last) {
    std::vector<std::thread> others;
    for (int i = 0; i < 3; ++i) {
        others.emplace_back([] {
            for (int run = 0; run < 20; ++run) {
                static_cast<void>(hfset::check_all([](const std::vector<int>&) {}, brief));
            }
        });
    }
    others.emplace_back(last);
    for (std::thread& other : others) {
        other.join();
    }
}

const std::map<std::string, action> scenes = {
    {"abort", [] { run_check(std::abort); }},
    {"segfault", [] { run_check(write_nowhere); }},
    {"overflow", [] { run_check([] { recurse(0); }); }},
    {"overflow_on_thread", [] { std::thread([] { run_check([] { recurse(0); }); }).join(); }},
    {"helper_thread", [] { run_check([] { std::thread(std::abort).join(); }); }},
    {"broken_heap",
     [] {
         run_check([] {
             is_heap_broken = true;
             std::abort();
         });
     }},
    {"own_handler",
     [] {
         std::signal(SIGABRT, [](int) { std::_Exit(42); });
         run_check(std::abort);
     }},
    {"exit", [] { run_check([] { std::exit(0); }); }},
    {"exit_on_thread", [] { run_check([] { std::thread(std::exit, 0).join(); }); }},
    {"hang_with_helper", [] { run_check(await_helper, {.isolate = true, .hang_seconds = 0.5}); }},
    {"wait_with_helper", [] { run_check(await_helper, {.isolate = true, .hang_seconds = 60}); }},
    {"suspended",
     [] {
         // Suspends both processes for longer than a call may take.
         run_check(
             [] {
                 const std::string both =
                     std::to_string(getpid()) + " " + std::to_string(getppid());
                 static_cast<void>(std::system(("kill -STOP " + both + "; sleep 1.5; kill -CONT " +
                                                both + "; sleep 0.1")
                                                   .c_str()) == 0);
             },
             {.max_values = 100, .samples = 0, .isolate = true, .hang_seconds = 1});
     }},
    {"afterward",
     [] {
         run_check([] {}, brief);
         std::abort();
     }},
    {"heap_overflow", [] { run_check([] { std::vector<int>(1).data()[1] = 1; }); }},
    {"past_view",
     [] {
         std::cout << hfset::check_all(
             [](std::string_view s) { return *(s.data() + s.size()) != 'x'; });
     }},
    {"integer_overflow", [] { run_check([most = INT_MAX] { std::cout << most + 1; }); }},
    {"among_threads", [] { on_many_threads([] { run_check(std::abort); }); }},
    {"threads_pass",
     [] {
         void (*const own)(int) = [](int) {};
         std::signal(SIGABRT, own);
         on_many_threads([] { run_check([] {}, brief); });
         std::cout << (is_handled_by(own) ? "restored" : "lost") << '\n';
     }},
    {"counts", [] {
         const auto bytes = [](const hfset::check_options& options) {
             std::cout << hfset::check_all([](std::uint8_t) {}, options) << '\n';
         };
         bytes({.max_values = 1, .samples = 1, .variations = 0});
         bytes({.max_values = 1, .samples = 0});
         bytes({.replay = "r0"});
     }}};

} // namespace

void* operator new(std::size_t size) {
    if (is_heap_broken) {
        std::abort();
    }
    return std::malloc(size > 0 ? size : 1);
}
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }

int main(int /*argc*/, char** argv) {
    try {
        scenes.at(argv[1])();
    } catch (const hfset::domain_error& error) {
        std::cout << error.what() << '\n';
    }
}
