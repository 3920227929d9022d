#include "calculator/invariants.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <string_view>

namespace explorer {
namespace {

/// The loops around a term are numbered from 1, the outermost first. 0 stands for none.
class invariant_marker {
public:
    void mark(expression& terms) {
        std::vector<part> stack;
        for (std::size_t last = 0; last < terms.size(); ++last) {
            const std::span<const part> taken = std::span(stack).last(terms[last].arity);
            part whole{taken.empty() ? last : taken[0].first, last, own_loop(terms[last])};
            for (const part& operand : taken) {
                whole.loop = std::max(whole.loop, operand.loop);
            }
            for (const part& operand : taken) {
                keep_if_outside(terms, operand, whole.loop);
            }
            stack.resize(stack.size() - taken.size());
            stack.push_back(whole);
        }
        keep_if_outside(terms, stack.back(), open_loops_);
    }

private:
    /// The terms of one value, and the innermost loop that it depends on.
    struct part {
        std::size_t first;
        std::size_t last;
        std::size_t loop;
    };

    static void keep_if_outside(expression& terms, const part& p, std::size_t loop) {
        const term::kind is = terms[p.last].is;
        if (p.loop < loop && is != term::kind::name && is != term::kind::constant) {
            terms[p.last].needed_loops = p.loop;
            std::vector<std::size_t>& lengths = terms[p.first].kept_lengths;
            lengths.insert(lengths.begin(), p.last + 1 - p.first);
        }
    }

    /// The innermost open loop whose variable the term or its clauses read.
    std::size_t own_loop(term& t) {
        const std::size_t first_read = loops_read_.size();
        if (t.is == term::kind::name || t.is == term::kind::call) {
            read(t.text);
        }
        if (!t.clauses.empty()) {
            mark_clauses(t.clauses);
        }
        std::size_t innermost = 0;
        for (const std::size_t loop : std::span(loops_read_).subspan(first_read)) {
            if (loop <= open_loops_) {
                innermost = std::max(innermost, loop);
            }
        }
        return innermost;
    }

    void mark_clauses(std::vector<clause>& clauses) {
        const std::size_t outer_loops = open_loops_;
        std::vector<std::string_view> variables;
        for (clause& next : clauses) {
            mark(next.body);
            open_loops_ += next.pattern.empty() ? 0U : 1U;
            for (const term& t : next.pattern) {
                if (t.is == term::kind::name ||
                    (t.is == term::kind::name_or_variable && !read(t.text))) {
                    loops_binding_[t.text].push_back(open_loops_);
                    variables.emplace_back(t.text);
                }
            }
        }
        for (const std::string_view name : variables) {
            loops_binding_[name].pop_back();
        }
        open_loops_ = outer_loops;
    }

    /// Returns whether the name is a loop's variable.
    bool read(std::string_view name) {
        const std::vector<std::size_t>& loops = loops_binding_[name];
        if (!loops.empty()) {
            loops_read_.push_back(loops.back());
        }
        return !loops.empty();
    }

    std::size_t open_loops_ = 0;
    std::map<std::string_view, std::vector<std::size_t>> loops_binding_;
    /// The loop of each use of a variable so far.
    std::vector<std::size_t> loops_read_;
};

} // namespace

void mark_invariants(expression& terms) { invariant_marker().mark(terms); }

} // namespace explorer
