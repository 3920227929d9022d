#pragma once

#include <hfset/graph/dag.hpp>
#include <hfset/io/parse_natural.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Reading numbers, pairs and lists of them. The nesting is that of the type, so text cannot drive
// the recursion.

namespace hfset {
namespace detail {

template <class T>
inline constexpr bool is_flat = natural<T>;

template <class T>
inline constexpr bool is_flat<std::vector<T>> = is_flat<T>;

template <class A, class B>
inline constexpr bool is_flat<std::pair<A, B>> = natural<A> && natural<B>;

/// Reads lists in any matching brackets, and counts their items against the element limit.
class flat_reader {
public:
    explicit flat_reader(scanner& in) : in_(in) {}

    template <natural N>
    void read(N& n) {
        n = value_of<N>(read_numeral(in_));
    }

    template <class T>
    void read(std::vector<T>& items) {
        read_list([&] {
            if constexpr (natural<T>) {
                items.push_back(value_of<T>(read_numeral(in_)));
            } else {
                read(items.emplace_back());
            }
        });
    }

    template <class A, class B>
    void read(std::pair<A, B>& pair) {
        const std::size_t start = in_.position();
        std::size_t count = 0;
        read_list([&] { count++ == 0 ? read(pair.first) : read(pair.second); });
        if (count != 2) {
            in_.fail_at(start, "expected a pair, found a list of " + std::to_string(count));
        }
    }

    template <std::invocable ReadItem>
    void read_list(ReadItem read_item) {
        if (in_.take_empty_set()) {
            return;
        }
        const char closer = closing_bracket(in_.peek());
        if (closer == '\0') {
            in_.expected("a list in [], {} or ()");
        }
        in_.advance();
        for (in_.skip(); !in_.take(closer); in_.skip()) {
            require_elements(++count_);
            read_item();
            in_.skip();
            if (in_.peek() != closer && !in_.take(',')) {
                in_.expected(std::string("',' or '") + closer + "'");
            }
        }
    }

private:
    scanner& in_;
    word count_ = 0;
};

} // namespace detail

/// Reads a T made of std::vector, std::pair and numbers. Lists keep their order and repeats, and
/// take any matching brackets.
template <std::default_initializable T>
    requires detail::is_flat<T>
[[nodiscard]] T parse_flat(std::string_view text) {
    detail::scanner in(text);
    T value{};
    in.skip();
    detail::flat_reader(in).read(value);
    in.require_end();
    return value;
}

/// Reads what `to_json` writes for a `dag`. Decoration, not this, looks for cycles.
template <natural N, natural_like Limit = int>
[[nodiscard]] dag<N> parse_dag(std::string_view text, const Limit& ulimit = 0) {
    detail::scanner in(text);
    detail::flat_reader reader(in);
    detail::adjacency lists;
    std::vector<std::optional<N>> labels;
    detail::word bound = 0;
    in.skip();
    reader.read_list([&] {
        if (detail::starts_number(in)) {
            labels.resize(lists.size());
            labels.emplace_back(detail::value_of<N>(detail::read_numeral(in)));
        } else {
            reader.read_list([&] {
                const detail::word v = detail::small_value(detail::read_numeral(in));
                bound = std::max(bound, v);
                lists.targets.push_back(static_cast<vertex>(v));
            });
        }
        lists.close_as_set();
    });
    in.require_end();
    if (!lists.targets.empty()) {
        detail::require_vertex(bound, lists.size());
    }
    labels.resize(labels.empty() ? 0 : lists.size());
    return dag<N>(detail::graph_access::wrap(std::move(lists)), labels, ulimit);
}

} // namespace hfset
