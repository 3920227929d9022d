#include "calculator/equations.hpp"

#include "calculator/cycle.hpp"
#include "calculator/dependencies.hpp"
#include "calculator/fault.hpp"

#include <algorithm>
#include <utility>

namespace explorer {
namespace {

/// An error leaves all the names as they were.
void solve(std::span<const equation> equations, const dependencies& order, evaluator& compute,
           named_values& names) {
    for (const equation& e : equations) {
        if (&equations[order.place.at(e.name)] != &e) {
            compute.fail_at(e.position,
                            "the name " + in_quotes(e.name) +
                                " is defined twice; give it its new value on another line");
        }
    }
    for (const std::vector<hfset::vertex>& group : order.groups) {
        const equation& first = equations[group[0]];
        if (group.size() == 1 && std::ranges::count(order.needs[group[0]], group[0]) == 0) {
            compute.fresh.emplace(first.name, compute(first.body));
        } else {
            compute.at(first.position, [&] { solve_cycle(equations, group, compute); });
        }
    }
    for (auto& [name, its_value] : std::exchange(compute.fresh, {})) {
        names.insert_or_assign(name, std::move(its_value));
    }
}

void update(const equation& e, const dependencies& order, evaluator& compute, named_values& names) {
    for (const name_use use : uses_in(e)) {
        const std::string& name = use.where->text;
        if (use.where->is == term::kind::name && order.updates(name) && !names.contains(name)) {
            compute.fail_at(use.where->position,
                            "the name " + in_quotes(name) +
                                " depends on itself through an operator or a call, so it means its "
                                "old value, and it has none");
        }
    }
    names.insert_or_assign(e.name, compute(e.body));
}

bool computes_with_own_name(const equation& e) {
    return std::ranges::any_of(uses_in(e), [&e](name_use use) {
        return use.is_computed_with && use.where->text == e.name;
    });
}

/// For equations of which none computes with its own name.
void define_run(std::span<const equation> equations, evaluator& compute, named_values& names) {
    const dependencies order(equations);
    if (order.updated_groups.empty()) {
        return solve(equations, order, compute, names);
    }
    // What lies between two updates has none, so it is one system.
    auto start = equations.begin();
    for (auto e = start; e != equations.end(); ++e) {
        if (order.updates(e->name)) {
            define_run({std::exchange(start, e + 1), e}, compute, names);
            update(*e, order, compute, names);
        }
    }
    define_run({start, equations.end()}, compute, names);
}

} // namespace

void define(std::span<const equation> equations, evaluator& compute, named_values& names) {
    // Updates first split the equations, so that x = {y}; y = {x}; x = x | {1} has a cycle.
    auto start = equations.begin();
    for (auto e = start; e != equations.end(); ++e) {
        if (computes_with_own_name(*e)) {
            define_run({std::exchange(start, e + 1), e}, compute, names);
            update(*e, dependencies({e, 1}), compute, names);
        }
    }
    define_run({start, equations.end()}, compute, names);
}

} // namespace explorer
