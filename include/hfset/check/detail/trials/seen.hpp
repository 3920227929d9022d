#pragma once

#include <hfset/sizes/detail/recipes/streams.hpp>

#include <cstddef>
#include <vector>

namespace hfset::detail {

/// The hashes of recipes, so that none is tried twice. It forgets them all after two million.
template <on_use Use = void>
class seen_recipes {
public:
    /// Returns whether it is new.
    bool insert(recipe_reader value) {
        word hash = golden_ratio;
        for (const word next : value) {
            hash = (hash ^ hash >> 31 ^ next) * golden_ratio + 1;
        }
        if (2 * count_ >= slots_.size()) {
            make_room();
        }
        return insert_hash(scramble(hash) | 1);
    }

private:
    static constexpr std::size_t most_slots = std::size_t{1} << 22;

    bool insert_hash(word hash) {
        word* const table = slots_.data();
        const std::size_t mask = slots_.size() - 1;
        for (auto at = to_size(hash >> 32); table[at & mask] != hash; ++at) {
            if (table[at & mask] == 0) {
                table[at & mask] = hash;
                ++count_;
                return true;
            }
        }
        return false;
    }

    void make_room() {
        std::vector<deferred<word, Use>> old(
            slots_.empty() ? 1024 : min_of(8 * slots_.size(), most_slots));
        old.swap(slots_);
        count_ = 0;
        const word* next = old.data();
        for (std::size_t left = old.size() < most_slots ? old.size() : 0; left > 0;
             --left, ++next) {
            if (*next != 0) {
                insert_hash(*next);
            }
        }
    }

    /// An empty one holds 0.
    std::vector<deferred<word, Use>> slots_;
    std::size_t count_ = 0;
};

} // namespace hfset::detail
