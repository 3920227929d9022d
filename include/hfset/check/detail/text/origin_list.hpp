#pragma once

#include <string>

namespace hfset::detail {

/// The text of a value that cannot be printed, by what it was made from.
struct origin {
    /// The address of `printer_of` its type.
    const void* type = nullptr;
    std::string text;
};

/// The origins of a value's parts, in the order in which those were made. A describer takes them
/// one by one, as it comes to parts of their types.
struct origin_list {
    const origin* next = nullptr;
    const origin* end = nullptr;
    /// Whether it met a part that it could not print, and had no origin for.
    bool has_hole = false;
    /// Whether it took one inside a container that orders its items itself.
    bool is_in_doubt = false;
};

} // namespace hfset::detail
