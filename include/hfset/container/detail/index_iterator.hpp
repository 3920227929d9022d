#pragma once

#include <compare>
#include <cstddef>
#include <iterator>
#include <memory>
#include <utility>

namespace hfset::detail {

/// What `operator->` returns in an iterator that gives its values by value.
template <class Value>
struct arrow {
    const Value* operator->() const noexcept { return std::addressof(value); }

    Value value;
};

/// A random-access iterator over a container whose `operator[]` returns a Value.
template <class Container, class Value>
class index_iterator {
public:
    using value_type = Value;
    using difference_type = std::ptrdiff_t;
    using reference = Value;
    using pointer = arrow<Value>;
    using iterator_category = std::random_access_iterator_tag;

    index_iterator() = default;
    index_iterator(const Container& container, std::size_t index)
        : container_(&container), index_(static_cast<difference_type>(index)) {}

    Value operator*() const { return (*container_)[static_cast<std::size_t>(index_)]; }
    pointer operator->() const { return {**this}; }
    Value operator[](difference_type n) const { return *(*this + n); }

    index_iterator& operator+=(difference_type n) {
        index_ += n;
        return *this;
    }

    index_iterator& operator-=(difference_type n) { return *this += -n; }
    index_iterator& operator++() { return *this += 1; }
    index_iterator& operator--() { return *this -= 1; }
    index_iterator operator++(int) { return std::exchange(*this, *this + 1); }
    index_iterator operator--(int) { return std::exchange(*this, *this - 1); }

    friend index_iterator operator+(index_iterator at, difference_type n) { return at += n; }
    friend index_iterator operator+(difference_type n, index_iterator at) { return at += n; }
    friend index_iterator operator-(index_iterator at, difference_type n) { return at -= n; }
    friend difference_type operator-(index_iterator a, index_iterator b) {
        return a.index_ - b.index_;
    }
    friend bool operator==(index_iterator a, index_iterator b) { return a.index_ == b.index_; }
    friend std::strong_ordering operator<=>(index_iterator a, index_iterator b) {
        return a.index_ <=> b.index_;
    }

private:
    const Container* container_ = nullptr;
    difference_type index_ = 0;
};

} // namespace hfset::detail
