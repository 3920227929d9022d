#pragma once

#include <hfset/container/detail/adjacency.hpp>
#include <hfset/container/detail/keyed_hash.hpp>

#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

namespace hfset::detail {

/// Numbers distinct keys 0, 1, 2 and so on, by open addressing. They are looked up as a View.
template <class Key, class View = Key>
    requires std::invocable<const keyed_hash&, View>
class basic_index_map {
public:
    /// The number of `key`, or `no_vertex`.
    [[nodiscard]] vertex find(View key) const noexcept {
        return places_.empty() ? no_vertex : places_[place_of(key)];
    }

    /// The number of `key`, and whether it is new.
    std::pair<vertex, bool> insert(View key) {
        if (2 * keys_.size() >= places_.size()) {
            places_ = std::vector<vertex>(max_of<std::size_t>(4 * places_.size(), 32), no_vertex);
            for (vertex i = 0; i < size(); ++i) {
                places_[place_of(keys_[i])] = i;
            }
        }
        vertex& place = places_[place_of(key)];
        if (place != no_vertex) {
            return {place, false};
        }
        const vertex index = graph_size(keys_.size());
        keys_.push_back(Key(key));
        place = index;
        return {index, true};
    }

    [[nodiscard]] vertex size() const noexcept { return static_cast<vertex>(keys_.size()); }

    [[nodiscard]] const Key& key(vertex index) const noexcept {
        HFSET_DETAIL_ASSERT(index < size());
        return keys_[index];
    }

private:
    [[nodiscard]] std::size_t place_of(View key) const noexcept {
        const std::size_t mask = places_.size() - 1;
        std::size_t place = to_size(hash_(key)) & mask;
        while (places_[place] != no_vertex && keys_[places_[place]] != key) {
            place = (place + 1) & mask;
        }
        return place;
    }

    keyed_hash hash_ = keyed_hash::shared();
    std::vector<Key> keys_;
    std::vector<vertex> places_;
};

using index_map = basic_index_map<word>;

} // namespace hfset::detail
