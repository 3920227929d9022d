#pragma once

#include <hfset/natural/detail/compiler.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <vector>

// The errors are visible, so that one shared library can catch what another throws.

namespace hfset {

/// What may make a failed call work, so that a program can give that advice in its own words.
enum class error_hint {
    /// Raising that field of `limits`.
    max_bits,
    max_elements,
    max_text_bytes,
    max_depth,
    /// A higher urelement limit.
    urelement_limit,
    /// `to_shared_string`.
    shared_text,
    /// `parse_with_names`.
    name_table,
    /// Setting that field of `read_options`.
    names,
    columns,
    header,
    /// Setting `header` to true.
    title,
    /// Setting `format` to `lists`.
    lists,
    /// Raising that field of `limits`.
    max_size,
    /// Setting `format` to `successors`.
    successors,
    /// Setting that field of `read_options`.
    initial,
    /// Converting the input to UTF-8.
    encoding
};

namespace detail {

constexpr const char* advice_for(error_hint hint) noexcept {
    switch (hint) {
    case error_hint::shared_text:
        return "; to_shared_string writes each distinct part once";
    case error_hint::name_table:
        return "; use parse_with_names, with a name table";
    case error_hint::names:
        return "; if every vertex is a name, set the option `names`";
    case error_hint::columns:
        return "; if each row is one edge, choose the columns with the option `columns`";
    case error_hint::header:
        return "; say which with the option `header`";
    case error_hint::title:
        return "; if the first row is a title, set the option `header`";
    case error_hint::lists:
        return "; if each pair is an edge, set the option `format` to lists";
    case error_hint::successors:
        return "; if each list holds a vertex's successors, set the option `format` to successors";
    case error_hint::initial:
        return "; name the initial state with the option `initial`";
    case error_hint::encoding:
        return "; if it is text in another encoding, convert it to UTF-8";
    default:
        return "";
    }
}

/// Its message is a place, a cause, and advice for its hints.
template <class Base>
class HFSET_DETAIL_VISIBLE hinted_error : public Base {
public:
    using Base::Base;

    hinted_error(const std::string& cause, const std::vector<error_hint>& hints)
        : hinted_error("", cause, hints) {}

    [[nodiscard]] bool suggests(error_hint hint) const noexcept {
        return (hints_ & bit(hint)) != 0;
    }

    /// The message without its position and its advice.
    [[nodiscard]] std::string cause() const { return without_place().substr(0, cause_length_); }

protected:
    HFSET_DETAIL_COLD hinted_error(const std::string& place, const std::string& cause,
                                   const std::vector<error_hint>& hints)
        : Base(with_advice(place + cause, hints)), place_length_(place.size()),
          cause_length_(cause.size()) {
        for (const error_hint hint : hints) {
            hints_ |= bit(hint);
        }
    }

    [[nodiscard]] std::string without_place() const { return this->what() + place_length_; }

private:
    static unsigned bit(error_hint hint) noexcept { return 1U << static_cast<unsigned>(hint); }

    static std::string with_advice(std::string message, const std::vector<error_hint>& hints) {
        for (const error_hint hint : hints) {
            message += advice_for(hint);
        }
        return message;
    }

    std::size_t place_length_ = 0;
    std::size_t cause_length_ = std::string::npos;
    unsigned hints_ = 0;
};

} // namespace detail

/// The result does not fit its fixed-width type.
class HFSET_DETAIL_VISIBLE overflow_error : public std::overflow_error {
public:
    using std::overflow_error::overflow_error;
};

// The other three have `suggests(hint)` and `cause()`.

/// The result would pass one of the current `limits`, or the end of a caller's buffer.
class HFSET_DETAIL_VISIBLE limit_error : public detail::hinted_error<std::length_error> {
public:
    using hinted_error::hinted_error;
};

/// The function has no value for this argument.
class HFSET_DETAIL_VISIBLE domain_error : public detail::hinted_error<std::domain_error> {
public:
    using hinted_error::hinted_error;
};

/// Text that cannot be read. Lines and columns count from 1, and columns count characters.
class HFSET_DETAIL_VISIBLE parse_error : public detail::hinted_error<std::invalid_argument> {
public:
    HFSET_DETAIL_COLD parse_error(std::size_t line, std::size_t column, const std::string& cause,
                                  const std::vector<error_hint>& hints = {})
        : hinted_error("line " + std::to_string(line) + ", column " + std::to_string(column) + ": ",
                       cause, hints),
          line_(line), column_(column) {}

    [[nodiscard]] std::size_t line() const noexcept { return line_; }
    [[nodiscard]] std::size_t column() const noexcept { return column_; }

    /// The message without its position.
    [[nodiscard]] std::string reason() const { return without_place(); }

private:
    std::size_t line_;
    std::size_t column_;
};

} // namespace hfset
