#pragma once

#include <hfset/container/detail/index_iterator.hpp>
#include <hfset/hfs/detail/value/access.hpp>
#include <hfset/hfs/detail/value/operators.hpp>
#include <hfset/hfs/print.hpp>
#include <hfset/natural/write.hpp>

#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <ranges>
#include <span>
#include <typeindex>
#include <utility>
#include <vector>

namespace hfset {

/// An immutable hereditarily finite set: an urelement that holds an N, or a set of `hfs<N>`.
/// Equal parts are stored once. Values may be shared between threads. `| & - ^` and `|= &= -= ^=`
/// each cost one merge of the elements.
template <natural N = std::uint64_t>
class hfs : public detail::set_operators<hfs<N>> {
public:
    using natural_type = N;
    using value_type = hfs;
    using size_type = std::size_t;

    /// Bidirectional, and gives elements by value. Valid while an equal set is alive.
    class iterator {
    public:
        using value_type = hfs;
        using difference_type = std::ptrdiff_t;
        using reference = hfs;
        using pointer = detail::arrow<hfs>;
        using iterator_category = std::bidirectional_iterator_tag;

        iterator() = default;

        hfs operator*() const noexcept { return detail::wrap<N>(cursor_.get()); }

        pointer operator->() const noexcept { return {**this}; }

        iterator& operator++() noexcept {
            cursor_.advance();
            return *this;
        }

        iterator& operator--() noexcept {
            cursor_.retreat();
            return *this;
        }

        iterator operator++(int) noexcept { return std::exchange(*this, ++iterator(*this)); }
        iterator operator--(int) noexcept { return std::exchange(*this, --iterator(*this)); }
        bool operator==(const iterator&) const = default;

    private:
        friend hfs;
        explicit iterator(detail::element_cursor cursor) noexcept : cursor_(cursor) {}

        detail::element_cursor cursor_;
    };

    using const_iterator = iterator;

    /// The empty set. Allocates nothing.
    constexpr hfs() = default;

    /// The set of these elements, in any order and with any repeats. One sort.
    template <std::ranges::input_range Elements>
        requires std::convertible_to<std::ranges::range_reference_t<Elements>, hfs>
    [[nodiscard]] static hfs set(Elements&& elements) {
        std::vector<detail::owned_handle> values;
        if constexpr (std::ranges::sized_range<Elements>) {
            detail::require_elements(static_cast<detail::word>(std::ranges::size(elements)));
            values.reserve(static_cast<std::size_t>(std::ranges::size(elements)));
        }
        for (hfs element : elements) {
            detail::require_elements(values.size() + 1);
            values.push_back(std::move(element.value_));
        }
        return detail::wrap<N>(detail::gather_set(values));
    }

    [[nodiscard]] static hfs set(std::initializer_list<hfs> elements) {
        return set(std::span(elements));
    }

    /// The set of these urelements: `set({1, 2, 3})`.
    template <natural T>
    [[nodiscard]] static hfs set(std::initializer_list<T> numbers) {
        return set(std::views::transform(numbers, urelement<T>));
    }

    /// Allocates only from 2^62 up. Throws overflow_error if `n` does not fit N.
    template <natural_like T>
    [[nodiscard]] static hfs urelement(const T& n) {
        const N value = natural_cast<N>(n);
        return detail::wrap<N>(detail::make_urelement(detail::words_of(value)));
    }

    [[nodiscard]] bool is_urelement() const noexcept { return value_->is_urelement(); }

    /// Whether no urelement occurs at any depth. O(1).
    [[nodiscard]] bool is_pure() const noexcept { return value_->is_pure(); }

    /// An urelement's number. Throws domain_error for a set.
    [[nodiscard]] N value() const {
        if (!is_urelement()) {
            throw domain_error("a set stands where an urelement is needed");
        }
        return detail::urelement_value<N>(value_);
    }

    /// The elements, ascending. An urelement has none.
    [[nodiscard]] iterator begin() const noexcept {
        return iterator(detail::element_cursor::first(value_));
    }
    [[nodiscard]] iterator end() const noexcept {
        return iterator(detail::element_cursor::past_last(value_));
    }
    [[nodiscard]] std::size_t size() const noexcept { return value_->size(); }
    [[nodiscard]] bool empty() const noexcept { return size() == 0; }

    /// A binary search.
    [[nodiscard]] bool contains(const hfs& element) const {
        return detail::has_element(value_, element.value_);
    }

    /// 0 without elements, and otherwise one more than their greatest rank. O(1).
    [[nodiscard]] std::size_t rank() const noexcept { return value_->rank(); }

    /// O(1), except between equal sets from two shared libraries with their own copies of hfset.
    friend bool operator==(const hfs& a, const hfs& b) { return detail::equal(a.value_, b.value_); }

    /// The order of the Ackermann codes. It reads the sets on one path down from the two roots.
    friend std::strong_ordering operator<=>(const hfs& a, const hfs& b) {
        return detail::compare(a.value_, b.value_);
    }

private:
    friend detail::hfs_access;
    friend detail::set_operators<hfs>;

    static hfs merged(const hfs& a, const hfs& b, detail::merge_rule keep) {
        return detail::wrap<N>(detail::merge_sets(a.value_, b.value_, keep));
    }

    detail::owned_handle value_;
};

} // namespace hfset

/// O(1), and depends on the value alone.
template <hfset::natural N>
struct std::hash<hfset::hfs<N>> {
    std::size_t operator()(const hfset::hfs<N>& h) const noexcept {
        return hfset::detail::to_size(hfset::detail::handle_of(h).digest());
    }
};
