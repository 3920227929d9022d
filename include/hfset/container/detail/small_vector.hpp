#pragma once

#include <hfset/natural/detail/compiler.hpp>
#include <hfset/natural/detail/word.hpp>

#include <concepts>
#include <cstddef>
#include <utility>

namespace hfset::detail {

/// A scratch list that allocates only past `Inline` items. It is neither copied nor moved, and
/// moving an item must not throw. It takes far less time to compile than a std::vector.
template <std::movable T, std::size_t Inline>
class small_vector {
public:
    using value_type = T;

    small_vector() {} // Leaves the inline items uninitialised, even under value initialisation.
    small_vector(const small_vector&) = delete;
    small_vector& operator=(const small_vector&) = delete;
    ~small_vector() { delete[] spilled_; }

    [[nodiscard]] std::size_t size() const noexcept {
        return static_cast<std::size_t>(end_ - items_);
    }
    [[nodiscard]] bool empty() const noexcept { return end_ == items_; }
    [[nodiscard]] T* begin() noexcept { return items_; }
    [[nodiscard]] T* end() noexcept { return end_; }
    [[nodiscard]] const T* begin() const noexcept { return items_; }
    [[nodiscard]] const T* end() const noexcept { return end_; }
    T& operator[](std::size_t index) noexcept { return items_[index]; }
    const T& operator[](std::size_t index) const noexcept { return items_[index]; }
    T& back() noexcept { return end_[-1]; }

    void reserve(std::size_t count) {
        if (count > static_cast<std::size_t>(limit_ - items_)) {
            spill(count);
        }
    }

    void push_back(T item) {
        if (end_ == limit_) [[unlikely]] {
            spill(0);
        }
        *end_++ = std::move(item);
    }

    void pop_back() noexcept { --end_; }
    void clear() noexcept { end_ = items_; }

    void resize(std::size_t count, T item) {
        reserve(count);
        for (std::size_t i = size(); i < count; ++i) {
            items_[i] = item;
        }
        end_ = items_ + count;
    }

private:
    /// Makes room for `count` items, and for twice as many as there are.
    HFSET_DETAIL_NEVER_INLINE void spill(std::size_t count) {
        const std::size_t capacity = max_of(count, 2 * size());
        T* const larger = new T[capacity];
        for (std::size_t i = 0; i < size(); ++i) {
            larger[i] = std::move(items_[i]);
        }
        end_ = larger + size();
        delete[] spilled_;
        items_ = spilled_ = larger;
        limit_ = larger + capacity;
    }

    T inline_items_[Inline];
    T* spilled_ = nullptr;
    // Pointers, since a count would have to be read again after each store of a word.
    T* items_ = inline_items_;
    T* end_ = items_;
    T* limit_ = items_ + Inline;
};

} // namespace hfset::detail
