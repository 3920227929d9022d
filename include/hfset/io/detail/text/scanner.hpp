#pragma once

#include <hfset/natural/limits.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace hfset::detail {

inline constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";

constexpr bool is_digit(char c) noexcept { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) noexcept {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr bool is_name_character(char c) noexcept {
    return is_letter(c) || is_digit(c) || c == '_';
}
constexpr bool is_line_break(char c) noexcept { return c == '\n' || c == '\r'; }
constexpr bool is_continuation_byte(char c) noexcept {
    return (static_cast<unsigned char>(c) & 0xc0) == 0x80;
}

/// In quotes, and shortened if it is long.
inline std::string quote_name(std::string_view name) {
    constexpr std::size_t longest = 60;
    return "'" + std::string(name.substr(0, longest)) + (name.size() > longest ? "...'" : "'");
}

/// The bracket that closes `c`, or 0.
constexpr char closing_bracket(char c) noexcept {
    return c == '{' ? '}' : c == '[' ? ']' : c == '(' ? ')' : '\0';
}

/// A place in a text, which moves forward.
class text_cursor {
public:
    explicit text_cursor(std::string_view text) : start_(text.data()), rest_(text) {
        require_input(text.size());
    }

    [[nodiscard]] std::size_t position() const noexcept {
        return static_cast<std::size_t>(rest_.data() - start_);
    }
    [[nodiscard]] bool at_end() const noexcept { return rest_.empty(); }
    [[nodiscard]] std::string_view rest() const noexcept { return rest_; }
    [[nodiscard]] std::string_view since(std::size_t start) const noexcept {
        return {start_ + start, position() - start};
    }

    /// 0 past the end.
    [[nodiscard]] char peek(std::size_t ahead = 0) const noexcept {
        return ahead < rest_.size() ? rest_[ahead] : '\0';
    }

    void advance(std::size_t count = 1) noexcept {
        HFSET_DETAIL_ASSERT(count <= rest_.size());
        rest_.remove_prefix(count);
    }

    bool take(char c) noexcept {
        const bool found = !at_end() && rest_[0] == c;
        advance(found ? 1 : 0);
        return found;
    }

    bool take(std::string_view token) noexcept {
        const bool found = rest_.starts_with(token);
        advance(found ? token.size() : 0);
        return found;
    }

protected:
    const char* start_;
    std::string_view rest_;
};

/// A cursor in UTF-8 text, with what all parsers share: spaces, comments and error positions.
class scanner : public text_cursor {
public:
    using text_cursor::text_cursor;

    /// One byte, and the rest of its character if it starts a longer one.
    void skip_character() noexcept {
        const bool is_lead = static_cast<unsigned char>(peek()) >= 0xc0;
        advance();
        while (is_lead && is_continuation_byte(peek())) {
            advance();
        }
    }

    bool take_line_break() noexcept { return take("\r\n") || take('\n') || take('\r'); }

    /// A backslash at the end of a line joins the next one to it.
    bool take_continuation() noexcept {
        return peek() == '\\' && is_line_break(peek(1)) && take('\\') && take_line_break();
    }

    /// The sign of the empty set, or Python's `set()`.
    bool take_empty_set() noexcept { return take("\xe2\x88\x85") || take("set()"); }

    /// One space other than a tab. Three of them are Unicode's non-breaking spaces.
    bool take_space() noexcept {
        return may_be_skipped(peek()) &&
               (take(' ') || take("\xc2\xa0") || take("\xe2\x80\xaf") || take("\xe2\x80\x87") ||
                take(byte_order_mark) || take_continuation());
    }

    /// A cell such as #N/A or #REF!, or nothing. It must not pass for a comment and hide its row.
    [[nodiscard]] std::string_view spreadsheet_error() const noexcept {
        for (const std::string_view error :
             {"#N/A", "#DIV/0!", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#SPILL!", "#VALUE!"}) {
            if (peek() == '#' && rest().starts_with(error)) {
                return error;
            }
        }
        return {};
    }

    /// Stops before the line break.
    bool take_comment() noexcept {
        const bool found = peek() == '#' && spreadsheet_error().empty() && take('#');
        while (found && !at_end() && !is_line_break(peek())) {
            advance();
        }
        return found;
    }

    /// Skips spaces, line breaks and comments.
    void skip() noexcept {
        while (may_be_skipped(peek()) && (take_space() || take('\t') || take_line_break() ||
                                          take_comment() || take('\f') || take('\v'))) {
        }
    }

    void require_end() {
        skip();
        if (!at_end()) {
            expected("the end of the text");
        }
    }

    [[noreturn]] void expected(std::string_view what) const {
        fail_at(position(), "expected " + std::string(what) + ", found " + describe_next());
    }

    [[noreturn]] void fail_at(std::size_t position, const std::string& cause,
                              const std::vector<error_hint>& hints = {}) const {
        const auto [line, column] = line_and_column(position);
        throw parse_error(line, column, cause, hints);
    }

    /// From 1. Linear in the text before it.
    [[nodiscard]] std::size_t line() const { return line_and_column(position()).first; }

    [[nodiscard]] std::pair<std::size_t, std::size_t> line_and_column(std::size_t position) const {
        scanner before({start_, position});
        std::size_t line = 1;
        std::size_t column = 1;
        before.take(byte_order_mark);
        while (!before.at_end()) {
            if (before.take_line_break()) {
                ++line;
                column = 1;
            } else {
                column += is_continuation_byte(before.peek()) ? 0U : 1U;
                before.advance();
            }
        }
        return {line, column};
    }

private:
    static bool may_be_skipped(char c) noexcept {
        return static_cast<signed char>(c) <= ' ' || c == '#' || c == '\\';
    }

    [[nodiscard]] std::string describe_next() const {
        const auto byte = static_cast<unsigned char>(peek());
        if (at_end() || is_line_break(peek())) {
            return at_end() ? "the end of the text" : "the end of the line";
        }
        if (!spreadsheet_error().empty()) {
            return "the spreadsheet error " + std::string(spreadsheet_error());
        }
        if (rest().starts_with("//") || rest().starts_with("/*")) {
            return "'" + std::string(rest().substr(0, 2)) + "', but a comment starts with '#'";
        }
        const std::size_t length = byte < 0xc2 || byte > 0xf4 ? 1
                                   : byte < 0xe0              ? 2
                                   : byte < 0xf0              ? 3
                                                              : 4;
        bool is_printable = length > 1 || (byte >= ' ' && byte < 0x7f);
        for (std::size_t i = 1; i < length; ++i) {
            is_printable = is_printable && is_continuation_byte(peek(i));
        }
        return is_printable ? "'" + std::string(rest().substr(0, length)) + "'"
                            : "the byte " + std::to_string(byte);
    }
};

/// Returns the input of a parser, after checking that it has no NUL byte. `first_line` is the
/// number that an error gives to the text's first line.
inline std::string_view checked_text(std::string_view text, std::size_t first_line = 1) {
    const scanner in(text);
    if (const std::size_t nul = text.find('\0'); nul != std::string_view::npos) {
        const auto [line, column] = in.line_and_column(nul);
        throw parse_error(first_line - 1 + line, column,
                          "this is not text: it has a NUL byte, as binary and compressed "
                          "files do",
                          {error_hint::encoding});
    }
    return text;
}

} // namespace hfset::detail
