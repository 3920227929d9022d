// Dense ids on std::uint64_t, each direction by itself, against code written by hand. The
// hand-written code knows its sizes at compile time, and checks nothing.

#include "codec_jobs.hpp"

#include <bit>
#include <numeric>

namespace bench {
namespace {

using namespace hfset;
using u8 = std::uint8_t;
using u64 = std::uint64_t;

template <class ByHand, codec C>
void compare(const std::string& job, C numbering, double encode_target, double decode_target) {
    measure_both(job, numbering);
    measure_encoding(job + "/encode/by_hand", numbering,
                     [](const auto& value) { return ByHand::encode(value); });
    measure_decoding(job + "/decode/by_hand", numbering,
                     [](u64 code) { return ByHand::decode(code); });
    within(job + "/encode", job + "/encode/by_hand", encode_target);
    within(job + "/decode", job + "/decode/by_hand", decode_target);
}

struct hand {
    using cards = std::array<u64, 5>;

    static constexpr auto choose = [] {
        std::array<std::array<u64, 53>, 6> table{};
        table[0].fill(1);
        for (std::size_t k = 1; k < table.size(); ++k) {
            for (std::size_t n = 1; n < table[k].size(); ++n) {
                table[k][n] = table[k - 1][n - 1] + table[k][n - 1];
            }
        }
        return table;
    }();

    static u64 encode(const cards& c) {
        return choose[5][52] - 1 - choose[5][51 - c[0]] - choose[4][51 - c[1]] -
               choose[3][51 - c[2]] - choose[2][51 - c[3]] - choose[1][51 - c[4]];
    }

    static cards decode(u64 code) {
        cards c{};
        u64 later = choose[5][52] - 1 - code;
        for (std::size_t i = 0, higher = 51; i < 5; ++i, --higher) {
            while (choose[5 - i][higher] > later) {
                --higher;
            }
            later -= choose[5 - i][higher];
            c[i] = 51 - higher;
        }
        return c;
    }

    static void walk() {
        for (u64 a = 0; a < 48; ++a) {
            for (u64 b = a + 1; b < 49; ++b) {
                for (u64 c = b + 1; c < 50; ++c) {
                    for (u64 d = c + 1; d < 51; ++d) {
                        for (u64 e = d + 1; e < 52; ++e) {
                            keep(cards{a, b, c, d, e});
                        }
                    }
                }
            }
        }
    }
};

/// The set bits of each number of ten bits. At a plain -O2, std::popcount is a slower call.
constexpr auto ones = [] {
    std::array<u8, 1024> table{};
    for (unsigned n = 0; n < table.size(); ++n) {
        table[n] = static_cast<u8>(std::popcount(n));
    }
    return table;
}();

template <class Item, std::size_t K>
struct permutation {
    using items = std::array<Item, K>;

    static u64 encode(const items& order) {
        u64 code = 0;
        u64 seen = 0;
        for (std::size_t i = 0; i < K; ++i) {
            const u64 bit = u64{1} << order[i];
            const u64 lower = seen & (bit - 1);
            code = code * (K - i) + order[i] -
                   (K <= 10 ? ones[lower] : u64{ones[lower % 1024]} + ones[lower / 1024]);
            seen |= bit;
        }
        return code;
    }

    static items decode(u64 code) {
        std::array<u8, K> digits{};
        for (std::size_t radix = 1; radix <= K; code /= radix++) {
            digits[K - radix] = static_cast<u8>(code % radix);
        }
        items order{};
        std::iota(order.begin(), order.end(), Item{0});
        for (std::size_t i = 0; i < K; ++i) {
            const Item chosen = order[i + digits[i]];
            for (std::size_t j = i + digits[i]; j > i; --j) {
                order[j] = order[j - 1];
            }
            order[i] = chosen;
        }
        return order;
    }
};

template <class Cell, std::size_t K>
struct board {
    using cells = std::array<Cell, K>;

    static u64 encode(const cells& all) {
        u64 code = 0;
        for (const Cell cell : all) {
            code = 3 * code + cell;
        }
        return code;
    }

    static cells decode(u64 code) {
        cells all{};
        for (std::size_t i = K; i-- > 0; code /= 3) {
            all[i] = static_cast<Cell>(code % 3);
        }
        return all;
    }
};

struct unit {
    int x, y, facing, health;
    bool is_armed;

    static u64 encode(const unit& u) {
        const int code =
            (((u.x * 30 + u.y) * 6 + u.facing) * 100 + u.health - 1) * 2 + (u.is_armed ? 1 : 0);
        return static_cast<u64>(code);
    }

    static unit decode(u64 code) {
        return {static_cast<int>(code / 36000), static_cast<int>(code / 1200 % 30),
                static_cast<int>(code / 200 % 6), static_cast<int>(code / 2 % 100) + 1,
                code % 2 == 1};
    }
};

/// As in examples/pocket_cube.cpp.
struct cube {
    std::array<u8, 7> corners;
    std::array<u8, 6> twists;

    static u64 encode(const cube& c) {
        return permutation<u8, 7>::encode(c.corners) * 729 + board<u8, 6>::encode(c.twists);
    }

    static cube decode(u64 code) {
        return {permutation<u8, 7>::decode(code / 729), board<u8, 6>::decode(code % 729)};
    }

