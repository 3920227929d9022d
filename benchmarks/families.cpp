// The classic families, shuffles and bytes, each direction by itself.

#include "codec_jobs.hpp"

namespace bench {
namespace {

using namespace hfset;
using u64 = std::uint64_t;
using parts = std::vector<std::size_t>;

/// Partitions into k parts, with a table of those of each sum into at most each number of parts.
class partitions_by_hand {
public:
    partitions_by_hand(std::size_t sum, std::size_t k)
        : sum_(sum), at_most_(k, std::vector<u64>(sum + 1)) {
        at_most_[0][0] = 1;
        for (std::size_t most = 1; most < k; ++most) {
            at_most_[most] = at_most_[most - 1];
            for (std::size_t total = most; total <= sum; ++total) {
                at_most_[most][total] += at_most_[most][total - most];
            }
        }
    }

    [[nodiscard]] parts decode(u64 code) const {
        parts all(at_most_.size());
        std::size_t rest = sum_;
        for (std::size_t left = all.size(), part = 1; left > 1; --left, rest -= part) {
            for (; at_most_[left - 1][rest - left * part] <= code; ++part) {
                code -= at_most_[left - 1][rest - left * part];
            }
            all[all.size() - left] = part;
        }
        all.back() = rest;
        return all;
    }

    [[nodiscard]] u64 encode(const parts& all) const {
        u64 code = 0;
        for (std::size_t left = all.size(), part = 1, rest = sum_; left > 1; --left, rest -= part) {
            for (; part < all[all.size() - left]; ++part) {
                code += at_most_[left - 1][rest - left * part];
            }
        }
        return code;
    }

private:
    std::size_t sum_;
    std::vector<std::vector<u64>> at_most_;
};

/// Throws of dice with a given sum, with a table of the ways for each number of dice to make each
/// sum.
class dice_by_hand {
public:
    dice_by_hand(std::size_t sum, std::size_t dice)
        : sum_(sum), ways_(dice, std::vector<u64>(sum + 1)) {
        ways_[0][0] = 1;
        for (std::size_t count = 1; count < dice; ++count) {
            for (std::size_t total = 1; total <= sum; ++total) {
                for (std::size_t face = 1; face <= std::min<std::size_t>(6, total); ++face) {
                    ways_[count][total] += ways_[count - 1][total - face];
                }
            }
        }
    }

    [[nodiscard]] parts decode(u64 code) const {
        parts faces(ways_.size(), 1);
        std::size_t rest = sum_;
        std::size_t later = faces.size();
        for (std::size_t& face : faces) {
            for (--later; ways_[later][rest - face] <= code; ++face) {
                code -= ways_[later][rest - face];
            }
            rest -= face;
        }
        return faces;
    }

