#pragma once

#include <hfset/check/describe_value.hpp>
#include <hfset/check/detail/calls/property.hpp>
#include <hfset/check/detail/text/origin_recorder.hpp>
#include <hfset/check/detail/trials/trial.hpp>

#include <exception>
#include <optional>
#include <stdexcept>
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

/// Throws the exception that is being handled again, with what a user's function was given in its
/// message. A program may catch it by its type, so that stays wherever an inverse was given.
template <on_use Use = void>
[[noreturn]] HFSET_DETAIL_COLD void rethrow_with_source(const origin_recorder<Use>& log) {
    const std::string note = "; `forward` was given " + log.given;
    try {
        throw;
    } catch (std::logic_error& error) {
        error = std::logic_error(error.what() + note); // Only the message changes.
    } catch (std::runtime_error& error) {
        error = std::runtime_error(error.what() + note);
    } catch (...) { // NOLINT(bugprone-empty-catch): it has no message that can be changed.
    }
    if (const std::string message = message_of_exception();
        log.is_one_way && !message.ends_with(note)) {
        std::throw_with_nested(domain_error(message + note));
    }
    throw;
}

/// Unless it `MayCompose`, no part of the codec calls a user's function, and it needs no log.
template <codec C, class Holds, bool Spreads, bool MayCompose, class File>
class codec_trial final : public typed_trial {
    using T = value_t<C>;

public:
    codec_trial(const C& numbering, Holds& holds) noexcept : numbering_(numbering), holds_(holds) {}

    /// A value may have a part that the codec's N has no code for, or that passes a limit.
    verdict attempt(const batch& values, std::size_t index, std::string& message) override {
        try {
            return ask(read(values[index]), message);
        } catch (const filtered_out&) {
            return verdict::skipped;
        } catch (const overflow_error& error) {
            message = error.what();
            return verdict::overflowed;
        } catch (const limit_error& error) {
            message = error.what();
            return verdict::past_limit;
        } catch (const misfit& error) {
            throw domain_error("the value " + describe(values[index]) +
                               " does not fit the property's parameter of type " +
                               error.parameter_type + "; widen the parameter, or narrow the codec");
        } catch (...) {
            static_cast<void>(describe(values[index])); // This throws it again, and may say more.
            throw;
        }
    }

    [[nodiscard]] std::string describe(recipe_reader value) const override {
        if constexpr (MayCompose) {
            deferred<origin_recorder<>, C> log;
            const T made = make_with(log, value);
            return log.take_text(printer_in_file<T, File>::functions, std::addressof(made));
        } else {
            return hfset::describe_value<File>(read(value));
        }
    }

    std::string keep_counterexample(recipe_reader value) override {
        if constexpr (MayCompose) {
            deferred<origin_recorder<>, C> log;
            const T& kept = counterexample.emplace(make_with(log, value));
            if (log.has_origins()) {
                return log.take_text(printer_in_file<T, File>::functions, std::addressof(kept));
            }
        } else {
            counterexample.emplace(read(value));
        }
        return "";
    }

    std::optional<T> counterexample;

private:
    [[nodiscard]] T read(recipe_reader in) const {
        [[maybe_unused]] const scope_to_make<T> scope;
        in.is_for_check = true;
        return sizing_of(numbering_).read_recipe(in);
    }

    template <std::derived_from<origin_log> Log>
    T make_with(Log& log, recipe_reader in) const {
        try {
            return read(in);
        } catch (...) {
            if (!log.given.empty()) {
                detail::rethrow_with_source(log);
            }
            throw;
        }
    }

    verdict ask(T&& value, std::string& message) {
        if (detail::has_nul_for(declared_t<Holds>{}, value)) {
            return verdict::skipped;
        }
        try {
            if constexpr (std::is_void_v<reply_t<Holds, T, Spreads>>) {
                detail::call_property<Spreads>(holds_, value);
                return verdict::passed;
            } else {
                auto reply = detail::call_property<Spreads>(holds_, value);
                return detail::verdict_of<File>(reply, message);
            }
        } catch (const misfit&) {
            throw;
        } catch (...) {
            message = message_of_exception();
            return verdict::threw;
        }
    }

    const C& numbering_;
    Holds& holds_;
};

} // namespace hfset::detail
