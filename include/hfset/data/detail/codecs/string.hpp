#pragma once

#include <hfset/codec/detail/sizes/sizing.hpp>
#include <hfset/data/detail/codecs/characters.hpp>
#include <hfset/data/detail/orders/bounded_lists.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace hfset::detail {

template <natural N, class Order = list_order<work_t<N>, word>>
class string_codec
    : public counted_codec<string_codec<N, Order>, N, std::string, Order::is_finite> {
    using W = work_t<N>;

public:
    /// All 256 bytes, ascending as unsigned numbers.
    string_codec() {
        for (std::size_t byte = 0; byte < places_.size(); ++byte) {
            add_letter(static_cast<char>(byte));
        }
    }

    explicit string_codec(std::string_view letters, Order order = {})
        : order_(order), has_alphabet_(true) {
        require_endless(Order::is_finite || !letters.empty());
        for (const char letter : letters) {
            add_letter(letter);
        }
        this->remember_count();
    }

    [[nodiscard]] std::string decode(const N& n) const {
        code_list<word> codes;
        order_.unrank(this->checked_code(n), from_word<W>(alphabet_.size()), codes);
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

private:
    friend sizing<string_codec>;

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
};

template <natural N>
using bounded_string_codec = string_codec<N, bounded_list_order<work_t<N>, word>>;

/// A list of the alphabet's letters, or else of characters.
template <natural N>
struct sizing<string_codec<N>> {
    using C = string_codec<N>;

    static rule_id describe(const C& c, grammar& rules) {
        const rule_kind letter = c.has_alphabet_ ? rule_kind::choice : rule_kind::number;
        const rule_id id = rules.leaf(letter, word{c.alphabet_.size()});
        return rules.container(rule_kind::list,
                               c.has_alphabet_ ? id : with_extreme_characters(id, 255, rules));
    }

    static std::string read(const C& c, recipe_reader& in) {
        const word length = in.index();
        spend_elements(length);
        std::string text(to_size(length), '\0');
        for (char& letter : text) {
            letter = c.alphabet_[to_size(c.has_alphabet_ ? in.index() : character_at(in.index()))];
        }
        return text;
    }

    static void write(const C& c, const std::string& text, recipe_writer& out) {
        out.index(text.size());
        for (const char letter : text) {
            const word place = c.checked_place(letter);
            const word distance = c.has_alphabet_ ? 0 : distance_of_character(place);
            out.grow(width_of(distance | 1));
            out.index(c.has_alphabet_ ? place : distance);
        }
    }
};

template <natural N>
struct sizing<bounded_string_codec<N>> {
    using C = bounded_string_codec<N>;

    static rule_id describe(const C& c, grammar& rules) {
        return c.order_.lengths.describe(rules.leaf(rule_kind::choice, word{c.alphabet_.size()}),
                                         rules);
    }

    static std::string read(const C& c, recipe_reader& in) {
        std::string text;
        c.order_.lengths.read(in, [&] { text += c.alphabet_[to_size(in.index())]; });
        return text;
    }

    static void write(const C& c, const std::string& text, recipe_writer& out) {
        auto next = text.begin();
        c.order_.lengths.write(text.size(), out, [&] { out.index(c.checked_place(*next++)); });
    }
};

} // namespace hfset::detail
