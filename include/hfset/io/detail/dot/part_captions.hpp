#pragma once

#include <hfset/io/detail/dot/writer.hpp>
#include <hfset/io/detail/sets/word_atoms.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace hfset::detail {

/// Says what each part is: its name in the set's equations, and its braces where those are short.
template <on_use = void>
class part_captions {
public:
    explicit part_captions(const printed_graph& parts) : parts_(parts) {
        equation_text(parts.lists, parts.root, parts.atoms, name_of_);
    }

    [[nodiscard]] bool is_atom(std::size_t v) const {
        return !parts_.atoms.empty() && !parts_.atoms[v].empty();
    }

    [[nodiscard]] std::string operator()(vertex v) const {
        if (is_atom(v) || parts_.lists[v].empty()) {
            return is_atom(v) ? parts_.atoms[v] : empty_set;
        }
        std::string name;
        if (name_of_[v] != no_vertex) {
            append_name(name, name_of_[v]);
        }
        std::string braces;
        const bool is_short = append_braces(braces, v);
        return name.empty() ? (is_short ? braces : "{\xe2\x80\xa6}")
                            : (is_short ? name + " = " + braces : name);
    }

private:
    static constexpr const char* empty_set = "\xe2\x88\x85";
    static constexpr std::size_t most_bytes = 26;

    /// False once the text is too long, which also bounds the recursion.
    bool append_braces(std::string& text, vertex set) const {
        text += '{';
        for (const vertex v : parts_.lists[set]) {
            if (text.back() != '{') {
                text += ", ";
            }
            if (text.size() > most_bytes) {
                return false;
            }
            if (is_atom(v) || parts_.lists[v].empty()) {
                text += (*this)(v).substr(0, most_bytes);
            } else if (name_of_[v] != no_vertex) {
                append_name(text, name_of_[v]);
            } else if (!append_braces(text, v)) {
                return false;
            }
        }
        return (text += '}').size() <= most_bytes;
    }

    const printed_graph& parts_;
    std::vector<vertex> name_of_;
};

/// `note(v)` may give a set a second line.
template <vertex_labeller Note>
std::string draw_parts(const printed_graph& parts, Note note) {
    const part_captions<> caption(parts);
    return draw_lists(
        parts.lists,
        [&](std::size_t v) {
            const std::string second = caption.is_atom(v) ? std::string() : std::string(note(v));
            return caption(static_cast<vertex>(v))
                .append(second.empty() ? "" : "\n")
                .append(second);
        },
        [&](std::size_t v) {
            return caption.is_atom(v) ? ", shape=box" : v == parts.root ? ", peripheries=2" : "";
        });
}

} // namespace hfset::detail
