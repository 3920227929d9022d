#pragma once

#include <hfset/container/detail/utf8.hpp>
#include <hfset/natural/errors.hpp>
#include <hfset/patterns/detail/syntax/letters.hpp>

#include <cstddef>
#include <set>
#include <string>
#include <string_view>

namespace hfset::detail {

/// Reads the parts of a pattern that do not nest.
template <on_use Use = void>
class pattern_reader {
    using letters = letter_set<Use>;

public:
    /// `most` is `huge` if there is no bound.
    struct repeat {
        word least;
        word most;
    };

    explicit pattern_reader(std::string_view pattern) noexcept : rest_(pattern) {}

    [[nodiscard]] bool at_end() const noexcept { return rest_.empty(); }
    [[nodiscard]] bool sees(std::string_view token) const noexcept {
        return rest_.starts_with(token);
    }
    [[nodiscard]] bool sees_one_of(std::string_view signs) const noexcept {
        return !at_end() && signs.find(rest_[0]) != std::string_view::npos;
    }

    /// The token is ASCII.
    bool take(std::string_view token) noexcept {
        const bool is_found = sees(token);
        rest_.remove_prefix(is_found ? token.size() : 0);
        column += is_found ? token.size() : 0;
        return is_found;
    }

    [[noreturn]] static void fail(std::size_t at, const std::string& cause) {
        throw parse_error(1, at, cause);
    }

    /// Reads what follows the `(` at this column, up to the group's contents.
    void read_group_start(std::size_t at) {
        if (sees("?=") || sees("?!") || sees("?<=") || sees("?<!")) {
            fail(at, std::string("a look-around (") + (sees("?<") ? "look-behind" : "look-ahead") +
                         ") is not supported");
        }
        if (take("?<")) {
            read_group_name();
        } else if (!take("?:") && sees("?")) {
            fail(at, "\"(?\" may only start \"(?:\" or a named group, and flags are not supported");
        }
    }

    /// A repeat starts here. A lazy one matches the same strings.
    repeat read_repeat() {
        const repeat times = take("?")   ? repeat{0, 1}
                             : take("*") ? repeat{0, huge}
                             : take("+") ? repeat{1, huge}
                                         : read_braces();
        take("?");
        return times;
    }

    /// A literal, an escape, a dot or a class, as ascending ranges.
    letters read_letters() {
        if (take(".")) {
            return complement<Use>({{'\n', '\n'}, {'\r', '\r'}, {0x2028, 0x2029}});
        }
        const std::size_t at = column;
        if (!take("[")) {
            return complement(complement(read_member(false)));
        }
        const bool is_negated = take("^");
        letters all;
        while (!take("]")) {
            if (at_end()) {
                fail(at, "this '[' is not closed");
            }
            read_range(all);
        }
        return is_negated ? complement(all) : complement(complement(all));
    }

    /// That of the next character.
    std::size_t column = 1;

private:
    code_point read_letter() {
        const code_point next = take_utf8(rest_);
        if (next == no_code_point) {
            fail(column, "the pattern is not UTF-8");
        }
        ++column;
        return next;
    }

    /// Reads an identifier, in which any character outside ASCII counts as a letter, and its `>`.
    void read_group_name() {
        const std::size_t at = column;
        const std::string_view start = rest_;
        while (!at_end() && (sees_one_of("_$") || (column > at && sees_one_of("0123456789")) ||
                             static_cast<unsigned char>(rest_[0]) >= 0x80 ||
                             is_alphabetic(static_cast<unsigned char>(rest_[0])))) {
            read_letter();
        }
        const std::string_view name = start.substr(0, start.size() - rest_.size());
        if (name.empty() || !take(">")) {
            fail(at, "a group's name and '>' must follow \"(?<\"; a name has letters, '_' and '$', "
                     "and digits after its start");
        }
        if (!names_.insert(name).second) {
            fail(at, "an earlier group has this name too");
        }
    }

    /// Reads up to `most` digits, and returns how many there were. The number stops below `huge`.
    std::size_t read_digits(word base, std::size_t most, word& number) {
        std::size_t count = 0;
        for (number = 0;
             count < most && sees_one_of(base == 10 ? "0123456789" : "0123456789abcdefABCDEF");
             ++count) {
            const code_point digit = read_letter();
            number = min_of(huge - 1,
                            saturating_add(saturating_multiply(number, base),
                                           digit <= '9' ? digit - '0' : (digit | 32) - 'a' + 10));
        }
        return count;
    }

