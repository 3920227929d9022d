#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

// The standard streams. A failed write ends the program with a message, and a closed pipe ends it
// quietly.

namespace explorer {

/// Call this first.
void prepare_process();

/// From now on the exit status 1 is an answer, so failures and a closed pipe exit with 2.
void answer_by_status();
int failure_status();

void print(std::string_view text);
void print_line(std::string_view text);
void flush_output();

/// A line on standard error that is no failure.
void print_note(const std::string& text);

using value_action = std::function<void(const std::string& text)>;

/// Acts on each value, or if there are none on each line of standard input. A bad one is
/// reported and the others are still done. Returns the exit status.
/// With `is_raw`, a backslash does not join two lines.
int for_each_value(const std::vector<std::string>& values, const value_action& action,
                   bool is_raw = false);

inline constexpr const char* prompt = "> ";

/// The same until `action` returns false. A terminal gets the prompt.
int until_quit(const std::vector<std::string>& values,
               const std::function<bool(const std::string& text)>& action);

/// Acts on the line with this number. If it is bad, reports that and returns false.
bool for_line(std::size_t number, const std::string& text, const value_action& action);

/// Acts on each line of a text that is not blank.
void for_each_line_of(const std::string& text, const value_action& action);

/// Acts on the text of a whole file, or of standard input if the path is "-".
int for_whole_file(const std::string& path, const value_action& action);

} // namespace explorer
