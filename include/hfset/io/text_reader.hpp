#pragma once

#include <hfset/container/detail/utf8.hpp>
#include <hfset/io/detail/text/scanner.hpp>

#include <concepts>
#include <cstddef>
#include <iosfwd>
#include <optional>
#include <string>
#include <utility>

// Text from a stream, as people save it. Include <istream> or <fstream> to use this.

namespace hfset {

/// Gives a stream's text as UTF-8, from UTF-8 or UTF-16 of either byte order, without its
/// byte-order mark. It throws limit_error as soon as a text passes the limit, and parse_error for
/// broken UTF-16. Open a file in binary mode.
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
        bool more = read_line(text);
        while (more && (encoding_ != encoding::bytes || ahead_)) {
            more = read_line(text);
        }
        while (more) {
            more = read_block(text);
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
    enum class encoding { unknown, bytes, little_endian, big_endian };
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
        const bool is_first = encoding_ == encoding::unknown;
        int unit = is_first ? first_unit() : next_unit();
        for (; unit != end; unit = next_unit()) {
            append(text, unit);
            if (is_first && text.size() == start + 3 && text.ends_with(detail::byte_order_mark)) {
                text.resize(start);
            }
            if (text.size() > limit) {
                detail::require_input(text.size());
            }
            if (unit == '\n' || (unit == '\r' && peek_unit() != '\n')) {
                ++line_;
                return true;
            }
        }
        return false;
    }

    /// Appends bytes, which need no decoding. False if the text ends.
    bool read_block(std::string& text) {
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
        return text.size() == start + block;
    }

    /// UTF-16 shows in its mark, or in the zero byte of an ASCII character.
    int first_unit() {
        encoding_ = encoding::bytes;
        const int first = next_unit();
        const int second = first == end || first == '\n' ? end : source_->sgetc();
        if ((first == 0xff && second == 0xfe) || (first > 0 && second == 0)) {
            encoding_ = encoding::little_endian;
        } else if ((first == 0xfe && second == 0xff) || (first == 0 && second > 0)) {
            encoding_ = encoding::big_endian;
        } else {
            return first;
        }
        return complete_unit(first);
    }

    int next_unit() {
        if (ahead_) {
            return *std::exchange(ahead_, std::nullopt);
        }
        const int byte = source_->sbumpc();
        return byte == end || encoding_ == encoding::bytes ? byte : complete_unit(byte);
    }

    int peek_unit() { return ahead_.emplace(next_unit()); }

    int complete_unit(int first) {
        const int second = source_->sbumpc();
        if (second == end) {
            throw parse_error(line_, 1, "the UTF-16 text ends in the middle of a character");
        }
        return encoding_ == encoding::little_endian ? first | second << 8 : first << 8 | second;
    }

    void append(std::string& text, int unit) {
        if (encoding_ == encoding::bytes) {
            text += static_cast<char>(unit);
            return;
        }
        if (unit >= 0xd800 && unit < 0xe000) {
            const int low = unit < 0xdc00 ? next_unit() : end;
            if (low < 0xdc00 || low >= 0xe000) {
                throw parse_error(line_, 1, "the UTF-16 text has half of a surrogate pair");
            }
            unit = 0x10000 + ((unit - 0xd800) << 10) + (low - 0xdc00);
        }
        detail::spell_utf8(static_cast<detail::word>(unit),
                           [&](detail::word next) { text += static_cast<char>(next); });
    }

    std::basic_streambuf<char, Traits>* source_;
    encoding encoding_ = encoding::unknown;
    std::optional<int> ahead_;
    std::size_t line_ = 1;
    std::size_t value_line_ = 1;
};

} // namespace hfset
