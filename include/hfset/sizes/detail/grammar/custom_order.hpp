#pragma once

#include <hfset/natural/detail/big_natural.hpp>

// Graphs and the strings of a pattern obey laws that no grammar can state. Their recipes follow an
// ordinary rule, the *layout*, so a check edits them like any others. But a `custom_order` says
// which recipes are values, and sizes, counts and ranks those.

namespace hfset::detail {

class recipe_reader;
class recipe_writer;

/// Several threads may call these at once.
class custom_order {
public:
    [[nodiscard]] virtual big_natural count(word size) const = 0;

    /// The rank is below the count of this size. The first form is the faster.
    virtual void unrank(word size, word rank, recipe_writer& out) const = 0;
    virtual void unrank(word size, big_natural rank, recipe_writer& out) const = 0;

    /// Reads a value, sets its size, and returns its rank among those of that size.
    virtual big_natural rank(recipe_reader& in, word& size) const = 0;

    /// Reads any recipe of the layout, and writes a value that is close to it, or equal if it is
    /// one. Returns how many items that counts for in a variation, or `huge` if there is no value.
    virtual word mend(recipe_reader in, recipe_writer& out) const = 0;

protected:
    ~custom_order() = default;
};

} // namespace hfset::detail
