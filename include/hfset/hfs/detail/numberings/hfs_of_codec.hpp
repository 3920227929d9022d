#pragma once

#include <hfset/codec/builtin_codecs.hpp>
#include <hfset/hfs/fold.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace hfset::detail {

/// A codec of finite sets of numbers, each in a std::vector.
template <class C>
concept set_bijection =
    codec<C> && natural_range<typename C::value_type> &&
    std::same_as<typename C::value_type, std::vector<typename C::value_type::value_type>>;

template <set_bijection Sets>
struct hfs_of_codec
    : codec_types<typename Sets::natural_type, hfs<typename Sets::natural_type>, sized_by::code> {
    using N = typename Sets::natural_type;
    using member = typename Sets::value_type::value_type;

    [[nodiscard]] const N& urelement_limit() const noexcept { return ulimit; }

    [[nodiscard]] hfs<N> decode(exact_argument<N> n) const {
        walk state;
        enter(state, natural_cast<N>(*n));
        while (!state.stack.empty()) {
            frame& top = state.stack.back();
            if (top.next < top.members.size()) {
                enter(state, natural_cast<N>(top.members[top.next++]));
                continue;
            }
            const owned_handle set = gather_set(std::span(state.found).last(top.members.size()));
            state.found.resize(state.found.size() - top.members.size());
            state.found.push_back(set);
            state.values[top.index] = set;
            state.stack.pop_back();
        }
        return wrap<N>(state.found.back());
    }

    [[nodiscard]] N encode(const hfs<N>& h) const {
        require_urelements_below(handle_of(h), ulimit);
        const auto encode_set = [this](const std::vector<N>& codes) {
            std::vector<member> members;
            members.reserve(codes.size());
            for (const N& code : codes) {
                if (!fixed_width<N> && bit_length(code) > natural_traits<member>::max_bits) {
                    throw limit_error(
                        "the code of an element is too large to be a member of a flat set");
                }
                members.push_back(natural_cast<member>(code));
            }
            std::sort(members.begin(), members.end());
            return checked_add(sets.encode(members), ulimit);
        };
        return hfold(encode_set, [](const N& n) { return n; }, h);
    }

    auto find_gaps(gap_search& search) const { return gaps_of(search, sets); }

    Sets sets;
    N ulimit;

private:
    struct frame {
        N code;
        vertex index;
        std::vector<member> members;
        std::size_t next;
    };

    struct walk {
        /// A code is known by its handle as an urelement, which `keys` keeps alive.
        index_map index;
        std::vector<owned_handle> keys;
        std::vector<std::optional<owned_handle>> values;
        std::vector<owned_handle> found;
        std::vector<frame> stack;
        word made = 0;
    };

    /// `encode` lists a set's members ascending and once each, so they must have this code that
    /// way.
    [[nodiscard]] std::vector<member> members_of(const N& code) const {
        std::vector<member> members = sets.decode(code);
        const auto fails_to_rise = [](const member& a, const member& b) { return !(a < b); };
        if (std::adjacent_find(members.begin(), members.end(), fails_to_rise) != members.end()) {
            std::sort(members.begin(), members.end());
            if (std::adjacent_find(members.begin(), members.end()) != members.end() ||
                !has_code(members, code)) {
                throw domain_error("hfs_of needs a codec of sets, and this one counts the order or "
                                   "the repeats of its members; for nested lists or multisets, use "
                                   "`recursive`");
            }
        }
        return members;
    }

    [[nodiscard]] bool has_code(const std::vector<member>& members, const N& code) const {
        try {
            return sets.encode(members) == code;
        } catch (const overflow_error&) {
            return false;
        }
    }

    void enter(walk& state, N code) const {
        const owned_handle key = make_urelement(words_of(code));
        if (code < ulimit) {
            state.found.push_back(key);
            return;
        }
        const auto [index, is_new] = state.index.insert(key->bits);
        if (!is_new) {
            if (!state.values[index]) {
                throw domain_error("the recursion does not end: a code is among its own parts");
            }
            state.found.push_back(*state.values[index]);
            return;
        }
        state.keys.push_back(key);
        state.values.emplace_back();
        std::vector<member> members = members_of(static_cast<N>(code - ulimit));
        // Only a step that does not descend can go on for ever. Its price stops that early.
        const bool descends = state.stack.empty() || code < state.stack.back().code;
        state.made += members.size() + (descends ? 0 : bit_length(code) + word_bits);
        require_elements(state.made);
        state.stack.push_back({std::move(code), index, std::move(members), 0});
    }
};

} // namespace hfset::detail
