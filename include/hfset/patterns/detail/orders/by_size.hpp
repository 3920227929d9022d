#pragma once

#include <hfset/container/detail/sharing.hpp>
#include <hfset/patterns/detail/orders/mending.hpp>
#include <hfset/sizes/detail/counts/arithmetic.hpp>
#include <hfset/sizes/detail/recipes/streams.hpp>

#include <atomic>
#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

namespace hfset::detail {

/// The order by size of an automaton's strings; docs/numberings.md defines it. A recipe is that of
/// a list of 32-bit characters.
template <on_use Use = void>
class pattern_order final : public custom_order {
    using Big = deferred<big_natural, Use>;
    using move = pattern_move<Use>;

public:
    /// `most` bounds the length, and is `huge` if it leaves no string out.
    pattern_order(const automaton<Use>& machine, word most)
        : states_(machine.states.begin(), machine.states.end()), most_(most) {}

    rule_id describe(grammar& rules) const {
        return rules.custom(*this, [&] {
            return rules.container(rule_kind::list,
                                   rules.number(big_power(32), {number_kind::character}));
        });
    }

    /// Writes a letter that leads on from `state`, and goes there.
    void write_letter(word distance, vertex& state, recipe_writer& out) const {
        const move& next = *states_[state].move_with(distance);
        out.grow(next.weight_at(next.place_of(distance)));
        out.choice(distance);
        state = next.target;
    }

    [[nodiscard]] big_natural count(word size) const override {
        const waiting_lock lock(is_locked_);
        count_up_to(size);
        return count_from({0, most_, size}).exact;
    }

    void unrank(word size, word rank, recipe_writer& out) const override {
        write_string(size, rank, out);
    }
    void unrank(word size, big_natural rank, recipe_writer& out) const override {
        write_string<Big>(size, std::move(rank), out);
    }

    big_natural rank(recipe_reader& in, word& size) const override {
        const word length = in.length();
        recipe_reader ahead = in;
        size = 0;
        for (word done = 0, state = 0; done < length; ++done) {
            const word distance = ahead.short_number();
            const move& next = *states_[to_size(state)].move_with(distance);
            size += next.weight_at(next.place_of(distance));
            state = next.target;
        }
        const waiting_lock lock(is_locked_);
        count_up_to(size);
        Big sum;
        for (rest at{0, most_, size}; at.size > 0;) {
            const word distance = in.short_number();
            at = for_each_group(at, [&](const move& next, word weight, const size_count& each) {
                const word before = next.place_of(distance) - next.first_of_weight(weight);
                sum.add_product(big_number(min_of(before, next.count_of_weight(weight))),
                                each.exact);
                return before < next.count_of_weight(weight);
            });
        }
        return sum;
    }

    word mend(recipe_reader in, recipe_writer& out) const override {
        if (states_[0].shortest == huge || states_[0].shortest > most_) {
            return huge;
        }
        const distances all = string_mender<Use>(states_, most_).mended(in);
        write(all, out);
        return all.size();
    }

private:
    using distances = distance_list<Use>;
    using layer = std::vector<deferred<size_count, Use>>;

    /// What is left of a string: where it starts, the most letters that it may have, and its size.
    struct rest {
        vertex state;
        word room;
        word size;
    };

    void write(const distances& all, recipe_writer& out) const {
        out.length(all.size());
        vertex state = 0;
        for (const word distance : all) {
            write_letter(distance, state, out);
        }
    }

    template <count_type Count>
    void write_string(word size, Count rank, recipe_writer& out) const {
        distances all;
        const waiting_lock lock(is_locked_);
        for (rest at{0, most_, size}; at.size > 0;) {
            at = for_each_group(at, [&](const move& next, word weight, const size_count& each) {
                if (try_subtract<Count>(rank, from_word<Count>(next.count_of_weight(weight)),
                                        each.as<Count>())) {
                    return false;
                }
                Count inner = take_lowest_digit<Count>(rank, each.as<Count>());
                all.push_back(next.distance_at(next.first_of_weight(weight) + saturated(rank)));
                rank = std::move(inner);
                return true;
            });
        }
        write(all, out);
    }

    /// Calls `is_wanted(move, weight, count of the rests)` for each group of first letters in
    /// order, and returns what is left after the one that is wanted.
    template <std::predicate<const move&, word, const size_count&> IsWanted>
    rest for_each_group(const rest& at, IsWanted is_wanted) const {
        const pattern_state<Use>& state = states_[at.state];
        for (word weight = 1; at.room > 0 && weight <= min_of(at.size, state.most_weight);
             ++weight) {
            for (const move& next : state.moves) {
                const rest after{next.target, at.room - 1, at.size - weight};
                if (const size_count& each = count_from(after);
                    each.in_word > 0 && is_wanted(next, weight, each)) {
                    return after;
                }
            }
        }
        return {};
    }

    [[nodiscard]] const size_count& count_from(const rest& at) const {
        return at.size <= at.room
                   ? roomy_[to_size(at.size)][at.state]
                   : tight_[to_size((at.size - at.room - 1) * (most_ + 1) + at.room)][at.state];
    }

    /// A letter takes one from the room and at least one from the size, so the excess never grows.
    void count_up_to(word size) const {
        while (roomy_.size() <= min_of(size, most_)) {
            roomy_.push_back(count_layer(roomy_.size(), roomy_.size()));
        }
        while (size > most_ && tight_.size() / (most_ + 1) < size - most_) {
            const word room = tight_.size() % (most_ + 1);
            tight_.push_back(count_layer(room, room + 1 + tight_.size() / (most_ + 1)));
        }
    }

    layer count_layer(word room, word size) const {
        layer counts;
        word words = words_;
        for (vertex state = 0; state < states_.size(); ++state) {
            Big sum = big_number(size == 0 && states_[state].is_final() ? 1 : 0);
            for_each_group(
                {state, room, size}, [&](const move& next, word weight, const size_count& each) {
                    sum.add_product(big_number(next.count_of_weight(weight)), each.exact);
                    return false;
                });
            words += sizeof(size_count) / sizeof(word) + words_for(bit_length(sum));
            require_elements(words);
            counts.push_back({saturated(sum), std::move(sum)});
        }
        words_ = words;
        return counts;
    }

    std::vector<pattern_state<Use>> states_;
    word most_;

    /// The counts grow as calls need them, under this lock.
    mutable std::atomic<deferred<int, Use>> is_locked_ = 0;
    /// By size, for a room that is no less.
    mutable std::vector<layer> roomy_;
    /// By the excess of the size over the room, and then by the room.
    mutable std::vector<layer> tight_;
    mutable word words_ = 0;
};

} // namespace hfset::detail
