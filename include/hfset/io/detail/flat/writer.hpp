#pragma once

#include <hfset/graph/dag.hpp>
#include <hfset/io/decimal.hpp>

#include <concepts>
#include <cstddef>
#include <ranges>
#include <string>
#include <type_traits>

namespace hfset::detail {

template <class T>
consteval bool is_json_writable() {
    if constexpr (is_hfs<T>) {
        return false;
    } else if constexpr (std::same_as<T, bool> || natural<T>) {
        return true;
    } else if constexpr (std::ranges::input_range<T>) {
        using item = std::ranges::range_value_t<T>;
        if constexpr (std::same_as<item, T>) {
            return false;
        } else {
            return is_json_writable<item>();
        }
    } else {
        return natural_pair<T>;
    }
}

template <class T>
concept json_writable = is_json_writable<std::remove_cvref_t<T>>();

template <class T>
inline constexpr bool is_dag = false;

template <natural N>
inline constexpr bool is_dag<dag<N>> = true;

template <std::ranges::input_range Items, class AppendItem>
void append_list(std::string& text, Items&& items, AppendItem append_item) {
    text += '[';
    for (auto&& item : items) {
        append_item(item);
        text += ',';
    }
    if (text.back() == ',') {
        text.pop_back();
    }
    text += ']';
    require_text(text.size());
}

template <class Type, class T>
void append_json(std::string& text, T&& value) {
    if constexpr (std::same_as<Type, bool>) {
        append_decimal(text, value ? 1 : 0);
    } else if constexpr (natural<Type>) {
        append_integer<Type>(text, value);
    } else if constexpr (is_dag<Type>) {
        append_list(text, std::views::iota(std::size_t{0}, value.size()), [&](std::size_t v) {
            if (const auto label = value.label(v); !label) {
                append_json<graph::value_type>(text, value[v]);
            } else if (value[v].empty()) {
                append_decimal(text, *label);
            } else {
                throw domain_error("an urelement with successors has no text");
            }
        });
    } else if constexpr (std::ranges::input_range<Type>) {
        append_list(text, value,
                    [&](auto& item) { append_json<std::ranges::range_value_t<Type>>(text, item); });
    } else {
        const auto& [first, second] = value;
        text += '[';
        append_integer(text, evaluate(first));
        text += ',';
        append_integer(text, evaluate(second));
        text += ']';
        require_text(text.size());
    }
}

} // namespace hfset::detail
