#pragma once

#include <hfset/container/detail/vectors.hpp>
#include <hfset/natural/detail/counting/heights.hpp>
#include <hfset/sizes/detail/counts/sets.hpp>
#include <hfset/sizes/detail/ranks/splits.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

// A set, a multiset or a map is its lightest group and a rest. Those with a heavier lightest key
// come first, so a rest has the same rank as a container of its own. docs/numberings.md has the
// whole order.

namespace hfset::detail {

/// In a set, the value has the size and the rank 0.
template <count_type Count>
struct ranked_entry {
    size_rank<Count> key;
    size_rank<Count> value;
};

template <count_type Count>
class set_order {
    using entry = ranked_entry<Count>;

public:
    using entry_list = small_vector<entry, 16>;

    set_order(const layer_view& layers, rule_id id)
        : sets_(layers, id), keys_{layers, layers.rules[id].first},
          values_{layers, layers.rules[id].second} {}

    /// Appends the entries, ascending.
    void unrank(size_rank<Count> set, entry_list& entries) const {
        while (set.size > 0) {
            const std::vector<keyed_count>& tails = sets_.rows(set.size).tails;
            const auto tail =
                std::partition_point(tails.begin(), tails.end(), [&](const keyed_count& next) {
                    return !(set.rank < next.count.as<Count>());
                });
            const word weight = tail->key;
            if (tail != tails.begin()) {
                set.rank = std::move(set.rank) - tail[-1].count.template as<Count>();
            }
            word size = weight;
            while (try_subtract(set.rank, sets_.group(weight, size),
                                sets_.heavier(weight, set.size - size))) {
                size += is_map() ? 1 : weight;
            }
            set.size -= size;
            Count rest = take_lowest_digit(set.rank, sets_.heavier(weight, set.size));
            unrank_group(weight, {size, std::exchange(set.rank, std::move(rest))}, entries);
        }
    }

    /// The entries come in any order, and only those of a multiset repeat. They are overwritten.
    [[nodiscard]] size_rank<Count> rank(std::span<entry> entries) const {
        std::sort(entries.begin(), entries.end(), [](const entry& a, const entry& b) {
            return a.key.size != b.key.size ? a.key.size < b.key.size : a.key.rank < b.key.rank;
        });
        size_rank<Count> set{};
        while (!entries.empty()) {
            const word weight = entries.back().key.size;
            std::size_t start = entries.size() - 1;
            while (start > 0 && entries[start - 1].key.size == weight) {
                --start;
            }
            const size_rank<Count> group = rank_group(weight, entries.subspan(start));
            entries = entries.first(start);
            add_product(set.rank, group.rank, sets_.heavier(weight, set.size));
            set.size += group.size;
            add_count(set.rank, sets_.heavier(weight, set.size));
            for (word size = weight; size < group.size; size += is_map() ? 1 : weight) {
                add_product(set.rank, sets_.group(weight, size),
                            sets_.heavier(weight, set.size - size));
            }
        }
        return set;
    }

private:
    [[nodiscard]] bool is_map() const noexcept { return sets_.kind == rule_kind::map; }

    /// The least that the rank of a group's i-th key can be.
    [[nodiscard]] Count least_key(word i) const {
        return from_word<Count>(sets_.kind == rule_kind::multiset ? 0 : i);
    }

    /// Less `least_key`, the ranks of a group's keys are heights up to this.
    [[nodiscard]] Count top_height(word weight, word length) const {
        return predecessor(keys_(weight)) - least_key(length - 1);
    }

    [[nodiscard]] auto value_lists(word length, word group_size) const noexcept {
        return [=, this](word size) -> const Count& {
            return sets_.value_lists(length, size, group_size);
        };
    }

