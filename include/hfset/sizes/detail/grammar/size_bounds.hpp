#pragma once

#include <hfset/sizes/detail/grammar/rule_list.hpp>

#include <utility>

// Bounds on the sizes of a grammar's values, found without counting them. `huge` stands for no
// bound, and for the least size of a rule that has no values.

namespace hfset::detail {

using rule_sizes = small_vector<word, 16>;

/// A bound on the sizes of a rule's values, or `huge` if it holds a container or a recursion.
template <on_use Use>
HFSET_DETAIL_COLD word greatest_size(const rule_list<Use>& shape, rule_id root) {
    if (shape.first_overflow_size != huge) {
        return huge; // The grammar lacks some values.
    }
    rule_sizes sizes;
    const auto of = [&](rule_id id) { return id < sizes.size() ? sizes[id] : huge; };
    for (const rule& r : shape.rules) {
        const word first = of(r.first);
        const word second = r.second == no_rule ? 0 : of(r.second);
        word size = huge;
        if (r.kind == rule_kind::unit || r.kind == rule_kind::choice) {
            size = 0;
        } else if (r.kind == rule_kind::number) {
            size = is_zero(r.count) ? 0 : bit_length(predecessor(r.count));
        } else if (r.kind == rule_kind::sum) {
            size = max_of(first, second);
        } else if (r.kind == rule_kind::weighted) {
            size = max_of<word>(first, 1);
        } else if (r.first != no_rule && r.kind != rule_kind::custom &&
                   (r.kind == rule_kind::optional || !r.has_length())) {
            size = saturating_add(saturating_add(first, second), r.shift);
        }
        sizes.push_back(min_of(size, r.last_size));
    }
    return sizes[root];
}

/// Calls `step(lower)` until it changes nothing. `lower(size, other)` keeps the lesser of the two.
template <class Step>
void lower_until_stable(Step step) {
    for (bool has_changed = true; std::exchange(has_changed, false);) {
        step([&](word& size, word other) {
            has_changed = has_changed || other < size;
            size = min_of(size, other);
        });
    }
}

/// The least size of a rule's values, given those of all rules as far as they are known.
template <on_use = void>
HFSET_DETAIL_COLD word least_size_of(const rule& r, const rule_sizes& least) {
    if (r.kind == rule_kind::custom) {
        word size = 0;
        while (size <= min_of(r.last_size, size_limit()) && is_zero(r.order->count(size))) {
            ++size;
        }
        return size <= size_limit() ? size : huge;
    }
    if (r.first == no_rule || r.has_length()) {
        const bool is_counted = r.kind == rule_kind::choice || r.kind == rule_kind::number;
        return is_counted && is_zero(r.count) ? huge : 0;
    }
    if (r.kind == rule_kind::sum) {
        return min_of(least[r.first], r.second != no_rule ? least[r.second] : huge);
    }
    const word parts = saturating_add(least[r.first], r.second != no_rule ? least[r.second] : 0);
    return max_of(saturating_add(parts, r.shift), r.kind == rule_kind::weighted ? 1 : r.least_size);
}

/// The size up to which the root's values must go so that each alternative and each kind of item
/// occurs in one.
template <on_use Use>
HFSET_DETAIL_COLD word size_with_every_part(const rule_list<Use>& shape, rule_id root) {
    rule_sizes least;
    least.resize(shape.rules.size(), huge);
    lower_until_stable([&](const auto& lower) {
        for (rule_id id = 0; id < least.size(); ++id) {
            const word size = least_size_of<Use>(shape.rules[id], least);
            lower(least[id], size <= shape.rules[id].last_size ? size : huge);
        }
    });
    // For each rule, the least size of the rest of a value that holds it.
    rule_sizes rest;
    rest.resize(least.size(), huge);
    rest[root] = 0;
    word needed = 0;
    lower_until_stable([&](const auto& lower) {
        needed = 0;
        for (rule_id id = least.size(); id-- > 0;) {
            const rule& r = shape.rules[id];
            if (rest[id] == huge || least[id] == huge) {
                continue;
            }
            needed = max_of(needed, rest[id] + least[id]);
            const bool is_pair = r.kind == rule_kind::product || r.kind == rule_kind::map;
            if (r.item != no_rule) { // It is enough that a list has some item.
                const word others = least[id] - (r.length > 0 ? least[r.item] : 0);
                lower(rest[r.item], (r.length | r.most_length) > 0 ? rest[id] + others : huge);
            } else if (r.first != no_rule && r.kind != rule_kind::custom) {
                lower(rest[r.first], saturating_add(rest[id], is_pair ? least[r.second] : r.shift));
                if (r.second != no_rule) {
                    lower(rest[r.second], saturating_add(rest[id], is_pair ? least[r.first] : 0));
                }
            }
        }
    });
    return needed;
}

} // namespace hfset::detail
