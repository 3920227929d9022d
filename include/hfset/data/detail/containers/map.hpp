#pragma once

#include <hfset/codec/length_pair.hpp>
#include <hfset/data/detail/containers/sequence.hpp>
#include <hfset/sizes/detail/counts/whole_count.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace hfset::detail {

[[noreturn]] inline void throw_repeated_key() { throw domain_error("a key occurs twice"); }

/// The codes of a map's keys and values, entry by entry.
template <natural W>
struct entry_codes {
    void sort_by_key() {
        std::vector<std::pair<W, W>> entries;
        for (std::size_t i = 0; i < keys.size(); ++i) {
            entries.emplace_back(std::move(keys[i]), std::move(values[i]));
        }
        std::sort(entries.begin(), entries.end(),
                  [](const auto& a, const auto& b) { return a.first < b.first; });
        for (std::size_t i = 0; i < keys.size(); ++i) {
            std::tie(keys[i], values[i]) = std::move(entries[i]);
            if (i > 0 && keys[i] == keys[i - 1]) {
                throw_repeated_key();
            }
        }
    }

    code_list<W> keys;
    code_list<W> values;
};

/// docs/numberings.md defines the three orders: for unbounded keys, for finite keys with unbounded
/// values, and for both finite.
template <codec Keys, codec Values,
          class Container = std::vector<std::pair<value_t<Keys>, value_t<Values>>>>
