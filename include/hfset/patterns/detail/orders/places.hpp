#pragma once

#include <hfset/codec/detail/digits/digit_scale.hpp>
#include <hfset/patterns/detail/automata/automaton.hpp>

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace hfset::detail {

/// The same order, but faster, where all strings have one length and each place has ASCII letters
/// of its own, as on a plate. A code is then a number with a digit for each place.
template <on_use Use = void>
class place_order {
public:
    /// `count` is that of the strings, or `huge`. It has none if the automaton is of another kind.
    place_order(const automaton<Use>& machine, word count) {
        const std::size_t length = machine.states.size() - 1;
        if (count == 0 || length > most_places || machine.states[0].shortest != length ||
            !is_chain(machine)) {
            return;
        }
        scale_ = digit_scale(count);
        word weight = count;
        for (const auto* state = machine.states.data(); scale_.count() > 0 && !state->is_final();
             state = &machine.states[state->edges[0].target]) {
            place& next = places_.emplace_back();
            for (const auto& edge : state->edges) {
                for (code_point byte = edge.first; byte <= edge.last; ++byte) {
                    next.letters[to_size(next.radix++)] = static_cast<char>(byte);
                }
            }
            weight /= next.radix;
            next.worth.fill(no_code);
            for (std::size_t digit = 0; digit < next.radix; ++digit) {
                next.worth[static_cast<unsigned char>(next.letters[digit])] = digit * weight;
            }
        }
        length_ = scale_.count() > 0 ? length : std::string::npos;
    }

    [[nodiscard]] word count() const noexcept { return scale_.count(); }

    /// For a code below the count.
    [[nodiscard]] HFSET_DETAIL_HOT std::string decode(word code) const {
        std::string text(length_, '\0');
        digit_reader digits = scale_.digits_of(code);
        char* out = text.data();
        for (const place& next : places_) {
            *out++ = next.letters[to_size(digits.next(next.radix))];
        }
        return text;
    }

    /// A number from `count()` up if the text is none of its strings.
    [[nodiscard]] HFSET_DETAIL_HOT word encode(std::string_view text) const noexcept {
        if (text.size() != length_) {
            return no_code;
        }
        word code = 0;
        word all_bits = 0;
        const place* next = places_.data();
        for (const char byte : text) {
            const word worth = next++->worth[static_cast<unsigned char>(byte)];
            code += worth;
            all_bits |= worth;
        }
        return code | (all_bits & no_code);
    }

private:
    static constexpr std::size_t most_places = 64;
    static constexpr word no_code = word{1} << 63;

    struct place {
        /// What each byte adds to a code.
        std::array<word, 256> worth;
        std::array<char, 128> letters;
        word radix = 0;
    };

    /// Whether each edge comes one letter nearer to the end.
    static bool is_chain(const automaton<Use>& machine) noexcept {
        for (const auto& state : machine.states) {
            for (const auto& edge : state.edges) {
                if (edge.last > 127 || machine.states[edge.target].shortest + 1 != state.shortest) {
                    return false;
                }
            }
        }
        return true;
    }

    std::vector<place> places_;
    std::size_t length_ = std::string::npos;
    digit_scale scale_;
};

} // namespace hfset::detail
