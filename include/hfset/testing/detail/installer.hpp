#pragma once

#include <hfset/check/detail/trials/hooks.hpp>
#include <hfset/testing/detail/crashes/crash_watch.hpp>
#include <hfset/testing/detail/frameworks/listening_trial.hpp>

#if HFSET_DETAIL_POSIX
#include <hfset/testing/detail/isolation/isolated_trial.hpp>
#endif

#include <concepts>
#include <cstddef>
#include <memory>
#include <string>

namespace hfset::detail {

/// A property inside a `listening_trial`, inside an `Outer` that deals with crashes.
template <std::derived_from<trial> Outer>
class trial_guard final : public trial {
public:
    trial_guard(typed_trial& property, const check_options& options)
        : listening_(property, options.isolate), outer_(listening_, property, options) {}

    verdict attempt(const batch& values, std::size_t index, std::string& message) override {
        return outer_.attempt(values, index, message);
    }

    void set_hasty(bool is_hasty) override { outer_.set_hasty(is_hasty); }

    std::shared_ptr<failure_alarm> set_alarm(const std::string& text) override {
        return std::make_shared<test_failure_alarm>(text);
    }

private:
    listening_trial listening_;
    Outer outer_;
};

inline trial* new_trial_guard(typed_trial& property, const check_options& options) {
    if (!options.isolate) {
        return new trial_guard<watched_trial>(property, options);
    }
#if HFSET_DETAIL_POSIX
    return new trial_guard<isolated_trial>(property, options);
#else
    throw domain_error("the option `isolate` needs a system that has fork");
#endif
}

/// Sets the hook while its program or its shared library is loaded, unless another has set it.
struct trial_guard_installer {
    trial_guard_installer() noexcept {
        trial_guard_maker* none = nullptr;
        has_set = make_trial_guard.compare_exchange_strong(none, &new_trial_guard);
    }

    trial_guard_installer(const trial_guard_installer&) = delete;
    trial_guard_installer& operator=(const trial_guard_installer&) = delete;

    ~trial_guard_installer() {
        if (has_set) {
            make_trial_guard.store(nullptr);
        }
    }

    bool has_set;
};

inline const trial_guard_installer installed_trial_guard;

} // namespace hfset::detail
