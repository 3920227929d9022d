#pragma once

#include <hfset/check/detail/owned_text.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>

namespace hfset {

/// How far `check_all` goes. Without `seconds`, equal options give equal runs on every platform.
struct check_options {
    /// The walk through the smallest values stops after so many, skipped ones included.
    std::uint64_t max_values = 100'000;
    /// The walk and the samples stop after this size, and a variation has at most so many items
    /// and nodes. Below the default, it bounds a variation's size too.
    std::size_t max_size = 100;
    /// So many are drawn of each size that the walk did not finish. With 0, it only walks.
    std::uint64_t samples = 10;
    std::uint64_t seed = 0;
    /// So many changed values are tried last: by default as many as were walked, and at least
    /// 1,000.
    std::optional<std::uint64_t> variations = std::nullopt;
    /// The run takes this long, whatever `max_values` and `variations` say. If it is not set, the
    /// environment variable HFSET_CHECK_SECONDS may set it.
    std::optional<double> seconds = std::nullopt;
    /// Calls the property in a child process, so that a crash, an exit or a hang is an ordinary
    /// failure. It needs <hfset/testing.hpp>, and a system that has `fork`.
    bool isolate = false;
    /// How long an isolated call may take.
    double hang_seconds = 10;
    /// Only this value is tried. The text comes from a result, or from the report of a crash.
    /// The option keeps a copy of any string or view, and reads as a std::string_view.
    detail::owned_text replay = {};
};

} // namespace hfset
