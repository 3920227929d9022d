#pragma once

#include <hfset/container/vertex.hpp>

#include <cstddef>
#include <vector>

namespace hfset {

/// Classes of vertices, numbered in the order of their least members.
struct partition {
    std::vector<vertex> class_of;
    std::size_t class_count = 0;

    friend bool operator==(const partition&, const partition&) = default;
};

} // namespace hfset
