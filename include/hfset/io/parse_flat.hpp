#pragma once

#include <hfset/graph/dag.hpp>
#include <hfset/io/detail/flat/reader.hpp>
#include <hfset/io/parse_natural.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <concepts>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

// Reading numbers, pairs and lists of them. The nesting is that of the type, so text cannot drive
// the recursion.

namespace hfset {

/// Reads a T made of std::vector, std::pair and numbers. Lists keep their order and repeats, and
/// take any matching brackets. A number may be negative if its type is signed.
template <std::default_initializable T>
    requires detail::is_flat<T>
[[nodiscard]] T parse_flat(std::string_view text) {
    detail::scanner in(detail::checked_text(text));
    T value{};
    in.skip();
    detail::flat_reader(in).read(value);
    in.require_end();
    return value;
}

/// Reads what `to_json` writes for a `dag`. Decoration, not this, looks for cycles.
template <natural N, natural_like Limit = int>
[[nodiscard]] dag<N> parse_dag(std::string_view text, const Limit& ulimit = 0) {
    detail::scanner in(detail::checked_text(text));
    detail::flat_reader reader(in);
    detail::list_collector lists;
    std::vector<std::optional<N>> labels;
    in.skip();
    reader.read_list([&] {
        if (detail::starts_number(in)) {
            labels.resize(lists.size());
            labels.emplace_back(detail::value_of<N>(detail::read_numeral(in)));
        } else {
            reader.read_list([&] { lists.add(detail::small_value(detail::read_numeral(in))); });
        }
        lists.close_list();
    });
    in.require_end();
    labels.resize(labels.empty() ? 0 : lists.size());
    return dag<N>(detail::graph_access::wrap(detail::normalised(lists.finish())), labels, ulimit);
}

/// The same on std::uint64_t.
template <detail::left_out Use = void>
[[nodiscard]] dag<> parse_dag(detail::converted_to<std::string_view> text,
                              detail::number_item<std::uint64_t> ulimit = 0) {
    return parse_dag<detail::short_number<Use>>(text.value, ulimit.value);
}

} // namespace hfset
