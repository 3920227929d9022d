#pragma once

#include <array>
#include <concepts>
#include <cstddef>

namespace hfset::detail {

/// A list that never allocates. The caller proves that it stays within `Capacity`.
template <std::regular T, std::size_t Capacity>
class bounded_vector {
public:
    [[nodiscard]] constexpr std::size_t size() const noexcept { return size_; }
    [[nodiscard]] constexpr bool empty() const noexcept { return size_ == 0; }
    [[nodiscard]] constexpr T* begin() noexcept { return items_.data(); }
    [[nodiscard]] constexpr T* end() noexcept { return begin() + size_; }
    [[nodiscard]] constexpr const T* begin() const noexcept { return items_.data(); }
    [[nodiscard]] constexpr const T* end() const noexcept { return begin() + size_; }
    constexpr T& operator[](std::size_t index) noexcept { return items_[index]; }
    constexpr T& back() noexcept { return items_[size_ - 1]; }

    constexpr void push_back(T item) { items_.at(size_++) = item; }
    constexpr void clear() noexcept { size_ = 0; }

    constexpr void resize(std::size_t count) {
        while (size_ < count) {
            push_back(T{});
        }
        size_ = count;
    }

private:
    std::array<T, Capacity> items_{};
    std::size_t size_ = 0;
};

} // namespace hfset::detail
