#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>

namespace explorer {

/// Reads lines from the terminal. With libedit, the arrow keys edit a line and bring back earlier
/// ones, and Tab completes a word.
class line_editor {
public:
    line_editor();
    line_editor(const line_editor&) = delete;
    line_editor& operator=(const line_editor&) = delete;
    ~line_editor();

    /// Prompts for a line. Ctrl-C drops what was typed, and Ctrl-D gives nothing.
    /// Tab completes to `words`.
    std::optional<std::string> read(std::span<const std::string> words);

private:
    struct state;
    std::unique_ptr<state> state_;
};

} // namespace explorer
