#include "console.hpp"

#include "advice.hpp"
#include "calculator/fault.hpp"
#include "commands.hpp"
#include "input.hpp"
#include "integer.hpp"
#include "progress.hpp"

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <new>
#include <sstream>

namespace explorer {
namespace {

bool status_is_answer = false;

[[noreturn]] void end_after_failed_write() {
    if (errno == EPIPE) {
        std::_Exit(status_is_answer ? failure_status() : 0);
    }
    std::perror("hfset: cannot write the output");
    std::_Exit(failure_status());
}

void report(const std::string& place, const std::string& cause) {
    print_note(place + ": " + cause);
}

/// `place(line)` names a line of the text, counted from 1; 0 stands for all of it.
bool attempt(const std::function<void()>& work,
             const std::function<std::string(std::size_t)>& place) {
    try {
        work();
        return true;
    } catch (const usage_error&) {
        throw;
    } catch (const hfset::parse_error& error) {
        const auto* const marked = dynamic_cast<const fault*>(&error);
        report(place(error.line()) + ", column " + std::to_string(error.column()),
               explained(error) + (marked == nullptr ? "" : "\n" + marked->marked_line()));
    } catch (const std::bad_alloc&) {
        report(place(0), "out of memory");
    } catch (const std::exception& error) {
        report(place(0), explained(error));
    }
    return false;
}

void act_with_progress(const value_action& action, const std::string& text) {
    const progress working;
    action(text);
}

std::string line_named(std::size_t number) { return "line " + std::to_string(number); }

int for_each_line(const value_action& action, bool is_raw, bool prompts, const bool& goes_on) {
    input source("-");
    hfset::text_reader reader(source.stream());
    bool all_done = true;
    while (goes_on) {
        print(prompts ? prompt : "");
        // Whoever feeds the input may be waiting for the last answer.
        if (source.stream().rdbuf()->in_avail() <= 0) {
            flush_output();
        }
        std::optional<std::string> text;
        if (!attempt([&] { text = is_raw ? reader.next_line() : reader.next_value(); },
                     [&](std::size_t at) { return line_named(at == 0 ? reader.line() : at); })) {
            return 1;
        }
        if (!text) {
            print(prompts ? "\n" : "");
            break;
        }
        all_done &= for_line(reader.line(), *text, action);
    }
    return all_done ? 0 : 1;
}

int for_each_argument(const std::vector<std::string>& values, const value_action& action,
                      const bool& goes_on) {
    bool all_done = true;
    for (std::size_t i = 0; i < values.size() && goes_on; ++i) {
        all_done &= attempt([&] { act_with_progress(action, values[i]); },
                            [i](std::size_t line) {
                                return "value " + std::to_string(i + 1) +
                                       (line == 0 ? "" : ", " + line_named(line));
                            });
    }
    return all_done ? 0 : 1;
}

#ifdef HFSET_HAVE_GMP
/// GMP cannot recover from a failed allocation, so the program ends, but with a message.
void* reallocate_for_gmp(void* old, std::size_t /*old_size*/, std::size_t size) {
    void* const memory = std::realloc(old, size);
    if (memory == nullptr) {
        flush_output();
        std::cerr << "hfset: out of memory\n";
        std::_Exit(failure_status());
    }
    return memory;
}
#endif

} // namespace

void answer_by_status() { status_is_answer = true; }
int failure_status() { return status_is_answer ? 2 : 1; }

void prepare_process() {
    std::ios::sync_with_stdio(false);
#ifdef SIGPIPE
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
#endif
#ifdef HFSET_HAVE_GMP
    mp_set_memory_functions([](std::size_t size) { return reallocate_for_gmp(nullptr, 0, size); },
                            reallocate_for_gmp, nullptr);
#endif
}

void print_note(const std::string& text) {
    progress::hide();
    flush_output();
    std::cerr << "hfset: " + text + "\n";
}

void print(std::string_view text) {
    progress::hide();
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) {
        end_after_failed_write();
    }
}

void print_line(std::string_view text) {
    print(text);
    print("\n");
}

void flush_output() {
    if (std::fflush(stdout) != 0) {
        end_after_failed_write();
    }
}

int for_each_value(const std::vector<std::string>& values, const value_action& action,
                   bool is_raw) {
    return values.empty() ? for_each_line(action, is_raw, false, true)
                          : for_each_argument(values, action, true);
}

int until_quit(const std::vector<std::string>& values,
               const std::function<bool(const std::string& text)>& action) {
    bool goes_on = true;
    const auto act = [&](const std::string& text) { goes_on = action(text); };
    return values.empty() ? for_each_line(act, is_terminal(0), is_terminal(0), goes_on)
                          : for_each_argument(values, act, goes_on);
}

bool for_line(std::size_t number, const std::string& text, const value_action& action) {
    return attempt([&] { act_with_progress(action, text); },
                   [&](std::size_t at) { return line_named(number + (at == 0 ? 0 : at - 1)); });
}

void for_each_line_of(const std::string& text, const value_action& action) {
    std::istringstream in(text);
    hfset::text_reader reader(in);
    while (const std::optional<std::string> line = reader.next_line()) {
        try {
            if (line->find_first_not_of(" \t") != std::string::npos) {
                action(*line);
            }
        } catch (const hfset::parse_error& error) {
            throw hfset::parse_error(reader.line(), error.column(), explained(error));
        }
    }
}

int for_whole_file(const std::string& path, const value_action& action) {
    const auto work = [&] { act_with_progress(action, whole_text(path)); };
    const auto place = [&](std::size_t line) {
        return path + (line == 0 ? "" : ", line " + std::to_string(line));
    };
    return attempt(work, place) ? 0 : failure_status();
}

} // namespace explorer
