#pragma once

#include <hfset/check/describe_value.hpp>
#include <hfset/check/detail/property.hpp>
#include <hfset/check/detail/trials/trial.hpp>

#include <exception>
#include <optional>
#include <string>
#include <type_traits>

namespace hfset::detail {

/// That of the exception which is being handled.
inline std::string message_of_exception() {
    try {
        throw;
    } catch (const std::exception& error) {
        return error.what();
    } catch (const std::string& text) {
        return text;
    } catch (const char* text) { // NOLINT(misc-throw-by-value-catch-by-reference): a literal
        return text != nullptr ? text : "";
    } catch (...) {
        return "something that is no std::exception";
    }
}

template <codec C, class Holds, bool Spreads, class File>
class codec_trial final : public typed_trial {
    using T = value_t<C>;

public:
    codec_trial(const C& numbering, Holds& holds) noexcept : numbering_(numbering), holds_(holds) {}

    /// A value may have a part that the codec's N has no code for, or that passes a limit.
    verdict attempt(const batch& values, std::size_t index, std::string& message) override {
        try {
            return ask(make(values[index]), message);
        } catch (const overflow_error& error) {
            message = error.what();
        } catch (const limit_error& error) {
            message = error.what();
        }
        return verdict::unmade;
    }

    [[nodiscard]] std::string describe(recipe_reader value) const override {
        return hfset::describe_value<File>(make(value));
    }

    void keep_counterexample(recipe_reader value) override { counterexample.emplace(make(value)); }

    std::optional<T> counterexample;

private:
    [[nodiscard]] T make(recipe_reader in) const {
        [[maybe_unused]] const scope_to_make<T> scope;
        return sizing_of(numbering_).read_recipe(in);
    }

    verdict ask(T&& value, std::string& message) {
        try {
            if constexpr (std::is_void_v<reply_t<Holds, T, Spreads>>) {
                detail::call_property<Spreads>(holds_, value);
                return verdict::passed;
            } else {
                return verdict_of(detail::call_property<Spreads>(holds_, value));
            }
        } catch (...) {
            message = message_of_exception();
            return verdict::threw;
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
