#pragma once

#include <hfset/check/check_result.hpp>
#include <hfset/check/detail/trials/hooks.hpp>

#include <cstddef>
#include <sstream>
#include <string>

namespace hfset::detail {

/// What `HFSET_CHECK_ALL` puts around a check. A framework's class gathers the assertions that fail
/// during one call.
class framework_check : public assertion_catcher {
public:
    framework_check() noexcept { next_assertion_catcher() = this; }
    ~framework_check() override { next_assertion_catcher() = nullptr; }

    /// What a test logs for a result that is false. It is empty for one that is true.
    /// `File` keeps each file's copy apart, as for `describe_value`.
    template <class T, class File = this_file>
    static std::string failure_text(const check_result<T>& result) {
        if (result) {
            return "";
        }
        std::ostringstream text;
        text << result;
        if (!result.replay.empty()) {
            text << "\nTo try that value again, pass {.replay = \"" << result.replay << "\"}";
        }
        if (result.covered_.answer == verdict::asserted) {
            text << result.covered_.message;
        }
        return text.str();
    }

    void note_failure(const char* file, std::size_t line, const std::string& text) {
        failures_ += "\n" + std::string(file) + ":" + std::to_string(line) + ": " + text;
    }

    void note_skip() noexcept { is_skipped_ = true; }

protected:
    /// Calls the property while the framework's assertions come here.
    verdict attempt_inner(const batch& values, std::size_t index, std::string& message) {
        failures_.clear();
        is_skipped_ = false;
        const verdict answer = inner->attempt(values, index, message);
        if (!failures_.empty()) {
            message = failures_;
            return verdict::asserted;
        }
        return is_skipped_ ? verdict::skipped : answer;
    }

private:
    std::string failures_;
    bool is_skipped_ = false;
};

} // namespace hfset::detail
