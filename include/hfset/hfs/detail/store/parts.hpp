#pragma once

#include <hfset/container/detail/adjacency.hpp>
#include <hfset/container/detail/index_map.hpp>
#include <hfset/hfs/detail/store/handle.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace hfset::detail {

/// The distinct parts of a value as a graph. Elements come before their sets, so the root is
/// last, and each list is in the order of the elements.
struct part_graph {
    [[nodiscard]] vertex root() const noexcept { return elements.size() - 1; }

    std::vector<handle> parts;
    adjacency elements;
};

/// The one walk over a value: linear in its distinct parts and their elements, with no recursion.
template <on_use = void>
inline part_graph parts_of(handle root) {
    struct frame {
        element_cursor next;
        std::size_t first_found;
    };
    part_graph result;
    index_map index;
    std::vector<vertex> found;
    std::vector<frame> stack{{element_cursor::first(root), 0}};
    while (!stack.empty()) {
        frame& top = stack.back();
        if (top.next.at_end()) {
            const vertex part =
                result.elements.append_list(std::span(found).subspan(top.first_found));
            found.resize(top.first_found);
            found.push_back(part);
            result.parts.push_back(top.next.set());
            index.insert(top.next.set().bits);
            stack.pop_back();
            continue;
        }
        const handle element = top.next.get();
        top.next.advance();
        if (const vertex known = index.find(element.bits); known != no_vertex) {
            found.push_back(known);
        } else {
            stack.push_back({element_cursor::first(element), found.size()});
        }
    }
    return result;
}

} // namespace hfset::detail
