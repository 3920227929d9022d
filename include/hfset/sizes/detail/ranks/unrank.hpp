#pragma once

#include <hfset/sizes/detail/ranks/splits.hpp>
#include <hfset/sizes/detail/recipes/recipe.hpp>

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
    unranker(const layer_view& layers, deferred<recipe<>, Count>& out, word& array_items) noexcept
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
            case rule_kind::sum: {
                word index = 0;
                for (; try_subtract(value.rank, counts(r->first)(value.size)); ++index) {
                    r = &layers_.rules[r->second];
                }
                out_.put_alternative(index);
                break;
            }
            case rule_kind::optional:
                out_.put_length(value.size == 0 ? 0 : 1);
                if (value.size == 0) {
                    return;
                }
                break;
            case rule_kind::weighted:
                if (value.size == 1 && !try_subtract(value.rank, counts(r->first)(0))) {
                    value.size = 0;
                }
                break;
            case rule_kind::shifted:
                value.size -= r->shift;
                break;
            case rule_kind::window:
                break;
            case rule_kind::custom:
                return put_custom(*r->order, std::move(value));
            case rule_kind::array:
                array_items_ = saturating_add(array_items_, r->length);
                require_elements(array_items_);
                break;
            case rule_kind::list:
                return split_list(id, std::move(value));
            default:
                return out_.put_length(
                    layers_.sets().split(layers_, id, std::move(value), waiting_));
            }
            id = r->first;
        }
    }

    /// The numbers of a size start at 2^(size - 1), and the choices at 0.
    HFSET_DETAIL_ALWAYS_INLINE void put_distance(const size_rank<Count>& number) {
        if (std::same_as<Count, word> && number.size <= word_bits) [[likely]] {
            const word first = number.size == 0 ? 0 : word{1} << (number.size - 1);
            out_.put_number(first + saturated(number.rank));
        } else {
            put_long_distance(number);
        }
    }

    HFSET_DETAIL_NEVER_INLINE void put_long_distance(const size_rank<Count>& number) {
        const big_natural first = number.size == 0 ? big_natural() : big_power(number.size - 1);
        out_.put_number(first + natural_cast<big_natural>(number.rank));
    }

    HFSET_DETAIL_NEVER_INLINE void put_custom(const custom_order& order, size_rank<Count> value) {
        deferred<recipe_builder<>, Count> words;
        words.bound.most = huge;
        order.unrank(value.size, std::move(value.rank), words);
        out_.append(words.reader());
    }

    void split_list(rule_id id, size_rank<Count> list) {
        const rule_id item = layers_.rules[id].first;
        const std::size_t start = waiting_.size();
        while (list.size > 0) {
            waiting_.push_back({item, split_pair(list, counts(item), counts(id))});
        }
        out_.put_length(waiting_.size() - start);
        std::reverse(waiting_.begin() + start, waiting_.end());
    }

    layer_view layers_;
    deferred<recipe<>, Count>& out_;
    word& array_items_;
    waiting_parts<Count> waiting_;
};

/// Appends the recipe of a rule's value. The layers reach its size.
template <count_type Count>
HFSET_DETAIL_ALWAYS_INLINE void unrank_recipe(const layer_view& layers, rule_id id,
                                              size_rank<Count> value,
                                              deferred<recipe<>, Count>& out) {
    word array_items = 0;
    unranker<Count>(layers, out, array_items).run(id, std::move(value));
}

} // namespace hfset::detail
