#pragma once

#include <hfset/natural/traits.hpp>

namespace hfset::detail {

/// The default codec of one of hfset's own types, whose floor need not stand on `data/`. A
/// specialisation has `make<N>()`, and says whether the shape of that codec `holds_sets`.
template <class T>
struct own_default {};

/// The floor `data/` defines it.
template <class Graph, natural N>
class graph_codec;

} // namespace hfset::detail