class map_codec
    : public counted_codec<map_codec<Keys, Values, Container>, code_t<Keys>, Container,
                           sized_by::shape, finite_codec<Keys> && finite_codec<Values>> {
    using N = code_t<Keys>;
    using W = work_t<N>;
    using entry_type = std::pair<value_t<Keys>, value_t<Values>>;

public:
    map_codec(Keys each_key, Values each_value)
        : keys(std::move(each_key)), values(std::move(each_value)) {
        require_endless(this->is_finite_codec || !(is_empty(keys) || is_empty(values)));
        this->remember_count();
    }

    [[nodiscard]] Container decode(exact_argument<N> n) const {
        entry_codes<W> codes;
        unrank(*n, codes);
        return entries_of(codes);
    }

    [[nodiscard]] Container entries_of(entry_codes<W>& codes) const {
        const element_scope scope;
        const word each = saturating_add(fewest_elements_in(keys), fewest_elements_in(values));
        spend_elements(codes.keys.size(), saturating_multiply(codes.keys.size(), each));
        Container entries;
        reserve_items(entries, codes.keys.size());
        for (std::size_t i = 0; i < codes.keys.size(); ++i) {
            append_item(entries, entry_type{keys.decode(viewed_as<N>(codes.keys[i])),
                                            values.decode(viewed_as<N>(codes.values[i]))});
        }
        finish_items(entries, codes.keys.size());
        return entries;
    }

    [[nodiscard]] N encode(exact_argument<Container> given) const {
        const Container& entries = given;
        entry_codes<W> codes;
        for (const auto& [key, value] : entries) {
            codes.keys.push_back(narrow<W>(keys.encode(key)));
            codes.values.push_back(narrow<W>(values.encode(value)));
        }
        return rank(codes);
    }

    [[nodiscard]] tally<W> measure(word bits) const {
        return tally_power(tally_sum<W>(count_within(values, bits), from_word<W>(1)),
                           saturated(count_within(keys, word_bits)), bits);
    }

    // `unrank` and `rank` are not inlined, so that they stay out of the frames that a recursive
    // codec stacks up.

    HFSET_DETAIL_NEVER_INLINE void unrank(const N& n, entry_codes<W>& codes) const {
        W code = this->checked_code(n);
        const tally<W> key_count = count_to_decode(keys, code);
        const tally<W> value_count = count_to_decode(values, code);
        if constexpr (!finite_codec<Keys>) {
            chained_list_order<W>{}.unrank(code, {}, codes.keys);
            for (W& entry : codes.keys) {
                if constexpr (finite_codec<Values>) {
                    codes.values.push_back(take_digit(entry, value_count));
                } else {
                    auto [gap, value] = length_unpair(entry);
                    entry = std::move(gap);
                    codes.values.push_back(std::move(value));
                }
            }
            from_gaps<false, W>(codes.keys);
        } else if constexpr (finite_codec<Values>) {
            const word size = size_counter<W>(key_count, value_count).split(code);
            resize_codes<W>(codes.keys, size);
            resize_codes<W>(codes.values, size);
            array_order<W>::unrank(
                take_digit(code, tally_power(value_count, size, bit_length(code))), value_count,
                codes.values);
            unrank_items<W>(std::move(code), key_count, codes.keys);
        } else if (!is_zero(code)) {
            chained_list_order<W>{saturated(key_count)}.unrank(code, {}, codes.values);
            resize_codes<W>(codes.keys, codes.values.size());
            const tally<W> key_sets =
                binomial(key_count, codes.keys.size(), bit_length(codes.values[0]));
            unrank_items<W>(take_digit(codes.values[0], key_sets),
                            keys_in_reach(key_count, codes.keys.size()), codes.keys);
        }
    }

    HFSET_DETAIL_NEVER_INLINE N rank(entry_codes<W>& codes) const {
        codes.sort_by_key();
        const word size = codes.keys.size();
        const tally<W> key_count = count_to_encode(keys);
        tally<W> value_count = count_to_encode(values);
        if constexpr (!finite_codec<Keys>) {
            to_gaps<false, W>(codes.keys);
            for (std::size_t i = 0; i < size; ++i) {
                codes.keys[i] =
                    finite_codec<Values>
                        ? with_digit(
                              codes.keys[i], [&] { return value_count; }, codes.values[i])
                        : length_pair(codes.keys[i], codes.values[i]);
            }
            return narrow<N>(chained_list_order<W>{}.rank(codes.keys, {}));
        } else if constexpr (finite_codec<Values>) {
            const W smaller = size_counter<W>(key_count, value_count).count_below(size);
            return narrow<N>(
                checked_add(smaller, with_digit(
                                         rank_items<W>(key_count, codes.keys),
                                         [&] { return tally_power(value_count, size, room<W>()); },
                                         array_order<W>::rank(codes.values, value_count))));
        } else {
            if (size > 0) {
                const tally<W> reach = keys_in_reach(key_count, size);
                if (!is_below(codes.keys.back(), reach)) {
                    throw_too_large<W>();
                }
                codes.values[0] = with_digit(
                    codes.values[0], [&] { return binomial(key_count, size, room<W>()); },
                    rank_items<W>(reach, codes.keys));
            }
            return narrow<N>(chained_list_order<W>{saturated(key_count)}.rank(codes.values, {}));
        }
    }

    auto find_gaps(gap_search& search) const { return gaps_among(search, keys, values); }

    rule_id describe_shape(grammar& rules) const {
        const rule_id key = sizing_of(keys).describe_shape(rules);
        return rules.container(rule_kind::map, key, sizing_of(values).describe_shape(rules));
    }

    Container read_recipe(recipe_reader& in) const {
        const word length = in.length();
        spend_elements(length);
        Container entries;
        reserve_items(entries, to_size(length));
        for (word left = length; left > 0; --left) {
            append_item(entries, entry_type{sizing_of(keys).read_recipe(in),
                                            sizing_of(values).read_recipe(in)});
        }
        finish_items(entries, to_size(length));
        return entries;
    }

    void write_recipe(const Container& entries, recipe_writer& out) const {
        out.begin_unordered();
        for (const auto& [key, value] : entries) {
            sizing_of(keys).write_recipe(key, out);
            out.end_key();
            sizing_of(values).write_recipe(value, out);
            out.end_entry();
        }
        if (!out.end_unordered(rule_kind::map)) {
            throw_repeated_key();
        }
    }

    Keys keys;
    Values values;

private:
    /// With unbounded values, even a short code may hold several keys, and the halving order of
    /// those depends on the count of all. Where that does not fit W, the codes that do hold only
    /// keys of its lower half, of that one's lower half, and so on down to a count that fits.
    [[nodiscard]] tally<W> keys_in_reach(const tally<W>& key_count, word size) const {
        if (key_count || size < 2) {
            return key_count;
        }
        if constexpr (fixed_width<W>) {
            const auto all =
                key_count.carries() == 1 ? exact_count(key_count) : whole_count(sizing_of(keys));
            if (!all) {
                throw overflow_error("the code of a map depends on the count of its keys, which N "
                                     "is too narrow to tell");
            }
            const word halvings = bit_length(*all) + 1 - natural_traits<W>::max_bits;
            return successor(natural_cast<W>(shift_right(predecessor(*all), halvings)));
        } else {
            return count_to_encode(keys);
        }
    }
};

/// The maps with one set of keys.
template <finite_codec Keys, finite_codec Values>
    requires std::is_move_assignable_v<value_t<Values>>
class value_run<map_codec<Keys, Values>> {
    using C = map_codec<Keys, Values>;
    using W = work_code_t<C>;

public:
    value_run(const C& numbering, const W& code, value_t<C>* value)
        : count_(count_to_decode(numbering.values, code)) {
        entry_codes<W> entries;
        numbering.unrank(viewed_as<code_t<C>>(code), entries);
        codes_.assign(entries.values.begin(), entries.values.end());
        if (value != nullptr) {
            *value = numbering.entries_of(entries);
        }
    }

    bool step(const C& numbering, value_t<C>& entries) {
        [[maybe_unused]] const scope_to_make<value_t<Values>> scope;
        const std::size_t first = next_digits(std::span(codes_), count_);
        for (std::size_t i = first; i < codes_.size(); ++i) {
            entries[i].second = numbering.values.decode(viewed_as<code_t<C>>(codes_[i]));
        }
        return first != no_place;
    }

private:
    tally<W> count_;
    std::vector<W> codes_;
};

} // namespace hfset::detail
