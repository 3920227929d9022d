#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/graph/transition_system.hpp>
#include <hfset/io/detail/text/line_reader.hpp>
#include <hfset/natural/detail/append_number.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

// Reads and writes the format that aut.hpp describes.

namespace hfset::detail {

/// Takes all up to the line's last comma, since a label may hold commas, quoted or not.
inline std::string_view take_aut_label(line_reader& in) {
    const std::size_t comma = in.rest().rfind(',');
    const std::string_view label = trimmed(in.rest().substr(0, comma));
    const bool is_quoted = label.starts_with('"');
    if (comma == std::string_view::npos || label.empty()) {
        in.expected("a label, a comma and a state");
    }
    if (is_quoted && (label.size() < 2 || !label.ends_with('"'))) {
        in.fail("the label has no closing quote");
    }
    in.advance(comma + 1);
    return is_quoted ? label.substr(1, label.size() - 2) : label;
}

/// In place of a state, mCRL2 may write a distribution such as `0 1/2 1`.
HFSET_DETAIL_ALWAYS_INLINE void expect_after_state(line_reader& in, char sign) {
    if (in.take_sign(sign)) {
        return;
    }
    if (const std::string_view next = line_reader(in).take_word();
        next.find('/') != std::string_view::npos && is_digit(next.front())) {
        in.fail("this is a probabilistic Aldebaran file, which hfset does not read");
    }
    in.expect(sign);
}

template <on_use = void>
inline transition_system read_aldebaran(std::string_view text) {
    line_reader in(text);
    if (!in.next_line() || lower_case(in.rest().substr(0, 3)) != "des") {
        in.expected("the header 'des (initial, transitions, states)'");
    }
    in.advance(3);
    in.expect('(');
    const word initial = in.take_number("the initial state");
    expect_after_state(in, ',');
    const word count = in.take_number("the count of transitions");
    in.expect(',');
    const word states = in.take_number("the count of states");
    if (initial >= states) {
        in.fail("the initial state is not below the count of states");
    }
    in.expect(')');
    in.require_line_end();
    require_elements(max_of(states, count));
    transition_system system(to_size(states), to_size(initial));
    system.reserve(to_size(min_of<word>(count, text.size() / 8)));
    // Neighbouring transitions often have one label.
    std::optional<std::string_view> last_text;
    vertex label = 0;
    while (in.next_line()) {
        if (system.transitions().size() == count) {
            in.fail("the header promises " + std::to_string(count) +
                    " transitions, and the file has more");
        }
        in.expect('(');
        const auto from = static_cast<vertex>(in.take_number("a state", 0, states));
        in.expect(',');
        if (const std::string_view label_text = take_aut_label(in); label_text != last_text) {
            label = system.add_label(label_text);
            last_text = label_text;
        }
        system.add_transition(
            {from, label, static_cast<vertex>(in.take_number("a state", 0, states))});
        expect_after_state(in, ')');
        in.require_line_end();
    }
    in.require_count(system.transitions().size(), count, "transitions");
    return system;
}

template <on_use = void>
inline std::string aldebaran_text(const transition_system& system) {
    if (system.has_state_labels()) {
        throw domain_error("the Aldebaran format has no state labels");
    }
    std::string text = "des (" + std::to_string(system.initial()) + "," +
                       std::to_string(system.transitions().size()) + "," +
                       std::to_string(system.state_count()) + ")\n";
    for (const transition next : system.transitions()) {
        const std::string& label = system.labels()[next.label];
        if (any_of(label, [](char c) { return is_line_break(c) || c == '\0'; })) {
            throw domain_error("the Aldebaran format has no label with a line break or a NUL byte");
        }
        append_word(text += '(', next.from);
        append_word(text.append(",\"").append(label).append("\","), next.to);
        require_text((text += ")\n").size());
    }
    return text;
}

} // namespace hfset::detail
