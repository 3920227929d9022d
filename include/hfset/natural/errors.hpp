#pragma once

#include <hfset/natural/detail/compiler.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>

// The errors are visible, so that one shared library can catch what another throws.

namespace hfset {

/// The result does not fit its fixed-width type.
class HFSET_DETAIL_VISIBLE overflow_error : public std::overflow_error {
public:
    using std::overflow_error::overflow_error;
};

/// The result would pass one of the current `limits`, or the end of a caller's buffer.
class HFSET_DETAIL_VISIBLE limit_error : public std::length_error {
public:
    using std::length_error::length_error;
};

/// The function has no value for this argument.
class HFSET_DETAIL_VISIBLE domain_error : public std::domain_error {
public:
    using std::domain_error::domain_error;
};

/// Text that cannot be read. Lines and columns count from 1, and columns count characters.
class HFSET_DETAIL_VISIBLE parse_error : public std::invalid_argument {
public:
    parse_error(std::size_t line, std::size_t column, const std::string& reason)
        : std::invalid_argument("line " + std::to_string(line) + ", column " +
                                std::to_string(column) + ": " + reason),
          line_(line), column_(column), reason_length_(reason.size()) {}

    [[nodiscard]] std::size_t line() const noexcept { return line_; }
    [[nodiscard]] std::size_t column() const noexcept { return column_; }

    /// The message without its position.
    [[nodiscard]] std::string reason() const {
        const std::string message = what();
        return message.substr(message.size() - reason_length_);
    }

private:
    std::size_t line_;
    std::size_t column_;
    std::size_t reason_length_;
};

} // namespace hfset
