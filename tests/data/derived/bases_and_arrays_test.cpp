#include "support/catch.hpp"

#include <hfset/hfset.hpp>

namespace bases_and_arrays {

using namespace hfset;
using std::uint64_t;

/// Both types have the same codes and texts, in both orders and in a walk.
template <class T, class Plain>
void check_alike() {
    const auto own = codec_for<T>();
    const auto plain = codec_for<Plain>();
    uint64_t code = 0;
    for_each_value(own, 0, 200, [&](const T& value) {
        REQUIRE(describe_value(value) == describe_value(plain.decode(code)));
        REQUIRE(own.encode(value) == code++);
    });
    CHECK(code == 200);
    const auto sized = by_size(own);
    const auto sized_plain = by_size(plain);
    for (code = 0; code < 200; ++code) {
        REQUIRE(describe_value(sized.decode(code)) == describe_value(sized_plain.decode(code)));
        REQUIRE(sized.encode(sized.decode(code)) == code);
    }
}

struct tag {};

template <class T>
struct comparable {
    friend bool operator==(const comparable&, const comparable&) = default;
};

struct fields {
    const bool flag;
    std::unique_ptr<int> number;
};

struct tagged : tag, comparable<tagged> {
    const bool flag;
    std::unique_ptr<int> number;
};

struct heir : comparable<heir>, tagged {};
struct last_heir : heir {};

/// The first field starts with a base of the whole.
struct outer : tag {
    tagged inner;
};

struct plain_outer {
    fields inner;
};

TEST_CASE("bases add nothing to a struct's codes", "[data]") {
    check_alike<tagged, fields>();
    check_alike<last_heir, fields>();
    check_alike<outer, plain_outer>();
    struct only_bases : tag, comparable<int> {};
    STATIC_REQUIRE(codec_for<only_bases>().count() == 1);
}

struct with_arrays : tag {
    bool one[1];
    std::uint8_t bytes[40];
    std::optional<bool> grid[2][2];
};

struct with_std_arrays {
    std::array<bool, 1> one;
    std::array<std::uint8_t, 40> bytes;
    std::array<std::array<std::optional<bool>, 2>, 2> grid;
};

struct tree {
    std::unique_ptr<tree> children[2];
};

struct std_tree {
    std::array<std::unique_ptr<std_tree>, 2> children;
};

struct name {
    char letters[3];
};

TEST_CASE("a C array as a field is as a std::array", "[data]") {
    check_alike<with_arrays, with_std_arrays>();
    check_alike<tree, std_tree>();
    STATIC_REQUIRE(codec_for<name>().encode({"ab"}) == 0x616200); // The terminator counts.
    CHECK(describe_value(name{"ab"}) == R"({.letters = "ab"})");
}

struct month {
    int number;
};

struct birth_month : month {};

struct two_bases : fields, name {};

struct array_and_constant {
    int items[2];
    const int last;
};

struct array_and_union {
    char kind[2];
    union {
        int number;
        float real;
    };
};

struct array_and_bits {
    char kind[2];
    unsigned low : 3;
};

} // namespace bases_and_arrays

template <>
struct hfset::codec_traits<bases_and_arrays::month> {
    template <natural N>
    static auto make() {
        return struct_of(field(&bases_and_arrays::month::number, between<N>(1, 12)));
    }
};

namespace bases_and_arrays {

template <class... T>
constexpr bool any_has_codec = (requires { codec_for<T>(); } || ...);

TEST_CASE("a struct that cannot be taken apart has no default", "[data]") {
    STATIC_REQUIRE(any_has_codec<month>);
    STATIC_REQUIRE(
        !any_has_codec<birth_month, two_bases, array_and_constant, array_and_union, array_and_bits,
                       int[2], std::unique_ptr<int[]>, std::string_view>);
    CHECK(describe_value(array_and_union{}) == "<array_and_union>");
}

} // namespace bases_and_arrays
