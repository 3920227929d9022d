#pragma once

namespace explorer {

/// While it lives, counts the seconds from the second on, if standard error is a terminal.
class progress {
public:
    progress();
    progress(const progress&) = delete;
    progress& operator=(const progress&) = delete;
    ~progress();

    /// Takes the count off the screen and starts it again. Call this before printing.
    static void hide();

    /// A new process has not got the thread that counts.
    static void restart_after_fork();
};

bool is_terminal(int descriptor);

} // namespace explorer
