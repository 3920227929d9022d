#pragma once

#include <hfset/natural/detail/word.hpp>
#include <hfset/natural/errors.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>

namespace hfset {

/// How large a result may be before a call throws limit_error instead of computing it.
struct limits {
    /// Bits in a number of a class type. Built-in integers are bounded by their width alone.
    std::uint64_t max_bits = std::uint64_t{1} << 30;
    /// Elements made by one operation, those of nested sets and lists included.
    std::uint64_t max_elements = std::uint64_t{1} << 26;
    /// Bytes in one text, read or written.
    std::uint64_t max_text_bytes = std::uint64_t{1} << 30;

    /// Levels of a `recursive` codec. Above 1,000, the thread needs 1 KiB of stack for each.
    std::uint64_t max_depth = 1000;

    friend bool operator==(const limits&, const limits&) = default;
};

namespace detail {

inline limits& thread_limits() noexcept {
    thread_local limits value;
    return value;
}

} // namespace detail

/// The limits of the calling thread. A new thread starts with the defaults.
[[nodiscard]] inline limits current_limits() noexcept { return detail::thread_limits(); }

/// Replaces the calling thread's limits until the end of the scope:
/// `hfset::scoped_limits guard({.max_bits = 4096});`
class [[nodiscard]] scoped_limits {
public:
    explicit scoped_limits(limits replacement) noexcept : previous_(current_limits()) {
        detail::thread_limits() = replacement;
    }
    scoped_limits(const scoped_limits&) = delete;
    scoped_limits& operator=(const scoped_limits&) = delete;
    ~scoped_limits() { detail::thread_limits() = previous_; }

private:
    limits previous_;
};

namespace detail {

/// However high a limit is set, a size in bytes stays below this, so it cannot wrap.
inline constexpr word addressable_bytes = highest<std::ptrdiff_t>;

inline std::string describe_size(word size) {
    return size == huge ? "an astronomical number of" : "at least " + std::to_string(size);
}

[[noreturn]] inline void throw_limit(word needed, word limit, const char* unit,
                                     const char* advice = "") {
    throw limit_error("the result needs " + describe_size(needed) + " " + unit +
                      ", and the limit is " + std::to_string(limit) + advice);
}

constexpr void require_elements(word count) {
    if (std::is_constant_evaluated()) {
        return;
    }
    const word limit = min_of(thread_limits().max_elements, addressable_bytes / sizeof(word));
    if (count > limit) {
        throw_limit(count, limit, "elements");
    }
}

inline word text_limit() noexcept {
    return min_of(thread_limits().max_text_bytes, addressable_bytes);
}

inline void require_text(word bytes, const char* advice = "") {
    if (bytes > text_limit()) {
        throw_limit(bytes, text_limit(), "bytes of text", advice);
    }
}

inline void require_input(word bytes) {
    if (bytes > text_limit()) {
        throw limit_error("the input is longer than the text limit of " +
                          std::to_string(text_limit()) + " bytes");
    }
}

} // namespace detail
} // namespace hfset