    void unrank_group(word weight, size_rank<Count> group, entry_list& entries) const {
        word length = is_map() ? 1 : group.size / weight;
        const auto lists = [&]() -> const Count& {
            return sets_.value_lists(length, group.size - length * weight, group.size);
        };
        while (is_map() && try_subtract(group.rank, sets_.picks(weight, length), lists())) {
            ++length;
        }
        size_rank<Count> values{group.size - length * weight,
                                is_map() ? take_lowest_digit(group.rank, lists()) : Count()};
        if (length == 1) {
            entries.push_back({{weight, std::move(group.rank)}, std::move(values)});
            return;
        }
        small_vector<Count, 16> heights;
        heights.resize(to_size(length), Count());
        unrank_heights<Count>(std::move(group.rank), top_height(weight, length), heights);
        for (std::size_t i = 0; i < length; ++i) {
            entries.push_back(
                {{weight, heights[i] + least_key(i)},
                 is_map() && i + 1 < length
                     ? split_pair(values, values_, value_lists(length - i - 1, group.size))
                     : values});
        }
    }

    [[nodiscard]] size_rank<Count> rank_group(word weight, std::span<entry> entries) const {
        const word length = entries.size();
        word size = length * weight;
        for (const entry& next : entries) {
            size += next.value.size;
        }
        Count keys = rank_keys(weight, entries);
        if (!is_map()) {
            return {size, std::move(keys)};
        }
        size_rank<Count> values = std::move(entries.back().value);
        for (std::size_t i = entries.size() - 1; i-- > 0;) {
            join_pair(entries[i].value, values, values_, value_lists(length - i - 1, size));
        }
        add_product(values.rank, keys, sets_.value_lists(length, values.size, size));
        for (word fewer = 1; fewer < length; ++fewer) {
            add_product(values.rank, sets_.picks(weight, fewer),
                        sets_.value_lists(fewer, size - fewer * weight, size));
        }
        return {size, std::move(values.rank)};
    }

    [[nodiscard]] Count rank_keys(word weight, std::span<entry> entries) const {
        if (entries.size() == 1) {
            return std::move(entries[0].key.rank);
        }
        if constexpr (std::same_as<Count, word>) {
            if (sets_.picks(weight, entries.size()) >= short_ranks) {
                return huge; // It is ranked again in bignums.
            }
        }
        small_vector<Count, 16> heights;
        for (entry& next : entries) {
            heights.push_back(std::move(next.key.rank) - least_key(heights.size()));
        }
        return rank_heights<Count>(top_height(weight, entries.size()), heights);
    }

    set_counts<Count> sets_;
    rule_counts<Count> keys_;
    rule_counts<Count> values_;
};

template <on_use Use = void>
class set_arithmetic final : public set_engine {
public:
    big_natural count(const layer_view& layers, rule_id id, word size, count_budget& budget,
                      size_cell& cell) const override {
        const auto rows = std::make_shared<deferred<set_rows, Use>>();
        cell.rows = rows;
        return size == 0 ? big_number(1)
                         : set_counter<Use>(layers, size, budget).count_sets(id, *rows);
    }

    word split(const layer_view& layers, rule_id id, size_rank<word> set,
               waiting_parts<word>& parts) const override {
        return push_entries<deferred<word, Use>>(layers, id, set, parts);
    }

    word split(const layer_view& layers, rule_id id, size_rank<big_natural> set,
               waiting_parts<big_natural>& parts) const override {
        return push_entries<deferred<big_natural, Use>>(layers, id, set, parts);
    }

private:
    template <count_type Count>
    static word push_entries(const layer_view& layers, rule_id id, size_rank<Count>& set,
                             waiting_parts<Count>& parts) {
        const rule& r = layers.rules[id];
        typename set_order<Count>::entry_list entries;
        set_order<Count>(layers, id).unrank(std::move(set), entries);
        const word keys = entries.size();
        for (; !entries.empty(); entries.pop_back()) {
            if (r.kind == rule_kind::map) {
                parts.push_back({r.second, std::move(entries.back().value)});
            }
            parts.push_back({r.first, std::move(entries.back().key)});
        }
        return keys;
    }
};

template <on_use Use = void>
inline constexpr set_arithmetic<Use> with_sets{};

} // namespace hfset::detail
