#pragma once

#include <hfset/hfs/ackermann.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

// A pure set as a sparse binary number, whose exponents are its elements.

namespace hfset::detail {

inline handle require_pure(handle value) {
    if (!value.is_pure()) {
        throw domain_error("an urelement stands where a pure set is needed");
    }
    return value;
}

/// The elements 0 to k - 1 give way to k. A size is always a small code, so nothing recurses.
template <on_use = void>
inline owned_handle add_one(handle a) {
    if (a.is_small_pure() && a.pure_code() + 1 < handle::pure_code_bound) {
        return owned_handle(handle::pure(a.pure_code() + 1));
    }
    std::vector<handle> elements = element_list(a);
    std::size_t run = 0;
    while (run < elements.size() && elements[run] == handle::pure(run)) {
        ++run;
    }
    elements.erase(elements.begin(), elements.begin() + static_cast<std::ptrdiff_t>(run));
    elements.insert(elements.begin(), handle::pure(run));
    return make_set(elements);
}

template <on_use = void>
inline owned_handle subtract_one(handle a) {
    if (a.size() == 0) {
        throw domain_error("the empty set has no predecessor");
    }
    const std::vector<handle> old = element_list(a);
    const word lowest = word_code(old.front(), 0);
    require_elements(saturating_add(lowest, old.size() - 1));
    std::vector<handle> elements;
    elements.reserve(to_size(lowest) + old.size() - 1);
    for (word code = 0; code < lowest; ++code) {
        elements.push_back(handle::pure(code));
    }
    elements.insert(elements.end(), old.begin() + 1, old.end());
    return make_set(elements);
}

/// The sum of 2^e over ascending exponents, which may repeat.
template <handle_list Exponents>
owned_handle sum_of_powers(const Exponents& exponents) {
    std::vector<owned_handle> elements;
    owned_handle exponent;
    for (std::size_t next = 0, count = 0; next < exponents.size() || count > 0;) {
        exponent = count == 0 ? owned_handle(exponents[next]) : add_one(exponent);
        for (; next < exponents.size() && equal(exponents[next], exponent); ++next) {
            ++count;
        }
        if (count % 2 == 1) {
            elements.push_back(exponent);
        }
        count /= 2;
    }
    require_elements(elements.size());
    return make_set(elements);
}

template <on_use = void>
inline owned_handle add(handle a, handle b) {
    if (a.is_small_pure() && b.is_small_pure() &&
        a.pure_code() + b.pure_code() < handle::pure_code_bound) {
        return owned_handle(handle::pure(a.pure_code() + b.pure_code()));
    }
    const owned_handle other = beside(a, b);
    const std::vector<handle> x = element_list(a);
    const std::vector<handle> y = element_list(other);
    std::vector<handle> exponents(x.size() + y.size());
    std::merge(x.begin(), x.end(), y.begin(), y.end(), exponents.begin(), precedes{});
    return sum_of_powers(exponents);
}

/// The code in 32-bit digits, or none if they would outnumber the elements.
template <on_use = void>
inline std::vector<std::uint32_t> dense_digits(std::span<const handle> elements) {
    const word top = elements.empty() ? huge : word_code(elements.back(), 0);
    std::vector<std::uint32_t> digits(top / 32 < elements.size() ? to_size(top / 32) + 1 : 0);
    for (std::size_t i = 0; !digits.empty() && i < elements.size(); ++i) {
        digits[to_size(elements[i].pure_code() / 32)] |= std::uint32_t{1}
                                                         << elements[i].pure_code() % 32;
    }
    return digits;
}

template <on_use = void>
inline owned_handle multiply_digits(std::span<const std::uint32_t> x,
                                    std::span<const std::uint32_t> y) {
    std::vector<std::uint32_t> product(x.size() + y.size());
    for (std::size_t i = 0; i < x.size(); ++i) {
        word carry = 0;
        for (std::size_t j = 0; j < y.size(); ++j, carry >>= 32) {
            carry += word{x[i]} * y[j] + product[i + j];
            product[i + j] = static_cast<std::uint32_t>(carry);
        }
        product[i + y.size()] = static_cast<std::uint32_t>(carry);
    }
    return decode_members(word_sequence<std::span<const std::uint32_t>>(product), 0);
}

template <natural N>
hfs<N> multiply(handle a, handle b) {
    const owned_handle other = beside(a, b);
    const std::vector<handle> x = element_list(a);
    const std::vector<handle> y = element_list(other);
    const std::vector<std::uint32_t> x_digits = dense_digits(x);
    const std::vector<std::uint32_t> y_digits = dense_digits(y);
    if (!x_digits.empty() && !y_digits.empty()) {
        return wrap<N>(multiply_digits(x_digits, y_digits));
    }
    require_elements(saturating_multiply(x.size(), y.size()));
    std::vector<owned_handle> exponents;
    exponents.reserve(x.size() * y.size());
    for (const handle i : x) {
        for (const handle j : y) {
            exponents.push_back(add(i, j));
        }
    }
    sort_values(exponents);
    return wrap<N>(sum_of_powers(exponents));
}

template <natural N>
handle pure_handle(const hfs<N>& h) {
    return require_pure(handle_of(h));
}

} // namespace hfset::detail
