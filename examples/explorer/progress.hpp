#pragma once

namespace explorer {

/// Counts the seconds on standard error while it lives, from the second one on, if that is a
/// terminal.
class progress {
public:
    progress();
    progress(const progress&) = delete;
    progress& operator=(const progress&) = delete;
    ~progress();

    /// Takes the count off the screen and starts it again. Call this before printing.
    static void hide();
};

bool is_terminal(int descriptor);

} // namespace explorer
