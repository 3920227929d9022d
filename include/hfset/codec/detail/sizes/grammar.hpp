#pragma once

#include <hfset/codec/detail/tally.hpp>

#include <cstddef>
#include <initializer_list>
#include <string_view>

// The shape of a codec's values, without their types. It decides their sizes and their order by
// size. Start here, and then read recipe.hpp and sizing.hpp; data/detail/sizes/ counts and ranks.

namespace hfset::detail {

using rule_id = std::size_t;

inline constexpr rule_id no_rule = highest<rule_id>;

enum class rule_kind : unsigned char {
    /// One value, of size 0.
    unit,
    /// Finitely many values, of size 0.
    choice,
    /// Finitely or endlessly many numbers, each sized by its bit length.
    number,
    any_number,
    /// A value of `first` and one of `second`.
    product,
    /// A value of `first`, or else one of the sum `second`, if there is that.
    sum,
    /// Nothing, or a value of the weighted `first`.
    optional,
    /// The values of `first`: with size 1 in place of 0, larger by `amount`, or from that size up.
    weighted,
    shifted,
    window,
    /// The product `first`, which has `amount` items.
    array,
    /// Containers of the weighted `first`. The values of a map are `second`.
    list,
    set,
    multiset,
    map
};

/// What a codec describes itself to. Each function that adds a rule returns its id. They are
/// virtual, so that a program which sizes nothing compiles only the calls.
class grammar {
public:
    virtual ~grammar() = default;

    /// A shifted rule may get its part later, from `define`.
    virtual rule_id add(rule_kind kind, rule_id first = no_rule, word amount = 0) = 0;
    virtual void define(rule_id shifted, rule_id first) = 0;

    /// A choice or a number with `count` + 2^`extra_bit` values, or `count` if that is `huge`.
    template <natural W>
    rule_id leaf(rule_kind kind, const W& count, word extra_bit = huge) {
        return add_leaf(kind, put_number(count), extra_bit);
    }

    template <natural W>
    rule_id leaf(rule_kind kind, const tally<W>& count) {
        return leaf(kind, *count, count ? huge : natural_traits<W>::max_bits);
    }

    /// Marks the least and the greatest value of a number by their distances, and returns it.
    template <natural A, natural B>
    rule_id with_extremes(rule_id number, const A& least, const B& greatest) {
        add_extreme(number, put_number(least));
        add_extreme(number, put_number(greatest));
        return number;
    }

    /// For an enum whose enumerators were searched for, as some may have been missed.
    virtual void note_enum(std::string_view spelling, word found) = 0;

    /// (x, (y, z)).
    virtual rule_id product(std::initializer_list<rule_id> parts) = 0;
    virtual rule_id sum(std::initializer_list<rule_id> alternatives) = 0;
    /// Also for an optional.
    virtual rule_id container(rule_kind kind, rule_id item, rule_id values = no_rule) = 0;
    /// The product of its halves, the longer first.
    virtual rule_id array(rule_id item, word length) = 0;

    /// The rule that a shared codec has already, or `no_rule`.
    [[nodiscard]] virtual rule_id owned_by(const void* owner) const = 0;
    /// A rule has one owner, the innermost.
    virtual rule_id own(rule_id id, const void* owner) = 0;

    /// The rules that are added next need no values past this size.
    word last_size = huge;
    /// The rules hold up to this size. Past it, a count was too long to compute.
    word known_size = huge;

private:
    /// Returns how many words it has.
    template <natural W>
    std::size_t put_number(const W& n) {
        const auto words = words_of(n);
        for (std::size_t i = 0; i < words.size(); ++i) {
            put_word(words[i]);
        }
        return words.size();
    }

    virtual void put_word(word next) = 0;
    virtual void add_extreme(rule_id number, std::size_t distance_words) = 0;
    virtual rule_id add_leaf(rule_kind kind, std::size_t count_words, word extra_bit) = 0;
};

} // namespace hfset::detail
