#pragma once

#include <algorithm>
#include <climits>
#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <variant>
#include <vector>

// Types, and false properties of them. The tests and the comparison with RapidCheck share them.

namespace subjects {

enum class drink { tea, coffee };

struct order {
    drink kind;
    int cups;
    std::vector<std::string> notes;
};

struct few {
    bool a;
    std::optional<bool> b;
    drink c;
};

struct expr;

struct sum {
    std::unique_ptr<expr> left, right;
};

struct product {
    std::unique_ptr<expr> left, right;
};

struct expr {
    std::variant<int, sum, product> node;
};

/// Modulo 2^64. With `simplifies`, x * 0 is taken for x.
inline std::uint64_t value_of(const expr& e, bool simplifies) {
    if (const sum* s = std::get_if<sum>(&e.node)) {
        return value_of(*s->left, simplifies) + value_of(*s->right, simplifies);
    }
    if (const product* p = std::get_if<product>(&e.node)) {
        const int* number = std::get_if<int>(&p->right->node);
        const bool is_dropped = simplifies && number != nullptr && *number == 0;
        return value_of(*p->left, simplifies) * (is_dropped ? 1 : value_of(*p->right, simplifies));
    }
    return static_cast<std::uint64_t>(std::get<int>(e.node));
}

inline bool is_its_reverse(const std::vector<int>& v) {
    return std::equal(v.begin(), v.end(), v.rbegin());
}
inline bool one_is_small(int a, int b, int c) { return a <= 2 || b <= 2 || c <= 2; }
inline bool has_under_five(const std::set<int>& s) { return s.size() < 5; }
inline bool is_not_least(int x) { return x != INT_MIN; }
inline bool has_fewer_cups(const order& o) { return o.cups != INT_MAX; }
inline bool has_under_twenty(const std::vector<int>& v) { return v.size() < 20; }
inline bool has_at_most_ten(const std::vector<std::vector<int>>& lists) {
    std::size_t items = 0;
    for (const std::vector<int>& list : lists) {
        items += list.size();
    }
    return items <= 10;
}
inline bool equals_itself(double x) { return x == x; } // NOLINT(misc-redundant-expression)
inline bool simplifies_rightly(const expr& e) { return value_of(e, true) == value_of(e, false); }

} // namespace subjects
