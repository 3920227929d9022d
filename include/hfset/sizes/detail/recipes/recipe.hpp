#pragma once

#include <hfset/sizes/detail/recipes/builder.hpp>

#include <cstddef>

namespace hfset::detail {

/// A value of a grammar, as the words that streams.hpp defines. It allocates only if it is long.
template <on_use Use = void>
class recipe {
public:
    [[nodiscard]] std::size_t size() const noexcept { return words_.size(); }
    [[nodiscard]] const word* begin() const noexcept { return words_.begin(); }
    [[nodiscard]] recipe_reader reader() const noexcept { return {words_.begin(), words_.end()}; }

    void clear() noexcept { words_.clear(); }
    void put_alternative(word index) { words_.push_back(index); }
    void put_length(word items) { words_.push_back(items); }

    template <natural T>
    void put_number(const T& n) {
        spell_number(n, [this](word next) { words_.push_back(next); });
    }

    /// Appends the words that are left, which must not be this recipe's own.
    void append(recipe_reader in) { words_.replace(words_.size(), 0, in.begin(), in.words_left()); }

private:
    deferred<recipe_words, Use> words_;
};

} // namespace hfset::detail
