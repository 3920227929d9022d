#pragma once

#include <hfset/check/detail/drafts/new_parts.hpp>
#include <hfset/check/detail/shrinking/best.hpp>

#include <cstddef>

namespace hfset::detail {

/// The steps of shrinking that change a value's structure.
template <on_use Use = void>
class part_shrinker {
    using form = detail::form<Use>;

public:
    part_shrinker(best_failure<Use>& best, dice& random) noexcept
        : best_(best), value_(best.value), maker_(random) {}

    /// Goes through the pieces from the root down, and stays with one while it gets simpler.
    HFSET_DETAIL_COLD void run() {
        for (std::size_t at = 0; at < value_.size() && best_.goes_on();) {
            const form_kind kind = value_[at].is->kind;
            const bool is_simpler =
                kind != form_kind::number && kind != form_kind::digit &&
                (make_least(at) || lift_part(at) ||
                 (kind == form_kind::sum && change_alternative(at)) ||
                 (kind == form_kind::items && (drop_items(at) || join_next(at))));
            at += is_simpler ? 0 : 1;
        }
    }

    /// Of the many ways to drop two items or to swap them, few work. So these come last.
    HFSET_DETAIL_COLD void try_pairs_of_items() {
        for (std::size_t at = 0; at < value_.size(); ++at) {
            for (std::size_t gap = 1; gap < length_of(at) && best_.goes_on(); ++gap) {
                for (std::size_t i = 0; i + gap < length_of(at) && best_.goes_on(); ++i) {
                    if (spare_items(at) >= 2) {
                        best_.edit().drop_items(at, i + gap, 1);
                        best_.candidate.drop_items(at, i, 1);
                        if (best_.offer()) {
                            continue;
                        }
                    }
                    swap_items(at, i, i + gap);
                }
            }
        }
    }

    /// Drops the same run from a list and from the next like one, which may have to start alike.
    HFSET_DETAIL_COLD void try_pairs_of_lists() {
        for (std::size_t at = 0; at < value_.size(); ++at) {
            for (std::size_t count = std::bit_floor(spare_items(at)); count > 0; count /= 2) {
                for (std::size_t first = 0; best_.goes_on();) {
                    const std::size_t other = at < value_.size() ? next_like(at) : at;
                    if (count > min_of(spare_items(at), spare_items(other)) ||
                        first + count > min_of(length_of(at), length_of(other))) {
                        break;
                    }
                    best_.edit().drop_items(other, first, count);
                    best_.candidate.drop_items(at, first, count);
                    first += best_.offer() ? 0U : 1U;
                }
            }
        }
    }

    /// Drops an item, and lowers the integers that may be the indices of later ones.
    HFSET_DETAIL_COLD void try_with_lower_indices() {
        for (std::size_t at = 0; at < value_.size(); ++at) {
            for (std::size_t i = 0; i < length_of(at) && spare_items(at) > 0 && best_.goes_on();) {
                best_.edit().drop_items(at, i, 1);
                for (piece<Use>& next : best_.candidate) {
                    const word integer =
                        next.is_short_number() ? next.place() + next.is->line.lowest : 0;
                    if (i < integer && integer <= length_of(at)) {
                        next.move_to(next.place() - 1);
                    }
                }
                i += best_.offer() ? 0U : 1U;
            }
        }
    }

private:
    // Each step returns whether it made the value simpler. That sorts the items of its sets anew,
    // so an index may then be that of another piece.

    std::size_t length_of(std::size_t at) {
        return at < value_.size() && value_[at].is->kind == form_kind::items
                   ? value_[at].parts / value_[at].is->stride()
                   : 0;
    }

    /// How many items a list may lose.
    std::size_t spare_items(std::size_t at) {
        return length_of(at) > 0 ? length_of(at) - to_size(value_[at].is->least_length) : 0;
    }

    /// The first like piece after a part, or else the end.
    std::size_t next_like(std::size_t at) {
        std::size_t other = at + value_[at].span;
        while (other < value_.size() && value_[other].is->kin != value_[at].is->kin) {
            ++other;
        }
        return other;
    }

    /// Puts a least value of a form in place of a part of the candidate, and offers that.
    HFSET_DETAIL_COLD bool offer_least(std::size_t at, const form& wanted) {
        if (!maker_.can_make(wanted)) {
            return false;
        }
        spare_.clear();
        maker_.append(wanted, 0, spare_);
        best_.candidate.replace(at, value_[at].span, spare_.begin(), spare_.size());
        return best_.offer();
    }

    bool make_least(std::size_t at) {
        best_.edit();
        return offer_least(at, *value_[at].is);
    }

    HFSET_DETAIL_COLD bool change_alternative(std::size_t at) {
        word index = 0;
        for (const form* rest = value_[at].is; rest != nullptr; rest = rest->second) {
            best_.edit()[at].value = index++;
            if (offer_least(at + 1, *rest->first)) {
                return true;
            }
        }
        return false;
    }

    bool lift_part(std::size_t at) {
        for (std::size_t inner = at + 1; inner < at + value_[at].span && best_.goes_on(); ++inner) {
            if (value_[inner].is->kin == value_[at].is->kin) {
                best_.edit().replace(at, value_[inner]);
                if (best_.offer()) {
                    return true;
                }
            }
        }
        return false;
    }

    /// Long runs of items go first.
    HFSET_DETAIL_COLD bool drop_items(std::size_t at) {
        const word before = best_.improvements;
        for (std::size_t count = std::bit_floor(length_of(at)); count > 0; count /= 2) {
            for (std::size_t first = 0;
                 first + count <= length_of(at) && spare_items(at) >= count && best_.goes_on();) {
                best_.edit().drop_items(at, first, count);
                first += best_.offer() ? 0 : count;
            }
        }
        return best_.improvements > before;
    }

    /// Moves the items of the next like list into this one.
    HFSET_DETAIL_COLD bool join_next(std::size_t at) {
        const form& kind = *value_[at].is;
        const std::size_t end = at + value_[at].span;
        const std::size_t other = next_like(at);
        if (length_of(other) == 0 || kind.least_length > 0 ||
            length_of(at) + length_of(other) > kind.most_length) {
            return false;
        }
        // A list that is left empty goes too, if it is an item.
        const std::size_t outer = value_[other].holder;
        const form& holder = *value_[outer].is;
        const bool goes = holder.stride() == 1 && length_of(outer) > holder.least_length;
        draft<Use>& joined = best_.edit();
        joined[other].parts = 0;
        joined[outer].parts -= goes ? 1 : 0;
        joined.replace(other + (goes ? 0 : 1), value_[other].span - (goes ? 0 : 1), nullptr, 0);
        joined.replace(end, 0, &value_[other + 1], value_[other].span - 1);
        joined[at].parts += value_[other].parts;
        return best_.offer();
    }

    void swap_items(std::size_t list, std::size_t first, std::size_t second) {
        if (value_[list].is->stride() == 1) {
            const std::size_t early = value_.part_of(list, first);
            const std::size_t late = value_.part_of(list, second);
            best_.edit().replace(late, value_[early]);
            best_.candidate.replace(early, value_[late]);
            best_.offer();
        }
    }

    best_failure<Use>& best_;
    draft<Use>& value_;
    part_maker<Use> maker_;
    draft<Use> spare_;
};

} // namespace hfset::detail
