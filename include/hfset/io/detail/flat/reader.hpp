#pragma once

#include <hfset/io/parse_natural.hpp>
#include <hfset/natural/detail/big_natural.hpp>

#include <concepts>
#include <cstddef>
#include <limits>
#include <string>
#include <utility>
#include <vector>

namespace hfset::detail {

template <class T>
inline constexpr bool is_flat = natural<T>;

template <class T>
inline constexpr bool is_flat<std::vector<T>> = is_flat<T>;

template <class A, class B>
inline constexpr bool is_flat<std::pair<A, B>> = natural<A> && natural<B>;

/// Whether N reaches one further below 0 than above.
template <natural N>
bool is_twos_complement() {
    if constexpr (fixed_width<N> && !builtin_integer<N>) {
        return std::numeric_limits<N>::lowest() < minus(from_word<N>(0), largest<N>());
    } else {
        return builtin_integer<N>;
    }
}

/// A minus sign is read only into a type that has one.
template <natural N>
N read_integer(scanner& in) {
    if constexpr (signed_number<N>) {
        if (in.peek() == '-' && is_digit(in.peek(1)) && in.take('-')) {
            const numeral size = read_numeral(in);
            if (!is_twos_complement<N>() || small_value(size) == 0) {
                return minus(from_word<N>(0), value_of<N>(size));
            }
            const N one_less = small_value(size) != huge
                                   ? from_word<N>(small_value(size) - 1)
                                   : natural_cast<N>(predecessor(value_of<big_natural>(size)));
            return predecessor(minus(from_word<N>(0), one_less));
        }
    }
    return value_of<N>(read_numeral(in));
}

/// Reads lists in any matching brackets, and counts their items against the element limit.
class flat_reader {
public:
    explicit flat_reader(scanner& in) : in_(in) {}

    template <natural N>
    void read(N& n) {
        n = read_integer<N>(in_);
    }

    template <class T>
    void read(std::vector<T>& items) {
        read_list([&] {
            if constexpr (natural<T>) {
                items.push_back(read_integer<T>(in_));
            } else {
                read(items.emplace_back());
            }
        });
    }

    template <class A, class B>
    void read(std::pair<A, B>& pair) {
        const std::size_t start = in_.position();
        std::size_t count = 0;
        read_list([&] {
            if (++count == 1) {
                read(pair.first);
            } else {
                read(pair.second);
            }
        });
        if (count != 2) {
            in_.fail_at(start, "expected a pair, found a list of " + std::to_string(count));
        }
    }

    template <std::invocable ReadItem>
    void read_list(ReadItem read_item) {
        if (in_.take_empty_set()) {
            return;
        }
        const char closer = closing_bracket(in_.peek());
        if (closer == '\0') {
            in_.expected("a list in [], {} or ()");
        }
        in_.advance();
        for (in_.skip(); !in_.take(closer); in_.skip()) {
            require_elements(++count_);
            read_item();
            in_.skip();
            if (in_.peek() != closer && !in_.take(',')) {
                in_.expected(std::string("',' or '") + closer + "'");
            }
        }
    }

private:
    scanner& in_;
    word count_ = 0;
};

} // namespace hfset::detail
