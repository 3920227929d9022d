#pragma once

// <hfset/check.hpp>, <hfset/patterns.hpp>, and what a check needs of the system to deal with a
// crash. If one file of a program includes this, then in all its files:
//
// - a property that dies by a signal or a sanitizer's report, or that exits, first tells which
//   value it had;
// - the option `isolate` works, where the system has `fork`.
//
// It brings the system's headers, and so names such as `wait` and `kill`.

#include <hfset/check.hpp>
#include <hfset/patterns.hpp>
#include <hfset/testing/detail/installer.hpp>
