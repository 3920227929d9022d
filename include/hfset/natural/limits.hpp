#pragma once

#include <hfset/natural/detail/word.hpp>
#include <hfset/natural/errors.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace hfset {

/// How large a result may be before a call throws limit_error instead of computing it.
struct limits {
    /// Bits in a number of a class type. Built-in integers are bounded by their width alone.
    std::uint64_t max_bits = std::uint64_t{1} << 30;
    /// Elements made by one operation, those of nested sets and lists included.
    std::uint64_t max_elements = std::uint64_t{1} << 26;
    /// Bytes in one text, read or written.
    std::uint64_t max_text_bytes = std::uint64_t{1} << 30;

    /// Levels of a `recursive` codec. Each takes up to about 1 KiB of the thread's stack.
    std::uint64_t max_depth = 1000;
    /// The size of a value, as `size_of` gives it, in the numberings by size.
    std::uint64_t max_size = 1000;

    friend bool operator==(const limits&, const limits&) = default;
};

namespace detail {

inline limits& thread_limits() noexcept {
    thread_local limits value;
    return value;
}

/// The elements that the call at hand has made, if an `element_scope` is open.
struct element_count {
    word made = 0;
    bool is_open = false;
};

inline element_count& thread_elements() noexcept {
    thread_local element_count value;
    return value;
}

} // namespace detail

/// The limits of the calling thread. A new thread starts with the defaults.
[[nodiscard]] inline limits current_limits() noexcept { return detail::thread_limits(); }

/// Replaces the calling thread's limits until the end of the scope, and counts elements afresh:
/// `hfset::scoped_limits guard({.max_bits = 4096});`
class [[nodiscard]] scoped_limits {
public:
    explicit scoped_limits(limits replacement) noexcept
        : previous_(std::exchange(detail::thread_limits(), replacement)),
          previous_elements_(std::exchange(detail::thread_elements(), {})) {}
    scoped_limits(const scoped_limits&) = delete;
    scoped_limits& operator=(const scoped_limits&) = delete;
    ~scoped_limits() {
        detail::thread_limits() = previous_;
        detail::thread_elements() = previous_elements_;
    }

private:
    limits previous_;
    detail::element_count previous_elements_;
};

namespace detail {

/// However high a limit is set, a size in bytes stays below this, so it cannot wrap.
inline constexpr word addressable_bytes = highest<std::ptrdiff_t>;

inline std::string describe_size(word size) {
    return size == huge ? "an astronomical number of" : "at least " + std::to_string(size);
}

inline std::string describe_excess(word needed, word limit, const char* unit) {
    return "the result needs " + describe_size(needed) + " " + unit + ", and the limit is " +
           std::to_string(limit);
}

[[noreturn]] inline void throw_limit(word needed, word limit, const char* unit,
                                     const std::vector<error_hint>& hints = {}) {
    throw limit_error(describe_excess(needed, limit, unit), hints);
}

/// Suggests raising a limit only if it can rise as far as is `needed`.
inline std::vector<error_hint> raising(error_hint limit, word needed, word most) {
    if (needed > most) {
        return {};
    }
    return {limit};
}

inline constexpr word addressable_elements = addressable_bytes / sizeof(word);

[[noreturn]] inline void throw_too_many(word count, word limit) {
    throw_limit(count, limit, "elements",
                raising(error_hint::max_elements, count, addressable_elements));
}

constexpr void require_elements(word count) {
    require_host();
    if (std::is_constant_evaluated()) {
        return;
    }
    const word limit = min_of(thread_limits().max_elements, addressable_elements);
    if (count > limit) {
        throw_too_many(count, limit);
    }
}

/// While one lives, the elements that its thread makes count together against the limit.
class element_scope {
public:
    constexpr element_scope() noexcept {
        require_host();
        if (!std::is_constant_evaluated()) {
            is_outermost_ = !std::exchange(thread_elements().is_open, true);
        }
    }
    element_scope(const element_scope&) = delete;
    element_scope& operator=(const element_scope&) = delete;
    constexpr ~element_scope() {
        if (is_outermost_) {
            thread_elements() = {};
        }
    }

private:
    bool is_outermost_ = false;
};

/// For `count` elements that are about to be made, and that will hold `inside` others or more.
constexpr void spend_elements(word count, word inside = 0) {
    require_host();
    if (std::is_constant_evaluated()) {
        return;
    }
    element_count& call = thread_elements();
    require_elements(saturating_add(saturating_add(call.made, count), inside));
    call.made += call.is_open ? count : 0;
}

[[noreturn]] inline void throw_too_large_size(word size, word limit) {
    throw_limit(size, limit, "units of size",
                raising(error_hint::max_size, size, addressable_elements));
}

inline word size_limit() noexcept { return min_of(thread_limits().max_size, addressable_elements); }

inline void require_size(word size) {
    if (size > size_limit()) {
        throw_too_large_size(size, size_limit());
    }
}

inline word text_limit() noexcept {
    return min_of(thread_limits().max_text_bytes, addressable_bytes);
}

/// `can_share` says that the text would be shorter as equations.
[[noreturn]] inline void throw_long_text(word bytes, bool can_share) {
    std::vector<error_hint> hints = raising(error_hint::max_text_bytes, bytes, addressable_bytes);
    if (can_share) {
        hints.push_back(error_hint::shared_text);
    }
    throw_limit(bytes, text_limit(), "bytes of text", hints);
}

inline void require_text(word bytes, bool can_share = false) {
    if (bytes > text_limit()) {
        throw_long_text(bytes, can_share);
    }
}

inline void require_input(word bytes) {
    if (bytes > text_limit()) {
        throw limit_error("the input is longer than the text limit of " +
                              std::to_string(text_limit()) + " bytes",
                          {error_hint::max_text_bytes});
    }
}

} // namespace detail
} // namespace hfset
