#pragma once

// The few calls that a report of a crash needs. On POSIX, each may be made in a signal handler.

#if !defined(_WIN32) && !defined(__wasm__) && __has_include(<sys/wait.h>)
#define HFSET_DETAIL_POSIX 1
#else
#define HFSET_DETAIL_POSIX 0
#endif

#if HFSET_DETAIL_POSIX
#include <hfset/testing/detail/crashes/posix.hpp>
#else
#include <hfset/testing/detail/crashes/standard.hpp>
#endif
