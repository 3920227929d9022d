#pragma once

// The headers that an older Clang cannot compile include this. The others still serve it.

#include <version>

#if defined(__clang__) && __clang_major__ < 16 &&                                                  \
    (defined(__GLIBCXX__) || !defined(__cpp_lib_ranges))
#error "hfset needs Clang 16 or later: this Clang cannot compile the standard library's ranges."
#include <hfset needs Clang 16 or later> // A missing file stops the errors that would follow.
#endif
