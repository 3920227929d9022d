#pragma once

#include <hfset/sizes/detail/counts/tables.hpp>
#include <hfset/sizes/detail/ranks/unrank.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

// Small values that hold the least or the greatest of a number in a grammar.

namespace hfset::detail {

template <on_use Use = void>
struct sized_recipe {
    word size = 0;
    recipe<Use> value;
};

/// Puts a number into a value of the root. It follows the shortest way from the root to that
/// number, and puts the k-th smallest value into each part beside that way.
template <on_use Use = void>
class surroundings {
    using tables = size_tables<deferred<big_natural, Use>>;

public:
    /// How many surroundings each number gets, so that INT_MIN comes with 0, with -1 and with 1.
    static constexpr word count = 10;

    /// No part beside a way is larger than `most`.
    HFSET_DETAIL_COLD surroundings(tables& counts, word most) : tables_(counts), most_(most) {
        ways_.resize(tables_.shape().rules.size(), {});
        small_vector<rule_id, 16> queue;
        queue.push_back(tables_.root());
        for (std::size_t i = 0; i < queue.size(); ++i) {
            const rule& r = rule_at(queue[i]);
            for (const bool is_second : {false, true}) {
                const rule_id part = is_second ? r.second : r.first;
                if (part != no_rule && part != tables_.root() && ways_[part].whole == no_rule) {
                    ways_[part] = {queue[i], is_second};
                    queue.push_back(part);
                }
            }
        }
    }

    /// Turns a value of the rule `id` into one of the root. Returns false if there is none.
    bool make_whole(rule_id id, word k, sized_recipe<Use>& part) {
        for (; part.size <= rule_at(id).last_size; id = ways_[id].whole) {
            if (id == tables_.root() || ways_[id].whole == no_rule || !wrap(ways_[id], k, part)) {
                return id == tables_.root();
            }
        }
        return false;
    }

private:
    struct way {
        rule_id whole = no_rule;
        bool is_second = false;
    };

    [[nodiscard]] const rule& rule_at(rule_id id) const noexcept {
        return tables_.shape().rules[id];
    }

    /// Turns a part into the value that holds it, one step nearer the root. Returns false if that
    /// has no value for its other part, or would be smaller than its rule allows.
    HFSET_DETAIL_COLD bool wrap(way up, word k, sized_recipe<Use>& part) {
        const rule& r = rule_at(up.whole);
        const bool is_pair = r.kind == rule_kind::product || r.kind == rule_kind::map;
        sized_recipe<Use> other;
        if ((is_pair && !find_small(up.is_second ? r.first : r.second, k, other)) ||
            (r.kind == rule_kind::list && !find_small(up.whole, k, other))) {
            return false;
        }
        recipe_reader inner = part.value.reader();
        recipe_reader beside = other.value.reader();
        recipe<Use> whole;
        if (r.kind == rule_kind::sum) {
            whole.put_alternative(up.is_second ? inner.alternative() + 1 : 0);
        } else if (r.kind == rule_kind::list) {
            whole.put_length(beside.length() + 1);
        } else if (r.has_length()) {
            whole.put_length(1);
        }
        const bool goes_last = up.is_second || r.kind == rule_kind::list;
        whole.append(goes_last ? beside : inner);
        whole.append(goes_last ? inner : beside);
        part.value = std::move(whole);
        part.size = saturating_add(part.size + other.size, r.shift);
        if (r.kind == rule_kind::weighted) {
            part.size = max_of<word>(part.size, 1);
        }
        return part.size >= r.least_size;
    }

    /// Finds a rule's k-th value. If it has too few, they start again.
    HFSET_DETAIL_COLD bool find_small(rule_id id, word k, sized_recipe<Use>& found) {
        word rank = k;
        for (word size = 0, last = most_; size <= last; ++size) {
            tables_.grow_to(size);
            if (!try_subtract(rank, tables_.layers().template count<word>(id, size))) {
                found.size = size;
                unrank_recipe<deferred<word, Use>>(tables_.layers(), id, {size, rank}, found.value);
                return true;
            }
            if (rank < k) {
                // The rule has values, so few more sizes are worth counting.
                last = min_of(last, size + count);
            }
        }
        return rank < k && find_small(id, k % (k - rank), found);
    }

    tables& tables_;
    word most_;
    /// For each rule, the last step of a shortest way to it.
    small_vector<way, 16> ways_;
};

/// The extremes that are still to be tried, by size. Some may be equal.
template <on_use Use = void>
class extreme_values {
public:
    /// No part beside an extreme number is larger than `most`.
    HFSET_DETAIL_COLD void gather(size_tables<deferred<big_natural, Use>>& tables, word most) {
        surroundings<Use> around(tables, min_of(most, size_limit()));
        for (const auto& [number, distance] : tables.shape().extremes) {
            for (word k = 0; k < around.count; ++k) {
                sized_recipe<Use> next{bit_length(distance), {}};
                next.value.put_number(distance);
                if (around.make_whole(number, k, next)) {
                    order_.push_back(min_of(next.size, low_mask(32)) << 32 | all_.size());
                    all_.push_back(std::move(next));
                }
            }
        }
        std::partial_sort(order_.begin(), order_.end(), order_.end());
    }

    /// The next, or null if none has a size of at most this.
    const sized_recipe<Use>* take(word most) {
        if (taken_ == order_.size()) {
            return nullptr;
        }
        const sized_recipe<Use>& next = all_[to_size(order_[taken_] & low_mask(32))];
        taken_ += next.size <= most ? 1 : 0;
        return next.size <= most ? &next : nullptr;
    }

private:
    small_vector<sized_recipe<Use>, 1> all_;
    /// For each its size above its index, ascending.
    recipe_words order_;
    std::size_t taken_ = 0;
};

} // namespace hfset::detail
