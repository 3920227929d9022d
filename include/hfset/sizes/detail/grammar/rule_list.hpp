#pragma once

#include <hfset/container/detail/vectors.hpp>
#include <hfset/sizes/detail/grammar/grammar.hpp>

#include <cstddef>
#include <initializer_list>
#include <utility>

namespace hfset::detail {

/// A grammar as it is kept.
template <on_use = void>
class rule_list final : public grammar {
public:
    /// A least or a greatest value of a number.
    struct extreme {
        rule_id number;
        big_natural distance;
    };

    HFSET_DETAIL_COLD rule_id add(rule next) override {
        HFSET_DETAIL_ASSERT(next.first == no_rule || next.first < rules.size());
        HFSET_DETAIL_ASSERT(next.second == no_rule || next.second < rules.size());
        next.last_size = last_size;
        rules.push_back(std::move(next));
        return rules.size() - 1;
    }

    void define(rule_id shifted, rule_id first) override {
        HFSET_DETAIL_ASSERT(rules[shifted].shift > 0 && rules[shifted].first == no_rule);
        rules[shifted].first = first;
    }

    HFSET_DETAIL_COLD void drop_from(rule_id first) override {
        while (rules.size() > first) {
            rules.pop_back();
        }
        while (!extremes.empty() && extremes.back().number >= first) {
            extremes.pop_back();
        }
    }

    HFSET_DETAIL_COLD rule_id choice(big_natural count) override {
        return add({.kind = rule_kind::choice, .count = std::move(count)});
    }

    HFSET_DETAIL_COLD rule_id number(big_natural count, const number_scale& scale) override {
        return add({.kind = rule_kind::number, .count = std::move(count), .scale = scale});
    }

    HFSET_DETAIL_COLD rule_id product(std::initializer_list<rule_id> parts) override {
        if (parts.size() == 0) {
            return add({rule_kind::unit});
        }
        rule_id rest = parts.end()[-1];
        for (std::size_t i = parts.size() - 1; i-- > 0;) {
            rest = add({rule_kind::product, parts.begin()[i], rest});
        }
        return rest;
    }

    HFSET_DETAIL_COLD rule_id sum(std::initializer_list<rule_id> alternatives) override {
        rule_id rest = no_rule;
        for (std::size_t i = alternatives.size(); i-- > 0;) {
            rest = add({rule_kind::sum, alternatives.begin()[i], rest});
        }
        return rest;
    }

    /// An item that never has the size 0 is its own weighted rule.
    HFSET_DETAIL_COLD rule_id container(rule_kind kind, rule_id item, rule_id values) override {
        return add({kind, rules[item].shift > 0 ? item : add({rule_kind::weighted, item}), values});
    }

    /// It takes at most two rules for each bit of the length.
    HFSET_DETAIL_COLD rule_id array(rule_id item, word length) override {
        const auto piece = [&](rule_id first, rule_id second, word items) {
            return add({.kind = rule_kind::product,
                        .first = first,
                        .second = second,
                        .copies = length / items});
        };
        rule_id shorter = length == 0 ? add({rule_kind::unit}) : item;
        rule_id longer = item;
        for (unsigned bit = width_of(length); bit-- > 0;) {
            const word items = length >> bit;
            const rule_id half = shorter;
            const rule_id other_half = items % 2 == 1 ? longer : half;
            if (items > 1) {
                shorter = piece(other_half, half, items);
            }
            if (items << bit != length) {
                longer = piece(longer, other_half, items + 1);
            }
        }
        return add({.kind = rule_kind::array, .first = shorter, .length = length, .item = item});
    }

    HFSET_DETAIL_COLD rule_id with_extremes(rule_id number, big_natural least,
                                            big_natural greatest) override {
        extremes.push_back({number, std::move(least)});
        extremes.push_back({number, std::move(greatest)});
        return number;
    }

    HFSET_DETAIL_COLD rule_id codes_below(const big_natural& count) override {
        const rule_id id = number(count, {});
        return is_zero(count) ? id : with_extremes(id, {}, predecessor(count));
    }

    HFSET_DETAIL_COLD void note_enum(const searched_enum& result) override {
        for (const searched_enum& known : enums) {
            if (known == result) {
                return;
            }
        }
        enums.push_back(result);
    }

    [[nodiscard]] rule_id owned_by(const void* owner) const override {
        for (rule_id id = rules.size(); id-- > 0;) {
            if (rules[id].owner == owner && rules[id].last_size == last_size) {
                return id;
            }
        }
        return no_rule;
    }

    rule_id own(rule_id id, const void* owner) override {
        if (rules[id].owner == nullptr) {
            rules[id].owner = owner;
        }
        return id;
    }

    small_vector<rule, 8> rules;
    small_vector<extreme, 4> extremes;
    small_vector<searched_enum, 1> enums;
};

} // namespace hfset::detail
