#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace explorer {

/// A command line, with its numbers still as text.
struct request {
    std::string command;
    /// The kind or function if the command takes one, and then the values.
    std::vector<std::string> words;
    /// `draw` was given no kind, so a set with a cycle is drawn too.
    bool guesses_kind = false;
    std::optional<std::string> ulimit;
    std::string from = "0";
    std::optional<std::string> count;
    std::optional<std::string> file;
    std::optional<std::string> output;
    std::optional<std::string> numbering;
    std::optional<std::string> of;
    std::optional<std::string> take;
    std::optional<std::string> size;
    std::optional<std::string> vertices;
    std::optional<std::string> format;
    std::optional<std::string> columns;
    std::optional<std::string> encoding;
    /// Each `--initial`, in order.
    std::vector<std::string> initial;
    bool header = false;
    bool no_header = false;
    bool names = false;
    bool drop_unreachable = false;
    bool exit_code = false;
    bool shared = false;
    bool carry = false;
    bool pairs = false;
    /// 2^27 and 2^24. Under the library's own limits, a short input could run for minutes or
    /// fill a gibibyte.
    std::string max_bits = "134217728";
    std::string max_elements = "16777216";
    std::optional<std::string> max_text;
    std::optional<std::string> max_size;
};

/// Wrong usage, which exits with status 2.
struct usage_error : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Runs a request, and returns the exit status.
int run(request asked);

/// Prints a help or version text, and returns the exit status.
int print_text(const std::string& text);

std::string kind_names();

} // namespace explorer
