#pragma once

#include <hfset/check/detail/property.hpp>

#include <exception>
#include <optional>
#include <string>
#include <type_traits>

namespace hfset::detail {

/// `unmade` says that the codec could not make the value.
enum class verdict : unsigned char { passed, skipped, failed, threw, unmade };

/// Makes the value of a recipe, and asks the property about it.
class trial {
public:
    virtual ~trial() = default;
    virtual verdict attempt(recipe_reader in) = 0;

    /// The message of the exception that the last `threw` or `unmade` stands for.
    std::string message;

protected:
    /// Keeps the message of the exception that is being handled, and returns `answer`.
    verdict keep_message(verdict answer) {
        try {
            throw;
        } catch (const std::exception& error) {
            message = error.what();
        } catch (const std::string& text) {
            message = text;
        } catch (const char* text) { // NOLINT(misc-throw-by-value-catch-by-reference): a literal
            message = text != nullptr ? text : "";
        } catch (...) {
            message = "something that is no std::exception";
        }
        return answer;
    }
};

template <codec C, class Holds, bool Spreads>
class codec_trial final : public trial {
    using T = value_t<C>;

public:
    codec_trial(const C& numbering, Holds& holds) noexcept : numbering_(numbering), holds_(holds) {}

    /// A value may have a part that the codec's N has no code for, or that passes a limit.
    verdict attempt(recipe_reader in) override {
        try {
            const verdict answer = ask(make(in));
            if (answer == verdict::failed || answer == verdict::threw) {
                counterexample.emplace(make(in)); // The property may have changed the first.
            }
            return answer;
        } catch (const overflow_error&) {
            return keep_message(verdict::unmade);
        } catch (const limit_error&) {
            return keep_message(verdict::unmade);
        }
    }

    std::optional<T> counterexample;

private:
    [[nodiscard]] T make(recipe_reader in) const {
        [[maybe_unused]] const scope_to_make<T> scope;
        return sizing_of(numbering_).read_recipe(in);
    }

    verdict ask(T&& value) {
        try {
            if constexpr (std::is_void_v<reply_t<Holds, T, Spreads>>) {
                detail::call_property<Spreads>(holds_, value);
                return verdict::passed;
            } else {
                return verdict_of(detail::call_property<Spreads>(holds_, value));
            }
        } catch (...) {
            return keep_message(verdict::threw);
        }
    }

    static verdict verdict_of(bool holds) noexcept {
        return holds ? verdict::passed : verdict::failed;
    }
    static verdict verdict_of(std::optional<bool> holds) noexcept {
        return holds.has_value() ? verdict_of(*holds) : verdict::skipped;
    }

    const C& numbering_;
    Holds& holds_;
};

} // namespace hfset::detail
