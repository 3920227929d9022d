#pragma once

#include <hfset/check/detail/trials/hooks.hpp>
#include <hfset/testing/detail/crashes/watched_trial.hpp>

#if HFSET_DETAIL_POSIX
#include <hfset/testing/detail/isolation/isolated_trial.hpp>
#endif

namespace hfset::detail {

inline trial* new_crash_guard(trial& inner, const typed_trial& values,
                              const check_options& options) {
    if (!options.isolate) {
        return new watched_trial(inner, values);
    }
#if HFSET_DETAIL_POSIX
    return new isolated_trial(inner, values, options.hang_seconds);
#else
    throw domain_error("the option `isolate` needs a system that has fork");
#endif
}

/// Sets the hook while its program or its shared library is loaded, unless another has set it.
struct crash_guard_installer {
    crash_guard_installer() noexcept {
        crash_guard_maker* none = nullptr;
        has_set = make_crash_guard.compare_exchange_strong(none, &new_crash_guard);
    }

    crash_guard_installer(const crash_guard_installer&) = delete;
    crash_guard_installer& operator=(const crash_guard_installer&) = delete;

    ~crash_guard_installer() {
        if (has_set) {
            make_crash_guard.store(nullptr);
        }
    }

    bool has_set;
};

inline const crash_guard_installer installed_crash_guard;

} // namespace hfset::detail
