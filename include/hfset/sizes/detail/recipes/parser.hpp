#pragma once

#include <hfset/sizes/detail/grammar/rule_list.hpp>
#include <hfset/sizes/detail/recipes/builder.hpp>

#include <cstddef>

namespace hfset::detail {

/// A value inside a recipe, or the whole.
struct recipe_part {
    rule_id id;
    /// The place of the part that holds it, in the list of parts. The whole has its own.
    std::size_t holder;
    /// The place of its first word.
    std::size_t begin;
};

/// Follows untrusted words through a grammar, with a stack of its own, and writes them anew. It is
/// linear, but for sorting the items of sets. A value past `most_size` or `limits::max_elements` is
/// a limit_error, unless `most_size` is `huge`, which is for words that hfset made itself.
template <on_use Use = void>
class recipe_parser {
public:
    recipe_parser(const rule_list<Use>& shape, rule_id root, recipe_reader in, word most_size)
        : shape_(shape), in_(in), word_count_(in.words_left()) {
        in_order.bound.most = most_size;
        bool fits = enter(root, 0);
        while (fits && !open_.empty()) {
            if (const open_part top = open_.back(); top.parts_done < top.part_count) {
                fits = enter(top.parts_done % 2 == 0 ? top.even_part : top.odd_part, top.place);
            } else {
                leave();
            }
        }
        is_well_formed = fits && in_.words_left() == 0;
    }

    /// The items of its sets may be in any order.
    [[nodiscard]] bool is_value() const noexcept {
        return is_well_formed && !has_repeated_key && !has_wrong_size && !was_mended;
    }

    /// Whether the words spell the root's parts and no more. If not, the others mean nothing.
    bool is_well_formed;
    bool has_repeated_key = false;
    /// Whether a part's size lies outside those that its rule allows.
    bool has_wrong_size = false;
    /// Whether a custom order has put a value in place of a part that was none.
    bool was_mended = false;
    /// How many items the parts with a custom order count for.
    word custom_items = 0;
    /// Each before those that it holds.
    small_vector<deferred<recipe_part, Use>, 128> parts;
    /// With its sets sorted, and without the keys that repeat. Equal values have equal words here.
    recipe_builder<Use> in_order;

private:
    struct open_part {
        std::size_t place;
        word size_before;
        std::size_t words_before;
        bool had_wrong_size;
        rule_id even_part;
        rule_id odd_part;
        word part_count = 0;
        word parts_done = 0;
    };

    [[nodiscard]] std::size_t position() const noexcept { return word_count_ - in_.words_left(); }

    /// Opens a part, and takes the words that come before its own parts.
    bool enter(rule_id id, std::size_t holder) {
        const rule& r = shape_.rules[id];
        if (in_order.bound.most != huge) {
            require_elements(parts.size());
        }
        open_.push_back({parts.size(), in_order.size, in_order.words.size(), has_wrong_size,
                         r.first, r.second != no_rule ? r.second : r.first});
        parts.push_back({id, holder, position()});
        open_part& opened = open_.back();
        switch (r.kind) {
        case rule_kind::unit:
            return true;
        case rule_kind::choice:
        case rule_kind::number:
        case rule_kind::any_number:
            return in_.has_number() && take_number(r);
        case rule_kind::sum:
            return in_.words_left() > 0 && take_alternative(id, opened);
        case rule_kind::product:
        case rule_kind::weighted:
        case rule_kind::shifted:
        case rule_kind::window:
        case rule_kind::custom:
        case rule_kind::array:
            in_order.grow(r.shift);
            opened.part_count = r.kind == rule_kind::product ? 2 : 1;
            return true;
        default:
            return in_.words_left() > 0 && take_length(r, opened);
        }
    }

    bool take_number(const rule& r) {
        const word_span n = in_.number_words();
        if (r.kind != rule_kind::any_number && !less_words(n, words_of(r.count))) {
            return false;
        }
        in_order.grow(r.kind == rule_kind::choice ? 0 : n.bit_length());
        if (n.size() > 1) {
            in_order.choice(from_words<deferred<big_natural, Use>>(n));
        } else {
            in_order.choice(n[0]);
        }
        return true;
    }

    bool take_alternative(rule_id sum, open_part& opened) {
        const word index = in_.alternative();
        for (word left = index; left > 0; --left) {
            sum = shape_.rules[sum].second;
            if (sum == no_rule) {
                return false;
            }
        }
        in_order.alternative(index);
        opened.even_part = shape_.rules[sum].first;
        opened.part_count = 1;
        return true;
    }

    bool take_length(const rule& r, open_part& opened) {
        const word length = in_.length();
        if (r.is_unordered()) {
            in_order.begin_unordered();
        } else {
            in_order.length(length);
        }
        opened.part_count = saturating_multiply(length, r.kind == rule_kind::map ? 2 : 1);
        return r.kind != rule_kind::optional || length <= 1;
    }

    /// Closes the innermost part, all of whose own are done.
    void leave() {
        const open_part done = open_.back();
        open_.pop_back();
        const rule& r = shape_.rules[parts[done.place].id];
        if (r.kind == rule_kind::weighted) {
            in_order.weigh(done.size_before);
        } else if (r.is_unordered() && !in_order.end_unordered(r.kind)) {
            has_repeated_key = true;
        } else if (r.kind == rule_kind::custom) {
            mend(*r.order, done);
        }
        const word size = in_order.size - done.size_before;
        has_wrong_size = has_wrong_size || size < r.least_size || size > r.last_size;
        if (!open_.empty()) {
            count_part(open_.back());
        }
    }

    void mend(const custom_order& order, const open_part& done) {
        deferred<recipe_words, Use>& words = in_order.words;
        deferred<recipe_words, Use> given;
        given.replace(0, 0, words.begin() + done.words_before, words.size() - done.words_before);
        words.resize(done.words_before, 0);
        in_order.size = done.size_before;
        const word items = order.mend({given.begin(), given.end()}, in_order);
        if (items == huge) {
            words.replace(words.size(), 0, given.begin(), given.size());
        }
        has_wrong_size = done.had_wrong_size || items == huge;
        custom_items = saturating_add(custom_items, items);
        was_mended = was_mended || words.size() - done.words_before != given.size() ||
                     std::is_neq(compare_words(given.begin(), words.begin() + done.words_before,
                                               given.size()));
    }

    void count_part(open_part& holder) {
        const rule& r = shape_.rules[parts[holder.place].id];
        const bool is_key = r.kind != rule_kind::map || holder.parts_done % 2 == 0;
        ++holder.parts_done;
        if (r.is_unordered() && is_key) {
            // Each key weighs at least 1, but adds to the size only when all are known.
            const word keys = r.kind == rule_kind::map ? holder.parts_done / 2 : holder.parts_done;
            if (keys > in_order.bound.most) {
                throw_too_large_size(keys, in_order.bound.most);
            }
            in_order.end_key();
        }
        if (r.is_unordered() && (r.kind != rule_kind::map || !is_key)) {
            in_order.end_entry();
        }
    }

    const rule_list<Use>& shape_;
    recipe_reader in_;
    std::size_t word_count_;
    small_vector<open_part, 32> open_;
};

} // namespace hfset::detail
