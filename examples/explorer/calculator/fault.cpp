#include "calculator/fault.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace explorer {
namespace {

/// A line and a column, from 1.
using text_place = std::pair<std::size_t, std::size_t>;

text_place past_byte(text_place from, std::string_view text, std::size_t i) {
    if (text[i] == '\n' || (text[i] == '\r' && text.substr(i, 2) != "\r\n")) {
        return {from.first + 1, 1};
    }
    return {from.first, from.second + (continues_character(text[i]) ? 0 : 1)};
}

hfset::parse_error error_at(std::string_view text, std::size_t position, const std::string& cause) {
    text_place at{1, 1};
    for (std::size_t i = 0; i < position; ++i) {
        at = past_byte(at, text, i);
    }
    return {at.first, at.second, cause};
}

std::size_t position_of(std::string_view text, text_place wanted) {
    std::size_t i = 0;
    for (text_place at{1, 1}; i < text.size() && (at < wanted || continues_character(text[i]));) {
        at = past_byte(at, text, i++);
    }
    return i;
}

/// How many cells of a terminal a text takes: none for an accent, and two for Chinese or an emoji.
std::size_t cells_of(std::string_view text) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> wide{
        {{"\u2e80", "\ud7a4"},
         {"\uff01", "\uff61"},
         {"\U0001f300", "\U0001fb00"},
         {"\U00020000", "\U0003fffe"}}};
    std::size_t cells = 0;
    for (; !text.empty(); text.remove_prefix(1)) {
        const auto is_within = [text](std::pair<std::string_view, std::string_view> range) {
            return range.first <= text && text < range.second;
        };
        if (!continues_character(text[0]) && !is_within({"\u0300", "\u0370"})) {
            cells += std::ranges::any_of(wide, is_within) ? 2U : 1U;
        }
    }
    return cells;
}

std::string marked(std::string_view text, std::size_t position) {
    constexpr std::size_t reach = 60;
    const std::size_t line_start = text.substr(0, position).find_last_of("\r\n") + 1;
    const std::size_t line_end = std::min(text.find_first_of("\r\n", position), text.size());
    std::size_t start = position - std::min(position - line_start, reach);
    std::size_t end = std::min(std::max(position + reach / 2, start + reach * 3 / 2), line_end);
    while (start < position && continues_character(text[start])) {
        ++start;
    }
    while (end > position && end < line_end && continues_character(text[end])) {
        --end;
    }
    std::string shown = start > line_start ? "  ..." : "  ";
    const std::size_t caret = cells_of(shown.append(text.substr(start, position - start)));
    shown.append(text.substr(position, end - position)).append(end < line_end ? "..." : "");
    std::ranges::replace_if(shown, [](unsigned char c) { return c < ' ' || c == 0x7f; }, ' ');
    return shown + "\n" + std::string(caret, ' ') + "^";
}

} // namespace

fault::fault(std::string_view text, std::size_t position, const std::string& cause)
    : parse_error(error_at(text, position, cause)), marked_line_(marked(text, position)) {}

fault::fault(std::string_view text, std::size_t start, const hfset::parse_error& in_token)
    : fault(text, start + position_of(text.substr(start), {in_token.line(), in_token.column()}),
            in_token.cause()) {}

std::string in_quotes(std::string_view name) {
    constexpr std::size_t longest = 60;
    return std::string("'")
        .append(name.substr(0, longest))
        .append(name.size() > longest ? "...'" : "'");
}

} // namespace explorer
