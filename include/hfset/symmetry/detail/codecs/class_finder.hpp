#pragma once

#include <hfset/data/detail/scalars/conversions.hpp>
#include <hfset/data/values.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace hfset::detail {

/// What `encode` takes without loss.
template <class Value, class C>
concept encodable_by =
    item_for<std::remove_cvref_t<Value>, value_t<C>> ||
    (!std::is_arithmetic_v<std::remove_cvref_t<Value>> &&
     requires(const C& numbering, Value&& value) { numbering.encode(std::forward<Value>(value)); });

template <class Move, class C>
concept move_on = encodable_by<std::invoke_result_t<Move&, const value_t<C>&>, C>;

template <codec C, encodable_by<C> Value>
HFSET_DETAIL_ALWAYS_INLINE word word_code_of(const C& numbering, Value&& value) {
    return saturated(
        numbering.encode(detail::without_narrowing<value_t<C>>(std::forward<Value>(value))));
}

/// Which class each code of a codec is in.
struct class_table {
    using index = std::uint32_t;

    /// The class of a code that `filter_of` leaves out.
    static constexpr index no_class = highest<index>;

    struct summary {
        index least_code;
        index size;
    };

    std::vector<index> class_of;
    std::vector<summary> classes;
};

/// Joins codes into classes. Each code points to a lesser one of its class, or to itself, and those
/// pointers become the table.
class class_finder {
    using index = class_table::index;

public:
    class_finder(word count, std::size_t moves) : moves_(moves) {
        require_elements(count);
        if (count > class_table::no_class) {
            throw_limit(count, class_table::no_class, "values in a table of classes");
        }
        lesser_.resize(to_size(count));
        std::iota(lesser_.begin(), lesser_.end(), index{0});
        is_reached_.resize(to_size(count) * moves);
    }

    /// Notes that a move leads from one code to another.
    HFSET_DETAIL_ALWAYS_INLINE void join(std::size_t move, word from, word to) {
        if (to >= lesser_.size() || lesser_[to_size(to)] == class_table::no_class) {
            refuse(move, from, "out of the codec");
        }
        if (is_reached_[to_size(to) * moves_ + move]) {
            refuse(move, from, "to the same value as an earlier one, so it is no symmetry");
        }
        is_reached_[to_size(to) * moves_ + move] = true;
        const index a = least_of(static_cast<index>(from));
        const index b = least_of(static_cast<index>(to));
        lesser_[max_of(a, b)] = min_of(a, b);
    }

    /// No move may reach this code.
    void leave_out(word code) { lesser_[to_size(code)] = class_table::no_class; }

    class_table finish() {
        class_table table{std::move(lesser_), {}};
        for (index code = 0; code < table.class_of.size(); ++code) {
            index& entry = table.class_of[code];
            if (entry == code) {
                entry = static_cast<index>(table.classes.size());
                table.classes.push_back({code, 1});
            } else if (entry != class_table::no_class) {
                entry = table.class_of[entry];
                ++table.classes[entry].size;
            }
        }
        return table;
    }

    [[noreturn]] static void refuse(std::size_t move, word code, const char* where,
                                    const char* cause = "") {
        throw domain_error("move " + std::to_string(move + 1) + " sends the value of code " +
                           std::to_string(code) + " " + where + cause);
    }

private:
    index least_of(index code) {
        while (lesser_[code] != code) {
            code = lesser_[code] = lesser_[lesser_[code]];
        }
        return code;
    }

    std::vector<index> lesser_;
    std::size_t moves_;
    /// For each code and move, whether the move has led to it.
    std::vector<bool> is_reached_;
};

template <finite_codec C, move_on<C>... Moves>
class_table find_classes(const C& numbering, Moves&... moves) {
    const word count = saturated(count_within(numbering, word_bits));
    class_finder finder(count, sizeof...(Moves));
    require_bits<code_t<C>>(width_of(max_of<word>(count, 1) - 1));
    word code = 0;
    const auto apply = [&](std::size_t move, auto&& moved) {
        word reached = huge;
        try {
            reached = detail::word_code_of(numbering, std::forward<decltype(moved)>(moved));
        } catch (const domain_error& error) {
            class_finder::refuse(move, code, "out of the codec: ", error.what());
        } catch (const overflow_error& error) {
            class_finder::refuse(move, code, "out of the codec: ", error.what());
        }
        finder.join(move, code, reached);
    };
    const auto apply_all = [&]([[maybe_unused]] const value_t<C>& value) {
        [[maybe_unused]] std::size_t move = 0;
        (apply(move++, detail::call_exactly(moves, value)), ...);
    };
    if constexpr (may_have_gaps<C>) {
        for (; code < count; ++code) {
            if (const auto value = decode_unless_gap(numbering, natural_cast<code_t<C>>(code))) {
                apply_all(*value);
            } else {
                finder.leave_out(code);
            }
        }
    } else {
        hfset::for_each_value(numbering, [&](const value_t<C>& value) {
            apply_all(value);
            ++code;
        });
    }
    return finder.finish();
}

} // namespace hfset::detail
