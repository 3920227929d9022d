#pragma once

#include <type_traits>

// A function that is no template is compiled by every program that includes it, and so is each
// template that it calls. So what is costly and not always needed is a template even where it
// serves one type, and says so with `template <on_use Use = void>`.
//
// A compiler still works out each expression in a template whose types it knows already. Where that
// is costly too, the template names a type T as `deferred<T, Use>`, which waits for the first use.

namespace hfset::detail {

template <class Use>
concept on_use = std::is_void_v<Use>;

template <class T, class Use>
using deferred = typename std::conditional<true, T, Use>::type;

} // namespace hfset::detail
