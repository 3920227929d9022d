#pragma once

#include <hfset/codec/codec.hpp>
#include <hfset/container/detail/vectors.hpp>
#include <hfset/natural/errors.hpp>

#include <concepts>
#include <type_traits>
#include <utility>

// A *gap* is a code that has no value, as where `filter_of` leaves one out. A codec with parts has
// a member `find_gaps(search)`, which says whether it has gaps. That returns std::true_type or
// std::false_type where the codec's type decides, and `bool` where an `any_codec` hides the type.

namespace hfset::detail {

/// What decoding a gap throws. Walks and checks catch it, and go on with the next code.
class HFSET_DETAIL_VISIBLE filtered_out : public domain_error {
public:
    explicit filtered_out(const char* cause = "the value does not pass the codec's filter")
        : domain_error(cause) {}
};

/// False only if no `filter_of` is among the parts of a codec of this type.
template <class C>
inline constexpr bool may_have_gaps = false;

template <template <class...> class Codec, class... Parts>
inline constexpr bool may_have_gaps<Codec<Parts...>> =
    (may_have_gaps<Parts> || ...); // NOLINT(misc-redundant-expression): parts may be equal.

struct gap_search {
    /// Returns false for a shared or recursive codec that the search has entered before.
    bool enter(const void* shared) {
        for (const void* const known : entered) {
            if (known == shared) {
                return false;
            }
        }
        entered.push_back(shared);
        return true;
    }

    /// The answer for a user's class that has a filter among its template arguments.
    bool doubts_users = false;
    small_vector<const void*, 8> entered;
};

template <codec C>
auto gaps_of([[maybe_unused]] gap_search& search, [[maybe_unused]] const C& numbering) {
    if constexpr (requires { numbering.find_gaps(search); }) {
        return numbering.find_gaps(search);
    } else if constexpr (may_have_gaps<C>) {
        return search.doubts_users;
    } else {
        return std::false_type{};
    }
}

template <codec C>
using gaps_t = decltype(detail::gaps_of(std::declval<gap_search&>(), std::declval<const C&>()));

/// Whether any of these codecs has gaps.
template <codec... Parts>
auto gaps_among([[maybe_unused]] gap_search& search, [[maybe_unused]] const Parts&... parts) {
    if constexpr (one_of<std::true_type, gaps_t<Parts>...>) {
        return std::true_type{};
    } else if constexpr (one_of<bool, gaps_t<Parts>...>) {
        return (static_cast<bool>(detail::gaps_of(search, parts)) || ...);
    } else {
        return std::false_type{};
    }
}

template <codec C>
constexpr bool has_gaps([[maybe_unused]] const C& numbering,
                        [[maybe_unused]] bool doubts_users = false) {
    require_host();
    if constexpr (std::same_as<gaps_t<C>, bool>) {
        return [&] {
            gap_search search;
            search.doubts_users = doubts_users;
            return detail::gaps_of(search, numbering);
        }();
    } else {
        return gaps_t<C>::value;
    }
}

} // namespace hfset::detail
