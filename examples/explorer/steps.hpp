#pragma once

#include "value.hpp"

#include <cstdint>
#include <span>

// The limit on elements also bounds the time of a loop.

namespace explorer {

/// Steps are counted while one of these lives. Those inside one another share their counts.
class step_budget {
public:
    step_budget();
    step_budget(const step_budget&) = delete;
    step_budget& operator=(const step_budget&) = delete;
    ~step_budget();

    static bool is_open();
};

/// Counts one turn of a loop. Each of these throws hfset::limit_error once the budget is spent.
void count_step();

/// Counts the elements or words that an operation goes through. They have a count of their own, so
/// that a loop may still try as many elements as the limit allows.
void count_work(std::uint64_t items);

/// The same for elements that are made one by one, which takes far longer.
void count_making(std::uint64_t items);

/// The full words of a number.
std::uint64_t words_in(const integer& n);

/// About how many members a list has, from the length of its text.
std::uint64_t members_in(const json_value& list);

/// The elements or words of these values.
std::uint64_t items_in(std::span<const value> values);

} // namespace explorer
