#pragma once

#include <hfset/graph/hyperset.hpp>
#include <hfset/io/decimal.hpp>

#include <iosfwd>
#include <string>

// The functions of `hfs/print.hpp` again, on the set types themselves. These win over a generic
// printer, and can be named, as in `to_string<int>`.

namespace hfset {

template <natural N>
[[nodiscard]] std::string to_string(const hfs<N>& h) {
    return detail::set_printer<hfs<N>>::text(h);
}

template <natural N>
[[nodiscard]] std::string to_shared_string(const hfs<N>& h) {
    return detail::set_printer<hfs<N>>::shared_text(h);
}

template <detail::on_use = void>
[[nodiscard]] std::string to_string(const hyperset& h) {
    return detail::set_printer<hyperset>::text(h);
}

template <class Traits, natural N>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& out,
                                             const hfs<N>& h) {
    return out << to_string(h);
}

template <class Traits>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& out,
                                             const hyperset& h) {
    return out << to_string(h);
}

} // namespace hfset
