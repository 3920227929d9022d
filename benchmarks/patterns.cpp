// The strings of a pattern, and filters.

#include "codec_jobs.hpp"

#include <hfset/patterns.hpp>

#include <regex>

namespace bench {
namespace {

using namespace hfset;
using u64 = std::uint64_t;

u64 encode_plate(const std::string& plate) {
    const auto at = [&](std::size_t place, char first) {
        return static_cast<u64>(plate[place] - first);
    };
    const u64 area = (at(0, 'A') * 26 + at(1, 'A')) * 100 + at(2, '0') * 10 + at(3, '0');
    return ((area * 26 + at(5, 'A')) * 26 + at(6, 'A')) * 26 + at(7, 'A');
}

std::string decode_plate(u64 code) {
    std::string plate = "AA00 AAA";
    const auto take = [&](std::size_t place, u64 radix) {
        plate[place] = static_cast<char>(plate[place] + static_cast<char>(code % radix));
        code /= radix;
    };
    take(7, 26);
    take(6, 26);
    take(5, 26);
    take(3, 10);
    take(2, 10);
    take(1, 26);
    take(0, 26);
    return plate;
}

void add_plates() {
    const auto plates = strings_matching(R"([A-Z]{2}\d{2} [A-Z]{3})");
    measure_both("pattern/plate", plates);
    measure_encoding("pattern/plate/by_hand/encode", plates,
                     [](const std::string& plate) { return encode_plate(plate); });
    measure_decoding("pattern/plate/by_hand/decode", plates,
                     [](u64 code) { return decode_plate(code); });
    within("pattern/plate/encode", "pattern/plate/by_hand/encode", 3);
    within("pattern/plate/decode", "pattern/plate/by_hand/decode", 3);
}

void add_addresses() {
    const std::string byte = R"((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d))";
    const std::string pattern = byte + R"((\.)" + byte + "){3}";
    const auto addresses = strings_matching(pattern);
    measure_both("pattern/address", addresses);
    measure("pattern/address/regex_match", [=] {
        return [model = std::regex(pattern),
                all = converted(codes_below(addresses.count(), 4000),
                                [&](u64 n) { return addresses.decode(n); })] {
            for (const std::string& next : all) {
                keep(std::regex_match(next, model));
            }
        };
    });
    faster("pattern/address/encode", "pattern/address/regex_match");
    within("pattern/address/decode", "pattern/address/encode");
    measure("pattern/address/make", [=] { return [=] { keep(strings_matching(pattern)); }; });
    measure("pattern/address/make_regex", [=] { return [=] { keep(std::regex(pattern)); }; });
    faster("pattern/address/make", "pattern/address/make_regex");
}

void add_long_strings(std::size_t length) {
    const std::string job = "pattern/long/" + std::to_string(length);
    const auto text = [=] { return std::string(length - 4, 'x') + "@a.b"; };
    const auto make = [=] { return strings_matching<mpz_class>(R"(\w+@\w+\.\w+)", length); };
    measure(job + "/encode",
            [=] { return [all = make(), one = text()] { keep(all.encode(one)); }; });
    measure(job + "/decode", [=] {
        return [all = make(), code = make().encode(text())] { keep(all.decode(code)); };
    });
}

void add_filters() {
    const auto is_round = [](u64 n) { return n % 10 == 0; };
    measure_walk("filter/outermost",
                 filter_of(pair_of(below(300), below(300)),
                           [=](u64 a, u64 b) { return is_round(a) && is_round(b); }),
                 90'000);
    measure_walk("filter/fields",
                 pair_of(filter_of(below(300), is_round), filter_of(below(300), is_round)), 90'000);
    measure_walk("filter/items", array_of<2>(filter_of(below(300), is_round)), 90'000);
    measure("filter/by_hand", [=] {
        return [=] {
            for (std::pair<u64, u64> both; both.first < 300; ++both.first) {
                for (both.second = 0; both.second < 300; ++both.second) {
                    if (is_round(both.first) && is_round(both.second)) {
                        keep(both);
                    }
                }
            }
        };
    });
    faster("filter/outermost", "filter/by_hand");
    within("filter/items", "filter/by_hand");
    faster("filter/fields", "filter/by_hand");
}

void add_derangements() {
    const auto moves_all = [](const auto& order) {
        for (std::size_t i = 0; i < order.size(); ++i) {
            if (order[i] == i) {
                return false;
            }
        }
        return true;
    };
    measure("filter/count_values", [=] {
        return [all = filter_of(permutations_of<9>(below(9)), moves_all)] {
            require(count_values(all) == 133496, "derangements");
        };
    });
    measure("filter/count_values/by_hand", [=] {
        return [=] {
            std::array<u64, 9> order{0, 1, 2, 3, 4, 5, 6, 7, 8};
            u64 count = 0;
            do {
                count += moves_all(order) ? 1U : 0U;
            } while (std::next_permutation(order.begin(), order.end()));
            require(count == 133496, "derangements");
        };
    });
    faster("filter/count_values", "filter/count_values/by_hand");
}

} // namespace

void add_patterns() {
    add_plates();
    add_addresses();
    add_long_strings(100);
    add_long_strings(1000);
    within("pattern/long/1000/encode", "pattern/long/100/encode");
    within("pattern/long/1000/decode", "pattern/long/100/decode");
    add_filters();
    add_derangements();
}

} // namespace bench
