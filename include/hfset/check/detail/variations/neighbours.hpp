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
    /// that is looked up meets the keys that are stored. It mostly spares fields that repeat, which
    /// may have invariants of their own.
    void attract() {
        const piece* const centre = pick_wide_number();
        if (centre == nullptr) {
            return;
        }
        const form& kind = *centre->is;
        const bool takes_repeated = random_.one_in(12);
        for (piece& next : value_) {
            if (next.is_short_like(kind) && next.is != &kind &&
                (takes_repeated || !next.is->is_repeated) && !random_.one_in(8)) {
                const piece* target = centre;
                const std::ptrdiff_t side = random_.one_in(2) ? 1 : -1;
                const piece* const last = side > 0 ? value_.end() - 1 : value_.begin();
                word steps = random_.rather_small(15);
                for (const piece* other = centre; steps > 0 && other != last;) {
                    other += side;
                    if (other->is == &kind && other->parts == 0) {
                        target = other;
                        --steps;
                    }
                }
                next.move_to(target->place() + random_.nudge());
            }
        }
    }

    /// Mostly moves the integers among `count` new pieces next to one beside them, and the others
    /// out of their way. Both keep their order, so that what was sorted may stay sorted.
    void perhaps_fit_in(std::size_t at, std::size_t count) {
        piece* const first = value_.begin() + at;
        piece* const last = first + count;
        const form* const field = random_.one_in(8) ? nullptr : pick_integer(first, last);
        if (field == nullptr) {
            return;
        }
        value_.measure();
        const chosen_numbers chosen{field, random_.one_in(2)};
        const piece* const beside = neighbour_of(at, count, chosen);
        if (random_.one_in(4)) {
            count_up(at, field);
        }
        if (beside == nullptr) {
            return;
        }
        word low = huge;
        word high = 0;
        for (const piece* next = first; next != last; ++next) {
            if (chosen.has(*next)) {
                low = min_of(low, next->place());
                high = max_of(high, next->place());
            }
        }
        const word anchor = beside->place();
        const word width = high - low + 1;
        const bool goes_above = random_.one_in(2);
        for (piece* next = value_.begin(); next != value_.end(); ++next) {
            if (!chosen.has(*next)) {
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
    /// The short numbers of one field, or of all that are like it.
    struct chosen_numbers {
        [[nodiscard]] bool has(const piece& any) const noexcept {
            return any.is_short_like(*field) && (takes_kin || any.is == field);
        }

        const form* field;
        bool takes_kin;
    };

    /// Adds 1 to a field of some of the nodes above a new part, as a height or a count of nodes
    /// needs. It is any field but that of the `keys`.
    void count_up(std::size_t at, const form* keys) {
        piece* const all = value_.begin();
        const form* field = nullptr;
        for (word levels = random_.one_in(3) ? huge : 1 + random_.rather_small(3);
             at > 0 && levels > 0; --levels) {
            at = node_above(at);
            piece* found = nullptr;
            word seen = 0;
            for (std::size_t i = at + 1; all[at].is->is_node && i < at + all[at].span;
                 i += all[i].is->is_node ? all[i].span : 1) {
                if (all[i].is_short_number() &&
                    (field != nullptr ? all[i].is == field
                                      : all[i].is != keys && random_.one_in(++seen))) {
                    found = all + i;
                }
            }
            if (found != nullptr) {
                field = found->is;
                found->move_to(found->place() + 1);
            }
        }
    }

    /// The nearest node that holds a piece, or else the root.
    std::size_t node_above(std::size_t at) noexcept {
        do {
            at = value_[at].holder;
        } while (at > 0 && !value_[at].is->is_node);
        return at;
    }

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

    /// The form of one of the first wide integers, if there is any.
    const form* pick_integer(const piece* next, const piece* last) {
        const form* picked = nullptr;
        for (word seen = 0; next != last && seen < 8; ++next) {
            if (next->is->line.kind == number_kind::integer && is_wide(*next) &&
                random_.one_in(++seen)) {
                picked = next->is;
            }
        }
        return picked;
    }

    /// The nearest chosen number on one side of some pieces, in the same node as they are.
    const piece* neighbour_of(std::size_t at, std::size_t count, chosen_numbers chosen) {
        const piece* const all = value_.begin();
        const std::size_t node = node_above(at);
        const bool looks_ahead = random_.one_in(2);
        const piece* found = nullptr;
        for (std::size_t i = node + 1; i < node + all[node].span;) {
            if (i == at || all[i].is->is_node) {
                i += i == at ? count : all[i].span;
                continue;
            }
            if (chosen.has(all[i])) {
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
