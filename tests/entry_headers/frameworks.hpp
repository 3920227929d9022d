#pragma once

// Catch2 and GoogleTest in one program, where the macros that both define are Catch2's.

#define GTEST_DONT_DEFINE_FAIL 1
#define GTEST_DONT_DEFINE_SUCCEED 1

#include "support/catch.hpp"

#include <gtest/gtest.h>
