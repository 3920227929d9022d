#pragma once

#include <hfset/codec/detail/sizes/sizing.hpp>
#include <hfset/data/detail/sizes/on_use.hpp>
#include <hfset/data/detail/sizes/rule_list.hpp>

#include <concepts>
#include <optional>
#include <vector>

// A codec on a fixed N cannot tell a count that is much longer than N. Its grammar mostly can.

namespace hfset::detail {

/// Longer counts would take seconds to compute.
inline constexpr word whole_count_bits = word{1} << 20;

/// The values of a rule, of all sizes, from those of the rules before it. A choice among over
/// 2^(width + 1) values does not tell its true count.
template <std::same_as<plain_natural> Big>
tally<Big> count_all_sizes(const on_use<rule_list<>, Big>& shape, const rule& r,
                           const std::vector<tally<Big>>& earlier, word width) {
    const tally<Big> one = from_word<Big>(1);
    const auto part = [&](rule_id id) { return id < earlier.size() ? earlier[id] : std::nullopt; };
    if (r.last_size != huge) {
        return std::nullopt;
    }
    switch (r.kind) {
    case rule_kind::unit:
        return from_word<Big>(1);
    case rule_kind::choice:
        return r.amount == width + 1 ? std::nullopt : tally<Big>(shape.count_of(r));
    case rule_kind::number:
        return shape.count_of(r);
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

/// The count of a codec whose N is too narrow for it. Nothing if a part that is sized by its code,
/// or is a window of sizes, has too many values as well.
template <finite_codec C, class Big = on_use<plain_natural, C>>
tally<Big> whole_count(const C& c) {
    constexpr word width = natural_traits<work_code_t<C>>::max_bits;
    if (const auto count = count_to_encode(c); count.carries() == 1) {
        return natural_cast<Big>(*count) + shift_left(from_word<Big>(1), width);
    }
    on_use<rule_list<>, C> shape;
    const rule_id root = sizing<C>::describe(c, shape);
    std::vector<tally<Big>> counts;
    for (const rule& next : shape.rules) {
        counts.push_back(count_all_sizes<Big>(shape, next, counts, width));
    }
    return counts[root];
}

} // namespace hfset::detail
