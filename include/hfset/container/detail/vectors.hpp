#pragma once

#include <hfset/natural/detail/compiler.hpp>
#include <hfset/natural/detail/word.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <cstring>
#include <type_traits>
#include <utility>

// Lists that spare allocations.

namespace hfset::detail {

/// A scratch list that allocates only past `Inline` items. It is never copied, and moving an
/// item must not throw. It takes far less time to compile than a std::vector.
template <std::movable T, std::size_t Inline>
class small_vector {
public:
    using value_type = T;

    small_vector() {} // Leaves the inline items uninitialised, even under value initialisation.
    small_vector(small_vector&& other) noexcept { *this = std::move(other); }
    ~small_vector() { delete[] spilled_; }

    /// Leaves the other empty.
    small_vector& operator=(small_vector&& other) noexcept {
        HFSET_DETAIL_ASSERT(this != &other);
        if (other.spilled_ == nullptr) {
            end_ = other.move_items_to(items_);
        } else {
            delete[] spilled_;
            items_ = spilled_ = other.spilled_;
            end_ = other.end_;
            limit_ = other.limit_;
            other.spilled_ = nullptr;
            other.items_ = other.inline_items_;
            other.limit_ = other.items_ + Inline;
        }
        other.end_ = other.items_;
        return *this;
    }

    [[nodiscard]] std::size_t size() const noexcept {
        return static_cast<std::size_t>(end_ - items_);
    }
    [[nodiscard]] bool empty() const noexcept { return end_ == items_; }
    [[nodiscard]] T* begin() noexcept { return items_; }
    [[nodiscard]] T* end() noexcept { return end_; }
    [[nodiscard]] const T* begin() const noexcept { return items_; }
    [[nodiscard]] const T* end() const noexcept { return end_; }

    T& operator[](std::size_t index) noexcept {
        HFSET_DETAIL_ASSERT(index < size());
        return items_[index];
    }

    const T& operator[](std::size_t index) const noexcept {
        HFSET_DETAIL_ASSERT(index < size());
        return items_[index];
    }

    T& back() noexcept {
        HFSET_DETAIL_ASSERT(!empty());
        return end_[-1];
    }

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

    /// Puts `count` items, which are not its own, in place of `removed` ones from the index `at`.
    void replace(std::size_t at, std::size_t removed, const T* first, std::size_t count)
        requires std::is_trivially_copyable_v<T>
    {
        const std::size_t before = size();
        HFSET_DETAIL_ASSERT(at + removed <= before);
        reserve(before - removed + count);
        std::memmove(items_ + at + count, items_ + at + removed,
                     (before - at - removed) * sizeof(T));
        if (count > 0) {
            std::memcpy(items_ + at, first, count * sizeof(T));
        }
        end_ = items_ + (before - removed + count);
    }

    void pop_back() noexcept {
        HFSET_DETAIL_ASSERT(!empty());
        --end_;
    }

    void clear() noexcept { end_ = items_; }

    void resize(std::size_t count, T item) {
        reserve(count);
        for (std::size_t i = size(); i < count; ++i) {
            items_[i] = item;
        }
        end_ = items_ + count;
    }

private:
    /// Returns their new end.
    HFSET_DETAIL_ALWAYS_INLINE T* move_items_to(T* room) noexcept {
        for (T* item = items_; item != end_; ++item) {
            *room++ = std::move(*item);
        }
        return room;
    }

    /// Makes room for `count` items, and for twice as many as there are.
    HFSET_DETAIL_NEVER_INLINE HFSET_DETAIL_COLD void spill(std::size_t count) {
        const std::size_t capacity = max_of(count, 2 * size());
        T* const larger = new T[capacity];
        end_ = move_items_to(larger);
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

    constexpr T& operator[](std::size_t index) noexcept {
        HFSET_DETAIL_ASSERT(index < size_);
        return items_[index];
    }

    constexpr T& back() noexcept { return (*this)[size_ - 1]; }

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
