#pragma once

#include <hfset/data/detail/sizes/recipe_builder.hpp>
#include <hfset/data/detail/sizes/set_order.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <utility>

namespace hfset::detail {

/// From a size and a rank to a recipe. The parts that wait lie on a stack of its own.
template <count_type Count>
class unranker {
public:
    /// `array_items` counts those that are in the recipe. No size bounds them.
    unranker(const layer_view& layers, recipe& out, word& array_items) noexcept
        : layers_(layers), out_(out), array_items_(array_items) {}

    void run(rule_id id, size_rank<Count> value) {
        for (;; waiting_.pop_back()) {
            descend(id, std::move(value));
            if (waiting_.empty()) {
                return;
            }
            id = waiting_.back().id;
            value = std::move(waiting_.back().value);
        }
    }

private:
    struct part {
        rule_id id;
        size_rank<Count> value;
    };

    [[nodiscard]] rule_counts<Count> counts(rule_id id) const noexcept { return {layers_, id}; }

    /// Follows first parts down, and leaves the others waiting.
    HFSET_DETAIL_ALWAYS_INLINE void descend(rule_id id, size_rank<Count> value) {
        for (;;) {
            if constexpr (!std::same_as<Count, word>) {
                if (auto rank = saturated(value.rank); rank < short_ranks) {
                    return unranker<decltype(rank)>(layers_, out_, array_items_)
                        .run(id, {value.size, rank});
                }
            }
            const rule* r = &layers_.rules[id];
            switch (r->kind) {
            case rule_kind::unit:
                return;
            case rule_kind::choice:
            case rule_kind::number:
            case rule_kind::any_number:
                return put_distance(value);
            case rule_kind::product: {
                size_rank<Count> first = split_pair(value, counts(r->first), counts(r->second));
                waiting_.push_back({r->second, std::exchange(value, std::move(first))});
                break;
            }
            case rule_kind::sum:
                out_.push_back(0);
                for (; !is_among(value.rank, counts(r->first)(value.size)); ++out_.back()) {
                    r = &layers_.rules[r->second];
                }
                break;
            case rule_kind::optional:
                out_.push_back(value.size == 0 ? 0 : 1);
                if (value.size == 0) {
                    return;
                }
                break;
            case rule_kind::weighted:
                value.size -=
                    value.size == 1 && is_among(value.rank, counts(r->first)(0)) ? 1U : 0U;
                break;
            case rule_kind::shifted:
                value.size -= r->amount;
                break;
            case rule_kind::window:
                break;
            case rule_kind::array:
                require_elements(array_items_ = saturating_add(array_items_, r->amount));
                break;
            case rule_kind::list:
                return split_list(id, std::move(value));
            default:
                return split_set(id, std::move(value));
            }
            id = r->first;
        }
    }

    HFSET_DETAIL_ALWAYS_INLINE void put_distance(const size_rank<Count>& number) {
        if constexpr (std::same_as<Count, word>) {
            if (number.size < word_bits) {
                return out_.push_back(number.rank + (word{1} << number.size >> 1));
            }
        }
        put_long_distance(number);
    }

    void put_long_distance(const size_rank<Count>& number) {
        const auto put = [this](word next) { out_.push_back(next); };
        if (number.size == 0) {
            spell_number(number.rank, put);
        } else if (number.size <= word_bits) {
            spell_number(saturated(number.rank) + (word{1} << (number.size - 1)), put);
        } else {
            spell_number(natural_cast<plain_natural>(number.rank) +
                             shift_left(from_word<plain_natural>(1), number.size - 1),
                         put);
        }
    }

    void split_list(rule_id id, size_rank<Count> list) {
        const rule_id item = layers_.rules[id].first;
        const std::size_t start = waiting_.size();
        while (list.size > 0) {
            waiting_.push_back({item, split_pair(list, counts(item), counts(id))});
        }
        out_.push_back(waiting_.size() - start);
        std::reverse(waiting_.begin() + start, waiting_.end());
    }

    HFSET_DETAIL_NEVER_INLINE void split_set(rule_id id, size_rank<Count> set) {
        const rule& r = layers_.rules[id];
        typename set_order<Count>::entry_list entries;
        set_order<Count>(layers_, id).unrank(std::move(set), entries);
        out_.push_back(entries.size());
        for (; !entries.empty(); entries.pop_back()) {
            if (r.kind == rule_kind::map) {
                waiting_.push_back({r.second, std::move(entries.back().value)});
            }
            waiting_.push_back({r.first, std::move(entries.back().key)});
        }
    }

    layer_view layers_;
    recipe& out_;
    word& array_items_;
    small_vector<part, 32> waiting_;
};

} // namespace hfset::detail
