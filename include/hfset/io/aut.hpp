#pragma once

#include <hfset/graph/transition_system.hpp>
#include <hfset/io/detail/graphs/aldebaran.hpp>

#include <string>
#include <string_view>

// The Aldebaran format of CADP, mCRL2 and LTSmin: `des (initial, transitions, states)`, and then
// one `(from, label, to)` a line. Both directions are linear.

namespace hfset {

/// Labels are quoted or bare, and transitions may repeat. A count or a state that disagrees with
/// the header is a parse_error.
[[nodiscard]] inline transition_system parse_aut(std::string_view text);

/// Throws domain_error for what the format cannot hold: state labels, or a label with a line break
/// or a NUL byte.
[[nodiscard]] inline std::string to_aut(const transition_system& system);

template <detail::on_use = void>
struct detail_aut {
    friend transition_system parse_aut(std::string_view text) {
        return detail::read_aldebaran(detail::checked_text(text));
    }

    friend std::string to_aut(const transition_system& system) {
        return detail::aldebaran_text(system);
    }
};
HFSET_DETAIL_DEFINE_FRIENDS(detail_aut);

} // namespace hfset
