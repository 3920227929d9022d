#pragma once

#include <hfset/check/detail/text/describer.hpp>

#include <string>

namespace hfset {

/// Any value on one line, close to how C++ would initialise it: `{drink::coffee, -1, {"a", ""}}`.
/// A type's own `operator<<` is used if it has one, and one that cannot be printed is `<its name>`.
/// Linear in the text, and a limit_error if that passes `limits::max_text_bytes`.
///
/// It is a template, and converts its argument, so that a function of yours with this name wins.
template <class = void>
[[nodiscard]] std::string describe_value(detail::any_value value) {
    return detail::describer().text_of(value);
}

} // namespace hfset
