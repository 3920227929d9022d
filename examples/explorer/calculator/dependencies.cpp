#include "calculator/dependencies.hpp"

#include "calculator/folds.hpp"

#include <algorithm>
#include <ranges>

namespace explorer {
namespace {

using hfset::vertex;

bool may_use_name(const term& t) {
    if (t.is != term::kind::call) {
        return t.is == term::kind::name;
    }
    return t.called != nullptr ? t.called->yields_to_names : !fold::is_named(t.text);
}

void add_uses(const expression& terms, bool is_computed_with, std::vector<std::string_view>& bound,
              std::vector<name_use>& uses) {
    std::vector<bool> computed{is_computed_with};
    for (const term& t : std::views::reverse(terms)) {
        const bool is_inside =
            computed.back() ||
            (t.is != term::kind::name && t.is != term::kind::set && t.is != term::kind::pair);
        computed.pop_back();
        computed.insert(computed.end(), t.arity, is_inside);
        if (may_use_name(t) && std::ranges::count(bound, t.text) == 0) {
            uses.push_back({&t, is_inside});
        }
        const std::size_t outer = bound.size();
        for (const clause& part : t.clauses) {
            add_uses(part.body, true, bound, uses);
            for (const term& variable : std::views::reverse(part.pattern)) {
                if (variable.is == term::kind::name) {
                    bound.emplace_back(variable.text);
                } else if (variable.is == term::kind::name_or_variable &&
                           std::ranges::count(bound, variable.text) == 0) {
                    uses.push_back({&variable, true});
                    bound.emplace_back(variable.text);
                }
            }
        }
        bound.resize(outer);
    }
}

} // namespace

std::vector<name_use> uses_in(const equation& e) {
    std::vector<std::string_view> bound;
    std::vector<name_use> uses;
    add_uses(e.body, false, bound, uses);
    return uses;
}

dependencies::dependencies(std::span<const equation> equations) : needs(equations.size()) {
    for (vertex e = 0; e < equations.size(); ++e) {
        place.emplace(equations[e].name, e);
    }
    std::vector<std::pair<vertex, vertex>> computed;
    for (const equation& e : equations) {
        for (const name_use use : uses_in(e)) {
            if (const auto used = place.find(use.where->text); used != place.end()) {
                needs[place[e.name]].push_back(used->second);
                if (use.is_computed_with) {
                    computed.emplace_back(place[e.name], used->second);
                }
            }
        }
    }
    groups = strongly_connected_components(hfset::graph(needs));
    group_of.resize(equations.size());
    for (std::size_t group = 0; group < groups.size(); ++group) {
        for (const vertex name : groups[group]) {
            group_of[name] = group;
        }
    }
    for (const auto& [user, used] : computed) {
        if (group_of[user] == group_of[used]) {
            updated_groups.insert(group_of[user]);
        }
    }
}

} // namespace explorer
