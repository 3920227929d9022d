// Which faults `check_all` and RapidCheck find. RapidCheck runs with 20 seeds.

#include "generators.hpp"

#include <hfset/check.hpp>

#include <iostream>

namespace {

using namespace subjects;

/// RapidCheck prints a type without a `showValue` as a placeholder, so hfset prints for both.
template <class... Parameters>
void compare(const char* name, bool (*holds)(Parameters...)) {
    std::cout << name << "\n  hfset: " << hfset::check_all(hfset::never_null, holds) << '\n';
    std::string shrunk;
    const auto noting_failures = [&](Parameters... values) {
        const bool passes = holds(values...);
        shrunk = passes ? shrunk : hfset::describe_value(std::tie(values...));
        return passes;
    };
    for (const int tries : {100, 100'000}) {
        std::multiset<std::string> found;
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            if (bench::rapidcheck(noting_failures, tries, 100, seed)
                    .template is<rc::detail::FailureResult>()) {
                found.insert(shrunk);
            }
        }
        std::cout << "  RapidCheck, " << tries << " tries: fails in " << found.size()
                  << " of 20 runs";
        for (auto next = found.begin(); next != found.end(); next = found.upper_bound(*next)) {
            std::cout << "\n    " << found.count(*next) << " on " << next->substr(0, 100);
        }
        std::cout << '\n';
    }
}

} // namespace

int main() {
    compare("a vector equals its reverse", is_its_reverse);
    compare("one of three is 2 or less", one_is_small);
    compare("a set has under five members", has_under_five);
    compare("x != INT_MIN", is_not_least);
    compare("o.cups != INT_MAX", has_fewer_cups);
    compare("a vector has under 20 items", has_under_twenty);
    compare("x == x", equals_itself);
    compare("true", +[](const few& /*any*/) { return true; });
    compare("x * 0 is not x", simplifies_rightly);
    compare("a list of lists has at most ten items", has_at_most_ten);
    compare("x != 2^31", +[](std::int64_t x) { return x != std::int64_t{1} << 31; });
    compare(
        "two ints are not both INT_MAX",
        +[](int a, int b) { return a != INT_MAX || b != INT_MAX; });
    compare("x % 100000 != 77777", +[](int x) { return x % 100'000 != 77'777; });
    compare(
        "a vector has under 50 distinct items above a million", +[](const std::vector<int>& v) {
            return std::ranges::count_if(std::set(v.begin(), v.end()),
                                         [](int x) { return x > 1'000'000; }) < 50;
        });
    compare(
        "one of eight is within a million of 0", +[](const std::array<int, 8>& all) {
            return std::ranges::any_of(all, [](int x) { return -1'000'000 < x && x < 1'000'000; });
        });
}
