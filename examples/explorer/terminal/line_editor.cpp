#include "terminal/line_editor.hpp"

#include "console.hpp"
#include "held_interrupt.hpp"

#include <cerrno>
#include <cstdio>

#ifndef _WIN32
#include <sys/select.h>
#endif

namespace explorer {
namespace {

/// Shows the prompt, and returns false if Ctrl-C comes before a line does. The signal is held back
/// until the wait has begun, so that none is missed.
bool prompt_and_wait() {
    const held_interrupt held;
    print(prompt);
    flush_output();
#ifdef _WIN32
    return true;
#else
    fd_set input;
    FD_ZERO(&input);
    FD_SET(0, &input);
    return pselect(1, &input, nullptr, nullptr, nullptr, &held.usual) >= 0 || errno != EINTR;
#endif
}

/// The terminal edits the line, and Ctrl-C interrupts the read.
std::optional<std::string> read_plain_line() {
    for (;; print("\n")) {
        if (!prompt_and_wait()) {
            continue;
        }
        std::clearerr(stdin);
        std::string line;
        int byte = std::getchar();
        for (; byte != EOF && byte != '\n'; byte = std::getchar()) {
            line += static_cast<char>(byte);
        }
        if (std::ferror(stdin) == 0 || errno != EINTR) {
            return byte == EOF && line.empty() ? std::nullopt : std::optional(line);
        }
    }
}

} // namespace
} // namespace explorer

#ifdef HFSET_HAVE_LIBEDIT
#include <histedit.h>
#include <langinfo.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <clocale>
#include <new>
#include <set>
#include <string_view>

namespace explorer {

struct line_editor::state {
    static state& of(EditLine* editor) {
        void* self = nullptr;
        el_get(editor, EL_CLIENTDATA, &self);
        return *static_cast<state*>(self);
    }

    static unsigned char drop_line(EditLine* editor, int /*key*/) {
        of(editor).is_dropped = true;
        return CC_EOF;
    }

    /// Adds what all completions have in common, and lists them if that is nothing.
    static unsigned char complete(EditLine* editor, int /*key*/) {
        const LineInfo* const line = el_line(editor);
        const char* start = line->cursor;
        while (start > line->buffer &&
               (std::isalnum(static_cast<unsigned char>(start[-1])) != 0 || start[-1] == '_')) {
            --start;
        }
        const std::string typed(start, line->cursor);
        std::set<std::string> found;
        for (const std::string& word : of(editor).words) {
            if (word.starts_with(typed) && !typed.empty()) {
                found.insert(word.substr(typed.size()));
            }
        }
        if (found.empty()) {
            return CC_REFRESH_BEEP;
        }
        const std::string& first = *found.begin();
        const std::string common(first.begin(), std::ranges::mismatch(first, *found.rbegin()).in1);
        if (!common.empty() || found.size() == 1) {
            el_insertstr(editor, common.c_str());
            return CC_REFRESH;
        }
        print("\n");
        for (const std::string& rest : found) {
            print(typed + rest + (rest.ends_with('(') ? ")  " : "  "));
        }
        print("\n");
        flush_output();
        return CC_REDISPLAY;
    }

    /// Done before the prompt, so that no key is lost. Ctrl-C becomes a key, since libedit misses a
    /// signal that comes between two reads.
    void listen() {
        el_set(editor.get(), EL_PREP_TERM, 1);
        if (termios mode{}; tcgetattr(STDIN_FILENO, &mode) == 0) {
            mode.c_cc[VINTR] = _POSIX_VDISABLE;
            tcsetattr(STDIN_FILENO, TCSANOW, &mode);
        }
        is_dropped = false;
    }

    std::span<const std::string> words;
    bool is_dropped = false;
    std::unique_ptr<History, decltype(&history_end)> past{history_init(), history_end};
    std::unique_ptr<EditLine, decltype(&el_end)> editor{el_init("hfset", stdin, stdout, stderr),
                                                        el_end};
};

line_editor::line_editor() {
    // hfset reads UTF-8 whatever the locale is, and libedit drops what its locale does not hold.
    for (const char* locale : {"", "C.UTF-8", "en_US.UTF-8"}) {
        if (std::setlocale(LC_CTYPE, locale) != nullptr &&
            nl_langinfo(CODESET) == std::string_view("UTF-8")) {
            break;
        }
    }
    state_ = std::make_unique<state>();
    EditLine* const editor = state_->editor.get();
    if (editor == nullptr || state_->past == nullptr) {
        throw std::bad_alloc();
    }
    HistEvent event;
    history(state_->past.get(), &event, H_SETSIZE, 1000);
    history(state_->past.get(), &event, H_SETUNIQUE, 1);
    el_set(editor, EL_CLIENTDATA, state_.get());
    el_set(editor, EL_PROMPT, +[](EditLine*) { return prompt; });
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_SIGNAL, 1);
    el_set(editor, EL_HIST, history, state_->past.get());
    el_set(editor, EL_ADDFN, "complete", "Complete a name", state::complete);
    el_set(editor, EL_ADDFN, "drop-line", "Drop the line", state::drop_line);
    // The user's .editrc comes first, as `bind -v` and `bind -e` forget all earlier keys.
    el_source(editor, nullptr);
    el_set(editor, EL_BIND, "^I", "complete", nullptr);
    el_set(editor, EL_BIND, "^C", "drop-line", nullptr);
    el_set(editor, EL_BIND, "-a", "^C", "drop-line", nullptr); // In vi's command mode.
    el_set(editor, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
}

std::optional<std::string> line_editor::read(std::span<const std::string> words) {
    if (int edits = 0; el_get(state_->editor.get(), EL_EDITMODE, &edits) == 0 && edits == 0) {
        return read_plain_line(); // The user's .editrc says `edit off`.
    }
    state_->words = words;
    for (;; print("\n")) {
        flush_output();
        state_->listen();
        int count = 0;
        errno = 0;
        if (const char* const typed = el_gets(state_->editor.get(), &count)) {
            std::string line = typed;
            line.erase(line.find_last_not_of("\r\n") + 1);
            if (HistEvent event; !line.empty()) {
                history(state_->past.get(), &event, H_ENTER, line.c_str());
            }
            return line;
        }
        if (!state_->is_dropped && (count == 0 || errno != EINTR)) {
            return std::nullopt;
        }
    }
}

#else
namespace explorer {

struct line_editor::state {};

line_editor::line_editor() = default;

std::optional<std::string> line_editor::read(std::span<const std::string> /*words*/) {
    return read_plain_line();
}
#endif

line_editor::~line_editor() = default;

} // namespace explorer
