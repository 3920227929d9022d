#pragma once

#include <hfset/sizes/detail/counts/arithmetic.hpp>
#include <hfset/sizes/detail/grammar/rule_list.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

// A *layer* holds a grammar's counts for one size.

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

struct size_cell {
    size_count count;
    /// The greatest size so far that has values.
    word top_size = 0;
    std::unique_ptr<set_rows> rows;
};

/// The layers so far. Each has a cell for each rule, and then one for all values up to its size.
class layer_view {
public:
    layer_view(const rule* all_rules, std::size_t rule_count,
               const size_cell* const* layers) noexcept
        : rules(all_rules), rule_count_(rule_count), layers_(layers) {}

    [[nodiscard]] const size_cell& cell(rule_id id, word size) const noexcept {
        return layers_[size][id];
    }

    template <count_type Count>
    [[nodiscard]] const Count& count(rule_id id, word size) const noexcept {
        return cell(id, size).count.as<Count>();
    }

    template <count_type Count>
    [[nodiscard]] const Count& up_to(word size) const noexcept {
        return count<Count>(rule_count_, size);
    }

    const rule* rules;

private:
    std::size_t rule_count_;
    const size_cell* const* layers_;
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

} // namespace hfset::detail
