#pragma once

#include <hfset/check/detail/drafts/dice.hpp>
#include <hfset/check/detail/drafts/draft.hpp>

#include <cstddef>

namespace hfset::detail {

/// The changes that bring a value's numbers together. Most code compares numbers, and unrelated
/// ones take it down the same few paths.
template <on_use Use = void>
class neighbour_changes {
    using piece = detail::piece<Use>;
    using form = detail::form<Use>;

public:
    neighbour_changes(draft<Use>& value, dice& random) noexcept : value_(value), random_(random) {}

    /// Picks a number, and moves the like ones of other fields to or near those around it. So a key
    /// that is looked up meets the keys that are stored.
    void attract() {
        const piece* const centre = pick_wide_number();
        if (centre == nullptr) {
            return;
        }
        const form& kind = *centre->is;
        for (piece& next : value_) {
            if (next.is->kin == kind.kin && next.is != &kind && next.parts == 0 &&
                !random_.one_in(8)) {
                const piece* near = centre;
                const std::ptrdiff_t side = random_.one_in(2) ? 1 : -1;
                const piece* const last = side > 0 ? value_.end() - 1 : value_.begin();
                word steps = random_.rather_small(15);
                for (const piece* other = centre; steps > 0 && other != last;) {
                    other += side;
                    if (other->is == &kind && other->parts == 0) {
                        near = other;
                        --steps;
                    }
                }
                next.move_to(near->place() + random_.nudge());
            }
        }
    }

    /// Moves the integers of a new part next to one beside that part, and the others out of their
    /// way. Both keep their order, so that what was sorted may stay sorted.
    void fit_in(std::size_t at) {
        piece* const first = value_.begin() + at;
        piece* const last = first + first->span;
        const piece* const beside = neighbour_of(at);
        if (beside == nullptr) {
            return;
        }
        const form* const kin = beside->is->kin;
        word low = huge;
        word high = 0;
        for (const piece* next = first; next != last; ++next) {
            if (next->is->kin == kin && next->parts == 0) {
                low = min_of(low, next->place());
                high = max_of(high, next->place());
            }
        }
        const word anchor = beside->place();
        const word width = high - low + 1;
        const bool goes_above = random_.one_in(2);
        for (piece* next = value_.begin(); next != value_.end(); ++next) {
            if (next->is->kin != kin || next->parts > 0) {
                continue;
            }
            const word place = next->place();
            if (first <= next && next < last) {
                next->move_to(goes_above ? anchor + 1 + (place - low)
                                         : anchor - 1 - (high - place));
            } else if (goes_above ? place > anchor : place < anchor) {
                next->move_to(goes_above ? place + width : place - width);
            }
        }
    }

private:
    /// Tells a number from a flag or an enumerator.
    static bool is_wide(const piece& any) noexcept {
        return any.is_short_number() && any.is->line.last >= 15;
    }

    /// Null if a few tries find none.
    const piece* pick_wide_number() {
        for (int tries = 0; tries < 20; ++tries) {
            if (const piece& any = value_[random_.below(value_.size())]; is_wide(any)) {
                return &any;
            }
        }
        return nullptr;
    }

    /// An integer outside a part that is like one inside. It is the nearest on one side, and is in
    /// the same node as the part.
    const piece* neighbour_of(std::size_t at) {
        const piece* const all = value_.begin();
        const form* kin = nullptr;
        word seen = 0;
        for (const piece* next = all + at; next != all + at + all[at].span && seen < 8; ++next) {
            if (is_wide(*next) && next->is->line.kind == number_kind::integer &&
                random_.one_in(++seen)) {
                kin = next->is->kin;
            }
        }
        std::size_t node = all[at].holder;
        while (node > 0 && !all[node].is->is_node) {
            node = all[node].holder;
        }
        const bool looks_ahead = random_.one_in(2);
        const piece* found = nullptr;
        for (std::size_t i = node + 1; kin != nullptr && i < node + all[node].span;) {
            if (i == at || all[i].is->is_node) {
                i += i < at && at < i + all[i].span ? 1 : all[i].span;
                continue;
            }
            if (all[i].is->kin == kin && all[i].parts == 0) {
                if (i > at) {
                    return looks_ahead || found == nullptr ? all + i : found;
                }
                found = all + i;
            }
            ++i;
        }
        return found;
    }

    draft<Use>& value_;
    dice& random_;
};

} // namespace hfset::detail
