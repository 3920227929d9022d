#pragma once

#include <hfset/io/detail/text/scanner.hpp>

#include <concepts>
#include <cstddef>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

// Text from a stream. Include <istream> or <fstream> to use this.

namespace hfset {

/// Reads UTF-8 text from a stream. It skips a byte-order mark, and passes all other bytes on
/// unchanged. Throws limit_error as soon as a text passes the limit, and parse_error for a NUL
/// byte. Open a file in binary mode.
template <std::same_as<std::char_traits<char>> Traits = std::char_traits<char>>
class text_reader {
public:
    explicit text_reader(std::basic_istream<char, Traits>& in) : source_(in.rdbuf()) {
        if (!in) {
            throw domain_error("the stream cannot be read");
        }
    }

    /// All that is left.
    [[nodiscard]] std::string read_all() {
        std::string text;
        const std::size_t first_line = line_;
        for (bool more = read_line(text); more;) {
            more = read_block(text, first_line);
        }
        return text;
    }

    /// The next line as it stands, without its line break: no line is skipped, and none is joined.
    [[nodiscard]] std::optional<std::string> next_line() {
        std::string text;
        value_line_ = line_;
        if (!read_line(text) && text.empty()) {
            return std::nullopt;
        }
        text.resize(text.find_last_not_of("\r\n") + 1);
        return text;
    }

    /// The next line that is not blank or a comment, with those that backslashes join to it.
    [[nodiscard]] std::optional<std::string> next_value() {
        for (std::string text;; text.clear()) {
            value_line_ = line_;
            bool more = read_line(text);
            while (more && is_continued(text)) {
                more = read_line(text);
            }
            while (!text.empty() && detail::is_line_break(text.back())) {
                text.pop_back();
            }
            detail::scanner content(text);
            content.skip();
            if (!content.at_end() || !more) {
                return content.at_end() ? std::nullopt : std::optional(std::move(text));
            }
        }
    }

    /// The line on which the last value starts, from 1.
    [[nodiscard]] std::size_t line() const noexcept { return value_line_; }

private:
    static constexpr int end = -1;

    static bool is_continued(const std::string& text) {
        const std::size_t start =
            text.find_last_of("\r\n", text.size() - (text.ends_with("\r\n") ? 3 : 2)) + 1;
        return (text.ends_with("\\\n") || text.ends_with("\\\r\n") || text.ends_with("\\\r")) &&
               text.find('#', start) == std::string::npos;
    }

    /// Appends a line with its line break. False if the text ends first.
    bool read_line(std::string& text) {
        const detail::word limit = detail::text_limit();
        const std::size_t start = text.size();
        const bool is_first = line_ == 1;
        for (int byte = source_->sbumpc(); byte != end; byte = source_->sbumpc()) {
            text += static_cast<char>(byte);
            if (is_first && text.size() == start + 3 && text.ends_with(detail::byte_order_mark)) {
                text.resize(start);
            }
            if (byte == 0 || text.size() > limit) {
                detail::require_input(text.size());
                detail::checked_text(std::string_view(text).substr(start), line_);
            }
            if (byte == '\n' || (byte == '\r' && source_->sgetc() != '\n')) {
                ++line_;
                return true;
            }
        }
        return false;
    }

    /// Appends many lines at once to a text that starts at `first_line`. False if the text ends.
    bool read_block(std::string& text, std::size_t first_line) {
        constexpr std::size_t block = 1 << 16;
        const std::size_t start = text.size();
        // A file may know how much is left, which saves growing the text step by step.
        if (const auto left = source_->in_avail(); std::cmp_greater(left, text.capacity())) {
            text.reserve(start + block +
                         detail::to_size(detail::min_of(static_cast<detail::word>(left),
                                                        detail::text_limit())));
        }
        text.resize(start + block);
        text.resize(start + static_cast<std::size_t>(source_->sgetn(text.data() + start, block)));
        detail::require_input(text.size());
        if (text.find('\0', start) != std::string::npos) {
            detail::checked_text(text, first_line);
        }
        return text.size() == start + block;
    }

    std::basic_streambuf<char, Traits>* source_;
    std::size_t line_ = 1;
    std::size_t value_line_ = 1;
};

} // namespace hfset
