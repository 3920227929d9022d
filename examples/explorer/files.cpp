#include "files.hpp"

#include "input.hpp"

#include <cerrno>
#include <charconv>
#include <filesystem>
#include <random>
#include <system_error>

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace explorer {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_to_write(const std::string& name, std::error_code error) {
    throw std::system_error(error, "cannot write " + name);
}

fs::path folder_of(const fs::path& file) {
    std::error_code ignored;
    return fs::canonical(fs::absolute(file).parent_path(), ignored);
}

/// Whether it is an entry of /dev/fd, or of that folder of any process.
bool is_descriptor(const fs::path& file) {
    const fs::path folder = folder_of(file);
    return folder == "/dev/fd" ||
           (folder.string().starts_with("/proc/") && folder.filename() == "fd");
}

/// Follows symbolic links, but not that of a descriptor to its file.
fs::path behind_links(const std::string& path) {
    constexpr int most_links = 40;
    fs::path file = path;
    std::error_code ignored;
    for (int links = 0; !is_descriptor(file) && fs::is_symlink(file, ignored); ++links) {
        if (links == most_links) {
            fail_to_write(path, std::make_error_code(std::errc::too_many_symbolic_link_levels));
        }
        file = file.parent_path() / fs::read_symlink(file);
    }
    return file;
}

/// One of this process's own goes on from where it stands, and another's gets more at its end.
std::FILE* open_descriptor(const fs::path& file) {
#if __has_include(<unistd.h>)
    const std::string name = file.filename().string();
    int number = -1;
    if ((folder_of(file) == folder_of("/dev/fd/0") ||
         folder_of(file) == folder_of("/proc/thread-self/fd/0")) &&
        std::from_chars(name.data(), name.data() + name.size(), number).ptr ==
            name.data() + name.size()) {
        return fdopen(dup(number), "wb");
    }
#endif
    return std::fopen(file.string().c_str(), "ab");
}

void replace_file(const fs::path& file, const std::string& bytes, const std::string& name) {
    constexpr fs::perms any_write =
        fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
    std::error_code error;
    const fs::file_status old = fs::status(file, error);
    // Renaming asks only the folder, and the superuser may open any file.
    if (fs::exists(old) && (old.permissions() & any_write) == fs::perms::none) {
        fail_to_write(name + ", which is read-only",
                      std::make_error_code(std::errc::permission_denied));
    }
    if (fs::exists(old)) {
        filled(std::fopen(file.string().c_str(), "ab"), "", name);
    }
    const fs::path draft =
        file.parent_path() / (".hfset-" + std::to_string(std::random_device()()) + ".part");
    open_file opened = filled(std::fopen(draft.string().c_str(), "wbx"), "", name);
    try {
        if (fs::exists(old)) {
            fs::permissions(draft, old.permissions(), error);
        }
        filled(opened.release(), bytes, name);
        if (fs::rename(draft, file, error); error) {
            fail_to_write(name, error);
        }
    } catch (const std::system_error&) {
        fs::remove(draft, error);
        throw;
    }
}

/// Whether the path names a regular file with just this text.
bool holds_text(const std::string& path, const std::string& text) {
    try {
        return fs::is_regular_file(path) && whole_text(path) == text;
    } catch (const std::exception&) {
        return false; // What cannot be read as text is something else.
    }
}

} // namespace

bool is_same_file(const std::string& input, const std::string& text, const std::string& output) {
    std::error_code ignored;
    return input != "-" && fs::is_regular_file(input, ignored)
               ? fs::equivalent(input, output, ignored)
               : holds_text(output, text);
}

bool holds_other_data(const std::string& path, const std::string& text) {
    std::error_code ignored;
    return fs::is_regular_file(path, ignored) && !fs::is_empty(path, ignored) &&
           !holds_text(path, text);
}

open_file filled(std::FILE* opened, const std::string& bytes, const std::string& name) {
    open_file file(opened);
    if (!file || std::fwrite(bytes.data(), 1, bytes.size(), opened) != bytes.size() ||
        std::fflush(opened) != 0) {
        fail_to_write(name, {errno, std::generic_category()});
    }
    return file;
}

void write_file(const std::string& path, const std::string& bytes) {
    const fs::path file = behind_links(path);
    std::error_code ignored;
    if (is_descriptor(file)) {
        filled(open_descriptor(file), bytes, path);
    } else if (fs::exists(file, ignored) && !fs::is_regular_file(file, ignored)) {
        filled(std::fopen(path.c_str(), "wb"), bytes, path);
    } else {
        replace_file(file, bytes, path);
    }
}

} // namespace explorer
