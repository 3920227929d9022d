// `check_all` against RapidCheck, with a property that does nothing.

#include "generators.hpp"
#include "harness.hpp"

#include <hfset/check.hpp>

namespace bench {
namespace {

constexpr int tries = 100'000;

void look_at(const subjects::order& next) { keep(next); }

void add_run(const std::string& name, hfset::check_options options) {
    measure(name, [options] {
        return [options] {
            require(hfset::check_all(look_at, options).values_checked >= options.max_values,
                    "check_all");
        };
    });
}

} // namespace

void add_checks() {
    measure("checks/rapidcheck", [] {
        return [] {
            require(rapidcheck(&look_at, tries, 8, 1).is<rc::detail::SuccessResult>(),
                    "RapidCheck");
        };
    });
    add_run("checks/default", {});
    add_run("checks/walk", {.samples = 0});
    add_run("checks/walk/ten_times", {.max_values = std::uint64_t{10} * tries, .samples = 0});
    faster("checks/default", "checks/rapidcheck", 5);
    faster("checks/walk", "checks/rapidcheck", 5);
    within("checks/walk/ten_times", "checks/walk");
}

} // namespace bench
