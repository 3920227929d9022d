#pragma once

#include <cstdio>
#include <memory>
#include <string>

// Writing files. A failure is a std::system_error that names the file.

namespace explorer {

struct close_file {
    void operator()(std::FILE* file) const { std::fclose(file); }
};

using open_file = std::unique_ptr<std::FILE, close_file>;

/// Takes over a file that was just opened, or failed to, and writes to it.
open_file filled(std::FILE* opened, const std::string& bytes, const std::string& name);

/// Whether `output` is the regular file from which `text` was read as `input`. A pipe does not tell
/// where its text came from, so there a file with the same text counts.
bool is_same_file(const std::string& input, const std::string& text, const std::string& output);

/// Whether the path names a regular file that is not empty and does not hold just this text.
bool holds_other_data(const std::string& path, const std::string& text);

/// Replaces a regular file as a whole, so that a failure leaves it as it was, and refuses a
/// read-only one. A device, a pipe or an open descriptor such as /dev/stdout is written in place.
void write_file(const std::string& path, const std::string& bytes);

} // namespace explorer
