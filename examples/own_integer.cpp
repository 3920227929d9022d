// Your own integer type joins with one line.

#include <hfset/hfset.hpp>

#include <cstdint>
#include <iostream>

/// A 48-bit identifier.
class id48 {
public:
    explicit id48(std::uint64_t n) : value_(n % (std::uint64_t{1} << 48)) {}
    explicit operator std::uint64_t() const { return value_; }

    friend id48 operator+(id48 a, id48 b) { return id48(a.value_ + b.value_); }
    friend id48 operator-(id48 a, id48 b) { return id48(a.value_ - b.value_); }
    friend id48 operator*(id48 a, id48 b) { return id48(a.value_ * b.value_); }
    friend id48 operator/(id48 a, id48 b) { return id48(a.value_ / b.value_); }
    friend id48 operator<<(id48 a, unsigned long bits) { return id48(a.value_ << bits); }
    friend id48 operator>>(id48 a, unsigned long bits) { return id48(a.value_ >> bits); }
    friend bool operator==(id48 a, id48 b) { return a.value_ == b.value_; }
    friend bool operator<(id48 a, id48 b) { return a.value_ < b.value_; }

private:
    std::uint64_t value_;
};

template <>
struct hfset::natural_traits<id48> : hfset::operator_traits<id48, 48> {};

int main() {
    const id48 code = hfset::cantor_pair(id48(1000), 2000);
    std::cout << hfset::to_decimal(code) << " is " << hfset::to_json(hfset::cantor_unpair(code))
              << '\n';

    // The type would wrap in silence. The library does not.
    try {
        const id48 too_wide = hfset::set2nat<id48>({48});
        std::cout << hfset::to_decimal(too_wide) << '\n';
    } catch (const hfset::overflow_error& error) {
        std::cout << error.what() << '\n';
    }
}
