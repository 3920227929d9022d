#pragma once

#include <concepts>
#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace hfset::detail {

/// A std::string_view of its own copy of a text. Unlike a std::string, it converts implicitly from
/// a view, and can be a `constexpr` variable. Such a variable views its text in place, since that
/// is static.
class owned_text : public std::string_view {
public:
    constexpr owned_text() noexcept = default;

    constexpr owned_text(const char* letters, std::size_t length)
        : std::string_view(letters, length) {
        if (!std::is_constant_evaluated() && length > 0) {
            copy_ = new char[length];
            copy(copy_, length);
            view() = {copy_, length};
        }
    }

    template <std::convertible_to<std::string_view> Text>
    constexpr owned_text(const Text& text) : owned_text(std::string_view(text), nullptr) {}

    constexpr owned_text(const owned_text& other) : owned_text(other.data(), other.size()) {}

    constexpr owned_text& operator=(owned_text other) noexcept {
        std::swap(view(), other.view());
        std::swap(copy_, other.copy_);
        return *this;
    }

    constexpr ~owned_text() { delete[] copy_; }

private:
    constexpr owned_text(std::string_view text, std::nullptr_t /*tag*/)
        : owned_text(text.data(), text.size()) {}

    constexpr std::string_view& view() noexcept { return *this; }

    char* copy_ = nullptr;
};

} // namespace hfset::detail
