#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/natural/detail/needs_clang_16.hpp>

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <ranges>
#include <utility>
#include <vector>

namespace hfset {

/// The sublists of a list, each as a std::vector. The view and its iterators share the list.
template <std::copy_constructible T>
class subsets_view : public std::ranges::view_interface<subsets_view<T>> {
    using shared_items = std::shared_ptr<const std::vector<T>>;

public:
    class iterator {
    public:
        using value_type = std::vector<T>;
        using difference_type = std::ptrdiff_t;
        using iterator_concept = std::forward_iterator_tag;

        iterator() = default;
        explicit iterator(shared_items items) : items_(std::move(items)) {}

        std::vector<T> operator*() const {
            std::vector<T> subset;
            subset.reserve(chosen_.size());
            for (const std::size_t i : detail::backwards(chosen_)) {
                subset.push_back((*items_)[i]);
            }
            return subset;
        }

        iterator& operator++() {
            std::size_t i = 0;
            for (; !chosen_.empty() && chosen_.back() == i; ++i) {
                chosen_.pop_back();
            }
            chosen_.push_back(i);
            return *this;
        }

        iterator operator++(int) { return std::exchange(*this, std::ranges::next(*this)); }
        bool operator==(const iterator& other) const { return chosen_ == other.chosen_; }
        bool operator==(std::default_sentinel_t) const {
            return !chosen_.empty() && chosen_.front() == items_->size();
        }

    private:
        shared_items items_;
        /// The set bits of a binary counter, descending.
        std::vector<std::size_t> chosen_;
    };

    explicit subsets_view(std::vector<T> items)
        : items_(std::make_shared<const std::vector<T>>(std::move(items))) {}

    [[nodiscard]] iterator begin() const { return iterator(items_); }
    [[nodiscard]] std::default_sentinel_t end() const { return {}; }

private:
    shared_items items_;
};

/// All sublists, lazily and for any length. The k-th holds the items at the set bits of k.
template <std::ranges::input_range Items>
[[nodiscard]] subsets_view<std::ranges::range_value_t<Items>> list_subsets(Items&& items) {
    return subsets_view<std::ranges::range_value_t<Items>>(detail::to_vector(items));
}

template <std::copy_constructible T = std::size_t>
[[nodiscard]] subsets_view<T> list_subsets(std::initializer_list<T> items) {
    return subsets_view<T>(std::vector<T>(items));
}

} // namespace hfset
