#pragma once

#include <hfset/natural/detail/counting/binomial.hpp>
#include <hfset/sizes/detail/counts/layers.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

// The counts of sets, multisets and maps.

namespace hfset::detail {

struct keyed_count {
    word key;
    size_count count;
};

/// Counts for a set, a multiset or a map. The *keys* of the first two are their items, and a
/// *group* is the entries whose keys have one weight. A count of 0 is left out.
struct set_rows {
    /// By weight, ascending: the ways to pick as many keys of that weight as make this size.
    std::vector<keyed_count> picks;
    /// The same for groups with their values. Only a map has them.
    std::vector<keyed_count> groups;
    /// For a map, the lists of 1, 2, 3, ... values whose size is the key. The lists of each length
    /// start in the first layer that has a group so long, and go up by one size with each layer.
    std::vector<keyed_count> value_lists;
    /// By weight, descending: the containers that have no lighter key.
    std::vector<keyed_count> tails;
};

/// Looks up the rows of one set, multiset or map.
template <count_type Count>
class set_counts {
public:
    set_counts(const layer_view& layers, rule_id id) noexcept
        : kind(layers.rules[id].kind), layers_(layers), id_(id) {}

    [[nodiscard]] const set_rows& rows(word size) const noexcept {
        return *layers_.cell(id_, size).rows;
    }

    [[nodiscard]] const std::vector<keyed_count>& groups(word size) const noexcept {
        return kind == rule_kind::map ? rows(size).groups : rows(size).picks;
    }

    [[nodiscard]] const Count& group(word weight, word size) const {
        return find(groups(size), weight);
    }

    [[nodiscard]] const Count& picks(word weight, word length) const {
        return find(rows(weight * length).picks, weight);
    }

    /// The containers of this size whose keys are all heavier than `weight`.
    [[nodiscard]] const Count& heavier(word weight, word size) const {
        if (size == 0) {
            return layers_.count<Count>(id_, 0);
        }
        const std::vector<keyed_count>& tails = rows(size).tails;
        const auto end = std::partition_point(
            tails.begin(), tails.end(), [&](const keyed_count& tail) { return tail.key > weight; });
        return end == tails.begin() ? none_ : end[-1].count.template as<Count>();
    }

    /// The lists of `length` values with this size, for a group that is in the layer `group_size`.
    [[nodiscard]] const Count& value_lists(word length, word size, word group_size) const {
        const auto in = [&](word layer) -> const keyed_count& {
            return rows(layer).value_lists[to_size(length - 1)];
        };
        return in(group_size - in(group_size).key + size).count.template as<Count>();
    }

    rule_kind kind;

private:
    [[nodiscard]] const Count& find(const std::vector<keyed_count>& row, word key) const {
        const auto at = std::partition_point(
            row.begin(), row.end(), [&](const keyed_count& entry) { return entry.key < key; });
        return at == row.end() || at->key != key ? none_ : at->count.template as<Count>();
    }

    const layer_view& layers_;
    rule_id id_;
    Count none_{};
};

/// Fills the rows of one size from those below it. For the sizes up to n, a set takes n^2 log n
/// multiplications, and a map n^3 if its keys and its values are endless.
template <on_use Use = void>
class set_counter {
    using Big = deferred<big_natural, Use>;

public:
    set_counter(const layer_view& layers, word size, count_budget& budget)
        : layers_(layers), n_(size), budget_(budget) {}

    /// For a size above 0. `rows` is already that of the rule's cell.
    Big count_sets(rule_id id, set_rows& rows) {
        const set_counts<Big> sets(layers_, id);
        count_picks(layers_.rules[id], rows);
        if (sets.kind == rule_kind::map) {
            count_value_lists(sets, layers_.rules[id].second, rows);
            count_groups(sets, rows);
        }
        std::vector<Big> by_least_weight(
            to_size(layers_.cell(layers_.rules[id].first, n_).top_size + 1));
        for (word size = 1; size <= n_; ++size) {
            for (const auto& [weight, group] : sets.groups(size)) {
                if (size < n_ && weight >= n_ - size) {
                    break;
                }
                budget_.accumulate(by_least_weight[to_size(weight)], group.exact,
                                   sets.heavier(weight, n_ - size));
            }
        }
        Big sum;
        for (std::size_t weight = by_least_weight.size(); weight-- > 1;) {
            if (!is_zero(by_least_weight[weight])) {
                sum = sum + by_least_weight[weight];
                rows.tails.push_back({weight, budget_.kept(sum)});
            }
        }
        return sum;
    }

private:
    [[nodiscard]] const Big& count(rule_id id, word size) const {
        return layers_.count<Big>(id, size);
    }

    void count_picks(const rule& r, set_rows& rows) {
        for (word weight = 1; weight <= layers_.cell(r.first, n_).top_size; ++weight) {
            const word length = n_ / weight;
            const word fewest = r.kind == rule_kind::multiset ? 1 : length;
            const Big& keys = count(r.first, weight);
            if (n_ % weight == 0 && saturated(keys) >= fewest) {
                const word bits =
                    min_of(budget_.ceiling, budget_.is_bignum ? thread_limits().max_bits : huge);
                const tally<Big> picks = ways(keys - big_number(fewest), length, bits);
                if (!picks) {
                    budget_.require_length_of_count(saturating_add(bits, 1));
                }
                rows.picks.push_back({weight, budget_.kept(picks ? *picks : big_power(bits))});
            }
        }
    }

    void count_value_lists(const set_counts<Big>& sets, rule_id values, set_rows& rows) {
        const std::vector<keyed_count>& before = sets.rows(n_ - 1).value_lists;
        const word longest = rows.picks.empty() ? 0 : n_ / rows.picks.front().key;
        for (word length = 1; length <= max_of<word>(longest, before.size()); ++length) {
            const word size = length <= before.size() ? before[to_size(length - 1)].key + 1 : 0;
            Big sum = length == 1 ? count(values, size) : Big();
            for (word first = 0; length > 1 && first <= layers_.cell(values, size).top_size;
                 ++first) {
                budget_.accumulate(sum, count(values, first),
                                   sets.value_lists(length - 1, size - first, n_));
            }
            rows.value_lists.push_back({size, budget_.kept(sum)});
        }
    }

    void count_groups(const set_counts<Big>& sets, set_rows& rows) {
        for (word weight = 1; weight <= n_; ++weight) {
            Big sum;
            for (word length = 1; length <= n_ / weight && !is_zero(sets.picks(weight, length));
                 ++length) {
                budget_.accumulate(sum, sets.picks(weight, length),
                                   sets.value_lists(length, n_ - length * weight, n_));
            }
            if (!is_zero(sum)) {
                rows.groups.push_back({weight, budget_.kept(sum)});
            }
        }
    }

    const layer_view& layers_;
    word n_;
    count_budget& budget_;
};

} // namespace hfset::detail
