#pragma once

#include <hfset/check/detail/outcome.hpp>
#include <hfset/container/detail/vectors.hpp>
#include <hfset/sizes/detail/recipes/recipe.hpp>

#include <cstddef>
#include <memory>
#include <string>

namespace hfset::detail {

/// Values that are to be tried in order. A child process gets them all at once.
struct batch {
    static constexpr std::size_t most_values = 4096;

    struct entry {
        /// Where its recipe ends among the words.
        std::size_t end;
        word size;
        /// That of a variation, for the pool.
        word outline;
    };

    [[nodiscard]] recipe_reader operator[](std::size_t index) const noexcept {
        const entry* const all = entries.begin();
        return {words.begin() + (index > 0 ? all[index - 1].end : 0),
                words.begin() + all[index].end};
    }

    void push_back(recipe_reader value, word size, word outline = 0) {
        words.replace(words.size(), 0, value.begin(), value.words_left());
        entries.push_back({words.size(), size, outline});
    }

    void clear() noexcept {
        words.clear();
        entries.clear();
    }

    recipe_words words;
    small_vector<entry, 1> entries;
};

/// Makes the values of recipes, and asks the property about them.
class trial {
public:
    trial() = default;
    trial(const trial&) = delete;
    trial& operator=(const trial&) = delete;
    virtual ~trial() = default;

    /// The calls for one batch go through it in order, from the index 0. A verdict that has more to
    /// say puts it into `message`.
    virtual verdict attempt(const batch& values, std::size_t index, std::string& message) = 0;

    /// A hasty trial may take a slow call for a hang, and may hide what the property prints.
    virtual void set_hasty(bool /*is_hasty*/) {}

    /// Returns an alarm that will fail the running test with this text. It is null without a test
    /// framework.
    virtual std::shared_ptr<failure_alarm> set_alarm(const std::string& /*text*/) { return {}; }
};

/// Tries one value.
template <on_use Use = void>
verdict attempt_alone(trial& property, recipe_reader value, std::string& message) {
    deferred<batch, Use> alone;
    alone.push_back(value, 0);
    return property.attempt(alone, 0, message);
}

/// The trial that knows the type of the values.
class typed_trial : public trial {
public:
    [[nodiscard]] virtual std::string describe(recipe_reader value) const = 0;
    /// Returns its text if that shows what some part was made from, and else nothing.
    virtual std::string keep_counterexample(recipe_reader value) = 0;
};

} // namespace hfset::detail
