#pragma once

#include <hfset/sizes/detail/grammar/rule_list.hpp>

#include <optional>
#include <vector>

// A codec on a fixed N cannot tell a count that is much longer than N. Its grammar mostly can.

namespace hfset::detail {

/// The values of a rule, of all sizes, from those of the rules before it.
template <on_use Use = void, class Big = deferred<big_natural, Use>>
tally<Big> count_all_sizes(const rule& r, const std::vector<tally<Big>>& earlier) {
    const tally<Big> one = from_word<Big>(1);
    const auto part = [&](rule_id id) { return id < earlier.size() ? earlier[id] : std::nullopt; };
    if (r.last_size != huge) {
        return std::nullopt;
    }
    switch (r.kind) {
    case rule_kind::unit:
        return from_word<Big>(1);
    case rule_kind::choice:
    case rule_kind::number:
        return r.is_count_capped ? std::nullopt : tally<Big>(r.count);
    case rule_kind::product:
        return tally_product(part(r.first), part(r.second), whole_count_bits);
    case rule_kind::sum:
        return r.second == no_rule ? part(r.first) : tally_sum(part(r.first), part(r.second));
    case rule_kind::optional:
        return tally_sum(part(r.first), one);
    case rule_kind::weighted:
    case rule_kind::shifted:
    case rule_kind::array:
        return part(r.first);
    case rule_kind::set:
    case rule_kind::map:
        return tally_power(tally_sum(r.kind == rule_kind::map ? part(r.second) : one, one),
                           saturated(part(r.first)), whole_count_bits);
    default:
        return std::nullopt;
    }
}

/// Nothing if a part that is sized by its code, or is a window of sizes, has too many values as
/// well.
template <has_shape Shape, class Count = tally<deferred<big_natural, Shape>>>
Count whole_count(const Shape& shape) {
    deferred<rule_list<>, Shape> described;
    const rule_id root = shape.describe_shape(described);
    std::vector<Count> counts;
    for (const rule& next : described.rules) {
        counts.push_back(count_all_sizes(next, counts));
    }
    return counts[root];
}

} // namespace hfset::detail
