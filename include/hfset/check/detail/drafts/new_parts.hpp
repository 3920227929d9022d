#pragma once

#include <hfset/check/detail/drafts/dice.hpp>
#include <hfset/check/detail/drafts/draft.hpp>

#include <cstddef>

namespace hfset::detail {

/// Makes small values of any form.
template <on_use Use = void>
class part_maker {
    using form = detail::form<Use>;

public:
    explicit part_maker(dice& random) noexcept : random_(random) {}

    /// Whether it has a value that is small enough to make.
    static bool can_make(const form& wanted) noexcept { return wanted.least_size <= size_limit(); }

    /// Appends a value with small numbers, and with up to so many random lengths and alternatives.
    /// With no `choices` it is a least one.
    void append(const form& wanted, word choices, draft<Use>& out) {
        is_least_ = choices == 0;
        choices_left_ = choices;
        waiting_.clear();
        for (waiting_.push_back(&wanted); !waiting_.empty();) {
            const form& next = *waiting_.back();
            waiting_.pop_back();
            if (next.kind == form_kind::number) {
                out.push_back(
                    next,
                    is_least_ ? 0 : random_.rather_small(next.line.last < 15 ? next.line.last : 15),
                    0);
            } else if (next.kind == form_kind::sum) {
                out.push_back(next, pick_alternative(next), 1);
            } else {
                const word times = next.kind == form_kind::items ? pick_length(next) : 1;
                require_elements(saturating_add(out.size() + waiting_.size(), times));
                out.push_back(next, 0, wait_for_parts(next, times));
            }
        }
    }

private:
    bool may_choose() noexcept { return choices_left_ > 0 && choices_left_-- > 0; }

    /// Returns how many there are.
    std::size_t wait_for_parts(const form& whole, word times) {
        const std::size_t before = waiting_.size();
        for (; times > 0 && whole.first != nullptr; --times) {
            if (whole.second != nullptr) {
                waiting_.push_back(whole.second);
            }
            waiting_.push_back(whole.first);
        }
        return waiting_.size() - before;
    }

    word pick_length(const form& list) {
        if (list.least_length == list.most_length || !may_choose() || !can_make(*list.first) ||
            (list.second != nullptr && !can_make(*list.second))) {
            return list.least_length;
        }
        return list.least_length + min_of<word>(random_.one_in(4) ? random_.up_to(3) : 1,
                                                list.most_length - list.least_length);
    }

    word pick_alternative(const form& sum) {
        const bool is_free = may_choose();
        const form* picked = nullptr;
        word picked_index = 0;
        word candidates = 0;
        word index = 0;
        for (const form* rest = &sum; rest != nullptr; rest = rest->second, ++index) {
            if (is_free ? can_make(*rest->first) && random_.one_in(++candidates)
                        : picked == nullptr && rest->first->least_size == sum.least_size) {
                picked = rest->first;
                picked_index = index;
            }
        }
        waiting_.push_back(picked);
        return picked_index;
    }

    dice& random_;
    bool is_least_ = false;
    word choices_left_ = 0;
    small_vector<const form*, 32> waiting_;
};

} // namespace hfset::detail
