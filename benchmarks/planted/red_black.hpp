#pragma once

#include <memory>
#include <stdexcept>
#include <string_view>
#include <utility>

// Red-black trees with 15 planted faults. It is adapted from the workload `red_black.cpp`, whose
// faults and tasks are those of ETNA (Shi, Keles, Goldstein, Pierce and Lampropoulos, ICFP 2023).

namespace red_black {

enum class colour { red, black };
using enum colour;

struct node;
using tree = std::shared_ptr<node>;

struct node {
    colour paint;
    tree left;
    int key;
    bool value;
    tree right;
};

enum class fault {
    none,
    insert_1,
    insert_2,
    insert_3,
    delete_4,
    delete_5,
    miscolor_insert,
    miscolor_delete,
    miscolor_bal_left,
    miscolor_bal_right,
    miscolor_join_1,
    miscolor_join_2,
    no_balance_insert_1,
    no_balance_insert_2,
    swap_cd,
    swap_bc
};

inline fault active = fault::none;

/// Each fault, and the properties that it breaks.
inline constexpr std::pair<fault, std::string_view> tasks[] = {
    {fault::insert_1, "InsertPost InsertModel DeleteInsert InsertInsert"},
    {fault::insert_2, "InsertPost InsertModel InsertDelete DeleteInsert InsertInsert"},
    {fault::insert_3, "InsertPost InsertModel InsertDelete InsertInsert"},
    {fault::delete_4, "DeleteModel DeletePost DeleteDelete DeleteInsert InsertDelete"},
    {fault::delete_5, "DeleteModel DeletePost DeleteDelete DeleteInsert"},
    {fault::miscolor_insert, "InsertValid DeleteInsert"},
    {fault::miscolor_delete, "DeleteValid"},
    {fault::miscolor_bal_left, "DeleteValid DeleteDelete"},
    {fault::miscolor_bal_right, "DeleteValid DeleteDelete"},
    {fault::miscolor_join_1, "DeleteValid"},
    {fault::miscolor_join_2, "DeleteValid DeleteDelete"},
    {fault::no_balance_insert_1, "InsertValid DeleteInsert InsertDelete"},
    {fault::no_balance_insert_2, "InsertValid DeleteInsert InsertDelete"},
    {fault::swap_cd, "all"},
    {fault::swap_bc, "all"}};

/// A node of that colour and those children, with the entry of `from`.
inline tree make(colour c, tree l, const tree& from, tree r) {
    return std::make_shared<node>(node{c, std::move(l), from->key, from->value, std::move(r)});
}
inline tree leaf(colour c, int k, bool v) { return std::make_shared<node>(node{c, {}, k, v, {}}); }
inline bool is(colour c, const tree& t) { return t && t->paint == c; }
inline tree painted(colour c, const tree& t) { return t ? make(c, t->left, t, t->right) : t; }

inline const tree& required_black(const tree& t) {
    return is(black, t) ? t : throw std::logic_error("broken invariant");
}

inline tree spread(const tree& a, const tree& x, const tree& b, const tree& y, const tree& c,
                   const tree& z, const tree& d) {
    return make(red, make(black, a, x, b), y, make(black, c, z, d));
}

inline tree balanced(colour c, const tree& l, const tree& m, const tree& r) {
    if (c == black && is(red, l)) {
        if (const tree& g = l->left; is(red, g)) {
            return active == fault::swap_cd ? spread(g->left, g, g->right, l, r, m, l->right)
                                            : spread(g->left, g, g->right, l, l->right, m, r);
        }
        if (const tree& g = l->right; is(red, g)) {
            return spread(l->left, l, g->left, g, g->right, m, r);
        }
    }
    if (c == black && is(red, r)) {
        if (const tree& g = r->left; is(red, g)) {
            return active == fault::swap_bc ? spread(l, m, g->right, g, g->left, r, r->right)
                                            : spread(l, m, g->left, g, g->right, r, r->right);
        }
        if (const tree& g = r->right; is(red, g)) {
            return spread(l, m, r->left, r, g->left, g, g->right);
        }
    }
    return make(c, l, m, r);
}

inline tree put(int k, bool v, const tree& t);

inline tree put_below(int k, bool v, const tree& t) {
    if (!t) {
        return leaf(active == fault::miscolor_insert ? black : red, k, v);
    }
    if (active == fault::insert_1) {
        return leaf(red, k, v);
    }
    if (k < t->key) {
        const tree l = put_below(k, v, t->left);
        return active == fault::no_balance_insert_1 ? make(t->paint, l, t, t->right)
                                                    : balanced(t->paint, l, t, t->right);
    }
    if (k > t->key && active == fault::no_balance_insert_2) {
        return make(t->paint, t->left, t, put(k, v, t->right));
    }
    if (k > t->key && active != fault::insert_2) {
        return balanced(t->paint, t->left, t, put_below(k, v, t->right));
    }
    return active == fault::insert_3 ? t : make(t->paint, t->left, leaf(red, t->key, v), t->right);
}

inline tree put(int k, bool v, const tree& t) { return painted(black, put_below(k, v, t)); }

/// The tree l is one black node short.
inline tree mend_left(const tree& l, const tree& m, const tree& r) {
    if (is(red, l)) {
        return make(red, painted(black, l), m, r);
    }
    if (is(black, r)) {
        return balanced(black, l, m, painted(red, r));
    }
    const tree& inner = required_black(r ? r->left : r);
    const tree outer =
        active == fault::miscolor_bal_left ? r->right : painted(red, required_black(r->right));
    return make(red, make(black, l, m, inner->left), inner,
                balanced(black, inner->right, r, outer));
}

/// The tree r is one black node short.
inline tree mend_right(const tree& l, const tree& m, const tree& r) {
    if (is(red, r)) {
        return make(red, l, m, painted(black, r));
    }
    if (is(black, l)) {
        return balanced(black, painted(red, l), m, r);
    }
    const tree& inner = required_black(l ? l->right : l);
    const tree outer =
        active == fault::miscolor_bal_right ? l->left : painted(red, required_black(l->left));
    return make(red, balanced(black, outer, l, inner->left), inner,
                make(black, inner->right, m, r));
}

inline tree glue(const tree& a, const tree& b) {
    if (!a || !b) {
        return a ? a : b;
    }
    if (a->paint != b->paint) {
        return is(red, b) ? make(red, glue(a, b->left), b, b->right)
                          : make(red, a->left, a, glue(a->right, b));
    }
    const tree middle = glue(a->right, b->left);
    if (is(red, middle)) {
        colour c = a->paint;
        if (active == (c == red ? fault::miscolor_join_1 : fault::miscolor_join_2)) {
            c = c == red ? black : red;
        }
        return make(red, make(c, a->left, a, middle->left), middle,
                    make(c, middle->right, b, b->right));
    }
    const tree rest = make(a->paint, middle, b, b->right);
    return is(red, a) ? make(red, a->left, a, rest) : mend_left(a->left, a, rest);
}

inline tree drop_below(int k, const tree& t) {
    if (!t) {
        return t;
    }
    if (k == t->key) {
        return glue(t->left, t->right);
    }
    const bool goes_left = (k < t->key) != (active == fault::delete_5);
    const tree& side = goes_left ? t->left : t->right;
    tree less = drop_below(k, side);
    if (active == fault::delete_4) {
        return less;
    }
    if (goes_left) {
        return is(black, side) ? mend_left(less, t, t->right) : make(red, less, t, t->right);
    }
    return is(black, side) ? mend_right(t->left, t, less) : make(red, t->left, t, less);
}

inline tree drop(int k, const tree& t) {
    return active == fault::miscolor_delete ? drop_below(k, t) : painted(black, drop_below(k, t));
}

/// It is -1 if an invariant is broken.
inline int black_height(const tree& t) {
    if (!t) {
        return 0;
    }
    if (is(red, t) && (is(red, t->left) || is(red, t->right))) {
        return -1;
    }
    const int height = black_height(t->left);
    return height < 0 || height != black_height(t->right) ? -1 : height + (is(black, t) ? 1 : 0);
}

inline bool is_balanced(const tree& t) { return !is(red, t) && black_height(t) >= 0; }

} // namespace red_black
