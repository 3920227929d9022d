#pragma once

#include <hfset/container/detail/adjacency.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace hfset::detail {

/// Numbers distinct words 0, 1, 2 and so on, by open addressing.
class index_map {
public:
    /// The number of `key`, or `no_vertex`.
    [[nodiscard]] vertex find(word key) const noexcept { return slots_[slot_of(key)]; }

    /// The number of `key`, and whether it is new.
    std::pair<vertex, bool> insert(word key) {
        vertex& slot = slots_[slot_of(key)];
        if (slot != no_vertex) {
            return {slot, false};
        }
        const vertex index = graph_size(keys_.size());
        keys_.push_back(key);
        slot = index;
        if (2 * keys_.size() > slots_.size()) {
            slots_.assign(4 * slots_.size(), no_vertex);
            for (vertex i = 0; i <= index; ++i) {
                slots_[slot_of(keys_[i])] = i;
            }
        }
        return {index, true};
    }

    [[nodiscard]] vertex size() const noexcept { return static_cast<vertex>(keys_.size()); }
    [[nodiscard]] word key(vertex index) const noexcept { return keys_[index]; }

private:
    [[nodiscard]] std::size_t slot_of(word key) const noexcept {
        const std::size_t mask = slots_.size() - 1;
        std::size_t slot = to_size(scramble(key)) & mask;
        while (slots_[slot] != no_vertex && keys_[slots_[slot]] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    std::vector<word> keys_;
    std::vector<vertex> slots_ = std::vector<vertex>(32, no_vertex);
};

} // namespace hfset::detail