    [[nodiscard]] u64 encode(const parts& faces) const {
        u64 code = 0;
        std::size_t rest = sum_;
        std::size_t later = faces.size();
        for (const std::size_t face : faces) {
            --later;
            for (std::size_t lower = 1; lower < face; ++lower) {
                code += ways_[later][rest - lower];
            }
            rest -= face;
        }
        return code;
    }

private:
    std::size_t sum_;
    std::vector<std::vector<u64>> ways_;
};

void walk_partitions(parts& all, std::size_t least, std::size_t rest) {
    for (std::size_t part = least; 2 * part <= rest; ++part) {
        all.push_back(part);
        walk_partitions(all, part, rest - part);
        all.pop_back();
    }
    all.push_back(rest);
    keep(all);
    all.pop_back();
}

void walk_compositions(parts& all, std::size_t rest) {
    if (rest == 0) {
        keep(all);
    }
    for (std::size_t part = 1; part <= rest; ++part) {
        all.push_back(part);
        walk_compositions(all, rest - part);
        all.pop_back();
    }
}

void walk_set_partitions(std::vector<parts>& blocks, std::size_t item, std::size_t items) {
    if (item == items) {
        keep(blocks);
        return;
    }
    for (std::size_t block = 0, open = blocks.size(); block < open; ++block) {
        blocks[block].push_back(item);
        walk_set_partitions(blocks, item + 1, items);
        blocks[block].pop_back();
    }
    blocks.push_back({item});
    walk_set_partitions(blocks, item + 1, items);
    blocks.pop_back();
}

template <finite_codec C>
void compare_walks(const std::string& job, C numbering, void (*by_hand)()) {
    measure_walk(job + "/walk", numbering, numbering.count());
    measure(job + "/walk/by_hand", [=] { return by_hand; });
    within(job + "/walk", job + "/walk/by_hand");
}

void add_family_walks() {
    compare_walks("family/arrangements", arrangements_of<u64>("MISSISSIPPI"), [] {
        std::string word = "IIIIMPPSSSS";
        do {
            keep(word);
        } while (std::next_permutation(word.begin(), word.end()));
    });
    compare_walks("family/partitions", partitions_of<u64>(50), [] {
        parts all;
        walk_partitions(all, 1, 50);
    });
    compare_walks("family/compositions", compositions_of<u64>(18), [] {
        parts all;
        walk_compositions(all, 18);
    });
    compare_walks("family/set_partitions", set_partitions_of(below<u64>(10)), [] {
        std::vector<parts> blocks;
        walk_set_partitions(blocks, 0, 10);
    });
}

template <finite_codec C, class ByHand>
void compare_ranks(const std::string& job, C numbering, ByHand by_hand) {
    measure_both(job, numbering);
    measure_encoding(job + "/encode/by_hand", numbering,
                     [=](const parts& all) { return by_hand.encode(all); });
    measure_decoding(job + "/decode/by_hand", numbering,
                     [=](u64 code) { return by_hand.decode(code); });
    within(job + "/encode", job + "/encode/by_hand");
    within(job + "/decode", job + "/decode/by_hand");
}

void add_partitions() {
    const std::string job = "family/2500_in_10";
    const auto numbering = partitions_of<u64>(2500, 10);
    compare_ranks(job, numbering, partitions_by_hand(2500, 10));
    const std::vector<u64> codes = codes_below(numbering.count());
    measure(job + "/first", [=] {
        return cycling(codes, [](u64 code) { return partitions_of<u64>(2500, 10).decode(code); });
    });
    measure(job + "/first/by_hand", [=] {
        return cycling(codes, [](u64 code) { return partitions_by_hand(2500, 10).decode(code); });
    });
    within(job + "/first", job + "/first/by_hand");
}

/// All but the tiles have about as many values as the permutations of 20.
void add_ranks() {
    const std::string base = "family/permutations_20";
    measure_both(base, permutations_of(below<u64>(20)));
    compare_with(base, "family/arrangements_24", arrangements_of<u64>("aaaabbbbccccddeeffgghhij"));
    const std::string tiles = "aaaaaaaaabbccddddeeeeeeeeeeeeffggghhiiiiiiiiijkllllmm"
                              "nnnnnnooooooooppqrrrrrrssssttttttuuuuvvwwxyyz";
    compare_with(base, "family/7_of_98_tiles", combinations_of<u64>(tiles, 7));
    compare_with(base, "family/7_of_98_tiles_in_order", arrangements_of<u64>(tiles, 7));
    compare_with(base, "family/partitions_400", partitions_of<u64>(400));
    compare_with(base, "family/compositions_62", compositions_of<u64>(62));
    compare_with(base, "family/compositions_400_in_10", compositions_of<u64>(400, 10));
    compare_with(base, "family/set_partitions_24", set_partitions_of(below<u64>(24)));
    compare_with(base, "family/strings_1_to_18", string_of<u64>("0123456789", 1, 18));
    compare_with(base, "family/shuffled", shuffled(permutations_of(below<u64>(20)), 1));
}

void add_bytes(std::size_t bits) {
    using bytes = std::vector<std::uint8_t>;
    const std::string job = "bytes/" + std::to_string(bits);
    const auto exported = [](const mpz_class& n) {
        bytes all(mpz_sizeinbase(n.get_mpz_t(), 256));
        mpz_export(all.data(), nullptr, -1, 1, 0, 0, n.get_mpz_t());
        return all;
    };
    const auto imported = [](const bytes& all) {
        mpz_class n;
        mpz_import(n.get_mpz_t(), all.size(), -1, 1, 0, 0, all.data());
        return n;
    };
    const auto numbers = [=] { return random_numbers<mpz_class>(4, bits); };
    measure(job + "/out", [=] {
        require(nat2bytes(numbers()[0]) == exported(numbers()[0]), job);
        return cycling(numbers(), [](const mpz_class& n) { return nat2bytes(n); });
    });
    measure(job + "/in", [=] {
        require(bytes2nat<mpz_class>(exported(numbers()[0])) == numbers()[0], job);
        return cycling(converted(numbers(), exported),
                       [](const bytes& all) { return bytes2nat<mpz_class>(all); });
    });
    measure(job + "/mpz_export", [=] { return cycling(numbers(), exported); });
    measure(job + "/mpz_import", [=] { return cycling(converted(numbers(), exported), imported); });
    faster(job + "/out", job + "/mpz_export");
    faster(job + "/in", job + "/mpz_import");
}

} // namespace

void add_families() {
    add_family_walks();
    add_partitions();
    compare_ranks("family/70_with_20_dice", compositions_of<u64>(70, 20, 1, 6),
                  dice_by_hand(70, 20));
    add_ranks();
    add_bytes(60);
    add_bytes(mebibit);
}

} // namespace bench
