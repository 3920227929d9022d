#pragma once

#include <hfset/check/detail/drafts/forms.hpp>
#include <hfset/sizes/detail/recipes/parser.hpp>
#include <hfset/sizes/detail/recipes/recipe.hpp>

#include <bit>
#include <cstddef>

// A *draft* is a recipe that is being edited. It lists the value's pieces, each before its parts,
// so a part is replaced by moving one block of memory. The loops use pointers, since tests are
// often built without optimisation.

namespace hfset::detail {

template <on_use Use = void>
struct piece {
    /// Whether it is a number that has a place on its line.
    [[nodiscard]] bool is_short_number() const noexcept {
        return is->kind == form_kind::number && parts == 0;
    }
    [[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE bool
    is_short_like(const form<Use>& number) const noexcept {
        return is->kin == number.kin && parts == 0;
    }
    [[nodiscard]] word place() const { return is->line.place_at(value); }

    /// The items and nodes that it counts for, without those of its parts.
    [[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE word own_items() const noexcept {
        return !is->counts_items ? word{is->is_node} : is->second != nullptr ? parts / 2 : parts;
    }

    /// Does nothing if the line has no such place.
    void move_to(word new_place) {
        if (new_place <= is->line.last) {
            value = is->line.distance_at(new_place);
        }
    }

    const form<Use>* is;
    /// An alternative, a digit, or the distance of a short number.
    word value;
    /// How many pieces it holds directly.
    std::size_t parts;

    // `measure` sets the rest.

    /// How many pieces it takes, itself included.
    std::size_t span;
    /// The index of the piece that holds it. The root has its own.
    std::size_t holder;
    word size;
};

template <on_use Use = void>
class draft {
    using piece = detail::piece<Use>;

public:
    [[nodiscard]] std::size_t size() const noexcept { return pieces_.size(); }
    [[nodiscard]] piece* begin() noexcept { return pieces_.begin(); }
    [[nodiscard]] piece* end() noexcept { return pieces_.end(); }
    piece& operator[](std::size_t index) noexcept { return pieces_[index]; }

    /// The index of a part, or for `parts` that after the last.
    std::size_t part_of(std::size_t holder, std::size_t part) noexcept {
        const piece* const all = begin();
        std::size_t index = holder + 1;
        for (; part > 0; --part) {
            index += all[index].span;
        }
        return index;
    }

    // An edit leaves the measures as they were, and the holder's count of parts to the caller. New
    // pieces must not be this draft's own.

    void replace(std::size_t at, std::size_t removed, const piece* first, std::size_t count) {
        pieces_.replace(at, removed, first, count);
    }
    void replace(std::size_t at, const piece& part) {
        replace(at, pieces_[at].span, &part, part.span);
    }
    void assign(const piece* first, std::size_t count) { replace(0, size(), first, count); }
    void assign(const piece& whole) { assign(&whole, whole.span); }
    void clear() noexcept { pieces_.clear(); }
    void push_back(const form<Use>& is, word value, std::size_t parts) {
        pieces_.push_back({&is, value, parts, 1, 0, 0});
    }

    /// Removes a run of a list's items, and lowers its count of parts.
    void drop_items(std::size_t list, std::size_t first, std::size_t count) {
        const std::size_t stride = pieces_[list].is->stride();
        const std::size_t start = part_of(list, first * stride);
        replace(start, part_of(list, (first + count) * stride) - start, nullptr, 0);
        pieces_[list].parts -= count * stride;
    }

    /// Gives a number a distance of any length.
    void set_number(std::size_t at, const word* digits, std::size_t count, const form<Use>& digit) {
        replace(at + 1, pieces_[at].parts, nullptr, 0);
        pieces_[at].value = count > 1 ? huge : count > 0 ? digits[0] : 0;
        pieces_[at].parts = count > 1 ? count : 0;
        for (std::size_t i = 0; i < pieces_[at].parts; ++i) {
            const piece next{&digit, digits[i], 0, 1, 0, 0};
            replace(at + 1 + i, 0, &next, 1);
        }
    }

    /// The recipe is a value.
    void read(const form_table<Use>& forms, recipe_reader in) {
        recipe_parser<Use> parsed(forms.shape, forms.root_id, in, huge);
        HFSET_DETAIL_ASSERT(parsed.is_value());
        clear();
        // From here on, the `holder` of a part is its piece, or that which holds it.
        for (recipe_part& part : parsed.parts) {
            const form<Use>& is = forms[part.id];
            part.holder = parsed.parts[part.holder].holder;
            if (is.kind == form_kind::scaffold) {
                continue;
            }
            if (size() > 0) {
                ++pieces_[part.holder].parts;
            }
            part.holder = size();
            push_back(is, is.kind == form_kind::sum ? in.begin()[part.begin] : 0, 0);
            if (is.kind == form_kind::number) {
                const word_span digits =
                    recipe_reader(in.begin() + part.begin, in.end()).number_words();
                set_number(part.holder, digits.data(), digits.size(), forms.digit());
            }
        }
        measure();
    }

    /// Brings the measures up to date.
    void measure() noexcept {
        piece* const all = begin();
        word count = 0;
        for (std::size_t at = size(); at-- > 0;) {
            piece& next = all[at];
            const form<Use>& is = *next.is;
            // An item weighs at least 1, unless it is in an array or is the value of an entry.
            word least = is.kind == form_kind::items && is.spelling != rule_kind::array ? 1 : 0;
            const word turn = is.spelling == rule_kind::map ? 1 : 0;
            const std::size_t parts = next.parts;
            std::size_t span = 1;
            word sum = is.shift;
            for (std::size_t i = 0; i < parts; ++i, least ^= turn) {
                piece& part = all[at + span];
                part.holder = at;
                span += part.span;
                sum += part.size < least ? least : part.size;
            }
            if (is.kind == form_kind::number && is.spelling != rule_kind::choice) {
                const word top = all[at + parts].value;
                sum = width_of(top | 1) - (top == 0 ? 1 : 0) +
                      (parts > 0 ? word_bits * (parts - 1) : 0);
            }
            next.span = span;
            next.size = sum;
            count += next.own_items();
        }
        all[0].holder = 0;
        items = count;
    }

    /// Appends the recipe, and returns its size. It returns `huge` if that is no value, and then
    /// the recipe is not to be used. The measures are up to date. Parts with a custom order are
    /// mended, and may count for `most_items` together.
    word spell(const form_table<Use>& forms, recipe<Use>& out, word most_items = huge) {
        spell_pieces();
        if (!forms.needs_parsing) {
            out.append({words_.begin(), words_.end()});
            return pieces_[0].size;
        }
        const recipe_parser<Use> parsed(forms.shape, forms.root_id, {words_.begin(), words_.end()},
                                        huge);
        HFSET_DETAIL_ASSERT(parsed.is_well_formed);
        out.append(parsed.in_order.reader());
        was_mended = parsed.was_mended;
        return parsed.has_wrong_size || parsed.custom_items > most_items ? huge
                                                                         : parsed.in_order.size;
    }

    /// How many items and nodes it had when it was measured.
    word items = 0;
    /// Whether its last recipe is another value than it holds.
    bool was_mended = false;

private:
    /// A bounded list, which says before each block of items whether it has that block.
    struct open_list {
        /// The piece after the items so far.
        const piece* next;
        word items_left;
        word room;
    };

    void spell_pieces() {
        words_.clear();
        const piece* const last = end();
        const piece* block_end = nullptr;
        for (const piece* next = begin();; ++next) {
            while (next == block_end) {
                block_end = spell_block();
            }
            if (next == last) {
                return;
            }
            const form<Use>& is = *next->is;
            if (is.kind == form_kind::items && is.spelling == rule_kind::product) {
                open_.push_back({next + 1, next->parts, is.most_length - is.least_length});
                block_end = pass_items(is.least_length);
            } else if (is.kind == form_kind::items && is.spelling != rule_kind::array) {
                words_.push_back(next->parts / is.stride());
            } else if (is.kind != form_kind::items && is.kind != form_kind::record) {
                words_.push_back(next->value);
                if (next->value == huge && is.kind == form_kind::number) {
                    words_.push_back(max_of<word>(next->parts, 1));
                    if (next->parts == 0) {
                        words_.push_back(huge);
                    }
                }
            }
        }
    }

    /// Goes on with the innermost bounded list, as `length_bounds` defines it. Returns the piece
    /// before which a list has more to say.
    const piece* spell_block() {
        open_list& list = open_.back();
        if (list.room == 0) {
            open_.pop_back();
            return open_.empty() ? nullptr : open_.back().next;
        }
        const word half = std::bit_floor(list.room);
        const bool has_block = list.items_left >= half;
        words_.push_back(has_block ? 1 : 0);
        list.room = has_block ? list.room - half : half - 1;
        return pass_items(has_block ? half : 0);
    }

    const piece* pass_items(word count) noexcept {
        open_list& list = open_.back();
        for (list.items_left -= count; count > 0; --count) {
            list.next += list.next->span;
        }
        return list.next;
    }

    small_vector<piece, 1> pieces_;
    recipe_words words_;
    small_vector<open_list, 1> open_;
};

} // namespace hfset::detail
