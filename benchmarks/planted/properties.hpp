#pragma once

#include <algorithm>
#include <concepts>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

// ETNA's ten properties of a search tree. The tree's own namespace has `put`, `drop` and
// `is_balanced`.

namespace planted {

using entries = std::vector<std::pair<int, bool>>;

template <class Node>
void collect(const std::shared_ptr<Node>& t, entries& out) {
    if (t) {
        collect(t->left, out);
        out.emplace_back(t->key, t->value);
        collect(t->right, out);
    }
}

template <class Node>
entries flat(const std::shared_ptr<Node>& t) {
    entries out;
    collect(t, out);
    return out;
}

template <class Node>
bool is_valid(const std::shared_ptr<Node>& t) {
    const entries all = flat(t);
    return is_balanced(t) && std::ranges::adjacent_find(all, std::greater_equal(),
                                                        &entries::value_type::first) == all.end();
}

template <class Node>
std::optional<bool> look(int k, const std::shared_ptr<Node>& t) {
    return !t            ? std::nullopt
           : k == t->key ? std::optional(t->value)
                         : look(k, k < t->key ? t->left : t->right);
}

/// The entries after a change to a std::map of them.
template <std::invocable<std::map<int, bool>&> Change>
entries modelled(const entries& all, Change change) {
    std::map<int, bool> model(all.begin(), all.end());
    change(model);
    return {model.begin(), model.end()};
}

/// Calls `visit` with the name of each, and with a function that takes a valid tree first.
template <class Node, class Visit>
void for_each_property(Visit visit) {
    using tree = const std::shared_ptr<Node>&;
    visit("InsertValid", +[](tree t, int k, bool v) { return is_valid(put(k, v, t)); });
    visit("DeleteValid", +[](tree t, int k) { return is_valid(drop(k, t)); });
    visit(
        "InsertPost", +[](tree t, int k, int j, bool v) {
            return look(j, put(k, v, t)) == (k == j ? std::optional(v) : look(j, t));
        });
    visit(
        "DeletePost", +[](tree t, int k, int j) {
            return look(j, drop(k, t)) == (k == j ? std::nullopt : look(j, t));
        });
    visit(
        "InsertModel", +[](tree t, int k, bool v) {
            return flat(put(k, v, t)) == modelled(flat(t), [&](auto& model) { model[k] = v; });
        });
    visit(
        "DeleteModel", +[](tree t, int k) {
            return flat(drop(k, t)) == modelled(flat(t), [&](auto& model) { model.erase(k); });
        });
    visit(
        "InsertInsert", +[](tree t, int k, int j, bool v, bool w) {
            return flat(put(k, v, put(j, w, t))) ==
                   flat(k == j ? put(k, v, t) : put(j, w, put(k, v, t)));
        });
    visit(
        "InsertDelete", +[](tree t, int k, int j, bool v) {
            return flat(put(k, v, drop(j, t))) ==
                   flat(k == j ? put(k, v, t) : drop(j, put(k, v, t)));
        });
    visit(
        "DeleteInsert", +[](tree t, int k, int j, bool v) {
            return flat(drop(k, put(j, v, t))) == flat(k == j ? drop(k, t) : put(j, v, drop(k, t)));
        });
    visit(
        "DeleteDelete", +[](tree t, int k, int j) {
            return flat(drop(k, drop(j, t))) == flat(drop(j, drop(k, t)));
        });
}

} // namespace planted
