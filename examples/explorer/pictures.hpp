#pragma once

#include <string>

namespace explorer {

/// Replaces a file as a whole, so that a failure leaves it as it was.
void write_file(const std::string& path, const std::string& bytes);

bool is_picture_path(const std::string& path);

/// A file to draw into, in the format that its extension names.
class picture_file {
public:
    /// Throws usage_error for an unknown extension.
    explicit picture_file(std::string path);

    /// Leaves an existing file as it is unless the picture was rendered.
    void write(const std::string& dot) const;

private:
    std::string path_;
    std::string format_;
};

} // namespace explorer
