#pragma once

#include <hfset/natural/detail/word.hpp>

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

namespace hfset::detail {

/// A scratch list that allocates only past `Inline` items. It is neither copied nor moved.
template <std::integral T, std::size_t Inline>
class small_vector {
public:
    using value_type = T;

    small_vector() {} // Leaves the inline items uninitialised, even under value initialisation.
    small_vector(const small_vector&) = delete;
    small_vector& operator=(const small_vector&) = delete;

    [[nodiscard]] std::size_t size() const noexcept { return size_; }
    [[nodiscard]] bool empty() const noexcept { return size_ == 0; }
    [[nodiscard]] T* begin() noexcept { return items_; }
    [[nodiscard]] T* end() noexcept { return items_ + size_; }
    T& operator[](std::size_t index) noexcept { return items_[index]; }
    T& back() noexcept { return items_[size_ - 1]; }

    void reserve(std::size_t count) {
        if (count > max_of(Inline, spilled_.size())) {
            spill(count);
        }
    }

    void push_back(T item) {
        reserve(size_ + 1);
        items_[size_++] = item;
    }

    void pop_back() noexcept { --size_; }
    void clear() noexcept { size_ = 0; }

    void resize(std::size_t count, T item) {
        reserve(count);
        for (std::size_t i = size_; i < count; ++i) {
            items_[i] = item;
        }
        size_ = count;
    }

private:
    void spill(std::size_t count) {
        std::vector<T> larger(max_of(count, 2 * size_));
        std::copy(begin(), end(), larger.begin());
        spilled_ = std::move(larger);
        items_ = spilled_.data();
    }

    std::array<T, Inline> inline_items_;
    std::vector<T> spilled_;
    T* items_ = inline_items_.data();
    std::size_t size_ = 0;
};

} // namespace hfset::detail
