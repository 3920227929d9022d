#pragma once

#include <hfset/check/check_options.hpp>
#include <hfset/check/detail/trials/trial.hpp>

#include <atomic>

// Where the floor `testing/` steps into a run. It does so at run time, so that no definition
// depends on which headers a file includes.

namespace hfset::detail {

/// Returns a trial from `new`, which calls the property, sees the failures that it does not return,
/// and reports or survives a crash.
using trial_guard_maker = trial*(typed_trial& property, const check_options& options);

/// Null unless a file of the program includes <hfset/testing.hpp>.
HFSET_DETAIL_VISIBLE inline std::atomic<trial_guard_maker*> make_trial_guard = nullptr;

} // namespace hfset::detail
