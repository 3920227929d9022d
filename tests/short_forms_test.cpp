// Calls that leave the number type out. `compile/short_namesakes.cpp.in` shows that they capture
// nothing.

#include "support/library.hpp"

#include <climits>
#include <list>

namespace {

using u64 = std::uint64_t;

/// The same value in the same type.
template <class A, class B>
constexpr bool is_just(const A& found, const B& wanted) {
    static_assert(std::same_as<A, B>);
    return found == wanted;
}

/// Both codecs have one type, and the same first values.
template <codec A, codec B>
bool number_alike(const A& short_form, const B& long_form) {
    static_assert(std::same_as<A, B>);
    return listed(enumerate(short_form, 0, 70)) == listed(enumerate(long_form, 0, 70));
}

template <class Low, class High>
bool bounds_work() {
    return number_alike(between(Low{0}, High{1}), between<u64>(Low{0}, High{1}));
}

template <class... Ts>
bool all_bounds_work() {
    const auto with_each = []<class Low>(Low /*low*/) { return (bounds_work<Low, Ts>() && ...); };
    return (with_each(Ts{}) && ...);
}

struct card {
    std::uint8_t rank;
    bool is_face_up;
    friend bool operator==(const card&, const card&) = default;
};

struct rose {
    std::vector<rose> children;
};

template <class A, class B>
concept can_pair = requires(A a, B b) { pair_of(a, b); };

} // namespace

static_assert(is_just(set2nat({1, 3, 5}), u64{42}) && below(52).count() == 52 &&
              between(1, 12).decode(11) == 12);
static_assert(!can_pair<identity_codec<int>, identity_codec<long>>);

TEST_CASE("an encoder without a number type gives std::uint64_t", "[short_forms]") {
    const u64 n = 42;
    CHECK(is_just(set2nat(nat2set(42)), n));
    CHECK(is_just(set2nat({1, 3U, cpp_int(5)}), n));
    CHECK(is_just(set2nat(members(42)), n));
    CHECK(is_just(set2nat(std::list{5, 3, 1}), n));
    CHECK(is_just(set2nat({}), u64{0}));
    CHECK(is_just(set2nat({0}), u64{1}));
    CHECK(is_just(bits2nat(nat2bits(42)), n));
    CHECK(is_just(bits2nat({1, 1, 0, 1, 0}), n));
    CHECK(is_just(bits2nat({}), u64{0}));
    CHECK(is_just(from_rbits(to_rbits(42)), n));
    CHECK(is_just(from_rbits({false, true, false, true, false, true}), n));
    CHECK(is_just(bytes2nat(nat2bytes(42)), n));
    CHECK(is_just(bytes2nat({2, 1}), u64{258}));
    CHECK(is_just(digraph2nat(nat2digraph(42)), n));
    CHECK(is_just(digraph2nat({{1, 1}}), u64{8}));
    CHECK(is_just(digraph2nat({{1, 0}, {1, 1}, {3, 0}}), n));
    CHECK(is_just(hypergraph2nat(nat2hypergraph(42)), n));
    CHECK(is_just(hypergraph2nat({{0}, {0, 1}}), u64{10}));
    CHECK(is_just(hypergraph2nat({{}}), u64{1}));
    CHECK(is_just(hypergraph2nat({{2}}), u64{16}));
    CHECK(is_just(hypergraph2nat({nat2set(1), nat2set(3)}), u64{10}));
    CHECK(is_just(bitmerge_tuple({1, 0U, 3L}), u64{37}));
    CHECK(is_just(bitmerge_tuple({1, 0, 3}), 37));
    CHECK(is_just(hyperset2nat(parse_hyperset("x = {x}")), u64{1}));
    CHECK(is_just(hyperset::urelement(42).value(), n));
    CHECK(is_just(parse_natural("0x2a"), n));
    CHECK(is_just(parse_naturals(std::string("4 2")), std::vector<u64>{4, 2}));
    CHECK_THROWS_AS(set2nat({-1}), domain_error);
}

TEST_CASE("an overflow of std::uint64_t says to name a wider type", "[short_forms]") {
    CHECK_REFUSED(overflow_error, "name a wider", set2nat({64}));
    CHECK_REFUSED(overflow_error, "name a wider", digraph2nat({{8, 8}}));
    CHECK_REFUSED(overflow_error, "name a wider", from_dag(graph(to_dag(two_to(70)))));
    CHECK_REFUSED(overflow_error, "name a wider", permutations_of(below(21)).count());
    CHECK_REFUSED(overflow_error, "name a wider", partitions_of(500).count());
    CHECK_REFUSED(overflow_error, "name a wider", string_of().encode("nine bytes"));
    CHECK_REFUSED(overflow_error, "name a wider", parse_natural("18446744073709551616"));
}

