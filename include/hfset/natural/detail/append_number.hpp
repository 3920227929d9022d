#pragma once

#include <hfset/natural/detail/big_natural.hpp>
#include <hfset/natural/detail/radix.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace hfset::detail {

inline void append_padded(std::string& text, word value, std::size_t width) {
    text.append(width, '0');
    for (std::size_t at = text.size(); value != 0; value /= 10) {
        text[--at] = static_cast<char>('0' + value % 10);
    }
}

inline void append_word(std::string& text, word value) {
    std::size_t width = 1;
    for (word rest = value; rest >= 10; rest /= 10) {
        ++width;
    }
    append_padded(text, value, width);
}

template <natural N>
void append_decimal(std::string& text, const N& n) {
    if (const word one_word = saturated(n); one_word != huge) {
        append_word(text, one_word);
    } else {
        // A bit is worth more than 0.3 digits.
        require_text(text.size() + bit_length(n) / 10 * 3);
        constexpr digit_group group(10);
        const std::vector<word> groups = split_groups(n, group);
        append_word(text, groups.back());
        for (std::size_t i = groups.size() - 1; i-- > 0;) {
            append_padded(text, groups[i], group.digits);
        }
    }
    require_text(text.size());
}

template <natural N>
void append_integer(std::string& text, const N& n) {
    if (!natural_traits<N>::is_negative(n)) {
        return append_decimal(text, n);
    }
    // The lowest value of N may have no positive twin.
    const N one_less = minus(from_word<N>(0), static_cast<N>(n + from_word<N>(1)));
    text += '-';
    if (is_largest(one_less)) {
        append_decimal(text, successor(natural_cast<big_natural>(one_less)));
    } else {
        append_decimal(text, static_cast<N>(one_less + from_word<N>(1)));
    }
}

} // namespace hfset::detail
