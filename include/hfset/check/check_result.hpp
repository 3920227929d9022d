#pragma once

#include <hfset/check/describe_value.hpp>
#include <hfset/check/detail/text/report.hpp>

#include <optional>
#include <ostream>
#include <utility>

namespace hfset {
namespace detail {
class framework_check;
}

/// What `check_all` found among the values of T. It also has `values_checked`, `values_skipped`,
/// `complete_size`, `exception_message` and `replay`.
template <class T>
class [[nodiscard]] check_result : public detail::check_counts {
public:
    check_result(detail::outcome run, std::optional<T> failed)
        : check_counts(std::move(run.counts)), counterexample(std::move(failed)),
          covered_(std::move(run.covered)) {}

    /// Whether some value was checked, and none failed.
    explicit operator bool() const noexcept {
        return !detail::is_failure(covered_.answer) && values_checked > 0;
    }

    /// One line: the value that failed, or how far the property is proven.
    template <class File = detail::this_file>
    friend std::ostream& operator<<(std::ostream& out, const check_result& result) {
        const std::optional<T>& value = result.counterexample;
        return out << detail::report(result, result.covered_,
                                     value ? hfset::describe_value<File>(*value) : "");
    }

    /// The value that failed, as it was before the property saw it.
    std::optional<T> counterexample;

private:
    friend class detail::framework_check;

    detail::coverage covered_;
};

} // namespace hfset
