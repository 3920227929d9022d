// `check_all` against RapidCheck, with a property that does nothing.

#include "generators.hpp"
#include "harness.hpp"

#include <hfset/testing.hpp>

#include <numeric>

namespace bench {
namespace {

using subjects::order;

constexpr int tries = 100'000;
constexpr hfset::check_options only_variations{.max_values = 0, .samples = 1, .variations = tries};

template <class T>
void look_at(const T& next) {
    keep(next);
}

template <class T>
void add_run(const std::string& name, hfset::check_options options) {
    measure(name, [options] {
        return [options] {
            require(hfset::check_all(look_at<T>, options).values_checked >= tries, "check_all");
        };
    });
}

template <class T>
work rapidcheck_run(int max_size) {
    return [max_size] {
        require(
            rapidcheck(&look_at<T>, tries, max_size, 1).template is<rc::detail::SuccessResult>(),
            "RapidCheck");
    };
}

std::size_t items_in(const std::vector<int>& numbers) { return numbers.size(); }

std::size_t items_in(const order& o) {
    return std::accumulate(
        o.notes.begin(), o.notes.end(), o.notes.size(),
        [](std::size_t sum, const std::string& note) { return sum + note.size(); });
}

/// The greatest `max_size` at which RapidCheck's values have on average no more items than the
/// variations.
template <class T>
int matching_size() {
    double items = 0;
    const auto add_items = [&](const T& next) { items += static_cast<double>(items_in(next)); };
    const auto values =
        static_cast<double>(hfset::check_all(add_items, only_variations).values_checked);
    const double mean = items / values;
    for (int size = 1;; ++size) {
        items = 0;
        const int runs = 20 * (size + 2);
        rapidcheck(add_items, runs, size + 1, 1);
        if (items / runs > mean) {
            return size;
        }
    }
}

template <class T>
void add_variations(const std::string& name) {
    add_run<T>(name, only_variations);
    measure(name + "/rapidcheck", [] { return rapidcheck_run<T>(matching_size<T>()); });
    faster(name, name + "/rapidcheck", 1);
}

template <class T>
void add_isolated(const std::string& name, std::uint64_t samples) {
    add_run<T>(name, {.samples = samples});
    add_run<T>(name + "/isolated", {.samples = samples, .isolate = true});
    within(name + "/isolated", name, 2);
}

} // namespace

void add_checks() {
    measure("checks/walk/rapidcheck", [] { return rapidcheck_run<order>(8); });
    add_run<order>("checks/walk", {.samples = 0});
    add_run<order>("checks/walk/ten_times",
                   {.max_values = std::uint64_t{10} * tries, .samples = 0});
    faster("checks/walk", "checks/walk/rapidcheck", 5);
    within("checks/walk/ten_times", "checks/walk");

    add_variations<std::vector<int>>("checks/variations/vector");
    add_variations<order>("checks/variations/order");
    add_run<order>("checks/variations/order/ten_times",
                   {.max_values = 0, .samples = 1, .variations = 10 * tries});
    within("checks/variations/order/ten_times", "checks/variations/order");

    add_isolated<int>("checks/int/walk", 0);
    add_isolated<int>("checks/int/default", 10);
    add_isolated<order>("checks/order/default", 10);
}

} // namespace bench
