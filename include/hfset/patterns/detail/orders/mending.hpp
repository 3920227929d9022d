#pragma once

#include <hfset/container/detail/vectors.hpp>
#include <hfset/patterns/detail/orders/moves.hpp>
#include <hfset/sizes/detail/recipes/streams.hpp>

#include <utility>
#include <vector>

namespace hfset::detail {

template <on_use Use = void>
using distance_list = small_vector<deferred<word, Use>, 128>;

/// Makes a string that matches of any list of 32-bit numbers. Each that is a fitting letter stays,
/// and each other picks one. The simplest end follows.
template <on_use Use = void>
class string_mender {
public:
    /// Some string of at most `most` letters matches.
    string_mender(const std::vector<pattern_state<Use>>& states, word most) noexcept
        : states_(states.data()), at_(states_), room_(most) {}

    distance_list<Use> mended(recipe_reader in) && {
        for (word left = in.length(); left > 0; --left) {
            const word number = in.short_number();
            if (!try_letter(number)) {
                number < no_code_point ? pick_simple(number) : pick_any(number);
            }
        }
        for (room_ = at_->shortest; room_ > 0;) {
            pick_simple(0);
        }
        return std::move(made_);
    }

private:
    [[nodiscard]] bool fits(vertex target) const noexcept {
        return states_[target].shortest < room_;
    }

    bool try_letter(word distance) {
        const pattern_move<Use>* const move = at_->move_with(distance);
        if (move == nullptr || !fits(move->target)) {
            return false;
        }
        made_.push_back(distance);
        at_ = states_ + move->target;
        --room_;
        return true;
    }

    /// Takes a digit off the number to pick among the moves or the edges that fit. Null if none
    /// does.
    template <class Way>
    const Way* pick(const std::vector<Way>& all, word& number) const {
        small_vector<const Way*, 16> open;
        for (const Way& way : all) {
            if (fits(way.target)) {
                open.push_back(&way);
            }
        }
        return open.empty()
                   ? nullptr
                   : open[to_size(std::exchange(number, number / open.size()) % open.size())];
    }

    /// A lower number picks a simpler letter, so that shrinking finds those.
    void pick_simple(word number) {
        if (const pattern_move<Use>* const move = pick(at_->moves, number)) {
            try_letter(move->distance_at(number % move->size));
        }
    }

    /// Each range is as likely as any other, so digits get their turns beside letters. But half the
    /// time it stays in the range of the letter before, so that numbers and words grow.
    void pick_any(word number) {
        const bool stays = number >> 31 != 0 && !made_.empty();
        const auto* range = pick(at_->edges, number);
        for (const auto& edge : at_->edges) {
            range =
                stays && character_at(made_.back()) - edge.first < edge.size() && fits(edge.target)
                    ? &edge
                    : range;
        }
        if (range != nullptr) {
            const word reach = number % 2 == 0 ? min_of<word>(range->size(), 128) : range->size();
            try_letter(distance_of_character(range->first + number / 2 % reach));
        }
    }

    const pattern_state<Use>* states_;
    const pattern_state<Use>* at_;
    /// How many more letters the string may have.
    word room_;
    distance_list<Use> made_;
};

} // namespace hfset::detail
