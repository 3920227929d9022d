#pragma once

#include <hfset/codec/digits.hpp>
#include <hfset/io/detail/text/numeral.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <cstdint>
#include <string_view>
#include <vector>

namespace hfset {

/// Reads a number in decimal, or after `0x` or `0b`. Leading zeros never mean octal.
/// Throws parse_error for bad text, and overflow_error if N is too narrow.
template <natural N>
[[nodiscard]] N parse_natural(std::string_view text) {
    detail::scanner in(detail::checked_text(text));
    in.skip();
    if (in.at_end()) {
        in.fail_at(0, "the text is empty, and a number was expected");
    }
    const detail::numeral number = detail::read_lone_numeral(in);
    in.require_end();
    return detail::value_of<N>(number);
}

/// The same on std::uint64_t.
template <detail::left_out Use = void>
[[nodiscard]] std::uint64_t parse_natural(detail::converted_to<std::string_view> text) {
    return parse_natural<detail::short_number<Use>>(text.value);
}

/// Reads any count of such numbers, with spaces or line breaks between them.
template <natural N>
[[nodiscard]] std::vector<N> parse_naturals(std::string_view text) {
    detail::scanner in(detail::checked_text(text));
    std::vector<N> numbers;
    for (in.skip(); !in.at_end(); in.skip()) {
        detail::require_elements(numbers.size() + 1);
        numbers.push_back(detail::value_of<N>(detail::read_lone_numeral(in)));
        if (in.peek() == '+') {
            in.expected("a space");
        }
    }
    return numbers;
}

/// The same on std::uint64_t.
template <detail::left_out Use = void>
[[nodiscard]] std::vector<std::uint64_t>
parse_naturals(detail::converted_to<std::string_view> text) {
    return parse_naturals<detail::short_number<Use>>(text.value);
}

} // namespace hfset
