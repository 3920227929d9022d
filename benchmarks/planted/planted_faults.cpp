// How many planted faults in search trees are found. A task is a fault and a property that it
// breaks. Usage: hfset_planted_faults [SEED [SECONDS]]

#include "../generators.hpp"
#include "avl.hpp"
#include "properties.hpp"
#include "red_black.hpp"

#include <hfset/check.hpp>

#include <iostream>
#include <string_view>

namespace {

enum class method { from_the_type, by_insertion, rapidcheck_by_insertion };

hfset::check_options options;

template <class Node, class Fault, class... Others>
bool finds_failure(method how, Fault& active,
                   bool (*holds)(const std::shared_ptr<Node>&, Others...)) {
    using tree = std::shared_ptr<Node>;
    const auto if_valid = [&](const tree& t, Others... others) {
        return planted::is_valid(t) ? std::optional(holds(t, others...)) : std::nullopt;
    };
    const auto inserted = [&](const planted::entries& all, Others... others) {
        const Fault planted = std::exchange(active, Fault::none);
        tree t;
        for (const auto& [key, value] : all) {
            t = put(key, value, t);
        }
        active = planted;
        return holds(t, others...);
    };
    switch (how) {
    case method::from_the_type:
        return hfset::check_all(if_valid, options).counterexample.has_value();
    case method::by_insertion:
        return hfset::check_all(inserted, options).counterexample.has_value();
    default:
        return bench::rapidcheck(inserted, 80'000, 100, options.seed)
            .template is<rc::detail::FailureResult>();
    }
}

template <class Node, class Fault, class Tasks>
void run_tasks(const char* workload, method how, Fault& active, const Tasks& tasks) {
    int solved = 0;
    int total = 0;
    planted::for_each_property<Node>([&](std::string_view name, auto holds) {
        active = Fault::none;
        if (!options.seconds && how != method::rapidcheck_by_insertion &&
            finds_failure(how, active, holds)) {
            std::cout << "  FALSE ALARM: " << name << '\n';
        }
        for (const auto& [fault, broken] : tasks) {
            if (broken == "all" || broken.find(name) != std::string_view::npos) {
                active = fault;
                ++total;
                if (finds_failure(how, active, holds)) {
                    ++solved;
                } else {
                    std::cout << "  missed: " << hfset::describe_value(fault) << ' ' << name
                              << '\n';
                }
            }
        }
    });
    std::cout << workload << ", " << hfset::describe_value(how) << ": " << solved << " of " << total
              << std::endl;
}

} // namespace

int main(int argc, char** argv) {
    options.seed = argc > 1 ? std::stoull(argv[1]) : 0;
    if (argc > 2) {
        options.seconds = std::stod(argv[2]);
    }
    for (const method how :
         {method::from_the_type, method::by_insertion, method::rapidcheck_by_insertion}) {
        if (how == method::from_the_type || !options.seconds) {
            run_tasks<red_black::node>("red-black", how, red_black::active, red_black::tasks);
            run_tasks<avl::node>("AVL", how, avl::active, avl::tasks);
        }
    }
}
