#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/container/detail/utf8.hpp>
#include <hfset/patterns/detail/orders/by_length.hpp>
#include <hfset/patterns/detail/orders/by_size.hpp>
#include <hfset/patterns/detail/orders/places.hpp>

#include <algorithm>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace hfset::detail {

template <natural N>
class pattern_codec : public counted_codec<pattern_codec<N>, N, std::string, sized_by::shape> {
    using Use = deferred<void, N>;
    using W = work_t<N>;

public:
    /// `is_default` says that the user did not choose `most`.
    pattern_codec(automaton<Use> machine, word most, bool is_default)
        : orders_(std::make_shared<const orders>(std::move(machine), most)),
          is_default_(is_default) {
        this->remember_count();
    }

    [[nodiscard]] HFSET_DETAIL_HOT std::string decode(exact_argument<N> n) const {
        if (const word code = saturated(*n); code < orders_->places.count()) {
            return orders_->places.decode(code);
        }
        return decode_any(*n);
    }

    [[nodiscard]] HFSET_DETAIL_HOT N encode(std::string_view text) const {
        if (const word code = orders_->places.encode(text); code < orders_->places.count()) {
            return from_word<N>(code);
        }
        return encode_any(text);
    }

    [[nodiscard]] tally<W> measure(word /*bits*/) const { return orders_->plain.count; }

    rule_id describe_shape(grammar& rules) const {
        if (is_default_ && orders_->plain.has_longer) {
            rules.pattern_cutoff = min_of(rules.pattern_cutoff, orders_->most);
        }
        return orders_->sized.describe(rules);
    }

    static std::string read_recipe(recipe_reader& in) {
        std::string text;
        word left = in.length();
        for (spend_elements(left); left > 0; --left) {
            append_letter(text, character_at(in.short_number()));
        }
        return text;
    }

    void write_recipe(std::string_view text, recipe_writer& out) const {
        const letter_list<Use> letters = matching_letters(text);
        out.length(letters.size());
        vertex state = 0;
        for (const code_point next : letters) {
            orders_->sized.write_letter(distance_of_character(next), state, out);
        }
    }

private:
    struct orders {
        orders(automaton<Use> machine, word most_letters)
            : most(most_letters), plain(std::move(machine), most),
              places(plain.machine, saturated(plain.count)),
              sized(plain.machine, plain.has_longer ? most : huge) {}

        word most;
        length_order<W> plain;
        place_order<Use> places;
        pattern_order<Use> sized;
    };

    static void append_letter(std::string& text, word point) {
        spell_utf8(point, [&](word byte) { text += static_cast<char>(byte); });
    }

    HFSET_DETAIL_NEVER_INLINE std::string decode_any(const N& n) const {
        std::string text;
        word length = 0;
        orders_->plain.unrank(this->checked_code(n), [&](code_point next) {
            append_letter(text, next);
            ++length;
        });
        spend_elements(length);
        return text;
    }

    HFSET_DETAIL_NEVER_INLINE N encode_any(std::string_view text) const {
        return narrow<N>(counted(orders_->plain.rank(matching_letters(text))));
    }

    /// Throws domain_error unless the codec holds the text.
    [[nodiscard]] letter_list<Use> matching_letters(std::string_view text) const {
        const auto& states = orders_->plain.machine.states;
        const auto* state = states.data();
        letter_list<Use> letters;
        while (!text.empty()) {
            const code_point next = take_utf8(text);
            const auto edge = std::find_if(state->edges.begin(), state->edges.end(),
                                           [&](const auto& any) { return next <= any.last; });
            if (edge == state->edges.end() || next < edge->first) {
                throw domain_error(std::string(next == no_code_point
                                                   ? "the string is not UTF-8"
                                                   : "the string does not match the pattern") +
                                   " at character " + std::to_string(letters.size() + 1));
            }
            if (letters.size() == orders_->most) {
                throw domain_error("the string has over " + std::to_string(orders_->most) +
                                   " characters");
            }
            letters.push_back(next);
            state = &states[edge->target];
        }
        if (!state->is_final()) {
            throw domain_error("the string ends before it matches the pattern");
        }
        return letters;
    }

    std::shared_ptr<const orders> orders_;
    bool is_default_;
};

} // namespace hfset::detail
