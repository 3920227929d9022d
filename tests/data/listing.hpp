#pragma once

#include "support/catch.hpp"
#include "support/random.hpp"

#include <hfset/boost.hpp>

#include <functional>
#include <map>
#include <memory>
#include <set>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

using boost::multiprecision::cpp_int;
using texts = std::vector<std::string>;
using namespace hfset;

/// Any value of the codecs under test, as in `[1,[2,3]]`. An alternative is `index:value`.
template <class T>
std::string text_of(const T& value) {
    const auto in_brackets = [](std::string items) { return "[" + items.erase(0, 1) + "]"; };
    if constexpr (std::same_as<T, std::string>) {
        return value;
    } else if constexpr (std::integral<T>) {
        return std::to_string(value);
    } else if constexpr (natural<T>) {
        return natural_traits<T>::is_negative(value)
                   ? "-" + to_decimal(T(natural_cast<T>(0) - value))
                   : to_decimal(value);
    } else if constexpr (requires { *value; }) {
        return value ? text_of(*value) : "none";
    } else if constexpr (std::ranges::range<const T>) {
        std::string items;
        for (const std::ranges::range_value_t<T>& item : value) {
            items.append(",").append(text_of(item));
        }
        return in_brackets(items);
    } else if constexpr (requires { value.fields(); }) {
        return text_of(value.fields());
    } else if constexpr (requires { value.index(); }) {
        return std::to_string(value.index()) + ":" +
               std::visit([](const auto& v) { return text_of(v); }, value);
    } else {
        return std::apply(
            [&](const auto&... parts) {
                return in_brackets((std::string() + ... + ("," + text_of(parts))));
            },
            value);
    }
}

/// A codec behind an interface without templates, so that the checks are compiled once. Virtual
/// functions compile far faster than a `std::function` for each call.
class listing {
public:
    /// With the cast, all codecs share the code that owns them.
    template <codec C>
    listing(const C& c)
        : is_finite(finite_codec<C>), max_bits(natural_traits<typename C::natural_type>::max_bits),
          codec_(static_cast<const calls*>(new calls_to<C>(c))) {}

    [[nodiscard]] std::string decode(const big& n) const { return codec_->decode(n); }
    [[nodiscard]] big round_trip(const big& n) const { return codec_->round_trip(n); }
    [[nodiscard]] texts walk(const big& from, const big& to) const {
        return codec_->walk(from, to);
    }
    [[nodiscard]] big count() const { return codec_->count(); }

    bool is_finite;
    std::size_t max_bits;

private:
    struct calls {
        virtual ~calls() = default;
        [[nodiscard]] virtual std::string decode(const big& n) const = 0;
        [[nodiscard]] virtual big round_trip(const big& n) const = 0;
        [[nodiscard]] virtual texts walk(const big& from, const big& to) const = 0;
        [[nodiscard]] virtual big count() const = 0;
    };

    template <codec C, natural N = typename C::natural_type>
    struct calls_to final : calls {
        explicit calls_to(const C& numbering) : c(numbering) {}

        [[nodiscard]] std::string decode(const big& n) const override {
            return text_of(c.decode(natural_cast<N>(n)));
        }
        [[nodiscard]] big round_trip(const big& n) const override {
            return natural_cast<big>(c.encode(c.decode(natural_cast<N>(n))));
        }
        [[nodiscard]] texts walk(const big& from, const big& to) const override {
            texts all;
            for_each_value(c, from, to, [&](const auto& value) { all.push_back(text_of(value)); });
            return all;
        }
        [[nodiscard]] big count() const override {
            if constexpr (finite_codec<C>) {
                return natural_cast<big>(c.count());
            } else {
                throw std::logic_error("an unbounded codec has no count");
            }
        }

        C c;
    };

    std::shared_ptr<const calls> codec_;
};

/// The codec has these values, or if it is unbounded starts with them, as far as its codes fit.
void check_listing(const listing& c, const texts& expected);

/// The first codes, and random ones of each size up to `bits`, decode, step and encode back.
void check_round_trips(const listing& c, std::size_t bits);

// Plain models, as nested loops.
namespace model {

/// All lists of k numbers below n, as itertools.product gives them.
lists product(std::size_t n, std::size_t k);

/// The subsets of k of n, in the halving order of docs/numberings.md.
lists halved(std::size_t n, std::size_t k);

/// The first pairs of the length pairing.
lists length_pairs(std::size_t longest);

texts texts_of(const lists& all);

} // namespace model
