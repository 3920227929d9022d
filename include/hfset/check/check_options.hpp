#pragma once

#include <cstddef>
#include <cstdint>

namespace hfset {

/// How far `check_all` goes. Equal options give equal runs on every platform.
struct check_options {
    /// The walk through the smallest values stops after so many, skipped ones included.
    std::uint64_t max_values = 100'000;
    /// The walk and the samples stop after this size.
    std::size_t max_size = 100;
    /// So many are drawn of each size that the walk did not finish. With 0, it only walks.
    std::uint64_t samples = 10;
    std::uint64_t seed = 0;
};

} // namespace hfset
