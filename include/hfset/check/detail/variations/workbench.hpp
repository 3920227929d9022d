#pragma once

#include <hfset/check/detail/drafts/new_parts.hpp>
#include <hfset/check/detail/variations/neighbours.hpp>

#include <cstddef>

namespace hfset::detail {

/// The index of a piece that was not found.
inline constexpr std::size_t no_piece = highest<std::size_t>;

/// The draft that is being changed, and what all changes of its structure need.
template <on_use Use = void>
class workbench {
    using piece = detail::piece<Use>;
    using form = detail::form<Use>;

public:
    workbench(const form_table<Use>& forms, draft<Use>& changed, dice& choices) noexcept
        : value(changed), random(choices), maker(choices), neighbours(changed, choices),
          forms_(forms) {}

    /// Half the time each form is as likely as any other, so that one number beside a long list
    /// gets its turns.
    std::size_t pick_piece() {
        const form* const wanted =
            random.one_in(2) ? forms_.in_use[random.below(forms_.in_use.size())] : nullptr;
        std::size_t at = wanted != nullptr ? pick(value, *wanted, false) : no_piece;
        at = at != no_piece ? at : random.below(value.size());
        return value[at].is->kind == form_kind::digit ? value[at].holder : at;
    }

    /// Any piece of this form, or of a like one if it `takes_kin`.
    std::size_t pick(draft<Use>& among, const form& kind, bool takes_kin = true) {
        const form* const wanted = takes_kin ? kind.kin : &kind;
        const piece* const first = among.begin();
        const piece* const last = among.end();
        std::size_t count = 0;
        for (const piece* next = first; next != last; ++next) {
            count += (takes_kin ? next->is->kin : next->is) == wanted ? 1 : 0;
        }
        std::size_t left = count > 0 ? random.below(count) : 0;
        for (const piece* next = first; count > 0; ++next) {
            if ((takes_kin ? next->is->kin : next->is) == wanted && left-- == 0) {
                return static_cast<std::size_t>(next - first);
            }
        }
        return no_piece;
    }

    draft<Use>& value;
    dice& random;
    part_maker<Use> maker;
    neighbour_changes<Use> neighbours;

private:
    const form_table<Use>& forms_;
};

} // namespace hfset::detail
