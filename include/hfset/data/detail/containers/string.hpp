#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/codec/detail/codecs/stepper.hpp>
#include <hfset/data/detail/containers/bounded_lists.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>
#include <hfset/data/detail/scalars/characters.hpp>

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace hfset::detail {

struct without_nul {};

template <natural N, class Order = list_order<work_t<N>, word>>
class string_codec : public counted_codec<string_codec<N, Order>, N, std::string, sized_by::shape,
                                          Order::is_finite> {
    using W = work_t<N>;

public:
    /// All 256 bytes, ascending as unsigned numbers.
    string_codec() { add_bytes(); }
    explicit string_codec(without_nul /*tag*/) : least_byte_(1) { add_bytes(); }

    explicit string_codec(std::string_view letters, Order order = {})
        : order_(order), has_alphabet_(true) {
        require_endless(Order::is_finite || !letters.empty());
        for (const char letter : letters) {
            add_letter(letter);
        }
        this->remember_count();
    }

    [[nodiscard]] std::string decode(exact_argument<N> n) const {
        code_list<word> codes;
        order_.unrank(this->checked_code(*n), from_word<W>(alphabet_.size()), codes);
        spend_elements(codes.size());
        std::string text(codes.size(), '\0');
        std::transform(codes.begin(), codes.end(), text.begin(),
                       [this](word place) { return alphabet_[to_size(place)]; });
        return text;
    }

    [[nodiscard]] N encode(const std::string& text) const {
        code_list<word> codes;
        codes.reserve(text.size() + 1);
        for (const char letter : text) {
            codes.push_back(checked_place(letter));
        }
        return narrow<N>(order_.rank(codes, from_word<W>(alphabet_.size())));
    }

    [[nodiscard]] tally<W> measure(word bits) const {
        return order_.measure(from_word<W>(alphabet_.size()), bits);
    }

    /// Makes `text` the next string, and returns false if that is the first again.
    bool step(std::string& text) const {
        for (std::size_t i = text.size(); i-- > 0;) {
            if (text[i] != alphabet_.back()) {
                text[i] = alphabet_[place_of(text[i]) + 1];
                return true;
            }
            text[i] = alphabet_.front();
        }
        if constexpr (Order::is_finite) {
            if (text.size() == order_.lengths.most || alphabet_.empty()) {
                text.resize(to_size(order_.lengths.least));
                return false;
            }
        }
        require_elements(text.size() + 1);
        text += alphabet_.front();
        return true;
    }

    /// A list of the alphabet's letters, or else of characters. A finite one has an alphabet.
    rule_id describe_shape(grammar& rules) const {
        const big_natural letters = big_number(alphabet_.size());
        const rule_id letter =
            has_alphabet_ ? rules.choice(letters)
                          : with_extreme_characters(
                                rules.number(letters, {number_kind::character, least_byte_}),
                                least_byte_, 255, rules);
        if constexpr (Order::is_finite) {
            return order_.lengths.describe(letter, rules);
        } else {
            return rules.container(rule_kind::list, letter);
        }
    }

    std::string read_recipe(recipe_reader& in) const {
        std::string text;
        if constexpr (Order::is_finite) {
            order_.lengths.read(in, [&] { text += alphabet_[to_size(in.short_number())]; });
        } else {
            const word length = in.length();
            spend_elements(length);
            text.resize(to_size(length));
            for (char& letter : text) {
                const word number = in.short_number();
                letter = has_alphabet_ ? alphabet_[to_size(number)]
                                       : static_cast<char>(character_at(number, least_byte_));
            }
        }
        return text;
    }

    void write_recipe(const std::string& text, recipe_writer& out) const {
        if constexpr (Order::is_finite) {
            auto next = text.begin();
            order_.lengths.write(text.size(), out,
                                 [&] { out.choice(word{checked_place(*next++)}); });
        } else {
            out.length(text.size());
            for (const char letter : text) {
                const word place = checked_place(letter);
                const word distance =
                    has_alphabet_ ? 0 : distance_of_character(place + least_byte_, least_byte_);
                out.grow(width_of(distance | 1)); // A letter weighs at least 1.
                out.choice(has_alphabet_ ? place : distance);
            }
        }
    }

private:
    [[nodiscard]] std::size_t place_of(char letter) const {
        return places_[static_cast<unsigned char>(letter)];
    }
    [[nodiscard]] bool holds(char letter) const {
        return !alphabet_.empty() && alphabet_[place_of(letter)] == letter;
    }

    [[nodiscard]] std::size_t checked_place(char letter) const {
        if (!holds(letter)) {
            throw domain_error("a character is not in the alphabet");
        }
        return place_of(letter);
    }

    void add_bytes() {
        for (std::size_t byte = least_byte_; byte < places_.size(); ++byte) {
            add_letter(static_cast<char>(byte));
        }
    }

    void add_letter(char letter) {
        if (holds(letter)) {
            throw domain_error("a byte occurs twice in the alphabet");
        }
        places_[static_cast<unsigned char>(letter)] = static_cast<std::uint8_t>(alphabet_.size());
        alphabet_ += letter;
    }

    Order order_;
    std::string alphabet_;
    /// 0 for a byte that is no letter.
    std::array<std::uint8_t, 256> places_{};
    bool has_alphabet_ = false;
    std::uint8_t least_byte_ = 0;
};

template <natural N>
using bounded_string_codec = string_codec<N, bounded_list_order<work_t<N>, word>>;

template <natural N, class Order>
struct stepper<string_codec<N, Order>> {
    stepper(const string_codec<N, Order>& /*numbering*/, const work_t<N>& /*code*/) {}

    static bool step(const string_codec<N, Order>& numbering, std::string& text) {
        return numbering.step(text);
    }
};

template <class T>
    requires std::same_as<T, std::string>
struct standard_codec<T> : leaf_type {
    template <natural N>
    static string_codec<N> make() {
        return {};
    }
};

} // namespace hfset::detail
