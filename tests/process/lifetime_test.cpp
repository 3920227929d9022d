// How sets are made and freed. This replaces operator new, to count allocations and to make each
// one fail in turn.

#include "process/check.hpp"

#include <hfset/boost.hpp>
#include <hfset/patterns.hpp>
#include <hfset/symmetry.hpp>

#include <sys/resource.h>

#include <array>
#include <atomic>
#include <cstdlib>
#include <functional>
#include <map>
#include <new>
#include <thread>

namespace {

/// Counted with relaxed order, which hides no race from ThreadSanitizer.
std::atomic<long> live_blocks = 0;
/// Negative: none fails.
thread_local long successes_left = -1;

using tree = hfset::hfs<unsigned>;

void fail_each_allocation(const std::string& name, const std::function<void()>& operation) {
    for (long successes = 0;; ++successes) {
        const long before = live_blocks;
        bool failed = false;
        successes_left = successes;
        try {
            operation();
        } catch (const std::bad_alloc&) {
            failed = true;
        }
        successes_left = -1;
        const bool leaked = live_blocks != before;
        check(!leaked, name + " leaks");
        if (!failed) {
            check(successes > 0, name + " allocates nothing, so nothing was tried");
            return;
        }
    }
}

#define TRY(...) fail_each_allocation(#__VA_ARGS__, [&] { static_cast<void>(__VA_ARGS__); })

/// A table that failed to grow is as good as before.
void grow_table_through_failures() {
    const auto order = hfset::by_size(hfset::hfs_codec<unsigned>());
    const tree expected = hfset::by_size(hfset::hfs_codec<unsigned>()).decode(4000000000);
    for (long successes = 0;; successes += 1 + successes / 8) {
        successes_left = successes;
        try {
            const tree found = order.decode(4000000000);
            successes_left = -1;
            return check(found == expected && successes > 0, "a table lost its counts");
        } catch (const std::bad_alloc&) {
            successes_left = -1;
        }
    }
}

void survives_failed_allocations() {
    using namespace hfset;
    const std::string text = "a = {b, {b, 99}, {{c}}}; b = {c, 77}; c = {{{{{{{}}}}}}}";
    const long at_start = live_blocks;
    {
        const tree a = parse_hfs<unsigned>(text);
        const tree b = hfs_ordinal<unsigned>(7);
        const auto tree_of_words = parse_hfs<std::uint64_t>("{{1, {2}}, 99}");
        const tree relation = cartesian_product(a, a);
        const hyperset h = parse_hyperset("x = {x, y}; y = {{}, x, {y}}");
        const std::string before = to_shared_string(tree::set({a, b, relation}));
        TRY(tree::set({a, b, tree::urelement(1000)}));
        TRY(nat2hfs(~0ULL, 3));
        TRY((a | b) ^ (relation - a));
        TRY(powerset(a));
        TRY(transitive_closure(relation));
        TRY(big_union(relation));
        TRY(function_space(a, a));
        TRY(composition(inverse_of(relation), cartesian_product(b, a)));
        TRY(hproduct(b, hpred(hsum(b, b))));
        TRY(hsize(a));
        TRY(from_dag<tree>(to_dag(adjoin(a, b))));
        TRY(parse_hfs<unsigned>("r = {s, {s, 1234}}; s = {4321}"));
        TRY(parse_hfs<unsigned>("{1234, {{555}, 556}}"));
        TRY(unlabelled_graphs(4).decode(5));
        TRY(to_string(a));
        TRY(to_string(h | hyperset(b)));
        TRY(parse_hyperset("p = {q, 99999999999999999999}; q = {p, r}; r = {r, {}}"));
        TRY(powerset(hyperset::set({h, hyperset(a)})));
        TRY(hyperset_codec<unsigned>(2).encode(hyperset_codec<unsigned>(2).decode(1537)));
        TRY(sample(of_size(any_codec(hfs_codec<std::uint64_t>(2)), 12), 1));
        TRY(by_size(hfs_codec<std::uint64_t>(100)).encode(tree_of_words));
        check(to_shared_string(tree::set({a, b, relation})) == before, "an argument changed");
    }
    grow_table_through_failures();
    const bool all_freed = live_blocks == at_start;
    check(all_freed, "a set outlived its last owner");
}

void lazy_forms_allocate_nothing() {
    const boost::multiprecision::cpp_int n = (boost::multiprecision::cpp_int(1) << 1000) + 2008;
    std::array<std::size_t, 8> buffer{};
    successes_left = 0;
    auto count = static_cast<std::ptrdiff_t>(hfset::nat2set(n, buffer));
    count +=
        std::ranges::distance(hfset::members(n)) + std::ranges::distance(hfset::digraph_edges(n));
    for (const auto edge : hfset::hyperedges(n)) {
        count += std::ranges::distance(edge);
    }
    const std::array<std::uint64_t, 2> words{2008, 0};
    const hfset::bitmap_view bitmap = hfset::from_bitmap(words);
    const std::uint64_t firsts = hfset::cantor_unpair(bitmap).first +
                                 hfset::szudzik_unpair(bitmap).first +
                                 hfset::length_unpair(bitmap).first;
    successes_left = -1;
    check(firsts == 7 + 44 + hfset::length_unpair(2008U).first, "a short bitmap is misread");
    check(count == 3 * 8 + 19, "the lazy forms miscount");
}

/// From the first code to the last that N has. Any allocation throws.
template <hfset::codec C>
void come_back_without_allocating(const C& numbering) {
    using N = typename C::natural_type;
    N last = hfset::detail::largest<N>();
    if constexpr (hfset::finite_codec<C>) {
        try {
            last = numbering.count() - 1;
        } catch (const hfset::overflow_error&) { // NOLINT(bugprone-empty-catch): every code works.
        }
    }
    bool is_right = true;
    successes_left = 0;
    for (N code = last; code > 0; code /= 3) {
        is_right = is_right && C(numbering).encode(numbering.decode(code)) == code;
    }
    successes_left = -1;
    check(is_right, "a code does not come back");
}

template <std::size_t K, hfset::natural N>
void rows_allocate_nothing() {
    using namespace hfset;
    for (const int n : {int{K}, 64, 900, 1 << 30}) {
        come_back_without_allocating(combinations_of<K>(below<N>(n)));
        come_back_without_allocating(multicombinations_of<K>(below<N>(n)));
        come_back_without_allocating(permutations_of<K>(below<N>(n)));
        come_back_without_allocating(array_of<K>(below<N>(n)));
    }
    come_back_without_allocating(array_of<K>(identity_codec<N>{}));
}

void dense_ids_allocate_nothing() {
    using namespace hfset;
    rows_allocate_nothing<5, std::uint64_t>();
#if HFSET_DETAIL_INT128
    rows_allocate_nothing<50, detail::uint128>();
#endif
    come_back_without_allocating(codec_for<std::array<std::array<bool, 40>, 2>, std::uint64_t>());
    const auto orders = permutations_of(below<std::uint64_t>(30));
    const std::vector<std::uint64_t> order = orders.decode(2008);
    successes_left = 0;
    const std::uint64_t code = orders.encode(std::span(order));
    successes_left = -1;
    check(code == 2008, "a span is misread");
}

long peak_kibibytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

void stays_flat() {
    const auto churn = [](unsigned from, unsigned to) {
        for (unsigned i = from; i < to; ++i) {
            check(tree::set({tree::urelement(i)}).size() == 1, "no singleton");
            if (i % 100 == 0) {
                check(hfset::parse_hyperset("x = {x, " + std::to_string(i) + "}").size() == 2,
                      "no cycle");
            }
        }
    };
    churn(0, 5'000'000); // A sanitizer holds back freed memory at first.
    const long blocks = live_blocks;
    const long peak = peak_kibibytes();
    churn(5'000'000, 15'000'000);
    const bool is_flat = live_blocks == blocks && peak_kibibytes() < peak + peak / 4;
    check(is_flat, "ten million short-lived sets left memory behind");
}

/// A family that is too large is refused before its table and its search pass the limit together.
void graph_table_keeps_to_limit() {
    const auto family = hfset::unlabelled_graphs(
        20, hfset::hereditary([](const hfset::graph& g) { return g.edge_count() <= 40; }));
    constexpr long limit_kibibytes = 18L * 1024;
    const hfset::scoped_limits tight({.max_elements = limit_kibibytes * 128});
    const long before = peak_kibibytes();
    try {
        check(family.count() == 0, "a family past the limit was counted");
    } catch (const hfset::limit_error&) {
        check(peak_kibibytes() - before < limit_kibibytes * 9 / 8, "a family passed the limit");
    }
}

bool combines_rightly(const hfset::hyperset& shared, unsigned offset) {
    using namespace hfset;
    bool is_right = to_string(shared) == "a = {a, {a, {}}}";
    for (unsigned round = 0; round < 1500; ++round) {
        const unsigned i = (round + offset) % 7;
        const unsigned a = 1000 + i;
        const unsigned b = 70000 + round % 5;
        const tree both = nat2hfs(a + 3, 3) | nat2hfs(b + 3, 3);
        const tree ordinal = hfs_ordinal<unsigned>(8 + i);
        const hyperset cycle = parse_hyperset("x = {y, " + std::to_string(i) + "}; y = {x}");
        is_right = is_right && hyperset::set({cycle}) == cycle[0] &&
                   adjoin(shared, cycle).size() == 3 && hfs2nat(both, 3) == (a | b) + 3 &&
                   big_union(tree::set({both})) == both &&
                   adjoin(ordinal, ordinal) == hfs_ordinal<unsigned>(9 + i);
    }
    return is_right;
}

/// The threads grow one table, which the codec keeps, while others read it.
bool sizes_rightly(const hfset::any_codec<tree, unsigned>& sets, unsigned offset) {
    const auto order = hfset::by_size(sets);
    bool is_right = true;
    for (unsigned size = 6 + offset; size <= 70; size += 3) {
        const auto large = hfset::of_size(sets, size);
        is_right = is_right && large.encode(large.decode(2)) == 2 &&
                   hfset::size_of(order, large.decode(2)) == size &&
                   order.encode(order.decode(size << size % 25)) == size << size % 25;
    }
    return is_right && hfset::of_size(sets, 30).count() == 2335443077;
}

struct rose {
    std::vector<rose> children;
};

/// The threads race to make its definition.
bool derives_rightly() { return hfset::codec_for<rose, unsigned>().decode(2).children.size() == 2; }

void shared_by_threads() {
    const hfset::any_codec sets = hfset::hfs_codec<unsigned>();
    const hfset::hyperset shared = hfset::parse_hyperset("x = {x, y}; y = {{}, x}");
    const auto tables = hfset::pair_of(hfset::combinations_of<5>(hfset::below<unsigned>(52)),
                                       hfset::partitions_of<unsigned>(30, 5));
    const auto words = hfset::strings_matching<unsigned>("[a-z]+", 5);
    const auto shapes = hfset::unlabelled_graphs(7);
    std::atomic<unsigned> right = 0;
    std::array<std::thread, 8> threads;
    for (unsigned t = 0; t < threads.size(); ++t) {
        threads.at(t) = std::thread([&, t] {
            const bool shares_tables = decltype(tables)(tables).encode(
                                           {{0, 1, 2, 3, 46}, {3, 3, 3, 10, 11}}) == 42 * 377 + 300;
            const bool shares_counts = hfset::of_size(words, 25 - t).count() > 0 &&
                                       hfset::by_size(words).decode(2) == "aa";
            unsigned walked = 0;
            hfset::for_each_value(shapes, 1000 + t, 2000, [&](const hfset::graph&) { ++walked; });
            const bool shares_shapes = walked == 44 - t && shapes.encode(shapes.decode(t)) == t;
            right += shares_tables && shares_counts && shares_shapes && derives_rightly() &&
                             sizes_rightly(sets, t) && combines_rightly(shared, t)
                         ? 1
                         : 0;
        });
    }
    std::ranges::for_each(threads, &std::thread::join);
    check(right == threads.size(), "a thread got a wrong result");
}

/// Made before any set, so destroyed after all that the library could have made.
tree in_static_storage;
hfset::hyperset cycle_in_static_storage;

void outlives_main() {
    in_static_storage = hfset::hfs_ordinal<unsigned>(20);
    cycle_in_static_storage = hfset::parse_hyperset("x = {x, {{x}}}");
    const auto keep_in_thread = [] {
        thread_local tree in_thread_storage;
        in_thread_storage = hfset::hsucc(in_static_storage);
    };
    keep_in_thread();
    std::thread(keep_in_thread).join();
    std::atexit([] {
        if (!derives_rightly() || hfset::hfs_ordinal<unsigned>(20) != in_static_storage ||
            !cycle_in_static_storage.contains(hfset::parse_hyperset("y = {y, {{y}}}"))) {
            std::_Exit(1);
        }
    });
    check(derives_rightly(), "a derived codec is wrong");
}

} // namespace

void* operator new(std::size_t size) {
    void* const memory = successes_left == 0 ? nullptr : std::malloc(size + 1);
    if (memory == nullptr) {
        throw std::bad_alloc();
    }
    successes_left -= successes_left > 0 ? 1 : 0;
    live_blocks.fetch_add(1, std::memory_order_relaxed);
    return memory;
}

HFSET_DETAIL_NEVER_INLINE void operator delete(void* memory) noexcept {
    live_blocks.fetch_sub(memory != nullptr ? 1 : 0, std::memory_order_relaxed);
    std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept { operator delete(memory); }

int main(int argc, char** argv) {
    return exit_status_of([&] {
        const std::map<std::string, void (*)()> tests{
            {"survives_failed_allocations", survives_failed_allocations},
            {"lazy_forms_allocate_nothing", lazy_forms_allocate_nothing},
            {"dense_ids_allocate_nothing", dense_ids_allocate_nothing},
            {"stays_flat", stays_flat},
            {"graph_table_keeps_to_limit", graph_table_keeps_to_limit},
            {"shared_by_threads", shared_by_threads},
            {"outlives_main", outlives_main}};
        tests.at(argc == 2 ? argv[1] : "")();
    });
}
