#pragma once

#include <hfset/check/check_options.hpp>
#include <hfset/check/detail/trials/trial.hpp>

#include <atomic>

// Where the floor `testing/` steps into a run. It does so at run time, so that no definition
// depends on which headers a file includes.

namespace hfset::detail {

/// Returns a trial from `new`, which calls `inner` and reports or survives a crash.
using crash_guard_maker = trial*(trial& inner, const typed_trial& values,
                                 const check_options& options);

/// Null unless a file of the program includes <hfset/testing.hpp>.
HFSET_DETAIL_VISIBLE inline std::atomic<crash_guard_maker*> make_crash_guard = nullptr;

/// Makes the failed assertions of a test framework fail a value.
struct assertion_catcher : trial {
    trial* inner = nullptr;
};

/// That for the next run which this thread starts, if any.
inline assertion_catcher*& next_assertion_catcher() noexcept {
    thread_local assertion_catcher* next = nullptr;
    return next;
}

} // namespace hfset::detail