    repeat read_braces() {
        const std::size_t at = column;
        repeat times{};
        take("{");
        const bool has_least = read_digits(10, rest_.size(), times.least) > 0;
        times.most = times.least;
        if (take(",") && read_digits(10, rest_.size(), times.most) == 0) {
            times.most = huge;
        }
        if (!has_least || !take("}")) {
            fail(at, "a repeat is written {m}, {m,} or {m,n}, and a brace as \\{");
        }
        if (times.most < times.least) {
            fail(at, "the repeat's bounds are out of order");
        }
        return times;
    }

    static bool is_single(const letters& member) noexcept {
        return member.size() == 1 && member[0].size() == 1;
    }

    /// Beside a named class or the end, a hyphen stands for itself.
    void read_range(letters& all) {
        const std::size_t at = column;
        const letters from = read_member(true);
        all.insert(all.end(), from.begin(), from.end());
        if (rest_.size() < 2 || sees("-]") || !take("-")) {
            return;
        }
        const letters to = read_member(true);
        all.insert(all.end(), to.begin(), to.end());
        if (!is_single(from) || !is_single(to)) {
            all.push_back({'-', '-'});
        } else if (from[0].first <= to[0].first) {
            all.push_back({from[0].first, to[0].first});
        } else {
            fail(at, "the range's ends are out of order");
        }
    }

    /// One character, or a named class.
    letters read_member(bool is_in_class) {
        const std::size_t at = column;
        code_point next = read_letter();
        if (next == '[' && is_in_class && sees_one_of(":.=")) {
            const std::size_t end = rest_.find(']');
            if (end != std::string_view::npos && end > 1 && rest_[end - 1] == rest_[0]) {
                fail(at, sees(":")
                             ? "a POSIX class is not supported"
                             : "a POSIX collating element or equivalence class is not supported");
            }
        }
        if (next == '\\') {
            if (at_end()) {
                fail(at, "the pattern ends in a backslash");
            }
            if (sees_one_of("dDwWsS")) {
                return named_class(read_letter());
            }
            next = is_in_class && take("b") ? '\b' : read_escape(at);
        }
        return {{next, next}};
    }

    static letters named_class(code_point name) {
        const code_point kind = name | 32;
        const letters members = kind == 'd' ? letters{{'0', '9'}}
                                : kind == 's'
                                    ? letters{{'\t', '\r'}, {' ', ' '}}
                                    : letters{{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}};
        return name == kind ? members : complement(members);
    }

    static bool is_alphabetic(code_point any) noexcept { return (any | 32) - 'a' < 26; }

    /// Reads what follows the backslash at this column.
    code_point read_escape(std::size_t at) {
        const code_point sign = read_letter();
        const std::string written = {'\\', static_cast<char>(sign)};
        if (sign == 'k' || sign - '1' < 9) {
            fail(at, "a back-reference is not supported");
        }
        if (sign == 'b' || sign == 'B') {
            fail(at, "the word boundary " + written + " is not supported");
        }
        if (sign == '0' && sees_one_of("0123456789")) {
            fail(at, "an octal escape is not supported");
        }
        if (!is_alphabetic(sign)) {
            return sign == '0' ? 0 : sign;
        }
        if (sign == 'x' || sign == 'u') {
            return sign == 'x' ? read_hexadecimal(at, 2) : read_code_point(at);
        }
        if (sign == 'c' && !at_end() && is_alphabetic(static_cast<unsigned char>(rest_[0]))) {
            return read_letter() % 32;
        }
        const std::size_t control = std::string_view("tnvfr").find(written[1]);
        if (control == std::string_view::npos) {
            fail(at, "the escape " + written + " is not supported");
        }
        return static_cast<code_point>('\t' + control);
    }

    code_point read_hexadecimal(std::size_t at, std::size_t digits) {
        word number = 0;
        if (read_digits(16, digits, number) < digits) {
            fail(at, "the escape needs " + std::to_string(digits) + " hexadecimal digits");
        }
        return static_cast<code_point>(number);
    }

    /// Two escapes that are a pair of surrogates make one letter.
    code_point read_code_point(std::size_t at) {
        if (take("{")) {
            word number = 0;
            if (read_digits(16, rest_.size(), number) == 0 || number >= no_code_point ||
                !take("}")) {
                fail(at, "a code point in hexadecimal and '}' must follow \"\\u{\"");
            }
            return static_cast<code_point>(number);
        }
        const code_point high = read_hexadecimal(at, 4);
        pattern_reader ahead(rest_);
        word low = 0;
        if (high - 0xd800 >= 0x400 || !ahead.take("\\u") || ahead.read_digits(16, 4, low) < 4 ||
            low - 0xdc00 >= 0x400) {
            return high;
        }
        take(rest_.substr(0, ahead.column - 1));
        return 0x10000 + (high - 0xd800) * 0x400 + static_cast<code_point>(low - 0xdc00);
    }

    std::string_view rest_;
    std::set<deferred<std::string_view, Use>> names_;
};

} // namespace hfset::detail
