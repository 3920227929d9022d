#pragma once

namespace hfset {

/// What two successors with equal decorations do.
enum class repeats {
    /// They are one element, as in Mostowski's collapse.
    collapse,
    /// Each edge adds its power of two, as in the paper's program.
    carry
};

} // namespace hfset
