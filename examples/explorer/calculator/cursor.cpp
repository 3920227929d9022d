#include "calculator/cursor.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

namespace explorer {
namespace {

constexpr std::string_view latex_closing = "\\}";

constexpr std::array<std::pair<std::string_view, std::string_view>, 6> set_brackets{
    {{"{", "}"},
     {"\\{", latex_closing},
     {"\\left\\{", latex_closing},
     {"FiniteSet(", ")"},
     {"frozenset({", "})"},
     {"set({", "})"}}};

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_name_character(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
}

} // namespace

/// Gives the library the token that was just taken, and moves its errors to their place in the
/// text.
template <class Parse>
auto cursor::parse_since(std::size_t start, Parse parse) const {
    try {
        return parse(text_.substr(start, at_ - start));
    } catch (const hfset::parse_error& error) {
        throw fault(text_, start, error);
    }
}

bool cursor::take(std::string_view token) {
    const bool found = sees(token);
    at_ += found ? token.size() : 0;
    return found;
}

bool cursor::take_any(std::initializer_list<std::string_view> tokens) {
    return std::ranges::any_of(tokens, [this](std::string_view token) { return take(token); });
}

bool cursor::take_keyword(std::string_view word) {
    return sees(word) && !is_name_character(peek(word.size())) && take(word);
}

std::string_view cursor::take_before(std::string_view ends) {
    const std::string_view taken = rest().substr(0, rest().find_first_of(ends));
    at_ += taken.size();
    return taken.substr(0, taken.find_last_not_of(" \t\r\n") + 1);
}

bool cursor::take_continuation() { return take_any({"\\\r\n", "\\\n", "\\\r"}); }

void cursor::skip() {
    for (;;) {
        if (const std::size_t start = at_; sees("#")) {
            at_ = std::min(text_.find_first_of("\r\n", at_), text_.size());
            parse_since(start, hfset::parse_naturals<int>); // It refuses #N/A, which is no comment.
        } else if (!take_continuation() &&
                   !take_any({" ", "\t", "\n", "\r", "\f", "\v", "\xc2\xa0", "\xe2\x80\xaf",
                              "\xe2\x80\x87", "\xef\xbb\xbf", "$", "\\,", "\\;"})) {
            return;
        }
    }
}

std::string_view cursor::take_opening() {
    for (const auto& [opening, closing] : set_brackets) {
        if (take(opening)) {
            return closing;
        }
    }
    return {};
}

bool cursor::take_closing(std::string_view closing) {
    return take(closing) || (closing == latex_closing && take("\\right\\}"));
}

bool cursor::take_empty_set() {
    return take_any({"∅", "Ø", "set()", "frozenset()", "\\emptyset", "\\varnothing"});
}

std::string_view cursor::take_name() {
    const std::size_t start = at_;
    while (is_name_character(peek()) && !is_digit(text_[start])) {
        ++at_;
    }
    return text_.substr(start, at_ - start);
}

bool cursor::sees_number() const {
    return is_digit(peek()) || ((sees("+") || sees("-") || sees(".")) && is_digit(peek(1)));
}

/// It takes a fraction or an exponent too, for the library to refuse by name.
integer cursor::take_number() {
    const std::size_t start = at_;
    take_any({"+", "-"});
    const bool is_hexadecimal = sees("0x") || sees("0X");
    while (take_continuation() || (!is_hexadecimal && take_any({"e+", "e-", "E+", "E-"})) ||
           ((is_name_character(peek()) || (sees(".") && !sees("..")) ||
             (sees("'") && (is_hexadecimal || is_digit(peek(1))))) &&
            take(rest().substr(0, 1)))) {
    }
    if (const std::string_view digits = text_.substr(start, at_ - 1 - start);
        std::isalpha(static_cast<unsigned char>(text_[at_ - 1])) != 0 && !digits.empty() &&
        !digits.starts_with('0') && std::ranges::all_of(digits, is_digit)) {
        fail_at(at_ - 1, "a product needs its sign, as in 2 * x");
    }
    return parse_since(start, hfset::parse_natural<integer>);
}

std::string cursor::take_word() {
    const std::size_t start = at_++;
    while (!at_end() && !take(text_.substr(start, 1))) {
        at_ = std::min(at_ + (sees("\\") ? 2 : 1), text_.size());
    }
    return parse_since(start, [](std::string_view token) {
        hfset::name_table words;
        static_cast<void>(hfset::parse_with_names<hfset::hyperset>(token, words));
        return words[0];
    });
}

void cursor::expected(const std::string& what) const {
    std::size_t length = 1;
    while (continues_character(peek(length))) {
        ++length;
    }
    const auto byte = static_cast<unsigned char>(peek());
    const bool is_printable = length > 1 ? byte >= 0xc2 : std::isprint(byte) != 0;
    fail_at(at_, "expected " + what + ", found " +
                     (at_end()       ? "the end of the text"
                      : is_printable ? in_quotes(rest().substr(0, length))
                                     : "the byte " + std::to_string(byte)) +
                     advice());
}

const char* cursor::advice() const {
    if (cursor(*this).take_any({"ℕ", "ℤ", "ℚ", "ℝ", "∞"})) {
        return "; every set here is finite, so write a range such as {0..100}";
    }
    const bool follows_operand =
        at_ > 0 && (is_name_character(text_[at_ - 1]) || text_[at_ - 1] == ')');
    return follows_operand && cursor(*this).take_any({"'", "′", "ᶜ"})
               ? "; for a complement, name a universe U and write U - A"
               : "";
}

void cursor::fail_at(std::size_t position, const std::string& cause) const {
    throw fault(text_, position, cause);
}

} // namespace explorer
