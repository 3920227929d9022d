#pragma once

#include <hfset/check/detail/text/describer.hpp>

// Released programs may rely on this header to bring these.
#include <hfset/codec/combinators.hpp>
#include <hfset/data/any_codec.hpp>
#include <hfset/data/containers.hpp>
#include <hfset/data/scalars.hpp>
#include <hfset/data/sums.hpp>

#include <string>
#include <type_traits>

namespace hfset {

/// Any value on one line, close to how C++ would initialise it: `{.cups = -1, .notes = {"a"}}`.
/// A type's own `operator<<` is used if it has one, and one that cannot be printed is `<its name>`.
/// Linear in the text, and a limit_error if that passes `limits::max_text_bytes`.
///
/// It is a template, and converts its argument, so that a function of yours with this name wins.
template <class File = detail::this_file>
[[nodiscard]] std::string describe_value(std::type_identity_t<detail::any_value<File>> value) {
    detail::origin_list none;
    return detail::describer<File>(none).text_of(value);
}

} // namespace hfset
