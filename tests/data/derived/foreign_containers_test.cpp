// Containers that do not keep all that is put into them.

#include "data/listing.hpp"

#include <boost/circular_buffer.hpp>

namespace foreign_containers {

struct last_two : std::vector<int> {
    void push_back(int item) {
        insert(end(), item);
        erase(begin(), size() > 2 ? begin() + 1 : begin());
    }
};

struct by_half {
    bool operator()(unsigned a, unsigned b) const { return a / 2 < b / 2; }
};

} // namespace foreign_containers

TEST_CASE("a ring buffer round-trips", "[data]") {
    const auto rings = codec_for<boost::circular_buffer<int>>();
    const std::uint64_t code = codec_for<std::vector<int>>().encode({1, 2});
    CHECK(text_of(rings.decode(code)) == "[1,2]");
    CHECK(rings.encode(rings.decode(code)) == code);
    CHECK(by_size(rings).encode(by_size(rings).decode(1000)) == 1000);
}

TEST_CASE("a container that drops an item is refused", "[data]") {
    using namespace foreign_containers;
    const auto three = codec_for<std::vector<int>, cpp_int>().encode({0, 0, 0});
    CHECK_REFUSED(domain_error, "did not keep", codec_for<last_two, cpp_int>().decode(three));
    CHECK_REFUSED(domain_error, "did not keep",
                  for_each_value(by_size(codec_for<last_two>()), 0, 99, [](const last_two&) {}));

    const auto check_merged = []<class Coarse, class Fine>(const Coarse& /*type*/,
                                                           const Fine& fine) {
        const cpp_int code = codec_for<Fine, cpp_int>().encode(fine);
        CHECK_REFUSED(domain_error, "two different keys",
                      codec_for<Coarse, cpp_int>().decode(code));
    };
    check_merged(std::set<unsigned, by_half>(), std::set{0U, 1U});
    check_merged(std::map<unsigned, bool, by_half>(),
                 std::map<unsigned, bool>{{0, true}, {1, true}});
    check_merged(std::multimap<unsigned, bool, by_half>(),
                 std::multimap<unsigned, bool>{{0, true}, {1, true}});
}
