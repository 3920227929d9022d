#pragma once

#include <hfset/natural/detail/big_natural.hpp>
#include <hfset/natural/detail/counting/tally.hpp>
#include <hfset/sizes/detail/grammar/custom_order.hpp>

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <string_view>
#include <utility>

// The shape of a codec's values, without their types. It decides their sizes and their order by
// size. Start here. Then recipes/ spells a value of a grammar, counts/ counts those of each size,
// and ranks/ numbers them.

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
    /// The values of `first`, with the size 1 in place of 0.
    weighted,
    /// The values of `first`, each larger by `shift`.
    shifted,
    /// The values of `first` from `least_size` up.
    window,
    /// Those recipes of the layout `first` that `order` takes for values.
    custom,
    /// The product `first`, which has `length` items.
    array,
    /// Containers of the weighted `first`. The values of a map are `second`.
    list,
    set,
    multiset,
    map
};

/// The distances of an `opaque` number tell nothing of the order of its values.
enum class number_kind : unsigned char { integer, character, floating, opaque };

/// What the distances of a number stand for. No size depends on it, but a check needs it to move a
/// number to its neighbour or to a power of two.
struct number_scale {
    number_kind kind = number_kind::integer;
    /// The integer at the distance 0, modulo 2^64. For characters it is 1 if NUL is left out.
    word origin = 0;
    /// How many integers lie below and above that one.
    word below = 0;
    word above = huge;
    /// The codec can make no distance that is longer.
    word bits = huge;
};

/// Its parts are earlier rules, unless it is shifted. So the counts of one size follow in order.
struct rule {
    [[nodiscard]] bool is_unordered() const noexcept {
        return kind == rule_kind::set || kind == rule_kind::multiset || kind == rule_kind::map;
    }

    /// Whether its recipes start with a length.
    [[nodiscard]] bool has_length() const noexcept {
        return kind == rule_kind::optional || kind == rule_kind::list || is_unordered();
    }

    rule_kind kind = rule_kind::unit;
    rule_id first = no_rule;
    rule_id second = no_rule;

    /// How many values a choice or a number has.
    big_natural count{};
    /// Whether it has more than that, but no code can tell.
    bool is_count_capped = false;
    word shift = 0;
    word least_size = 0;
    /// The items of an array, or the fewest of a bounded list.
    word length = 0;
    /// How often a product occurs in the array that it is a piece of.
    word copies = 0;
    /// The item of an array, or of the bounded list that this product is. The rules between a
    /// bounded list's item and itself are its pieces.
    rule_id item = no_rule;
    word most_length = 0;
    number_scale scale{};
    const custom_order* order = nullptr;

    /// It has no values past this size, or none that are needed.
    word last_size = huge;
    /// The shared codec that it describes, if any.
    const void* owner = nullptr;
};

/// The most bits of a codec's whole count that are computed. Longer ones would take seconds.
inline constexpr word whole_count_bits = word{1} << 20;

/// The value of a tally that fits its type, or needs one more bit.
template <natural W>
big_natural exact_count(const tally<W>& count) {
    HFSET_DETAIL_ASSERT(count.carries() <= 1);
    const auto low = natural_cast<big_natural>(*count);
    return count ? low : low + big_power(natural_traits<W>::max_bits);
}

/// What the search for an enum's enumerators found.
struct searched_enum {
    std::string_view spelling;
    word found;
    /// Whether there are signs of enumerators that it missed.
    bool is_doubtful;

    friend bool operator==(const searched_enum&, const searched_enum&) = default;
};

/// What a codec describes itself to. Each function that adds a rule returns its id. They are
/// virtual, so that a program which sizes nothing compiles only the calls.
class grammar {
public:
    virtual ~grammar() = default;

    /// A shifted rule may get its part later, from `define`.
    virtual rule_id add(rule next) = 0;
    virtual void define(rule_id shifted, rule_id first) = 0;

    /// Removes this rule and all later ones.
    virtual void drop_from(rule_id first) = 0;

    virtual rule_id choice(big_natural count) = 0;
    virtual rule_id number(big_natural count, const number_scale& scale = {}) = 0;
    /// Nests the parts as (x, (y, z)).
    virtual rule_id product(std::initializer_list<rule_id> parts) = 0;
    virtual rule_id sum(std::initializer_list<rule_id> alternatives) = 0;
    /// An optional, a list, a set, a multiset or a map. It weights the items itself.
    virtual rule_id container(rule_kind kind, rule_id item, rule_id values = no_rule) = 0;
    /// The product of its halves, the longer first.
    virtual rule_id array(rule_id item, word length) = 0;

    /// `describe_layout()` returns a rule, whose own sizes count for nothing. The order must
    /// outlive the grammar.
    template <std::invocable DescribeLayout>
    rule_id custom(const custom_order& order, DescribeLayout describe_layout) {
        const word outer = std::exchange(last_size, 0); // Nothing needs the counts of a layout.
        const rule_id layout = describe_layout();
        last_size = outer;
        return add({.kind = rule_kind::custom, .first = layout, .order = &order});
    }

    /// Marks the least and the greatest value of a number by their distances, and returns it.
    virtual rule_id with_extremes(rule_id number, big_natural least, big_natural greatest) = 0;
    /// A number with this count, whose first and last values are its extremes.
    virtual rule_id codes_below(const big_natural& count) = 0;
    /// Notes an enum whose enumerators were searched for, as some may have been missed.
    virtual void note_enum(const searched_enum& result) = 0;

    /// Notes that a number has values which cannot be made, the smallest of them of this size.
    void note_overflow(word size) noexcept {
        if (size <= last_size) {
            first_overflow_size = min_of(first_overflow_size, size);
        }
    }

    /// The rule that a shared codec has already, or `no_rule`.
    [[nodiscard]] virtual rule_id owned_by(const void* owner) const = 0;
    /// A rule has one owner, the innermost.
    virtual rule_id own(rule_id id, const void* owner) = 0;

    /// The rules that are added next need no values past this size.
    word last_size = huge;
    /// The rules hold up to this size. Past it, a count was too long to compute.
    word known_size = huge;

    /// Whether `check_all` will use the rules. Its numbers end where their values do, whereas the
    /// counts behind `by_size` are a stored format.
    bool is_for_check = false;
    /// No value of a lower size has a part whose code overflows its N.
    word first_overflow_size = huge;
    /// The least length at which a pattern's strings were cut off by default.
    word pattern_cutoff = huge;
};

template <class Shape>
concept has_shape = requires(const Shape& shape, grammar& rules) {
    { shape.describe_shape(rules) } -> std::same_as<rule_id>;
};

} // namespace hfset::detail
