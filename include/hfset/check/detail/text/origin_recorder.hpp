#pragma once

#include <hfset/check/detail/text/describer.hpp>
#include <hfset/codec/detail/codecs/origins.hpp>

#include <cstddef>
#include <string>
#include <utility>

namespace hfset::detail {

/// What a log needs to know of a type.
struct printer {
    const void* type;
    std::string (*name)();
    std::string (*describe)(const void* value, origin_list& origins);
    /// Whether its text is a list of arguments already.
    bool is_tuple;
};

template <class T, class File>
struct printer_in_file {
    static std::string describe(const void* value, origin_list& origins) {
        return describer<File>(origins).text_of(*static_cast<const T*>(value));
    }

    static constexpr printer functions{&printer_of<T>, &type_name<T>, &describe, tuple_like<T>};
};

/// The calling thread's log while it lives.
template <on_use Use = void>
class origin_recorder final : public origin_log {
public:
    origin_recorder() noexcept = default;
    origin_recorder(const origin_recorder&) = delete;
    origin_recorder& operator=(const origin_recorder&) = delete;
    ~origin_recorder() { current() = outer_; }

    [[nodiscard]] bool has_origins() const noexcept { return !made_.empty(); }

    /// Describes a value with the origins from `first` on, and drops those. If it cannot tell which
    /// part each is of, it lists them after the value.
    HFSET_DETAIL_COLD std::string take_text(const printer& type, const void* value,
                                            std::size_t first = 0) {
        origin_list origins{made_.begin() + first, made_.end()};
        std::string text = type.describe(value, origins);
        const bool is_unsure = made_.size() - first > 1 && (is_out_of_order || origins.is_in_doubt);
        if (first < made_.size() &&
            (origins.next != origins.end || origins.has_hole || is_unsure)) {
            origin_list none;
            text = type.describe(value, none);
            for (std::size_t i = first; i < made_.size(); ++i) {
                text += (i == first ? " made from " : " and ") + made_[i].text;
            }
        }
        made_.resize(first, {});
        return text;
    }

    /// The text of what a user's function was given, from its call until it returns.
    std::string given;
    bool is_one_way = false;

private:
    void begin_source() override { starts_.push_back(made_.size()); }

    /// The function may use codecs of its own, which must not report here.
    HFSET_DETAIL_COLD void end_source(const printer* type, const void* source,
                                      bool has_no_inverse) override {
        given = type != nullptr ? take_text(*type, source, starts_.back()) : "";
        is_tuple_ = type != nullptr && type->is_tuple;
        is_one_way = has_no_inverse;
        starts_.pop_back();
        current() = nullptr;
    }

    HFSET_DETAIL_COLD void end_value(const printer* type, const void* value) override {
        const std::string source = std::exchange(given, {});
        if (type != nullptr) {
            origin_list none;
            static_cast<void>(type->describe(value, none));
            if (none.has_hole) {
                made_.push_back(
                    {type->type, type->name() + (is_tuple_ ? source : "{" + source + "}")});
            }
        }
        current() = this;
    }

    origin_log* outer_ = std::exchange(current(), this);
    small_vector<deferred<origin, Use>, 1> made_;
    /// For each source that is being made, how many origins there were before.
    small_vector<std::size_t, 8> starts_;
    bool is_tuple_ = false;
};

} // namespace hfset::detail
