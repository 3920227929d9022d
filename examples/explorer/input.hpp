#pragma once

#include <fstream>
#include <istream>
#include <memory>
#include <streambuf>
#include <string>

// Files and standard input as UTF-8. Any other encoding must be named, and iconv converts it.

namespace explorer {

/// Sets the encoding of all later input. Throws usage_error for one that iconv does not know.
void set_input_encoding(const std::string& name);

/// An open file, or standard input if the path is "-".
class input {
public:
    explicit input(const std::string& path);

    std::istream& stream() { return stream_; }

private:
    std::ifstream file_;
    std::unique_ptr<std::streambuf> converter_;
    std::istream stream_{nullptr};
};

/// All the text of a file, or of standard input if the path is "-".
std::string whole_text(const std::string& path);

} // namespace explorer
