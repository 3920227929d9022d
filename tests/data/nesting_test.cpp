// Every combinator inside every other, over a codec behind a type that anything converts to.

#include "support/catch.hpp"

#include <hfset/data.hpp>

#include <cstdint>
#include <memory>
#include <tuple>
#include <vector>

namespace nesting {
namespace {

using namespace hfset;
using number = std::uint64_t;

template <class T>
struct box {
    T inside;
    number flag = 0;
};

template <class T>
struct stack {
    T top;
    std::unique_ptr<stack> below;
};

constexpr auto two = below<number>(2);

// Each gives distinct values for at least the codes 0 to 2, if c does.
constexpr std::tuple combinators{
    [](codec auto c) { return pair_of(c, two); },
    [](codec auto c) { return pair_of(identity_codec<number>{}, c); },
    [](codec auto c) { return tuple_of(c); },
    []<codec C>(C c) {
        using T = box<typename C::value_type>;
        return struct_of(field(&T::inside, c), field(&T::flag, two));
    },
    [](codec auto c) { return array_of(c, 2); },
    [](codec auto c) { return list_of(c); },
    [](codec auto c) { return set_of(c); },
    [](codec auto c) { return sparse_set_of(c); },
    [](codec auto c) { return multiset_of(c); },
    [](codec auto c) { return map_of(c, c); },
    [](codec auto c) { return optional_of(c); },
    [](codec auto c) { return unique_ptr_of(c); },
    [](codec auto c) { return shared_ptr_of(c); },
    [](codec auto c) { return variant_of(c, two); },
    [](codec auto c) { return dependent_pair_of(two, [c](number) { return c; }); },
    [](codec auto c) { return compose(below<number>(3), c); },
    [](codec auto c) {
        return compose(c, [](auto v) { return v; }, [](const auto& v) -> const auto& { return v; });
    },
    []<codec C>(C c) {
        using T = stack<typename C::value_type>;
        return recursive<T, number>([&](auto self) {
            return struct_of(field(&T::top, c), field(&T::below, unique_ptr_of(self)));
        });
    },
    [](unbounded_codec auto c) { return any_codec(c); },
    [](finite_codec auto c) { return any_finite_codec(c); },
    [](finite_codec auto c) { return combinations_of(c, 2); },
    [](finite_codec auto c) { return multicombinations_of(c, 2); },
    [](finite_codec auto c) { return permutations_of(c, 2); },
    [](finite_codec auto c) { return dependent_pair_of(c, [](const auto&) { return two; }); },
    [](codec auto c) { return array_of<2>(c); },
    [](codec auto c) { return list_of(c, 1, 2); },
    [](codec auto c) { return interleaved_variant_of(c, two); },
    [](finite_codec auto c) { return combinations_of<2>(c); },
    [](finite_codec auto c) { return set_partitions_of(c, 2); },
    [](finite_codec auto c) { return shuffled(c, 1); }};

constexpr std::size_t kinds = std::tuple_size_v<decltype(combinators)>;
/// To save compile time, the last ones meet only each other unless everything is tested.
constexpr std::size_t kinds_apart = 6;

#ifdef HFSET_TEST_EVERYTHING
constexpr bool tests_everything = true;
#else
constexpr bool tests_everything = false;
#endif

template <codec C>
bool comes_back(const C& c) {
    bool is_right = c.encode(c.decode(2)) == 2;
    if constexpr (tests_everything) {
        number next = 0;
        for_each_value(c, 0, 40, [&](const auto& value) { is_right &= c.encode(value) == next++; });
    }
    return is_right;
}

template <std::size_t Outer, std::size_t Inner, class Base>
concept fits =
    requires(Base base) { std::get<Outer>(combinators)(std::get<Inner>(combinators)(base)); };

/// Returns whether the two fit either base.
template <std::size_t Outer, std::size_t Inner>
bool check_pair() {
    [[maybe_unused]] const auto check = [](const auto& base) {
        if (!comes_back(std::get<Outer>(combinators)(std::get<Inner>(combinators)(base)))) {
            FAIL("combinator " << Inner << " inside " << Outer);
        }
    };
    constexpr bool fits_unbounded = fits<Outer, Inner, any_codec<number, number>>;
    if constexpr (fits_unbounded) {
        check(any_codec(identity_codec<number>{}));
    }
    if constexpr (!fits_unbounded || tests_everything) {
        if constexpr (fits<Outer, Inner, any_finite_codec<number, number>>) {
            check(any_finite_codec(below<number>(3)));
            return true;
        }
    }
    return fits_unbounded;
}

template <std::size_t First, std::size_t Size>
std::size_t count_misfits() {
    return []<std::size_t... Pair>(std::index_sequence<Pair...> /*all*/) {
        std::size_t count = 0;
        for (const auto check : {&check_pair<First + Pair / Size, First + Pair % Size>...}) {
            count += check() ? 0U : 1U;
        }
        return count;
    }(std::make_index_sequence<Size * Size>{});
}

struct room;

struct house {
    std::vector<room> rooms;
};

struct room {
    std::vector<house> models;
};

} // namespace

TEST_CASE("every combinator fits inside every other", "[data]") {
    // Five need a finite part, which five never give. One needs an unbounded one, which six never
    // give. Of those apart, three need a finite part and never give an unbounded one.
    constexpr std::size_t together = tests_everything ? kinds : kinds - kinds_apart;
    constexpr std::size_t more = tests_everything ? 3 : 0;
    CHECK(count_misfits<0, together>() == (5 + more) * 5 + 6 + more);
    CHECK(count_misfits<kinds - kinds_apart, kinds_apart>() == 0);
}

TEST_CASE("two structs hold lists of each other", "[data]") {
    const auto houses = recursive<house, number>([](auto self) {
        const any_codec rooms = struct_of(field(&room::models, list_of(self)));
        return struct_of(field(&house::rooms, list_of(rooms)));
    });
    const house nested = houses.decode(4);
    CHECK(nested.rooms.size() == 1);
    CHECK(nested.rooms[0].models.size() == 1);
    const auto streets = pair_of(list_of(houses), two);
    for (number code = 0; code < 1000; ++code) {
        REQUIRE(streets.encode(streets.decode(code)) == code);
    }
}

TEST_CASE("a user's codec may be made from an any_codec", "[data]") {
    struct holder : identity_codec<number> {
        holder(any_codec<number, number> /*inner*/) {}
    };
    const holder held(any_codec(identity_codec<number>{}));
    CHECK(tuple_of(held, any_codec(held)).encode({1, 1}) == 3);
}

} // namespace nesting
