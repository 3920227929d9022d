#pragma once

#include <hfset/io/detail/text/scanner.hpp>
#include <hfset/natural/detail/word.hpp>

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace hfset::detail {

constexpr bool is_blank(char c) noexcept { return c == ' ' || c == '\t'; }

HFSET_DETAIL_ALWAYS_INLINE constexpr std::string_view trimmed(std::string_view text) noexcept {
    while (!text.empty() && is_blank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && is_blank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

inline std::string lower_case(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        c = is_letter(c) ? static_cast<char>(c | 0x20) : c;
    }
    return result;
}

inline bool is_among(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), text) != words.end();
}

/// For formats with one record a line, in ASCII. The cursor ends with the line at hand.
class line_reader : public text_cursor {
public:
    /// Lines that start with `comment` are skipped, and so are blank ones.
    explicit line_reader(std::string_view text, char comment = '\n')
        : text_cursor(text), comment_(comment) {
        take(byte_order_mark);
        unread_ = std::exchange(rest_, rest_.substr(0, 0));
    }

    bool next_line() noexcept {
        while (!unread_.empty()) {
            // The next line feed is remembered, since a file with carriage returns may have none.
            if (line_feed_ == nullptr || line_feed_ < unread_.data()) {
                line_feed_ = unread_.data() + min_of(unread_.find('\n'), unread_.size());
            }
            std::string_view line(unread_.data(),
                                  static_cast<std::size_t>(line_feed_ - unread_.data()));
            line = line.substr(0, line.find('\r'));
            unread_.remove_prefix(min_of(line.size() + 1, unread_.size()));
            rest_ = trimmed(line);
            if (!rest_.empty() && rest_.front() != comment_) {
                return true;
            }
        }
        rest_ = unread_;
        return false;
    }

    HFSET_DETAIL_ALWAYS_INLINE void skip_blanks() noexcept {
        while (is_blank(peek())) [[unlikely]] {
            advance();
        }
    }

    /// Takes a sign that may stand after blanks.
    HFSET_DETAIL_ALWAYS_INLINE bool take_sign(char c) noexcept {
        skip_blanks();
        return take(c);
    }

    HFSET_DETAIL_ALWAYS_INLINE void expect(char c) {
        if (!take_sign(c)) {
            expected_sign(c);
        }
    }

    /// Up to the next space.
    std::string_view take_word() noexcept {
        skip_blanks();
        const std::string_view taken = rest_.substr(0, rest_.find_first_of(" \t"));
        advance(taken.size());
        return taken;
    }

    /// A decimal number from `low` up to but not including `bound`.
    HFSET_DETAIL_ALWAYS_INLINE word take_number(std::string_view what, word low = 0,
                                                word bound = huge) {
        skip_blanks();
        word value = 0;
        std::size_t length = 0;
        for (; is_digit(peek(length)); ++length) {
            if (value >> 60 != 0) {
                refuse_number(what);
            }
            value = 10 * value + static_cast<word>(rest_[length] - '0');
        }
        if (length == 0 || is_letter(peek(length)) || peek(length) == '.') {
            expected(what);
        }
        if (value < low || value >= bound) {
            refuse_number(what);
        }
        advance(length);
        return value;
    }

    void require_line_end() {
        skip_blanks();
        if (!rest_.empty()) {
            expected("the end of the line");
        }
    }

    /// For a count in the header, at the end of the file.
    void require_count(word found, word declared, std::string_view what) const {
        if (found != declared) {
            fail("the header promises " + std::to_string(declared) + " " + std::string(what) +
                 ", and the file has " + std::to_string(found));
        }
    }

    [[noreturn]] void expected(std::string_view what) const { here().expected(what); }
    [[noreturn]] void fail(const std::string& reason) const { here().fail_at(position(), reason); }

private:
    [[noreturn]] void expected_sign(char c) const { expected(std::string("'") + c + "'"); }

    [[noreturn]] void refuse_number(std::string_view what) const {
        const std::size_t shown = min_of<std::size_t>(rest_.find_first_not_of("0123456789"), 30);
        fail(std::string(rest_.substr(0, shown)) +
             " is outside the range that the header allows for " + std::string(what));
    }

    [[nodiscard]] scanner here() const {
        scanner at({start_, unread_.data() + unread_.size()});
        at.advance(position());
        return at;
    }

    std::string_view unread_;
    const char* line_feed_ = nullptr;
    char comment_;
};

} // namespace hfset::detail
