#pragma once

#include <hfset/codec/builtin_codecs.hpp>
#include <hfset/data/detail/containers/map.hpp>

#include <concepts>
#include <cstddef>
#include <ranges>
#include <utility>

namespace hfset::detail {

/// A sorted multimap, as a map from each key to the list of its values. No such list is empty, so
/// its code is 1 less than under `list_of`.
template <codec Keys, codec Values, class Container>
class multimap_codec : public codec_types<code_t<Keys>, Container, sized_by::shape,
                                          multimap_codec<Keys, Values, Container>> {
    using N = code_t<Keys>;
    using W = work_t<N>;
    using entry = typename Container::const_iterator;

public:
    multimap_codec(Keys keys, Values values)
        : groups_(std::move(keys), {}), lists_(std::move(values)) {}

    [[nodiscard]] Container decode(exact_argument<N> n) const {
        const element_scope scope;
        entry_codes<W> codes;
        groups_.unrank(*n, codes);
        Container entries;
        for (std::size_t i = 0; i < codes.keys.size(); ++i) {
            const value_t<Keys> key = groups_.keys.decode(viewed_as<N>(codes.keys[i]));
            require_new_key(entries, key);
            for (auto&& value : lists_.decode(narrow<N>(successor(codes.values[i])))) {
                entries.emplace(key, std::move(value));
            }
        }
        return entries;
    }

    [[nodiscard]] N encode(exact_argument<Container> given) const {
        const Container& entries = given;
        entry_codes<W> codes;
        for (entry next = entries.begin(); next != entries.end();) {
            codes.keys.push_back(narrow<W>(groups_.keys.encode(next->first)));
            code_list<W> values;
            for (const entry end = end_of_group(entries, next); next != end; ++next) {
                values.push_back(narrow<W>(lists_.item.encode(next->second)));
            }
            codes.values.push_back(predecessor(narrow<W>(lists_.rank(values))));
        }
        return groups_.rank(codes);
    }

    auto find_gaps(gap_search& search) const { return gaps_among(search, groups_, lists_); }

    /// A key's values are the pair of the first and the list of the others.
    rule_id describe_shape(grammar& rules) const {
        const rule_id key = sizing_of(groups_.keys).describe_shape(rules);
        const rule_id value = sizing_of(lists_.item).describe_shape(rules);
        return rules.container(rule_kind::map, key,
                               rules.product({value, rules.container(rule_kind::list, value)}));
    }

    Container read_recipe(recipe_reader& in) const {
        Container entries;
        for (word groups = in.length(); groups > 0; --groups) {
            const value_t<Keys> key = sizing_of(groups_.keys).read_recipe(in);
            require_new_key(entries, key);
            const auto read_values = [&](word count) {
                for (spend_elements(count); count > 0; --count) {
                    entries.emplace(key, sizing_of(lists_.item).read_recipe(in));
                }
            };
            read_values(1);
            read_values(in.length());
        }
        return entries;
    }

    void write_recipe(const Container& entries, recipe_writer& out) const {
        out.begin_unordered();
        for (entry next = entries.begin(); next != entries.end(); out.end_entry()) {
            const entry end = end_of_group(entries, next);
            sizing_of(groups_.keys).write_recipe(next->first, out);
            out.end_key();
            sizing_of(lists_.item).write_recipe(next->second, out);
            write_items<rule_kind::list>(
                lists_.item, std::views::values(std::ranges::subrange(++next, end)), out);
            next = end;
        }
        if (!out.end_unordered(rule_kind::map)) {
            throw_repeated_key();
        }
    }

private:
    static void require_new_key(const Container& entries, const value_t<Keys>& key) {
        if (entries.find(key) != entries.end()) {
            throw_merged_keys();
        }
    }

    /// An order may take two keys for the same that are not equal.
    static entry end_of_group(const Container& entries, entry first) {
        const entry end = entries.upper_bound(first->first);
        if constexpr (std::equality_comparable<value_t<Keys>>) {
            for (entry next = first; next != end; ++next) {
                if (!(next->first == first->first)) {
                    throw domain_error("a multimap's order takes two different keys for the same");
                }
            }
        }
        return end;
    }

    map_codec<Keys, identity_codec<N>> groups_;
    list_codec<Values> lists_;
};

} // namespace hfset::detail
