#pragma once

#include <hfset/check/detail/drafts/dice.hpp>
#include <hfset/sizes/detail/recipes/recipe.hpp>

#include <cstddef>

namespace hfset::detail {

/// Some of the values that passed, from which variations are made. Each range of lengths has a
/// shelf of its own, so that the many short values cannot crowd out the few long ones.
template <on_use Use = void>
class value_pool {
public:
    explicit value_pool(dice& random) noexcept : random_(random) {}

    [[nodiscard]] bool empty() const noexcept { return shelves_.empty(); }

    /// Keeps a value, on a full shelf in place of an older one. If it can, it takes one of the same
    /// `outline`, so that a shelf holds many. Values of the outline 0 come in order and in numbers,
    /// so each of those is as likely to stay as any other.
    void offer(recipe_reader value, word outline) {
        shortest_ = empty() ? value.words_left() : shortest_;
        shelf& found = shelf_for(value.words_left());
        if (outline == 0 && random_.up_to(found.offers++) >= shelf_size) {
            return;
        }
        std::size_t slot = found.kept.size();
        if (slot < shelf_size) {
            found.kept.push_back({});
        } else {
            slot = random_.below(shelf_size);
            const entry* const all = found.kept.begin();
            for (std::size_t i = 0; i < shelf_size && all[slot].outline != outline; ++i) {
                slot = (slot + 1) % shelf_size;
            }
        }
        entry& kept = found.kept[slot];
        kept.outline = outline;
        kept.words.replace(0, kept.words.size(), value.begin(), value.words_left());
    }

    /// Any value, but rather a long one. It lasts until the next offer.
    recipe_reader pick() {
        const std::size_t first = random_.below(shelves_.size());
        const shelf& from =
            shelves_[random_.one_in(2) ? max_of(first, random_.below(shelves_.size())) : first];
        const entry& picked = from.kept[random_.below(from.kept.size())];
        return {picked.words.begin(), picked.words.end()};
    }

private:
    static constexpr std::size_t shelf_size = 16;

    struct entry {
        word outline = 0;
        small_vector<word, 1> words;
    };

    struct shelf {
        word least_length = 0;
        word offers = 0;
        small_vector<entry, 1> kept;
    };

    /// Lengths count from that of the first value, and keep their four highest bits.
    shelf& shelf_for(word words) {
        const word length = words > shortest_ ? words - shortest_ : 0;
        const word least = length & ~low_mask(width_of(length >> 4));
        shelf* at = shelves_.begin();
        for (const shelf* const last = shelves_.end(); at != last && at->least_length < least;) {
            ++at;
        }
        const auto index = static_cast<std::size_t>(at - shelves_.begin());
        if (at == shelves_.end() || at->least_length != least) {
            shelves_.push_back({});
            for (std::size_t i = shelves_.size() - 1; i > index; --i) {
                shelves_[i] = std::move(shelves_[i - 1]);
            }
            shelves_[index] = {least, 0, {}};
        }
        return shelves_[index];
    }

    dice& random_;
    word shortest_ = 0;
    /// By length.
    small_vector<shelf, 1> shelves_;
};

} // namespace hfset::detail
