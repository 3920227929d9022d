#pragma once

#include <hfset/codec/detail/tally.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

// The orders of a variant. `counts(bits)` gives each alternative's count, as `count_within` does.
//
//   split(code, counts, is_finite)         returns the alternative, and leaves its own code
//   join(index, code, counts, is_finite)   undoes that

namespace hfset::detail {

/// The finite alternatives come first, one after another, and then the unbounded ones take turns.
struct finite_first_order {
    template <natural W, class Counts, std::size_t Size>
    static constexpr std::size_t split(W& code, Counts counts,
                                       const std::array<bool, Size>& is_finite) {
        const std::array<tally<W>, Size> each = counts(bit_length(code));
        for (std::size_t i = 0; i < Size; ++i) {
            if (is_finite[i] && is_below(code, each[i])) {
                return i;
            }
            if (is_finite[i]) {
                code = minus(code, *each[i]);
            }
        }
        std::size_t index = 0;
        for (word turn = saturated(take_digit<W>(
                 code, from_word<W>(max_of<word>(unbounded_before(Size, is_finite), 1))));
             is_finite[index] || turn-- > 0;) {
            ++index;
        }
        return index;
    }

    template <natural W, class Counts, std::size_t Size>
    static constexpr W join(std::size_t index, W code, Counts counts,
                            const std::array<bool, Size>& is_finite) {
        if (!is_finite[index]) {
            code =
                checked_add(checked_multiply(code, from_word<W>(unbounded_before(Size, is_finite))),
                            from_word<W>(unbounded_before(index, is_finite)));
        }
        std::array<tally<W>, Size> each = counts(room<W>());
        for (std::size_t i = 0; i < (is_finite[index] ? index : Size); ++i) {
            if (is_finite[i]) {
                code = checked_add(code, counted(std::move(each[i])));
            }
        }
        return code;
    }

    template <std::size_t Size>
    static constexpr word unbounded_before(std::size_t index,
                                           const std::array<bool, Size>& is_finite) {
        return static_cast<word>(std::count(is_finite.data(), is_finite.data() + index, false));
    }
};

/// Round r has the value r of each alternative that has one.
struct interleaved_order {
    template <natural W, class Counts, std::size_t Size>
    static constexpr std::size_t split(W& code, Counts counts,
                                       const std::array<bool, Size>& /*is_finite*/) {
        const std::array<tally<W>, Size> each = counts(bit_length(code));
        // Each pass takes the rounds up to the next one in which an alternative is missing.
        for (W round = from_word<W>(0);;) {
            std::array<std::size_t, Size> present{};
            std::size_t size = 0;
            const tally<W>* end = nullptr;
            for (std::size_t i = 0; i < Size; ++i) {
                if (is_below(round, each[i])) {
                    present[size++] = i;
                    end = each[i] && (end == nullptr || *each[i] < **end) ? &each[i] : end;
                }
            }
            auto [rounds, turn] = divide(code, from_word<W>(size));
            if (end == nullptr || rounds < minus(**end, round)) {
                code = W(round + rounds);
                return present[to_size(saturated(turn))];
            }
            code = minus(code, W(minus(**end, round) * from_word<W>(size)));
            round = **end;
        }
    }

    template <natural W, class Counts, std::size_t Size>
    static constexpr W join(std::size_t index, const W& round, Counts counts,
                            const std::array<bool, Size>& /*is_finite*/) {
        const std::array<tally<W>, Size> each = counts(bit_length(round));
        W code = from_word<W>(0);
        word present = 0;
        word turn = 0;
        for (std::size_t i = 0; i < Size; ++i) {
            if (is_below(round, each[i])) {
                ++present;
                turn += i < index ? 1 : 0;
            } else {
                code = checked_add(code, *each[i]);
            }
        }
        return checked_add(checked_multiply(round, from_word<W>(present)),
                           checked_add(code, from_word<W>(turn)));
    }
};

} // namespace hfset::detail
