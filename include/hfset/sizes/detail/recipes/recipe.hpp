#pragma once

#include <hfset/sizes/detail/recipes/parser.hpp>

#include <span>
#include <utility>
#include <vector>

namespace hfset::detail {

/// A value of a grammar, as the words that streams.hpp defines. It allocates only if it is long.
///
/// The functions that take the grammar are linear, but for sorting the items of sets. They trust
/// no word, and throw limit_error for a value that passes the limits.
template <on_use Use = void>
class recipe {
public:
    recipe() = default;
    explicit recipe(std::span<const word> words) { append(words); }

    [[nodiscard]] std::span<const word> words() const noexcept {
        return {words_.begin(), words_.size()};
    }

    [[nodiscard]] std::span<const word> words_in(const recipe_part& part) const noexcept {
        HFSET_DETAIL_ASSERT(part.begin <= part.end && part.end <= words_.size());
        return {words_.begin() + part.begin, part.end - part.begin};
    }

    [[nodiscard]] recipe_reader reader() const noexcept { return {words_.begin(), words_.end()}; }

    void clear() noexcept { words_.clear(); }
    void put_alternative(word index) { words_.push_back(index); }
    void put_length(word items) { words_.push_back(items); }

    template <natural T>
    void put_number(const T& n) {
        spell_number(n, [this](word next) { words_.push_back(next); });
    }

    /// The words must not be this recipe's own.
    void append(std::span<const word> words) {
        for (const word next : words) {
            words_.push_back(next);
        }
    }

    /// Whether the words are a value of this rule. The items of its sets may be in any order.
    [[nodiscard]] bool is_value_of(const rule_list<Use>& shape, rule_id root) const {
        const recipe_parser<Use> parsed(shape, root, reader());
        return parsed.is_well_formed && !parsed.has_repeated_key && !parsed.has_wrong_size;
    }

    /// The whole and all values inside it, each before those that it holds. There are none if the
    /// words do not follow the grammar.
    [[nodiscard]] std::vector<deferred<recipe_part, Use>> parts(const rule_list<Use>& shape,
                                                                rule_id root) const {
        recipe_parser<Use> parsed(shape, root, reader());
        if (!parsed.is_well_formed) {
            return {};
        }
        return std::move(parsed.parts);
    }

    /// Puts another value of its rule in place of a part. The words may be this recipe's own. The
    /// parts that were listed no longer hold, and a set around this one may need `put_in_order`.
    void replace(const recipe_part& part, std::span<const word> other) {
        HFSET_DETAIL_ASSERT(part.begin <= part.end && part.end <= words_.size());
        recipe whole(words().first(part.begin));
        whole.append(other);
        whole.append(words().subspan(part.end));
        *this = std::move(whole);
    }

    /// Sorts each set, multiset and map as a `recipe_builder` does, and drops the keys that repeat.
    /// Equal values then have equal words. The words must follow the grammar.
    void put_in_order(const rule_list<Use>& shape, rule_id root) {
        recipe_parser<Use> parsed(shape, root, reader());
        HFSET_DETAIL_ASSERT(parsed.is_well_formed);
        words_ = std::move(parsed.in_order.words);
    }

private:
    deferred<recipe_words, Use> words_;
};

} // namespace hfset::detail
