#include "steps.hpp"

#include <string>

namespace explorer {
namespace {

/// So many items are passed over, or made, in about the time of a loop's turn.
constexpr std::uint64_t items_in_step = 32;
constexpr std::uint64_t made_items_in_step = 2;

int open_budgets = 0;
std::uint64_t turns_taken = 0;
std::uint64_t items_visited = 0;

void require_steps(std::uint64_t steps) {
    if (const std::uint64_t limit = hfset::current_limits().max_elements; steps > limit) {
        throw hfset::limit_error("the expression takes more steps than the limit, which is " +
                                     std::to_string(limit),
                                 {hfset::error_hint::max_elements});
    }
}

} // namespace

step_budget::step_budget() {
    if (open_budgets++ == 0) {
        turns_taken = 0;
        items_visited = 0;
    }
}

step_budget::~step_budget() { --open_budgets; }

bool step_budget::is_open() { return open_budgets > 0; }

void count_step() {
    if (step_budget::is_open()) {
        require_steps(++turns_taken);
    }
}

void count_work(std::uint64_t items) {
    if (step_budget::is_open() && items > 0) {
        items_visited += items;
        require_steps(items_visited / items_in_step);
    }
}

void count_making(std::uint64_t items) { count_work(items * (items_in_step / made_items_in_step)); }

std::uint64_t words_in(const integer& n) { return bit_length(n) / 64; }

std::uint64_t members_in(const json_value& list) { return list.text.size() / 4; }

std::uint64_t items_in(std::span<const value> values) {
    std::uint64_t items = 0;
    for (const value& next : values) {
        if (const auto* const set = std::get_if<set_value>(&next)) {
            items += set->set.size();
        } else if (const auto* const number = std::get_if<integer>(&next)) {
            items += words_in(*number);
        } else if (const auto* const list = std::get_if<json_value>(&next)) {
            items += members_in(*list);
        }
    }
    return items;
}

} // namespace explorer
