#pragma once

#include "value.hpp"

#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace explorer {

/// Python's rule: 0 and whatever is empty are false.
bool truth_of(const value& v, const hfset::name_table& words);

/// The elements of a set, or the numbers of a list. Numbers come first, then words, and then
/// sets by their size. The order is the same in each run.
std::vector<value> items_of(const value& v);

/// One of `all`, `any`, `sum`, `min`, `max`, `set` and `frozenset`, which takes its values one at
/// a time.
class fold {
public:
    static bool is_named(std::string_view name);

    fold(std::string_view name, const hfset::name_table& words) : name_(name), words_(words) {}

    /// Returns false once the result is settled.
    bool add(const value& next);

    [[nodiscard]] value result() const;

private:
    void add_element(const value& next);

    std::string_view name_;
    const hfset::name_table& words_;
    bool is_settled_ = false;
    std::optional<integer> number_;
    std::unordered_set<hfset::hyperset> elements_;
    /// The elements' own elements and words, which the limit counts too.
    std::uint64_t bulk_ = 0;
};

} // namespace explorer
