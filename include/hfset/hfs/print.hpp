#pragma once

#include <hfset/hfs/detail/value/operators.hpp>
#include <hfset/hfs/detail/value/text.hpp>

#include <iosfwd>
#include <string>

// Printing an `hfs<N>` or a `hyperset`. Each function takes their base class, so that a printer of
// your own with the same name wins.

namespace hfset {

/// An `hfs` as the unfolded tree, as in `{0,1,2,{1}}`. A `hyperset` as canonical equations, as in
/// `a = {a, {}}`, which are those of `to_shared_string` if it is well-founded. Linear in the text,
/// and a limit_error if that would pass the limit.
template <detail::set_operand Set>
[[nodiscard]] std::string to_string(const detail::set_operators<Set>& h) {
    return detail::set_printer<Set>::text(static_cast<const Set&>(h));
}

/// Equations that write each distinct part of an `hfs` once, as in `a = {b, {b}}; b = {{}}`. Equal
/// sets give equal bytes. Linear in the edges.
template <class Set>
    requires detail::is_hfs<Set>
[[nodiscard]] std::string to_shared_string(const detail::set_operators<Set>& h) {
    return detail::set_printer<Set>::shared_text(static_cast<const Set&>(h));
}

template <class Traits, detail::set_operand Set>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& out,
                                             const detail::set_operators<Set>& h) {
    return out << hfset::to_string(h);
}

} // namespace hfset
