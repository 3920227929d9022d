#pragma once

#include <hfset/check/detail/variations/lists.hpp>
#include <hfset/check/detail/variations/numbers.hpp>

#include <cstddef>

namespace hfset::detail {

/// Changes a draft at random. What comes out follows the forms, but may be too large.
template <on_use Use = void>
class random_changes {
    using form = detail::form<Use>;

public:
    /// It adds no items past `most_items`, where it can tell.
    random_changes(const form_table<Use>& forms, draft<Use>& value, dice& random,
                   word most_items) noexcept
        : bench_(forms, value, random), value_(value), random_(random), most_items_(most_items),
          has_custom_(forms.has_custom), numbers_(forms, value, random) {}

    /// Makes the draft the `parent` with one change or a few, which may take parts of the `donor`.
    /// All are measured. Returns whether it has no more items than it may.
    bool change(draft<Use>& parent, draft<Use>& donor) {
        value_.assign(parent[0]);
        value_.items = parent.items;
        for (bool is_last = false; !is_last; is_last = is_last || value_.items > most_items_) {
            for (int tries = 0; tries < 10 && !change_once(donor); ++tries) {
            }
            is_last = !random_.one_in(3);
            if (is_last && !random_.one_in(3)) {
                bench_.neighbours.attract();
            }
            value_.measure();
        }
        return value_.items <= most_items_;
    }

private:
    // Each change returns whether it found a place for itself.

    bool change_once(draft<Use>& donor) {
        const std::size_t at = bench_.pick_piece();
        if (has_custom_ && random_.one_in(3) && lists_.branch(at)) {
            return true;
        }
        const word way = random_.up_to(16);
        return way < 4    ? change_number(at)
               : way < 7  ? change_numbers(at)
               : way < 12 ? lists_.change(at, donor)
               : way < 13 ? renew(at)
               : way < 16 ? borrow(at, random_.one_in(2) ? donor : value_)
                          : wrap(at);
    }

    bool change_number(std::size_t at) {
        if (value_[at].is->kind != form_kind::number) {
            return false;
        }
        numbers_.change_one(at);
        return true;
    }

    bool change_numbers(std::size_t at) {
        if (!value_[at].is_short_number()) {
            return false;
        }
        std::size_t whole = random_.one_in(4) ? 0 : value_[at].holder;
        while (whole > 0 && (value_[whole].is->kind == form_kind::record || random_.one_in(2))) {
            whole = value_[whole].holder;
        }
        numbers_.change_several(whole, at);
        return true;
    }

    bool renew(std::size_t at) {
        if (!make_spare(*value_[at].is)) {
            return false;
        }
        put(at, spare_);
        return true;
    }

    bool borrow(std::size_t at, draft<Use>& lender) {
        const std::size_t like = bench_.pick(lender, *value_[at].is);
        if (like == no_piece) {
            return false;
        }
        spare_.assign(lender[like]);
        put(at, spare_);
        return true;
    }

    /// Puts a new node in place of a part, and the part into one of that node's like parts, or into
    /// each. The node may be a copy of the part's top one.
    bool wrap(std::size_t at) {
        const form& kind = *value_[at].is;
        if (!kind.is_node && (kind.first == nullptr || !kind.first->is_node)) {
            return false;
        }
        if (random_.one_in(4) || !make_spare(kind)) {
            spare_.assign(value_[at]);
        }
        small_vector<std::size_t, 8> holes;
        for (std::size_t i = 1; i < spare_.size();
             i += spare_[i].is->kin == kind.kin ? spare_[i].span : 1) {
            if (spare_[i].is->kin == kind.kin) {
                holes.push_back(at + i);
            }
        }
        if (holes.empty()) {
            return false;
        }
        wrapped_.assign(value_[at]);
        put(at, spare_);
        const std::size_t only = random_.one_in(2) ? random_.below(holes.size()) : no_piece;
        for (std::size_t i = holes.size(); i-- > 0;) {
            if (only == no_piece || only == i) {
                put(holes[i], wrapped_);
            }
        }
        return true;
    }

    /// Puts a measured value in place of a part.
    void put(std::size_t at, draft<Use>& part) {
        value_.replace(at, part[0]);
        bench_.neighbours.perhaps_fit_in(at, part.size());
    }

    bool make_spare(const form& wanted) {
        if (!bench_.maker.can_make(wanted)) {
            return false;
        }
        spare_.clear();
        bench_.maker.append(wanted, 1 + random_.up_to(2), spare_);
        spare_.measure();
        return true;
    }

    workbench<Use> bench_;
    draft<Use>& value_;
    dice& random_;
    word most_items_;
    bool has_custom_;
    number_changes<Use> numbers_;
    list_changes<Use> lists_{bench_, most_items_};
    /// New pieces, on their way into the draft.
    draft<Use> spare_;
    draft<Use> wrapped_;
};

} // namespace hfset::detail
