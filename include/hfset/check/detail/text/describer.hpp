#pragma once

#include <hfset/check/detail/text/literals.hpp>
#include <hfset/check/detail/text/origin_list.hpp>
#include <hfset/check/detail/text/own_text.hpp>
#include <hfset/check/detail/text/times.hpp>
#include <hfset/codec/detail/codecs/origins.hpp>
#include <hfset/container/detail/vectors.hpp>
#include <hfset/data/detail/defaults/products.hpp>
#include <hfset/data/detail/reflection/field_names.hpp>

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

/// A string, a view of one or an array, of any kind of character.
template <class T>
concept string_like =
    (is_a<T, std::basic_string> || is_a<T, std::basic_string_view> || std::is_bounded_array_v<T>) &&
    character<std::remove_cvref_t<decltype(std::declval<T&>()[0])>>;

template <class T>
concept from_std = std::is_class_v<T> && (type_spelling<T>().starts_with("std::") ||
                                          type_spelling<T>().starts_with("class std::"));

/// A type that is written as its parts in braces.
template <class T>
concept braced =
    !has_own_text<T> && !string_like<T> && (open_struct<T> || list_of_items<T> || tuple_like<T>);

/// Writes a value. Its parts wait on a stack, so that it may have any depth.
template <class File>
class describer {
public:
    explicit describer(origin_list& origins) noexcept : origins_(origins) {}

    HFSET_DETAIL_COLD std::string text_of(any_value<File> whole) {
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
        if (out.take_origin(&printer_of<T>)) {
            return;
        }
        // The first kinds pass over their `operator<<`, which leaves too much out.
        if constexpr (std::is_volatile_v<T>) {
            out.text_ += "<volatile>";
        } else if constexpr (std::is_scalar_v<T> && !std::is_enum_v<T>) {
            out.write_scalar(value);
        } else if constexpr (string_like<T>) {
            const bool is_terminated = std::is_array_v<T> && std::end(value)[-1] == 0;
            append_string(out.text_, std::data(value), std::size(value) - (is_terminated ? 1 : 0));
        } else if constexpr (from_std<T> && complex_like<T>) {
            out.text_ += describer(out.origins_).text_of(std::pair(value.real(), value.imag()));
        } else if constexpr (from_std<T> &&
                             (duration_like<T> || time_point_like<T> || date_like<T>)) {
            out.write_time(value);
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

    bool take_origin(const void* type) {
        if (origins_.next == origins_.end || origins_.next->type != type) {
            return false;
        }
        origins_.is_in_doubt = origins_.is_in_doubt || keyed_depth_ > 0;
        text_ += origins_.next++->text;
        return true;
    }

    void write_hole(const std::string& type) {
        origins_.has_hole = true;
        text_ += "<" + type + ">";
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
        } else if constexpr (std::is_pointer_v<T> &&
                             character<std::remove_const_t<std::remove_pointer_t<T>>>) {
            if (value != nullptr) {
                append_string(text_, value, std::basic_string_view(value).size());
            } else {
                text_ += "nullptr";
            }
        } else if (value == T{}) {
            text_ += "nullptr";
        } else {
            write_hole(type_name<T>());
        }
    }

    template <class T>
    void write_time(const T& value) {
        if constexpr (date_like<T>) {
            text_ += detail::date_text(value);
        } else if constexpr (time_point_like<T>) {
            text_ += "time_point{";
            write_time(value.time_since_epoch());
            text_ += '}';
        } else {
            text_ += describer(origins_).text_of(value.count()) + unit_of<T>();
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
        } else if constexpr (open_struct<T> && (arrayless_struct<T> || !list_of_items<T>)) {
            write_fields(value, std::make_index_sequence<count_fields<T>()>{});
        } else if constexpr (list_of_items<T>) {
            write_items(value);
        } else if constexpr (std::same_as<T, std::nullopt_t>) {
            text_ += "std::nullopt";
        } else {
            write_hole(type_name<T>());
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
            write_hole(type_name<Pointer>());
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

    template <open_struct T, std::size_t... Index>
    void write_fields([[maybe_unused]] const T& value, std::index_sequence<Index...> /*all*/) {
        text_ += '{';
        if constexpr (sizeof...(Index) > 0) {
            static constexpr std::string_view names[] = {field_name<T, Index>()...};
            const auto fields = detail::bind_fields(value).references;
            (then_field(Index > 0, names[Index], std::get<Index>(fields)), ...);
        }
        then("}");
    }

    void then_field(bool follows_another, const std::string_view& name, any_value<File> field) {
        then(follows_another ? ", " : "");
        if (!name.empty()) {
            waiting_.push_back({[](describer& out, const void* known) {
                                    ((out.text_ += '.') +=
                                     *static_cast<const std::string_view*>(known)) += " = ";
                                },
                                &name});
        }
        waiting_.push_back(field);
    }

    template <class Items>
    void write_items(const Items& items) {
        using item = std::ranges::range_value_t<const Items>;
        // Where the items themselves have origins, their order does no harm.
        const bool is_keyed = requires {
            typename Items::key_type;
        } && origins_.next != origins_.end && origins_.next->type != &printer_of<item>;
        keyed_depth_ += is_keyed ? 1 : 0;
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
        if (is_keyed) {
            waiting_.push_back(
                {[](describer& out, const void* /*none*/) { --out.keyed_depth_; }, nullptr});
        }
    }

    origin_list& origins_;
    /// How many containers around the value at hand order their items themselves.
    std::size_t keyed_depth_ = 0;
    std::string text_;
    small_vector<any_value<File>, 32> waiting_;
    /// Items that a range makes as it goes.
    small_vector<std::shared_ptr<const void>, 1> copies_;
    /// What the shared pointers above the value at hand point to.
    std::set<word> open_;
};

} // namespace hfset::detail
