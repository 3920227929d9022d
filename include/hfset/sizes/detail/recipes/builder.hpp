#pragma once

#include <hfset/container/detail/vectors.hpp>
#include <hfset/sizes/detail/recipes/streams.hpp>

#include <algorithm>
#include <compare>
#include <cstddef>
#include <utility>

namespace hfset::detail {

using recipe_words = small_vector<word, 128>;

/// Compares by the first of `count` words in which they differ. It reads none after that.
inline std::strong_ordering compare_words(const word* a, const word* b,
                                          std::size_t count) noexcept {
    for (std::size_t i = 0; i < count; ++i) {
        if (a[i] != b[i]) {
            return a[i] <=> b[i];
        }
    }
    return std::strong_ordering::equal;
}

/// Keeps what is written to it. It sorts the recipes of unordered items, so that repeats meet, and
/// equal containers have equal recipes.
template <on_use Use = void>
class recipe_builder final : public recipe_writer {
public:
    void begin_unordered() override {
        length(0);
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
    bool end_unordered(rule_kind kind) override {
        const open_container set = open_.back();
        std::sort(entries_.begin() + set.first_entry, entries_.end(),
                  [this](const entry& a, const entry& b) {
                      const std::strong_ordering order = compare_keys(a, b);
                      return std::is_eq(order) ? a.begin < b.begin : std::is_lt(order);
                  });
        const std::size_t sorted = words.size();
        std::size_t kept = 0;
        for (std::size_t i = set.first_entry; i < entries_.size(); ++i) {
            if (kind == rule_kind::multiset || kept == 0 ||
                std::is_neq(compare_keys(entries_[i - 1], entries_[i]))) {
                grow(entries_[i].size);
                ++kept;
                for (std::size_t at = entries_[i].begin; at < entries_[i].end; ++at) {
                    put(words[at]);
                }
            }
        }
        const bool are_all_kept = kept == entries_.size() - set.first_entry;
        words[set.start - 1] = kept;
        std::copy(words.begin() + sorted, words.end(), words.begin() + set.start);
        words.resize(set.start + (words.size() - sorted), 0);
        entries_.resize(set.first_entry, {});
        open_.pop_back();
        return are_all_kept;
    }

    [[nodiscard]] recipe_reader reader() const noexcept { return {words.begin(), words.end()}; }

    deferred<recipe_words, Use> words;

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

    void put(word next) override { words.push_back(next); }

    /// It stays within both keys, since no recipe of a rule is the start of another.
    [[nodiscard]] std::strong_ordering compare_keys(const entry& a, const entry& b) const {
        return compare_words(words.begin() + a.begin, words.begin() + b.begin, a.key_end - a.begin);
    }

    small_vector<open_container, 8> open_;
    small_vector<entry, 16> entries_;
};

} // namespace hfset::detail
