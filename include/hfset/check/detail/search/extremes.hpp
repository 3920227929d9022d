#pragma once

#include <hfset/data/detail/sizes/order.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

// Small values that hold the least or the greatest of a number in a grammar.

namespace hfset::detail {

struct sized_recipe {
    word size;
    std::vector<word> words;
    bool is_tried = false;
};

/// They are taken by size, smaller first. For each number, it follows the shortest way from the
/// root, and puts the k-th smallest value into each part beside that way. So INT_MIN comes with 0,
/// with -1 and with 1.
template <std::same_as<plain_natural> Big>
class extreme_values {
public:
    static constexpr word surroundings = 10;

    explicit extreme_values(size_tables<Big>& tables) noexcept : tables_(tables) {}

    /// There are none before this. The parts beside the way are no larger than `most`.
    void gather(word most) {
        most_ = min_of(most, size_limit());
        find_ways();
        for (const auto& end : tables_.shape().extremes) {
            const Big distance = from_words<Big>(tables_.shape().distance_of(end));
            for (word k = 0; k < surroundings; ++k) {
                sized_recipe value{bit_length(distance), {}};
                spell_number(distance, [&](word next) { value.words.push_back(next); });
                if (make_whole(end.number, k, value)) {
                    left_.push_back(std::move(value));
                }
            }
        }
        // A heap sort is the quickest to compile.
        std::partial_sort(left_.begin(), left_.end(), left_.end(),
                          [](const sized_recipe& a, const sized_recipe& b) {
                              return is_after(a, b.size, b.words);
                          });
        for (std::size_t i = 1; i < left_.size(); ++i) {
            left_[i - 1].is_tried = !is_after(left_[i - 1], left_[i].size, left_[i].words);
        }
    }

    /// Marks this value as tried, if it is among them, and drops those that are smaller.
    void strike_out(word size, const recipe& words) {
        while (!left_.empty() && left_.back().size < size) {
            left_.pop_back();
        }
        if (!left_.empty() && left_.back().size == size) {
            const std::span<const word> all(words.begin(), words.size());
            sized_recipe* at =
                std::partition_point(left_.begin(), left_.end(), [&](const sized_recipe& other) {
                    return is_after(other, size, all);
                });
            for (; at != left_.end() && at->words.size() == all.size() &&
                   std::equal(words.begin(), words.end(), at->words.data());
                 ++at) {
                at->is_tried = true;
            }
        }
    }

    /// The next that is not tried, if its size is at most this.
    const sized_recipe* take(word most) {
        while (!left_.empty() && left_.back().size <= most) {
            left_.pop_back();
            if (!left_.end()->is_tried) {
                return left_.end();
            }
        }
        return nullptr;
    }

private:
    struct way {
        rule_id whole = no_rule;
        bool is_second = false;
    };

    [[nodiscard]] const rule& rule_at(rule_id id) const noexcept {
        return tables_.shape().rules[id];
    }

    void find_ways() {
        ways_.resize(tables_.shape().rules.size(), {});
        std::vector<rule_id> queue{tables_.root()};
        for (std::size_t i = 0; i < queue.size(); ++i) {
            const rule& r = rule_at(queue[i]);
            for (const bool is_second : {false, true}) {
                const rule_id part = is_second ? r.second : r.first;
                if (r.kind >= rule_kind::product && part != no_rule && part != tables_.root() &&
                    ways_[part].whole == no_rule) {
                    ways_[part] = {queue[i], is_second};
                    queue.push_back(part);
                }
            }
        }
    }

    /// Length goes before content, since most recipes of one size differ in it.
    static bool is_after(const sized_recipe& a, word size, std::span<const word> words) {
        if (a.size != size) {
            return a.size > size;
        }
        if (a.words.size() != words.size()) {
            return a.words.size() > words.size();
        }
        const word* const first = a.words.data();
        return std::lexicographical_compare(words.data(), words.data() + words.size(), first,
                                            first + words.size());
    }

    /// Turns a value of a part into one of the root, if there is such a value.
    bool make_whole(rule_id id, word k, sized_recipe& value) {
        for (; value.size <= rule_at(id).last_size; id = ways_[id].whole) {
            if (id == tables_.root() || ways_[id].whole == no_rule || !wrap(ways_[id], k, value)) {
                return id == tables_.root();
            }
        }
        return false;
    }

    bool wrap(way up, word k, sized_recipe& value) {
        const rule& r = rule_at(up.whole);
        word& size = value.size;
        std::vector<word>& words = value.words;
        const bool is_pair = r.kind == rule_kind::product || r.kind == rule_kind::map;
        if (is_pair && !add_small(up.is_second ? r.first : r.second, k, up.is_second, value)) {
            return false;
        }
        switch (r.kind) {
        case rule_kind::product:
        case rule_kind::array:
            return true;
        case rule_kind::sum:
            up.is_second ? void(++words.front()) : void(words.insert(words.begin(), 0));
            return true;
        case rule_kind::weighted:
            size = max_of<word>(size, 1);
            return true;
        case rule_kind::shifted:
            size = saturating_add(size, r.amount);
            return true;
        case rule_kind::window:
            return size >= r.amount;
        case rule_kind::list:
            return add_small(up.whole, k, true, value) && ++words.front() > 0;
        default: // An optional, a set or a map of this one item.
            words.insert(words.begin(), 1);
            return true;
        }
    }

    /// Adds a rule's k-th value. If it has too few, they start again.
    bool add_small(rule_id id, word k, bool goes_first, sized_recipe& value) {
        word rank = k;
        for (word size = 0, last = most_; size <= last; ++size) {
            tables_.grow_to(size);
            if (is_among(rank, tables_.layers().template count<word>(id, size))) {
                recipe words;
                word array_items = 0;
                unranker<on_use<word, Big>>(tables_.layers(), words, array_items)
                    .run(id, {size, rank});
                value.size += size;
                value.words.insert(goes_first ? value.words.begin() : value.words.end(),
                                   words.begin(), words.end());
                return true;
            }
            last = rank < k ? min_of(last, size + surroundings) : last;
        }
        return rank < k && add_small(id, k % (k - rank), goes_first, value);
    }

    size_tables<Big>& tables_;
    word most_ = 0;
    /// For each rule, the last step of a shortest way to it.
    small_vector<way, 16> ways_;
    /// Larger first. A repeat counts as tried.
    small_vector<sized_recipe, 1> left_;
};

} // namespace hfset::detail
