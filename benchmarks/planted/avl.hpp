#pragma once

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <string_view>
#include <utility>

// AVL trees with 10 planted faults. Their fields and their invariant differ from those of the
// red-black trees, so they show whether a method works beyond those.

namespace avl {

struct node;
using tree = std::shared_ptr<node>;

struct node {
    int key;
    bool value;
    tree left;
    tree right;
};

enum class fault {
    none,
    no_inner_turn_left,
    no_inner_turn_right,
    turns_level_child,
    swaps_grandchildren,
    loses_inner_tree,
    no_balance_after_drop,
    no_balance_below_successor,
    no_balance_at_successor,
    loses_successors_child,
    keeps_old_value
};

inline fault active = fault::none;

/// Each fault, and the properties that it breaks.
inline constexpr std::pair<fault, std::string_view> tasks[] = {
    {fault::no_inner_turn_left, "InsertValid DeleteValid"},
    {fault::no_inner_turn_right, "InsertValid DeleteValid"},
    {fault::turns_level_child, "DeleteValid"},
    {fault::swaps_grandchildren, "all"},
    {fault::loses_inner_tree, "all"},
    {fault::no_balance_after_drop, "DeleteValid"},
    {fault::no_balance_below_successor, "DeleteValid"},
    {fault::no_balance_at_successor, "DeleteValid"},
    {fault::loses_successors_child,
     "DeleteValid DeletePost DeleteModel DeleteDelete DeleteInsert InsertDelete"},
    {fault::keeps_old_value, "DeletePost DeleteModel DeleteDelete DeleteInsert InsertDelete"}};

/// A node of those children, with the entry of `from`.
inline tree make(tree l, const tree& from, tree r) {
    return std::make_shared<node>(node{from->key, from->value, std::move(l), std::move(r)});
}

inline int height(const tree& t) { return t ? 1 + std::max(height(t->left), height(t->right)) : 0; }

inline tree balanced(const tree& l, const tree& m, const tree& r) {
    if (height(l) > height(r) + 1) {
        const tree& inner = l->right;
        if (height(inner) + (active == fault::turns_level_child ? 1 : 0) <= height(l->left) ||
            active == fault::no_inner_turn_left) {
            return make(
                l->left, l,
                make(active == fault::loses_inner_tree && height(inner) > 1 ? nullptr : inner, m,
                     r));
        }
        return make(make(l->left, l, inner->left), inner, make(inner->right, m, r));
    }
    if (height(r) > height(l) + 1) {
        const tree& inner = r->left;
        if (height(inner) <= height(r->right) || active == fault::no_inner_turn_right) {
            return make(make(l, m, inner), r, r->right);
        }
        const bool swaps = active == fault::swaps_grandchildren;
        return make(make(l, m, swaps ? inner->right : inner->left), inner,
                    make(swaps ? inner->left : inner->right, r, r->right));
    }
    return make(l, m, r);
}

inline tree put(int k, bool v, const tree& t) {
    if (!t || k == t->key) {
        return std::make_shared<node>(t ? node{k, v, t->left, t->right} : node{k, v, {}, {}});
    }
    return k < t->key ? balanced(put(k, v, t->left), t, t->right)
                      : balanced(t->left, t, put(k, v, t->right));
}

inline const tree& first_of(const tree& t) { return t->left ? first_of(t->left) : t; }

inline tree without_first(const tree& t) {
    if (!t->left) {
        return active == fault::loses_successors_child ? nullptr : t->right;
    }
    return (active == fault::no_balance_below_successor
                ? make(without_first(t->left), t, t->right)
                : balanced(without_first(t->left), t, t->right));
}

inline tree drop(int k, const tree& t) {
    if (!t) {
        return t;
    }
    if (k < t->key) {
        return balanced(drop(k, t->left), t, t->right);
    }
    if (k > t->key) {
        return active == fault::no_balance_after_drop ? make(t->left, t, drop(k, t->right))
                                                      : balanced(t->left, t, drop(k, t->right));
    }
    if (!t->left || !t->right) {
        return t->left ? t->left : t->right;
    }
    const tree next = make(nullptr, first_of(t->right), nullptr);
    next->value = active == fault::keeps_old_value ? t->value : next->value;
    return active == fault::no_balance_at_successor
               ? make(t->left, next, without_first(t->right))
               : balanced(t->left, next, without_first(t->right));
}

inline bool is_balanced(const tree& t) {
    return !t || (std::abs(height(t->left) - height(t->right)) <= 1 && is_balanced(t->left) &&
                  is_balanced(t->right));
}

} // namespace avl
