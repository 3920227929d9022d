// A target for libFuzzer, which `.ci/run` builds with Clang, ASan, UBSan and -ffast-math. It runs
// the checks that the variable SCENE names, and output_test.sh reads what they print.

#include <hfset/testing.hpp>

#include <bit>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string_view>
#include <vector>

namespace {

void overflow_the_heap() {
    std::vector<int> one(1);
    volatile int* const items = one.data();
    items[1] = 1;
}

bool has_a_successor(int n) {
    const volatile int next = n + 1;
    return next != n;
}

/// Prints the check of a property that fails for one bit pattern alone.
template <class Float, class Pattern>
void fail_on(Pattern pattern) {
    std::cout << hfset::check_all(
                     [&](const Float& x) { return std::bit_cast<Pattern>(x) != pattern; },
                     {.max_values = 100})
              << '\n';
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* /*bytes*/, std::size_t /*size*/) {
    const char* const variable = std::getenv("SCENE");
    const std::string_view scene = variable != nullptr ? variable : "";
    if (scene == "floats") {
        fail_on<double>(std::uint64_t{1});
        fail_on<float>(std::uint32_t{1});
        fail_on<double>(std::uint64_t{0x7ff} << 52);
        fail_on<double>(std::uint64_t{0xfff} << 51);
    } else if (scene == "undefined") {
        std::cout << hfset::check_all(has_a_successor, {.max_values = 100}) << '\n';
    } else {
        std::cout << hfset::check_all([&](bool b) {
            if (b && scene == "inside_check") {
                overflow_the_heap();
            }
        }) << '\n';
        overflow_the_heap();
    }
    return 0;
}
