#pragma once

#include <hfset/check/check_options.hpp>
#include <hfset/natural/errors.hpp>

#include <cstdlib>
#include <string_view>

// From GCC 13 on, <chrono> brings <format>, which takes as long to compile as a whole check.
#if defined(__GLIBCXX__) && __has_include(<bits/chrono.h>)
#include <bits/chrono.h>
#else
#include <chrono>
#endif

namespace hfset::detail {

/// The seconds since some moment, by a clock that never goes back.
template <on_use Use = void>
double steady_seconds() noexcept {
    using clock = deferred<std::chrono::steady_clock, Use>;
    return static_cast<double>(clock::now().time_since_epoch().count()) * clock::period::num /
           clock::period::den;
}

/// The time that a run may take, if it is told to watch the clock.
template <on_use Use = void>
class time_budget {
public:
    explicit time_budget(const check_options& options)
        : seconds_(options.seconds       ? *options.seconds
                   : options.samples > 0 ? seconds_from_environment()
                                         : 0) {
        if (!(seconds_ >= 0)) {
            throw domain_error("the option `seconds` must be 0 or more");
        }
    }

    [[nodiscard]] bool is_set() const noexcept { return seconds_ > 0; }

    /// From now on the time is up when this share of it has passed.
    void allow(double share) noexcept {
        share_ = share;
        was_up = false;
    }

    [[nodiscard]] bool is_up() noexcept {
        was_up = was_up || (seconds_ > 0 && steady_seconds<Use>() - start_ >= share_ * seconds_);
        return was_up;
    }

    /// The last answer of `is_up`.
    bool was_up = false;

private:
    /// It reads digits and a point itself, since `strtod` depends on the locale.
    static double seconds_from_environment() {
#if defined(_MSC_VER)
#pragma warning(suppress : 4996) // Microsoft deprecates this standard function.
#endif
        const char* text = std::getenv("HFSET_CHECK_SECONDS");
        double digits = 0;
        double divisor = 0;
        for (; text != nullptr && *text != '\0'; ++text) {
            if (*text == '.' && divisor == 0) {
                divisor = 1;
            } else if ('0' <= *text && *text <= '9') {
                digits = 10 * digits + (*text - '0');
                divisor *= 10;
            } else {
                throw domain_error(
                    "HFSET_CHECK_SECONDS must be a number of seconds, such as 60 or 0.5");
            }
        }
        return divisor > 0 ? digits / divisor : digits;
    }

    double seconds_;
    double share_ = 1;
    double start_ = steady_seconds<Use>();
};

} // namespace hfset::detail