    [[nodiscard]] cube turned(std::size_t face) const {
        static constexpr u8 sources[3][7]{
            {3, 0, 1, 2, 4, 5, 6}, {4, 1, 2, 0, 6, 5, 3}, {1, 5, 2, 3, 0, 4, 6}};
        static constexpr u8 gains[3][6]{{0, 0, 0, 0, 0, 0}, {2, 0, 0, 1, 1, 0}, {1, 2, 0, 0, 2, 1}};
        const int last = 12 - std::accumulate(twists.begin(), twists.end(), 0);
        cube next{};
        for (std::size_t i = 0; i < 7; ++i) {
            next.corners[i] = corners[sources[face][i]];
        }
        for (std::size_t i = 0; i < 6; ++i) {
            const u8 from = sources[face][i];
            next.twists[i] =
                static_cast<u8>(((from < 6 ? twists[from] : last) + gains[face][i]) % 3);
        }
        return next;
    }
};

template <class Ids>
void search_cube(const Ids& ids) {
    constexpr std::size_t states = 3674160;
    std::vector<u8> is_seen(states);
    std::vector<std::uint32_t> queue{0};
    queue.reserve(states);
    is_seen[0] = 1;
    for (std::size_t i = 0; i < queue.size(); ++i) {
        const cube start = ids.decode(queue[i]);
        for (std::size_t face = 0; face < 3; ++face) {
            cube next = start;
            for (int turns = 0; turns < 3; ++turns) {
                next = next.turned(face);
                if (const u64 id = ids.encode(next); std::exchange(is_seen[id], 1) == 0) {
                    queue.push_back(static_cast<std::uint32_t>(id));
                }
            }
        }
    }
    require(queue.size() == states, "ids/cube");
}

void add_hands() {
    const auto hands = combinations_of<5>(below<u64>(52));
    compare<hand>("ids/hand", hands, 1.5, 0.4);
    measure_encoding("ids/hand/encode/unsorted", hands, encoder_of(hands), [](hand::cards c) {
        std::shuffle(c.begin(), c.end(), std::mt19937_64(hand::encode(c)));
        return c;
    });
    within("ids/hand/encode/unsorted", "ids/hand/encode/by_hand", 3);
    measure_walk("ids/hand/walk", hands, hands.count());
    measure("ids/hand/walk/by_hand", [] { return hand::walk; });
    within("ids/hand/walk", "ids/hand/walk/by_hand", 2);
    compare_with("ids/hand", "ids/hand/vector", combinations_of(below<u64>(52), 5));

    // The table ends between the first two.
    compare_with("ids/hand", "ids/5_of_800", combinations_of<5>(below<u64>(800)));
    compare_with("ids/5_of_800", "ids/5_of_900", combinations_of<5>(below<u64>(900)));
    compare_with("ids/5_of_900", "ids/5_of_9000", combinations_of<5>(below<u64>(9000)));
}

void add_permutations() {
    compare<permutation<u64, 9>>("ids/permutation_9", permutations_of<9>(below<u64>(9)), 1.3, 1);
    compare<permutation<u64, 12>>("ids/permutation_12", permutations_of<12>(below<u64>(12)), 1.3,
                                  1);
    compare<permutation<u64, 20>>("ids/permutation_20", permutations_of<20>(below<u64>(20)), 1.3,
                                  1);
    compare_with("ids/permutation_12", "ids/permutation_12/vector",
                 permutations_of(below<u64>(12)));
    compare_with("ids/permutation_12/vector", "ids/permutation_20/vector",
                 permutations_of(below<u64>(20)));
    compare_with("ids/permutation_9", "ids/9_in_order_of_100", permutations_of<9>(below<u64>(100)));
}

void add_structs() {
    static constexpr auto units =
        struct_of(field(&unit::x, between<u64>(0, 39)), field(&unit::y, between<u64>(0, 29)),
                  field(&unit::facing, between<u64>(0, 5)),
                  field(&unit::health, between<u64>(1, 100)), &unit::is_armed);
    compare<unit>("ids/struct", units, 2, 2);
    // Above, the compiler sees nothing of a copy. Here it knows as much as of the hand-written
    // code.
    measure_encoding("ids/struct/encode/constexpr", units,
                     [](const unit& u) { return units.encode(u); });
    measure_decoding("ids/struct/decode/constexpr", units,
                     [](u64 code) { return units.decode(code); });
    within("ids/struct/encode/constexpr", "ids/struct/encode/by_hand", 2);
    within("ids/struct/decode/constexpr", "ids/struct/decode/by_hand", 2);
}

} // namespace

void add_ids() {
    add_hands();
    add_permutations();
    add_structs();
    compare<board<u64, 9>>("ids/board", array_of<9>(below<u64>(3)), 2, 2);
    compare_with("ids/board", "ids/board/vector", array_of(below<u64>(3), 9));

    const auto cubes = struct_of(field(&cube::corners, permutations_of<7>(below<u64>(7))),
                                 field(&cube::twists, array_of<6>(below<u64>(3))));
    measure_slow("ids/cube", [=] { return [=] { search_cube(cubes); }; });
    measure_slow("ids/cube/by_hand", [] { return [] { search_cube(cube{}); }; });
    within("ids/cube", "ids/cube/by_hand", 1.2);
}

} // namespace bench
