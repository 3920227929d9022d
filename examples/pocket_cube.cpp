// How many turns each state of the 2×2×2 cube is from the solved one. A breadth-first search keeps
// one bit for each dense id.

#include <hfset/data.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <numeric>
#include <utility>
#include <vector>

namespace {

/// The eighth corner stays where it is. The twists add up to whole turns, so six tell the seventh.
struct cube {
    std::array<std::uint8_t, 7> corners;
    std::array<std::uint8_t, 6> twists;
};

/// A quarter turn of one face: where each corner comes from, and how much it twists on the way.
struct face {
    std::array<std::size_t, 7> sources;
    std::array<int, 6> twists;
};

constexpr face up{{3, 0, 1, 2, 4, 5, 6}, {0, 0, 0, 0, 0, 0}};
constexpr face right{{4, 1, 2, 0, 6, 5, 3}, {2, 0, 0, 1, 1, 0}};
constexpr face front{{1, 5, 2, 3, 0, 4, 6}, {1, 2, 0, 0, 2, 1}};

cube turned(const cube& from, const face& turn) {
    const int seventh_twist = 12 - std::accumulate(from.twists.begin(), from.twists.end(), 0);
    cube to{};
    for (std::size_t i = 0; i < to.corners.size(); ++i) {
        to.corners[i] = from.corners[turn.sources[i]];
    }
    for (std::size_t i = 0; i < to.twists.size(); ++i) {
        const int twist = turn.sources[i] < 6 ? from.twists[turn.sources[i]] : seventh_twist;
        to.twists[i] = static_cast<std::uint8_t>((twist + turn.twists[i]) % 3);
    }
    return to;
}

} // namespace

int main() {
    using namespace hfset;
    const auto cubes = struct_of(field(&cube::corners, permutations_of<7>(below<unsigned>(7))),
                                 field(&cube::twists, array_of<6>(below<unsigned>(3))));
    std::cout << cubes.count() << " states\n";

    std::vector<unsigned> level{cubes.encode({{0, 1, 2, 3, 4, 5, 6}, {}})};
    std::vector<bool> is_seen(cubes.count());
    is_seen[level[0]] = true;
    for (int distance = 0; !level.empty(); ++distance) {
        std::cout << level.size() << " at distance " << distance << '\n';
        for (const unsigned start : std::exchange(level, {})) {
            for (const face& turn : {up, right, front}) {
                cube next = cubes.decode(start);
                for (int quarters = 1; quarters <= 3; ++quarters) {
                    next = turned(next, turn);
                    if (const unsigned id = cubes.encode(next); !is_seen[id]) {
                        is_seen[id] = true;
                        level.push_back(id);
                    }
                }
            }
        }
    }
}