TEST_CASE("a dag is decorated in its own number type", "[short_forms]") {
    CHECK(is_just(from_dag(to_dag(42)), 42));
    CHECK(is_just(from_dag(to_dag(two_to(100))), two_to(100)));
    CHECK(is_just(from_dag(to_dag(42U, 3)), 42U));
    CHECK(is_just(from_dag(to_dag(nat2hfs(42, 3)), 3), 42));
    CHECK(is_just(from_ddag(to_ddag(12)), 6));
    CHECK(is_just(from_ddag(to_ddag(12), repeats::carry), 18));
    CHECK(is_just(from_ddag(to_ddag(12), 0, repeats::carry), 18));
    CHECK(is_just(compute_decoration(to_dag(42L), 1), 5L));

    CHECK(is_just(from_dag(graph(to_dag(42))), u64{42}));
    CHECK(is_just(from_dag({{1, 2}, {2}, {}}), u64{3}));
    CHECK(is_just(from_dag({{1}, {}}), u64{1}));
    CHECK(is_just(from_dag({{}}), u64{0}));
    CHECK(is_just(from_dag(lists{{1, 1}, {}}, repeats::carry), u64{2}));
    CHECK(is_just(from_ddag(nat2contains_dag(2008)), u64{2008}));
    CHECK(is_just(compute_decoration(lists{{}, {0}}, 1, 2), u64{6}));
    CHECK_THROWS_AS(from_dag(lists{{0}}), domain_error);
}

TEST_CASE("sets and their enumerations default to std::uint64_t", "[short_forms]") {
    const hfs<> two = nat2hfs(u64{3});
    CHECK(is_just(hfs_ordinal(2), two));
    CHECK(is_just(cumulative_level(2), two));
    CHECK(is_just(parse_hfs("{{},{{}}}"), two));
    CHECK(is_just(to_hfs(hyperset(two)), two));
    CHECK(is_just(parse_dag("[[1],0]", 1), to_dag(u64{2}, 1)));
    CHECK(is_just(hyperset(two).labelled_graph(), hyperset(two).labelled_graph<u64>()));
    CHECK(is_just(*std::ranges::next(hfs_generator().begin(), 3), two));
    CHECK(is_just(*all_hfs(3).begin(), two));
    CHECK(all_sets().front().empty());
    CHECK(listed(all_sets(5, 7)) == listed(all_sets<int>(5, 7)));
    CHECK(listed(all_bitstrings(0, 9)) == listed(all_bitstrings<int>(0, 9)));
    CHECK(listed(all_digraphs(0, 9)) == listed(all_digraphs<int>(0, 9)));
    CHECK(listed(all_hypergraphs(0, 9)) == listed(all_hypergraphs<int>(0, 9)));
    CHECK(listed(all_hypersets(0, 9)) == listed(all_hypersets<int>(0, 9)));
    CHECK(listed(all_sets(~0ULL - 1, ~0ULL)).size() == 1);
    CHECK(listed(all_sets(~0ULL - 1, two_to(64))).size() == 2);
}

TEST_CASE("a maker without a number type is the one on std::uint64_t", "[short_forms]") {
    CHECK(number_alike(below(52), below<u64>(52)));
    CHECK(number_alike(below(two_to(64)), below<u64>(two_to(64))));
    CHECK(number_alike(between(-3, 12), between<u64>(-3, 12)));
    CHECK(number_alike(between('a', 'z'), between<u64>('a', 'z')));
    CHECK(number_alike(between('a', 'a' + 3), between<u64>('a', 'a' + 3)));
    CHECK(all_bounds_work<int, unsigned, long long>());
    CHECK(bounds_work<bool, bool>());
    CHECK(bounds_work<char32_t, char32_t>());
    CHECK(bounds_work<std::uint8_t, std::uint8_t>());
    CHECK(bounds_work<int, std::size_t>());
    CHECK(number_alike(string_of(), string_of<u64>()));
    CHECK(number_alike(string_of("ab"), string_of<u64>("ab")));
    CHECK(number_alike(string_of(std::string("ab"), 1, 3), string_of<u64>("ab", 1, 3)));
    CHECK(number_alike(partitions_of(30), partitions_of<u64>(30)));
    CHECK(number_alike(partitions_of(30, 4), partitions_of<u64>(30, 4)));
    CHECK(number_alike(compositions_of(9), compositions_of<u64>(9)));
    CHECK(number_alike(compositions_of(9, 4), compositions_of<u64>(9, 4)));
    CHECK(number_alike(arrangements_of("aab"), arrangements_of<u64>("aab")));
    CHECK(number_alike(arrangements_of(std::string("aab")), arrangements_of<u64>("aab")));
    CHECK(number_alike(codec_for<card>(), codec_for<card, u64>()));
    CHECK(number_alike(struct_of(&card::rank), struct_of<u64>(&card::rank)));
    CHECK(number_alike(set_codec{}, set_codec<u64>{}));
    CHECK(number_alike(hfs_codec(3), hfs_codec<u64>(3)));
    CHECK(number_alike(hyperset_codec(), hyperset_codec<u64>()));
    CHECK(
        number_alike(digraph_codec(cantor_codec<int>{}), digraph_codec<int, cantor_codec<int>>()));
    CHECK(*codec_for<std::unique_ptr<bool>>(never_null).decode(1));
    const any_codec<rose> roses =
        recursive<rose>([](auto self) { return struct_of(field(&rose::children, list_of(self))); });
    CHECK(roses.decode(2).children.size() == 2);
    CHECK_THROWS_AS(below(-1), domain_error);
    CHECK_THROWS_AS(between(-1, 5U), domain_error);
}
