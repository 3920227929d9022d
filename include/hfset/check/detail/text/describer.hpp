#pragma once

#include <hfset/check/detail/text/literals.hpp>
#include <hfset/check/detail/text/own_text.hpp>
#include <hfset/container/detail/vectors.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <ranges>
#include <set>
#include <sstream>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>

namespace hfset::detail {

// A value's text depends on what a file sees: its enumerators, its `operator<<`, the type behind
// a pointer. With this as their `File`, the templates below are separate in each file, and the
// linker cannot put one file's in place of another's.
namespace {
struct this_file;
}

template <class File>
class describer;

/// A value of any type, which must outlive it, and the function that writes it.
template <class File>
struct any_value {
    using writer = void(describer<File>&, const void*);

    template <class T>
        requires std::is_object_v<T>
    any_value(const T& value)
        : any_value(&describer<File>::template write<T>,
                    const_cast<const std::remove_cv_t<T>*>(std::addressof(value))) {}

    any_value() = default;
    any_value(writer* how, const void* what) noexcept : write(how), address(what) {}

    writer* write;
    const void* address;
};

/// A type that is written as its parts in braces.
template <class T>
concept braced =
    !has_own_text<T> && !text_like<T> && (open_struct<T> || list_of_items<T> || tuple_like<T>);

/// Writes a value. Its parts wait on a stack, so that it may have any depth.
template <class File>
class describer {
public:
    std::string text_of(any_value<File> whole) {
        for (waiting_.push_back(whole); !waiting_.empty(); require_text(text_.size())) {
            const any_value<File> next = waiting_.back();
            waiting_.pop_back();
            const auto others = static_cast<std::ptrdiff_t>(waiting_.size());
            next.write(*this, next.address);
            std::reverse(waiting_.begin() + others, waiting_.end());
        }
        return std::move(text_);
    }

    template <class T>
    static void write(describer& out, const void* address) {
        const T& value = *static_cast<const T*>(address);
        // The first kinds pass over their `operator<<`, which leaves too much out.
        if constexpr (std::is_volatile_v<T>) {
            out.text_ += "<volatile>";
        } else if constexpr (std::is_scalar_v<T> && !std::is_enum_v<T>) {
            out.write_scalar(value);
        } else if constexpr (text_like<T> && std::is_array_v<T>) {
            append_string(out.text_,
                          {value, std::size(value) - (std::end(value)[-1] == '\0' ? 1 : 0)});
        } else if constexpr (text_like<T>) {
            append_string(out.text_, value);
        } else if constexpr (is_a<T, std::unique_ptr> || is_a<T, std::shared_ptr>) {
            out.write_pointer(value);
        } else {
            if constexpr (has_own_text<T> && !std::is_array_v<T>) {
                if (!detail::is_in_stream(value)) {
                    out.text_ += detail::own_text<File>(value);
                    return;
                }
            }
            out.write_structure(value);
        }
    }

private:
    static word number_of(const void* address) noexcept {
        return reinterpret_cast<std::uintptr_t>(address);
    }

    /// Writes a literal after the parts that the value at hand has put on the stack so far.
    void then(const char* literal) {
        waiting_.push_back(
            {[](describer& out, const void* text) { out.text_ += static_cast<const char*>(text); },
             literal});
    }

    template <class T>
    void write_scalar(const T& value) {
        if constexpr (std::same_as<T, bool>) {
            text_ += value ? "true" : "false";
        } else if constexpr (character<T>) {
            append_character(text_, value);
        } else if constexpr (natural<T>) {
            append_number(text_, value);
        } else if constexpr (ieee_float<T>) {
            append_float(text_, value);
        } else if constexpr (std::floating_point<T>) {
            std::ostringstream out;
            out.imbue(std::locale::classic());
            out.precision(std::numeric_limits<T>::max_digits10);
            out << value;
            text_ += out.str();
        } else if constexpr (text_like<T>) {
            if (value != nullptr) {
                append_string(text_, value);
            } else {
                text_ += "nullptr";
            }
        } else {
            text_ += value == T{} ? "nullptr" : "<" + type_name<T>() + ">";
        }
    }

