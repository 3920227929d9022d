#pragma once

#include <hfset/codec/detail/sizes/recipe.hpp>
#include <hfset/container/detail/small_vector.hpp>
#include <hfset/data/detail/sizes/on_use.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace hfset::detail {

using recipe = small_vector<word, 128>;

/// Keeps what a codec writes. It sorts the recipes of unordered items, so that repeats meet, and
/// equal containers have equal recipes.
template <class Recipe = recipe>
class recipe_builder final : public recipe_writer {
public:
    void index(word place) override { words.push_back(place); }

    void begin_unordered() override {
        words.push_back(0);
        open_.push_back({words.size(), entries_.size(), size});
    }

    void end_key() override {
        weigh(open_.back().size_before);
        const bool is_first = entries_.size() == open_.back().first_entry;
        entries_.push_back(
            {is_first ? open_.back().start : entries_.back().end, words.size(), 0, 0});
    }

    void end_entry() override {
        const word size_before = open_.back().size_before;
        entries_.back().end = words.size();
        entries_.back().size = std::exchange(size, size_before) - size_before;
    }

    /// Appends the entries that stay, in order, and then moves them over the unsorted ones.
    void end_unordered(rule_kind kind) override {
        const open_container set = open_.back();
        const auto precedes = [this](const entry& a, const entry& b) {
            return std::lexicographical_compare(words.begin() + a.begin, words.begin() + a.key_end,
                                                words.begin() + b.begin, words.begin() + b.key_end);
        };
        std::sort(entries_.begin() + set.first_entry, entries_.end(), precedes);
        const std::size_t sorted = words.size();
        for (std::size_t i = set.first_entry; i < entries_.size(); ++i) {
            if (kind == rule_kind::multiset || i == set.first_entry ||
                precedes(entries_[i - 1], entries_[i])) {
                grow(entries_[i].size);
                ++words[set.start - 1];
                for (std::size_t at = entries_[i].begin; at < entries_[i].end; ++at) {
                    words.push_back(words[at]);
                }
            } else if (kind == rule_kind::map) {
                throw_repeated_key();
            }
        }
        std::copy(words.begin() + sorted, words.end(), words.begin() + set.start);
        words.resize(set.start + (words.size() - sorted), 0);
        entries_.resize(set.first_entry, {});
        open_.pop_back();
    }

    Recipe words;

private:
    struct open_container {
        /// The place after its length.
        std::size_t start;
        std::size_t first_entry;
        word size_before;
    };

    struct entry {
        std::size_t begin;
        std::size_t key_end;
        std::size_t end;
        word size;
    };

    void refuse(word more) const override {
        if (bound.is_limit) {
            throw_too_large_size(saturating_add(size, more), bound.most);
        }
        throw_not_held();
    }

    small_vector<open_container, 8> open_;
    small_vector<entry, 16> entries_;
};

} // namespace hfset::detail
