#pragma once

#include <hfset/natural/errors.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace explorer {

/// An error at one place in the text of an expression.
class fault : public hfset::parse_error {
public:
    fault(std::string_view text, std::size_t position, const std::string& cause);

    /// The same, for the library's error in the token that starts at `start`.
    fault(std::string_view text, std::size_t start, const hfset::parse_error& in_token);

    /// The line, shortened if it is long, and below it a caret under the place.
    [[nodiscard]] const std::string& marked_line() const { return marked_line_; }

private:
    std::string marked_line_;
};

/// In quotes, and shortened if it is long.
std::string in_quotes(std::string_view name);

/// Whether this is a later byte of a character in UTF-8.
inline bool continues_character(char c) { return (static_cast<unsigned char>(c) & 0xc0) == 0x80; }

} // namespace explorer
