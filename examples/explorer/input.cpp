#include "input.hpp"

#include "commands.hpp"
#include "integer.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <filesystem>
#include <iostream>
#include <optional>
#include <stdexcept>

#ifdef HFSET_HAVE_ICONV
#include <iconv.h>
#endif
#ifdef _WIN32
#include <cstdio>
#include <fcntl.h>
#include <io.h>
#endif

namespace explorer {
namespace {

std::optional<std::string> input_encoding;

#ifdef HFSET_HAVE_ICONV
/// Converts the bytes of another stream buffer to UTF-8. It waits for no more input than the next
/// character needs, so that each line of a pipe gets its answer at once.
class converting_buffer : public std::streambuf {
public:
    converting_buffer(std::streambuf* source, const std::string& encoding)
        : source_(source), encoding_(encoding), state_(iconv_open("UTF-8", encoding.c_str())) {
        if (reinterpret_cast<std::intptr_t>(state_) == -1) {
            throw usage_error("--encoding: iconv does not know '" + encoding +
                              "'; 'iconv -l' lists the names");
        }
    }

    converting_buffer(const converting_buffer&) = delete;
    converting_buffer& operator=(const converting_buffer&) = delete;
    ~converting_buffer() override { iconv_close(state_); }

protected:
    int_type underflow() override {
        char* end = converted_.data();
        std::size_t room = converted_.size();
        for (bool has_more = true; has_more && end == converted_.data();) {
            char* next = unconverted_.data();
            std::size_t left = unconverted_.size();
            const bool is_bad =
                left > 0 &&
                iconv(state_, &next, &left, &end, &room) == static_cast<std::size_t>(-1) &&
                errno == EILSEQ;
            unconverted_.erase(0, unconverted_.size() - left);
            if (end == converted_.data() && (is_bad || !read_more())) {
                if (!unconverted_.empty()) {
                    throw std::runtime_error("the input is not valid " + encoding_);
                }
                // Some encodings hold a letter back until they know that no accent follows.
                iconv(state_, nullptr, nullptr, &end, &room);
                has_more = false;
            }
        }
        setg(converted_.data(), converted_.data(), end);
        return end == converted_.data() ? traits_type::eof() : traits_type::to_int_type(*gptr());
    }

private:
    static constexpr std::streamsize block = 1 << 14;

    /// Returns false at the end of the input.
    bool read_more() {
        if (source_->sgetc() == traits_type::eof()) {
            return false;
        }
        const std::streamsize count = std::clamp<std::streamsize>(source_->in_avail(), 1, block);
        const std::size_t start = unconverted_.size();
        unconverted_.resize(start + static_cast<std::size_t>(count));
        unconverted_.resize(start +
                            static_cast<std::size_t>(source_->sgetn(&unconverted_[start], count)));
        return true;
    }

    std::streambuf* source_;
    std::string encoding_;
    iconv_t state_;
    std::string unconverted_;
    std::array<char, block> converted_{};
};

std::unique_ptr<std::streambuf> converter_for(std::streambuf* source, const std::string& encoding) {
    return std::make_unique<converting_buffer>(source, encoding);
}
#else
std::unique_ptr<std::streambuf> converter_for(std::streambuf* /*source*/,
                                              const std::string& /*encoding*/) {
    throw usage_error("--encoding: this build has no iconv, so convert the input to UTF-8 first");
}
#endif

} // namespace

void set_input_encoding(const std::string& name) {
    converter_for(nullptr, name); // Reports an unknown name before any input is read.
    input_encoding = name;
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
#endif
}

input::input(const std::string& path) {
    std::streambuf* source = std::cin.rdbuf();
    if (path != "-") {
        file_.open(path, std::ios::binary);
        // Some libraries open a folder, and read it as an empty file.
        if (!file_ || std::filesystem::is_directory(path)) {
            throw std::runtime_error(std::string("cannot read the file: ") +
                                     std::strerror(file_ ? EISDIR : errno));
        }
        source = file_.rdbuf();
    }
    if (input_encoding) {
        converter_ = converter_for(source, *input_encoding);
    }
    stream_.rdbuf(converter_ ? converter_.get() : source);
}

std::string whole_text(const std::string& path) {
    input source(path);
    return hfset::text_reader(source.stream()).read_all();
}

} // namespace explorer