    template <class T>
    void write_structure(const T& value) {
        if constexpr (has_enumerators<T>) {
            detail::append_enumerator(text_, value);
        } else if constexpr (std::is_enum_v<T>) {
            detail::append_enum_number(text_, value);
        } else if constexpr (natural<T>) {
            detail::append_number(text_, value);
        } else if constexpr (is_a<T, std::optional>) {
            write_optional(value);
        } else if constexpr (is_a<T, std::variant>) {
            write_variant(value, std::make_index_sequence<std::variant_size_v<T>>{});
        } else if constexpr (tuple_like<T>) {
            write_tuple(value);
        } else if constexpr (open_struct<T>) {
            write_tuple(detail::bind_fields(value).references);
        } else if constexpr (list_of_items<T>) {
            write_items(value);
        } else {
            text_ += std::same_as<T, std::nullopt_t> ? "std::nullopt" : "<" + type_name<T>() + ">";
        }
    }

    template <class Pointer>
    void write_pointer(const Pointer& pointer) {
        if (!pointer) {
            text_ += "nullptr";
        } else if constexpr (requires { sizeof(*pointer); }) {
            const any_value<File> pointee(*pointer);
            if (is_a<Pointer, std::shared_ptr> &&
                !open_.insert(number_of(pointee.address)).second) {
                text_ += "<cycle>";
                return;
            }
            text_ += '&';
            waiting_.push_back(pointee);
            waiting_.push_back(
                {[](describer& out, const void* done) { out.open_.erase(number_of(done)); },
                 is_a<Pointer, std::shared_ptr> ? pointee.address : nullptr});
        } else {
            text_ += "<" + type_name<Pointer>() + ">";
        }
    }

    /// Braces tell an optional that holds an empty one from an empty one.
    template <class T>
    void write_optional(const std::optional<T>& value) {
        if (!value) {
            text_ += "std::nullopt";
        } else if constexpr (is_a<T, std::optional>) {
            write_tuple(std::tie(*value));
        } else {
            waiting_.push_back(*value);
        }
    }

    template <class... Alternatives, std::size_t... Index>
    void write_variant(const std::variant<Alternatives...>& value,
                       std::index_sequence<Index...> /*all*/) {
        if (value.valueless_by_exception()) {
            text_ += "<valueless>";
        }
        (write_alternative<Alternatives...>(std::get_if<Index>(std::addressof(value)), Index), ...);
    }

    /// Writes the alternative if it is held: by its type, or by its index if that type occurs
    /// twice.
    template <class... Alternatives, class T>
    void write_alternative(const T* held, [[maybe_unused]] std::size_t index) {
        if (held == nullptr) {
            return;
        }
        const T& value = *held;
        if constexpr ((0 + ... + (std::same_as<const T, const Alternatives> ? 1 : 0)) > 1) {
            text_ += "{std::in_place_index<" + std::to_string(index) + ">, ";
            waiting_.push_back(value);
            then("}");
        } else if constexpr (braced<T>) {
            text_ += type_name<T>();
            waiting_.push_back(value);
        } else if constexpr (std::is_enum_v<T> && !has_own_text<T>) {
            waiting_.push_back(value);
        } else {
            text_ += type_name<T>();
            write_tuple(std::tie(value));
        }
    }

    template <class Tuple>
    void write_tuple(const Tuple& parts) {
        text_ += '{';
        std::apply(
            [this](const auto&... each) {
                [[maybe_unused]] const char* before = "";
                ((then(std::exchange(before, ", ")), waiting_.push_back(each)), ...);
            },
            parts);
        then("}");
    }

    template <class Items>
    void write_items(const Items& items) {
        using item = std::ranges::range_value_t<const Items>;
        text_ += '{';
        const char* before = "";
        for (auto&& next : items) {
            require_elements(waiting_.size() / 2);
            then(std::exchange(before, ", "));
            if constexpr (std::ranges::forward_range<const Items> &&
                          std::is_lvalue_reference_v<std::ranges::range_reference_t<const Items>>) {
                waiting_.push_back(next);
            } else {
                const auto copy = std::make_shared<item>(std::forward<decltype(next)>(next));
                copies_.push_back(copy);
                waiting_.push_back(*copy);
            }
        }
        then("}");
    }

    std::string text_;
    small_vector<any_value<File>, 32> waiting_;
    /// Items that a range makes as it goes.
    small_vector<std::shared_ptr<const void>, 1> copies_;
    /// What the shared pointers above the value at hand point to.
    std::set<word> open_;
};

} // namespace hfset::detail
