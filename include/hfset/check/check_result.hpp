#pragma once

#include <hfset/check/describe_value.hpp>
#include <hfset/check/detail/text/report.hpp>

#include <optional>
#include <ostream>
#include <string>
#include <utility>

namespace hfset {
namespace detail {
struct logged_result;
}

/// What `check_all` found among the values of T. It also has `values_checked`, `values_skipped`,
/// `complete_size`, `exception_message` and `replay`.
template <class T>
class [[nodiscard]] check_result : public detail::check_counts {
public:
    check_result(detail::outcome run, std::optional<T> failed)
        : check_counts(std::move(run.counts)), counterexample(std::move(failed)),
          covered_(std::move(run.covered)) {}

    /// Whether the check passed. It is false after a failure, and after an *inconclusive* run,
    /// which has no counterexample but could not test what it was asked to.
    explicit operator bool() const noexcept {
        if (covered_.alarm) {
            covered_.alarm->is_cancelled = true;
        }
        return !detail::is_failure(covered_.answer) && covered_.doubts.empty();
    }

    /// One line: the value that failed, how far the property is proven, or why the run is
    /// inconclusive.
    template <class File = detail::this_file>
    friend std::ostream& operator<<(std::ostream& out, const check_result& result) {
        const std::optional<T>& value = result.counterexample;
        return out << detail::report(result, result.covered_,
                                     value ? hfset::describe_value<File>(*value) : "");
    }

    /// The value that failed, as it was before the property saw it.
    std::optional<T> counterexample;

private:
    friend struct detail::logged_result;

    detail::coverage covered_;
};

namespace detail {

/// What `HFSET_CHECK_ALL` needs of a result. `File` is as for `describe_value`.
struct logged_result {
    template <class T, class File = this_file>
    logged_result(const check_result<T>& result)
        : has_passed(result),
          text(test_log(result, result.covered_,
                        result.counterexample ? hfset::describe_value<File>(*result.counterexample)
                                              : "")) {}

    bool has_passed;
    std::string text;
};

} // namespace detail

} // namespace hfset
