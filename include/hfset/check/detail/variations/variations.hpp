#pragma once

#include <hfset/check/detail/variations/changes.hpp>
#include <hfset/check/detail/variations/pool.hpp>

#include <utility>

namespace hfset::detail {

/// Makes values by changing those of a pool.
template <on_use Use = void>
class variations {
public:
    HFSET_DETAIL_COLD variations(const form_table<Use>& forms, value_pool<Use>& pool, dice& random,
                                 word most_items) noexcept
        : forms_(forms), pool_(pool), random_(random), most_items_(most_items),
          changes_(forms, value_, random, most_items) {}

    /// Appends a recipe and returns its size, or `huge` if it is not to be used.
    word append_next(recipe<Use>& out) {
        try {
            if (made_++ % per_parent == 0) {
                take_parent();
            }
            return changes_.change(parent_, donor_) ? value_.spell(forms_, out, most_items_) : huge;
        } catch (const limit_error&) {
            made_ = 0; // The parent may be half made.
            return huge;
        }
    }

    /// A hash of the last value without its numbers.
    word outline() {
        word hash = 0;
        for (const piece<Use>& next : value_) {
            hash = hash * golden_ratio +
                   (next.is->kind == form_kind::number ? 0 : next.parts + (next.value << 32) + 1);
        }
        return scramble(hash) | 1;
    }

private:
    /// Reading a recipe costs several changes, so each parent serves this many.
    static constexpr word per_parent = 16;

    /// Until some value has passed, the parents are new ones.
    void take_parent() {
        if (made_ > 1) {
            donor_.assign(parent_[0]);
        }
        if (pool_.empty()) {
            parent_.clear();
            part_maker<Use>(random_).append(forms_.root(), random_.up_to(most_items_), parent_);
            parent_.measure();
        } else {
            parent_.read(forms_, pool_.pick());
        }
    }

    const form_table<Use>& forms_;
    value_pool<Use>& pool_;
    dice& random_;
    word most_items_;
    word made_ = 0;
    draft<Use> parent_;
    /// The parent before, which lends parts.
    draft<Use> donor_;
    draft<Use> value_;
    random_changes<Use> changes_;
};

} // namespace hfset::detail
