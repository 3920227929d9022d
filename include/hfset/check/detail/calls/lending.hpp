#pragma once

#include <hfset/data/detail/reflection/type_parts.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

// A property may take a view. The value that is tried owns the items, and lends a copy of them.

namespace hfset::detail {

/// The type that is tried for a parameter.
template <class Parameter>
struct owner_of : std::type_identity<Parameter> {};

template <class Letter, class Traits>
struct owner_of<std::basic_string_view<Letter, Traits>>
    : std::type_identity<std::basic_string<Letter, Traits>> {};

template <>
struct owner_of<const char*> : std::type_identity<std::string> {};

template <class Item>
struct owner_of<std::span<Item>> : std::type_identity<std::vector<std::remove_const_t<Item>>> {};

template <class Item, std::size_t Size>
    requires(Size != std::dynamic_extent)
struct owner_of<std::span<Item, Size>>
    : std::type_identity<std::array<std::remove_const_t<Item>, Size>> {};

template <class Parameter>
concept view_parameter = borrowed_view<Parameter> || std::same_as<Parameter, const char*>;

/// A view with traits of its own is tried as it is.
template <class Parameter>
struct tried_for : std::type_identity<Parameter> {};

template <view_parameter Parameter>
    requires lacks_traits<Parameter>
struct tried_for<Parameter> : owner_of<Parameter> {};

template <class Parameter>
using tried_t = typename tried_for<std::remove_cvref_t<Parameter>>::type;

template <class Value, class View>
concept lends_as = view_parameter<View> && std::same_as<typename owner_of<View>::type, Value>;

/// A block of exactly the items, so that a sanitizer sees a read past its end.
template <view_parameter View>
class loan {
    using owner = typename owner_of<View>::type;
    using item = typename owner::value_type;

    static constexpr bool is_terminated = std::is_pointer_v<View>;

public:
    explicit loan(owner& items) : block_(items.size() + (is_terminated ? 1 : 0)) {
        for (auto&& next : items) {
            block_.push_back(std::move(next));
        }
        if constexpr (is_terminated) {
            block_.push_back('\0');
        }
    }

    [[nodiscard]] View view() const noexcept {
        if constexpr (is_terminated) {
            return block_.first;
        } else {
            // A sanitizer lets the first byte of an empty block be read.
            return View(block_.first + (block_.size == 0 ? 1 : 0), block_.size);
        }
    }

private:
    struct block {
        explicit block(std::size_t items) : room(items == 0 ? 1 : items) {}
        block(const block&) = delete;
        block& operator=(const block&) = delete;
        ~block() {
            std::destroy_n(first, size);
            std::allocator<item>().deallocate(first, room);
        }

        void push_back(item&& next) {
            std::construct_at(first + size, std::move(next));
            ++size;
        }

        std::size_t room;
        std::size_t size = 0;
        item* first = std::allocator<item>().allocate(room);
    };

    block block_;
};

} // namespace hfset::detail
