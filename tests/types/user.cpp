#include "support/add_number_type.hpp"

#include <cstdint>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

namespace {

/// Has the required operators and nothing else, not even a default constructor.
template <int Variant>
struct user_int {
    explicit user_int(std::uint64_t n) : value(n) {}
    explicit user_int(big n) : value(std::move(n)) {}
    explicit operator std::uint64_t() const { return value.convert_to<std::uint64_t>(); }

    friend user_int operator+(const user_int& a, const user_int& b) {
        return user_int(a.value + b.value);
    }
    friend user_int operator-(const user_int& a, const user_int& b) {
        return user_int(a.value - b.value);
    }
    friend user_int operator*(const user_int& a, const user_int& b) {
        return user_int(a.value * b.value);
    }
    friend user_int operator/(const user_int& a, const user_int& b) {
        return user_int(a.value / b.value);
    }
    friend user_int operator<<(const user_int& a, unsigned long n) {
        return user_int(a.value << n);
    }
    friend user_int operator>>(const user_int& a, unsigned long n) {
        return user_int(a.value >> n);
    }
    friend bool operator==(const user_int& a, const user_int& b) { return a.value == b.value; }
    friend bool operator<(const user_int& a, const user_int& b) { return a.value < b.value; }

    big value;
};

using by_operators = user_int<0>;
using by_narrow_limbs = user_int<1>;

} // namespace

template <>
struct hfset::natural_traits<by_operators> : hfset::operator_traits<by_operators> {};

template <>
struct hfset::natural_traits<by_narrow_limbs> {
    using limb_type = std::uint32_t;
    static constexpr std::size_t max_bits = hfset::unbounded;

    static bool is_negative(const by_narrow_limbs& n) { return n.value < 0; }

    static std::vector<limb_type> limbs(const by_narrow_limbs& n) {
        std::vector<limb_type> result;
        export_bits(n.value, std::back_inserter(result), 32, false);
        return result;
    }

    template <std::invocable<std::span<limb_type>> Fill>
    static by_narrow_limbs from_limbs(std::size_t count, Fill fill) {
        std::vector<limb_type> limbs(count + 1);
        fill(std::span(limbs).first(count));
        big value;
        import_bits(value, limbs.rbegin(), limbs.rend(), 32);
        return by_narrow_limbs(value);
    }
};

const bool has_user_types =
    add_number_type<by_operators>("a user's type with operators") &&
    add_number_type<by_narrow_limbs, core_only>("a user's type with 32-bit limbs");
