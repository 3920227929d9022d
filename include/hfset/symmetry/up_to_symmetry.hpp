#pragma once

#include <hfset/symmetry/detail/codecs/class_codec.hpp>

namespace hfset {

/// The classes of a codec's values, where two are alike if the moves lead from one to the other.
/// The moves need only generate the symmetries. Classes go by their least codes: `decode` gives
/// that value, `encode` takes any, and `class_size(value)` counts a class.
///
/// It applies each move to each value now, and keeps four bytes for each value and eight for each
/// class. More values than `limits::max_elements` are a limit_error. A move that leaves the codec,
/// or sends two values to one, is a domain_error.
template <finite_codec C, detail::move_on<C>... Moves>
[[nodiscard]] detail::class_codec<C> up_to_symmetry(const C& numbering, Moves... moves) {
    return {numbering, detail::find_classes(numbering, moves...)};
}

} // namespace hfset
