#include "support/collisions.hpp"
#include "support/library.hpp"

namespace {

std::size_t fullest_bucket(const std::vector<tree>& values) {
    std::map<std::uint64_t, std::size_t> counts;
    std::size_t fullest = 0;
    for (const tree& value : values) {
        const std::uint64_t place = detail::place_of(detail::handle_of(value).target());
        fullest = std::max(fullest, ++counts[place % values.size()]);
    }
    return fullest;
}

} // namespace

TEST_CASE("values with one hash do not share a bucket", "[container]") {
    std::vector<tree> crafted;
    for (std::uint64_t low = 1; crafted.size() < 4096; ++low) {
        crafted.push_back(tree::urelement(colliding_number(low)));
        REQUIRE(std::hash<tree>{}(crafted.back()) == std::hash<tree>{}(crafted.front()));
    }
    CHECK(fullest_bucket(crafted) < 32);
    CHECK(parse_hfs<big>(to_string(tree::set(crafted))).size() == crafted.size());
}

TEST_CASE("keys that defeat the public mixer spread under the keyed one", "[container]") {
    std::set<std::uint64_t> places;
    for (std::uint64_t i = 0; i < 4096; ++i) {
        REQUIRE(detail::scramble(unscrambled(i << 32)) == i << 32);
        places.insert(detail::keyed_hash::shared()(unscrambled(i << 32)) % 4096);
    }
    CHECK(places.size() > 2000); // Chance gives 2,589.
}
