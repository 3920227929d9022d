#pragma once

#include <cstdint>

namespace hfset {

/// A vertex of a graph. Graphs have fewer than 2^31 vertices and edges.
using vertex = std::uint32_t;

} // namespace hfset
