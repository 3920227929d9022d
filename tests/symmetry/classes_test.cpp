// up_to_symmetry, against known counts and a plain search of each class.

#include "support/random.hpp"

#include <hfset/boost.hpp>
#include <hfset/symmetry.hpp>

#include <algorithm>
#include <array>
#include <set>

using namespace hfset;

namespace symmetries {

std::string rotated(std::string beads) {
    std::ranges::rotate(beads, beads.begin() + 1);
    return beads;
}

std::string mirrored(const std::string& beads) { return {beads.rbegin(), beads.rend()}; }

/// Moves each number in a value by this table, which repeats for greater numbers.
struct renaming {
    template <class T>
    T operator()(const T& value) const {
        if constexpr (std::integral<T>) {
            return value - value % 4 + names[value % 4];
        } else {
            T moved = value;
            std::ranges::transform(value, moved.begin(), *this);
            return moved;
        }
    }

    std::array<std::uint64_t, 4> names;
};

constexpr renaming swap_two{{1, 0, 2, 3}};
constexpr renaming rotate_all{{1, 2, 3, 0}};

} // namespace symmetries

TEST_CASE("up_to_symmetry gives the known counts", "[symmetry]") {
    using symmetries::rotate_all;
    using symmetries::swap_two;
    const auto hands = up_to_symmetry(combinations_of<5>(below(52)), swap_two, rotate_all);
    CHECK(hands.count() == 134459);
    CHECK(hands.class_size({51, 47, 43, 39, 35}) == 4);
    CHECK(hands.encode(std::vector{51, 47, 43, 39, 35}) == hands.encode({32, 36, 40, 44, 48}));

    using board = std::array<std::uint64_t, 9>;
    const auto turn = [](const board& b) {
        return board{b[6], b[3], b[0], b[7], b[4], b[1], b[8], b[5], b[2]};
    };
    const auto mirror = [](const board& b) {
        return board{b[2], b[1], b[0], b[5], b[4], b[3], b[8], b[7], b[6]};
    };
    CHECK(up_to_symmetry(array_of<9>(below(3)), turn, mirror).count() == 2862);
    CHECK(up_to_symmetry(string_of("01", 12, 12), symmetries::rotated).count() == 352);
    CHECK(up_to_symmetry(set_of(set_of(below(4))), swap_two, rotate_all).count() == 3984);
    CHECK(up_to_symmetry(below(7)).count() == 7);
    CHECK(up_to_symmetry(below(0), swap_two).count() == 0);
    CHECK(up_to_symmetry(codec_for<std::uint8_t, std::uint8_t>(), [](std::uint8_t n) {
              return static_cast<std::uint8_t>(n + 1);
          }).class_size(7) == 256);
}

TEST_CASE("classes go by their least codes", "[symmetry]") {
    const auto strings = string_of<big>("abc", 1, 6);
    const auto bracelets = up_to_symmetry(strings, symmetries::rotated, symmetries::mirrored);
    std::set<std::string> seen;
    big next = 0;
    for_each_value(strings, [&](const std::string& least) {
        if (seen.contains(least)) {
            return;
        }
        std::set<std::string> alike;
        for (std::string beads = least; alike.size() < 12 && seen.insert(beads).second;
             beads = symmetries::rotated(beads)) {
            alike.insert({beads, symmetries::mirrored(beads)});
        }
        seen.insert(alike.begin(), alike.end());
        REQUIRE(bracelets.decode(next) == least);
        for (const std::string& beads : alike) {
            REQUIRE(bracelets.encode(beads) == next);
            REQUIRE(bracelets.class_size(beads) == alike.size());
        }
        ++next;
    });
    CHECK(bracelets.count() == next);
    CHECK_THROWS_AS(bracelets.decode(next), domain_error);
    CHECK_THROWS_AS(bracelets.encode("abd"), domain_error);
}

TEST_CASE("only the values that pass a filter have classes", "[symmetry]") {
    const auto balanced = filter_of(string_of("01", 6, 6), [](const std::string& beads) {
        return std::ranges::count(beads, '1') == 3;
    });
    const auto necklaces = up_to_symmetry(balanced, symmetries::rotated);
    CHECK(necklaces.count() == 4);
    CHECK(values_of(necklaces)[3].size() == 6);
    CHECK(necklaces.class_size("010101") == 2);
    CHECK_THROWS_AS(necklaces.encode("000000"), domain_error);
    CHECK_REFUSED(domain_error, "out of the codec",
                  up_to_symmetry(balanced, [](const std::string&) { return "000000"; }));
}

TEST_CASE("up_to_symmetry refuses what is no symmetry, or too large", "[symmetry]") {
    const auto same = [](int n) { return n; };
    CHECK_REFUSED(domain_error, "move 2 sends the value of code 4 out of the codec",
                  up_to_symmetry(below<int>(5), same, [](int n) { return n + 1; }));
    CHECK_REFUSED(domain_error, "out of the codec",
                  up_to_symmetry(below<int>(5), [](int n) { return -n; }));
    CHECK_REFUSED(domain_error, "out of the codec",
                  up_to_symmetry(below<std::uint8_t>(5), [](int n) { return n + 256; }));
    CHECK_REFUSED(domain_error, "move 1 sends the value of code 1 to the same value",
                  up_to_symmetry(below<int>(5), [](int n) { return n / 2; }));
    CHECK_THROWS_AS(up_to_symmetry(combinations_of<7>(below(52))), limit_error);
    CHECK_THROWS_AS(up_to_symmetry(permutations_of(below(52))), limit_error);
    CHECK_THROWS_AS(up_to_symmetry(string_of<std::uint8_t>("01", 9, 9)), overflow_error);
    const scoped_limits tight({.max_elements = 100});
    CHECK(up_to_symmetry(below<int>(100), same).count() == 100);
    CHECK_THROWS_AS(up_to_symmetry(below<int>(101), same), limit_error);
}
