#pragma once

// What sets and graphs are indexed by.

// clang-format off
#include <hfset/natural.hpp>

#include <hfset/container/vertex.hpp>                // vertex
#include <hfset/container/name_table.hpp>            // name_table
// clang-format on
