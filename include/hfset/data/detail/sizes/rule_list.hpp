#pragma once

#include <hfset/codec/detail/sizes/grammar.hpp>
#include <hfset/container/detail/small_vector.hpp>
#include <hfset/data/detail/sizes/on_use.hpp>
#include <hfset/natural/detail/plain_natural.hpp>

#include <cstddef>
#include <initializer_list>
#include <string_view>
#include <vector>

namespace hfset::detail {

/// Its parts are earlier rules, unless it is shifted. So the counts of one size follow in order.
struct rule {
    rule_kind kind = rule_kind::unit;
    rule_id first = no_rule;
    rule_id second = no_rule;
    word amount = 0;
    /// It has no values past this size, or none that are needed.
    word last_size = huge;
    /// The shared codec that it describes, if any.
    const void* owner = nullptr;
};

/// A grammar as it is kept.
template <class Rule = rule>
class rule_list final : public grammar {
public:
    /// A least or a greatest value of a number.
    struct extreme {
        rule_id number;
        std::size_t first_word;
        std::size_t words;
    };

    struct searched_enum {
        std::string_view spelling;
        word found;
    };

    void note_enum(std::string_view spelling, word found) override {
        for (const searched_enum& known : enums) {
            if (known.spelling == spelling && known.found == found) {
                return;
            }
        }
        enums.push_back({spelling, found});
    }

    rule_id add(rule_kind kind, rule_id first, word amount) override {
        return append(kind, first, no_rule, amount);
    }

    void define(rule_id shifted, rule_id first) override { rules[shifted].first = first; }

    rule_id product(std::initializer_list<rule_id> parts) override {
        rule_id rest = no_rule;
        for (std::size_t i = parts.size(); i-- > 0;) {
            const rule_id part = parts.begin()[i];
            rest = rest == no_rule ? part : append(rule_kind::product, part, rest);
        }
        return rest == no_rule ? append(rule_kind::unit) : rest;
    }

    rule_id sum(std::initializer_list<rule_id> alternatives) override {
        rule_id rest = no_rule;
        for (std::size_t i = alternatives.size(); i-- > 0;) {
            rest = append(rule_kind::sum, alternatives.begin()[i], rest);
        }
        return rest;
    }

    /// An item that never has the size 0 is its own weighted rule.
    rule_id container(rule_kind kind, rule_id item, rule_id values) override {
        const bool is_heavy = rules[item].kind == rule_kind::shifted && rules[item].amount > 0;
        return append(kind, is_heavy ? item : append(rule_kind::weighted, item), values);
    }

    /// It takes at most two rules for each bit of the length. The amount of each is how often it
    /// fits into the whole.
    rule_id array(rule_id item, word length) override {
        rule_id shorter = length == 0 ? append(rule_kind::unit) : item;
        rule_id longer = item;
        for (unsigned bit = width_of(length); bit-- > 0;) {
            const word part = length >> bit;
            const bool is_odd = part % 2 == 1;
            const rule_id half = shorter;
            if (part > 1) {
                shorter = append(rule_kind::product, is_odd ? longer : half, half, length / part);
            }
            if (part << bit != length) {
                longer =
                    append(rule_kind::product, longer, is_odd ? longer : half, length / (part + 1));
            }
        }
        return append(rule_kind::array, shorter, no_rule, length);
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
        rules[id].owner = rules[id].owner != nullptr ? rules[id].owner : owner;
        return id;
    }

    /// A leaf's extra bit is its amount.
    [[nodiscard]] plain_natural count_of(const Rule& of_leaf) const {
        using big = on_use<plain_natural, Rule>;
        const big low = from_words<big>(word_span({words_.data() + of_leaf.first, of_leaf.second}));
        return of_leaf.amount == huge ? low : low + shift_left(from_word<big>(1), of_leaf.amount);
    }

    [[nodiscard]] word_span distance_of(const extreme& end) const {
        return word_span({words_.data() + end.first_word, end.words});
    }

    small_vector<Rule, 8> rules;
    small_vector<extreme, 4> extremes;
    small_vector<searched_enum, 1> enums;

private:
    rule_id append(rule_kind kind, rule_id first = no_rule, rule_id second = no_rule,
                   word amount = 0) {
        rules.push_back({kind, first, second, amount, last_size, nullptr});
        return rules.size() - 1;
    }

    void put_word(word next) override { words_.push_back(next); }

    void add_extreme(rule_id number, std::size_t distance_words) override {
        extremes.push_back({number, words_.size() - distance_words, distance_words});
    }

    rule_id add_leaf(rule_kind kind, std::size_t count_words, word extra_bit) override {
        return append(kind, words_.size() - count_words, count_words, extra_bit);
    }

    std::vector<word> words_;
};

} // namespace hfset::detail
