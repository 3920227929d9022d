#pragma once

#include <type_traits>

// Every program that includes data.hpp parses this folder, and few use it. So its classes are
// templates even where they serve one type, and they name each other through `on_use`.

namespace hfset::detail {

/// T, which is then compiled only when the template with this `Parameter` is.
template <class T, class Parameter>
using on_use = std::conditional_t<std::is_void_v<Parameter>, void, T>;

} // namespace hfset::detail
