#pragma once

#include "calculator/fault.hpp"
#include "integer.hpp"

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>

namespace explorer {

/// A place in the text of an expression, which reads its tokens. The library reads the numbers and
/// the quoted words. An error is a `fault`.
class cursor {
public:
    explicit cursor(std::string_view text) : text_(text) {}

    [[nodiscard]] std::size_t position() const { return at_; }
    [[nodiscard]] bool at_end() const { return at_ == text_.size(); }
    [[nodiscard]] bool sees(std::string_view token) const {
        return peek() == token[0] && rest().starts_with(token);
    }

    /// Takes the token if it is next. A token is never empty.
    bool take(std::string_view token);
    bool take_any(std::initializer_list<std::string_view> tokens);
    /// The same, unless the word is only the start of a name.
    bool take_keyword(std::string_view word);
    bool take_dots() { return take_any({"...", "..", "…"}); }
    bool take_such_that() { return take_any({"|", ":", "∣"}); }

    /// All before one of these bytes, without the spaces at its end.
    std::string_view take_before(std::string_view ends);

    /// Skips spaces and comments, and LaTeX's spaces and dollar signs.
    void skip();

    /// Takes the start of a set in any tool's spelling, and returns what closes it; or nothing.
    std::string_view take_opening();
    bool take_closing(std::string_view closing);
    bool take_empty_set();

    /// Empty unless a name is next.
    std::string_view take_name();

    [[nodiscard]] bool sees_number() const;
    integer take_number();

    [[nodiscard]] bool sees_word() const { return sees("\"") || sees("'"); }
    std::string take_word();

    [[noreturn]] void expected(const std::string& what) const;
    [[noreturn]] void fail_at(std::size_t position, const std::string& cause) const;

private:
    [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }
    [[nodiscard]] char peek(std::size_t ahead = 0) const {
        return ahead < rest().size() ? rest()[ahead] : '\0';
    }

    bool take_continuation();

    /// What to write instead, if a textbook's sign is next that has no meaning here.
    [[nodiscard]] const char* advice() const;

    template <class Parse>
    auto parse_since(std::size_t start, Parse parse) const;

    std::string_view text_;
    std::size_t at_ = 0;
};

} // namespace explorer
