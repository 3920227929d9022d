#!/usr/bin/env python3
"""The calculator's notation, against known values and against Python. Usage: textbook_test.py PROGRAM"""

import ast
import os
import random
import subprocess
import sys
import unittest

PROGRAM = sys.argv.pop(1)
GIVEN = "A = {1, 2, 3}; B = {3, 4}; R = {(1, 2), (2, 3), (3, 3)}"


def hfset(*arguments, text=""):
    return subprocess.run([PROGRAM, *arguments], input=text, capture_output=True, encoding="utf-8", check=False)


class Calculator(unittest.TestCase):
    def gives(self, table, *options):
        """Each row is a line, `-->`, and what it prints with spaces for the line breaks, and then `-->` and each note."""
        for row in table.strip().splitlines():
            line, wanted, *notes = (part.strip() for part in row.split("-->"))
            with self.subTest(line):
                done = hfset("eval", *options, GIVEN, line)
                self.assertEqual((" ".join(done.stdout.splitlines()), done.stderr, done.returncode),
                                 (wanted, "".join(f"hfset: {note}\n" for note in notes), 0))

    def refuses(self, table, *options):
        """Each row is a line with ‸ before the place of its error, `-->`, and a part of the message."""
        for row in table.strip().splitlines():
            marked, wanted = (part.strip() for part in row.split("-->"))
            line, column = marked.replace("‸", ""), marked.index("‸")
            with self.subTest(line):
                done = hfset("eval", *options, GIVEN, line)
                message, *shown = done.stderr.splitlines()
                self.assertIn(f"column {column + 1}: ", message)
                self.assertIn(wanted, message)
                self.assertEqual((shown, done.returncode), (["  " + line, " " * (column + 2) + "^"], 1))

    def test_ranges(self):
        self.gives("""
            {1..5}; {5..5}; {5..4}; {0x0e..0x10}           --> {1,2,3,4,5} {5} {} {14,15,16}
            n = 2; {n - 1 .. n * n}; {1, ..., 3}; {1,…,n}  --> {1,2,3,4} {1,2,3} {1,2}
            {2, 4, ..., 10}; {1, 2, 3, ..., 0}             --> {2,4,6,8,10} {}
            range(3); range(2, 4)                          --> {0,1,2} {2,3}
            {2**64 - 1 .. 2**64}                           --> {18446744073709551615,18446744073709551616}""")
        self.refuses("""
            ‸{1, 2, 4, ..., 64}    --> equal steps
            ‸{5, 4, ..., 1}        --> equal steps
            ‸{1, 3, ..., 10}       --> do not reach
            ‸{A..3}                --> a number is needed
            ‸{1..10**30}           --> --max-elements
            ‸{2**10**6..2**10**6 + 10**4} --> --max-elements
            {1..3‸, 5}             --> expected '}'
            ‸range(R)              --> range_of""")

    def test_set_builders(self):
        self.gives("""
            {x in A | x != 2}; {x ∈ A : x > 1}; {x in A | x = 2 or x = 3}   --> {1,3} {2,3} {2,3}
            {x in (A | B) | x > 2}; {x in A ∪ B | x > 2}; {A | B}           --> {3,4} {3,4} {{1,2,3,4}}
            {x in A | x in B}; {x in A | x > 1, x < 3}                      --> {3} {2}
            {S in P(B) | |S| = 1}; {S ⊆ B | 3 in S}                         --> {{3},{4}} {{3},{3,4}}
            {(x, y) in R | x = y} == {(3, 3)}; {(x, x) in R | true} == {(3, 3)} --> true true
            {x * y | x in A, y in B, x < y}; {x : x ∈ A and x ∉ B}          --> {3,4,6,8,12} {1,2}
            {x + y | x, y ∈ B}; {x | x in A, x in B}                        --> {6,7,8} {3}
            {x | x in A, (x + 1, 3) in R}; {x | x in A, (x -1, 2) in R}     --> {1,2} {2}
            {(x, z) | (x, y) in R, (y, z) in R} == R ∘ R; {y | (1, y) in R} --> true {2}
            x = 9; {{y | (x, y) in R} | x in A}; {y | x in {B}, y in x}     --> {{2},{3}} {3,4}
            a = 3; {S | S ⊆ B, a in S}; {x | (x, a) in R}                   --> {{3},{3,4}} {2,3}
            {|S| | S in {{1..99}}, A ⊆ S}                                   --> {99}""")
        self.refuses("""
            {x in A | ‸B}              --> {x in (A | B) | ...}
            {x in A | B ‸: x > 1}      --> {x in (A | B) | ...}
            {x in A‸}                  --> a condition
            {x : ‸x > 1}               --> a variable and its set
            {x | x in A ‸or x in B}    --> needs brackets
            {‸x, y in A | x < y}       --> one variable or one pair""")

    def test_loops(self):
        self.gives("""
            {y for (x, y) in R}; {x for x, y in R if x == y}          --> {2,3} {3}
            {z for ((x, y), z) in A * A * B if x + y < 3}             --> {3,4}
            x = 7; {x for x in A}; x                                  --> {1,2,3} 7
            {x for x in nat2set(42)}; set(nat2set(42))                --> {1,3,5} {1,3,5}
            all(x > 0 for x in {}); any(x > 0 for x in {})            --> true false
            any(6 // (2 - x) for x in A); all(A); any({0, {}})        --> true true false
            sum(1 for x in A); sum(x > 1 for x in A); sum({}); min(B); max(1, 5) --> 3 2 0 3 5
            {frozenset(y for y in A if y <= x) for x in B}            --> {{1,2,3}}
            {f(1) + f(2) for f in function_space({1, 2}, B)}          --> {6,7,8}
            w = {w, 1}; {x for x in w if x == w} == {w}               --> true""")
        self.refuses("""
            {x for ‸(x, y) in A}       --> needs a pair, and '1' is none
            {x for x in ‸3}            --> a set is needed
            {x for ‸{x} in A}          --> a pattern is made of
            {x ‸> 1 for x in A}        --> truth value
            {x for x in A}; ‸x         --> not defined
            ‸len(x for x in A)         --> needs its braces
            ‸min({})                   --> at least one""")

    def test_each_step_counts(self):
        self.gives("{x for x in {1..100} if false}; {x for x in {1..100} if false} --> {} {}", "--max-elements", "100")
        self.refuses("""
            ‸{x for x in {1..10} for y in {1..10} if false}           --> more steps than the limit
            {x for x in {1..10} if ‸any(y < 0 * x for y in {1..10})}  --> --max-elements raises
            {‸{1..n} for n in {1..20}}                                --> --max-elements raises
            ‸self_iduals(0, 10**30)                                   --> more steps than the limit
            {x for x in {1..50} if x in ‸{x..50}}                     --> more steps than the limit
            S = {1..90}; {x for x in S if S ‸& {x}}                   --> more steps than the limit
            S = {1..90}; {x for x in S for T in {S} if x in T ‸⊆ S}   --> more steps than the limit
            S = {1..90}; {‸rank({S, x}) for x in S}                   --> more steps than the limit""", "--max-elements", "100")
        self.gives("S = {1..100}; len({x for x in S if {x} ⊆ S and |S| >= x and first((S, x)) == S}) --> 100", "--max-elements", "100")

    def test_what_a_loop_does_not_change_is_computed_once(self):
        self.gives("""
            len({x for x in {1..20000} if x in {1..20000}})                      --> 20000
            sum(1 for x in {1..300} for y in {1..300} if y in {1..50000} - {x})  --> 89700
            len({x for x in {1..20000} if x <= sum(1 for y in {1..20000})})      --> 20000
            {x for x in A if x > 3 and 1 // 0}; {1 // 0 for x in ∅}              --> {} {}
            {sum(x + 1 for x in B) + x for x in A}                               --> {10,11,12}
            {f(1) + y for f in {{(1, 10)}, {(1, 20)}} for y in B}                --> {13,14,23,24}
            {sum({y | (x, y) ∈ R}) + z for x in A for z in {0}}                  --> {2,3}
            {(x + 0) * 10 + (z + 0) | (x, y) ∈ R, (y, z) ∈ R}                    --> {13,23,33}""")

    def test_quantifiers_tell_what_settled_them(self):
        self.gives("""
            ∀x ∈ {1..5}: x < 4                        --> false --> ∀ fails for x = 4
            ∃S ⊆ A, |S| = 3                           --> true --> ∃ holds for S = {1,2,3}
            ∀x, y ∈ A: x * y < 9                      --> false --> ∀ fails for x = 3, y = 3
            ∀x ∈ A: ∀p ∈ R: first(p) ≠ x              --> false --> ∀ fails for x = 1, p = (1, 2)
            ∀(x, y) ∈ {(1, 2)}: x = y                 --> false --> ∀ fails for x = 1, y = 2
            ∀x ∈ B ∃y ∈ B: x < y                      --> false --> ∀ fails for x = 4
            ∀x ∈ A ∃y ∈ B: x < y; ∃x ∈ A: x > 3       --> true false
            {x ∈ A | ∃y ∈ A: y < x}                   --> {2,3}
            ∀p, q ∈ {0, 1}: (p => q) <=> (not q => not p); A ⇔ 2; ∅ ⇔ "" --> true true true""")

    def test_not_before_a_bar(self):
        self.gives("""
            not |A| > 1; not |∅|; not |A| or (2 > 1); not not |A| = 3 --> false true true true
            {x for x in P({1}) if not |x|}                            --> {{}}
            not = {7}; not | B                                        --> {3,4,7}
            x = not | B; not = {7}; x                                 --> {3,4,7}
            {not | B for not in {{7}}}; {not | not in B}              --> {{3,4,7}} {3,4}""")
        self.assertEqual(hfset("eval", "not = {7}", "not | {1}").stdout, "{1,7}\n")
        self.assertIn("{{}}", hfset("show", "{∅} if not |∅| else ∅").stdout)

    def test_relations(self):
        self.gives("""
            is_reflexive(R, A); is_reflexive(R, {3}); is_symmetric(R ∪ R⁻¹)    --> false true true
            is_antisymmetric(R); is_transitive_relation(R); is_injective(R)    --> true false false
            image_of(R, {1, 2}); is_symmetric(nat2digraph(6))                  --> {2,3} true
            is_injective = R; is_injective(1); is_transitive(∅); is_transitive({A}) --> 2 true false""")
        for command in (("eval", "{S ⊆ {(1, 1), (1, 2)} | is_transitive(S)}"), ("apply", "is_transitive", "{(1, 2)}")):
            self.assertEqual(hfset(*command).stderr.count("is_transitive_relation"), 1)

    def test_signs(self):
        self.gives(r"""
            len(A); card(A); |A ∪ B|; P({1}); 𝒫({1}); ⋃{A, B}; ⋂{A, B} ∪ {9} --> 3 3 4 {{},{1}} {{},{1}} {1,2,3,4} {3,9}
            {1} × B == {(1, 3), (1, 4)}; {1} * B == {1} × B; A ∖ B; A △ B    --> true true {1,2} {1,2,4}
            1 ∉ A; 4 not in A; A ≠ B; A ∩ B = {3}                            --> false true true true
            A ⊂ A; A ⊊ A; A < A; A ⊃ A; A > A; A ⊇ A; A >= A                 --> false false false false false true true
            {1} ⊂ A; {1} ⊊ A; {1} < A; A ⊃ {1}; A > {1}; B ⊇ A; A < B        --> true true true true true false false
            2 + 3; 5 - 3; 6 * 7; 7 // 2; 7 % 2; 7 mod 4; 2 ** 10; 3 < 5      --> 5 2 42 3 1 3 1024 true
            2 ** 3 ** 2; 0 ** 0; 1 ** 10 ** 30; 2 ** 64 * 2                  --> 512 1 1 36893488147419103232
            {x² | x ∈ A}; 2 * 3² + (1 + 1)³; 2 ** 3²                         --> {1,4,9} 26 512
            false ⇒ 1 // 0; true -> false; false => false => false; true ⇔ 1 < 2 --> true false true true
            R(1); p = {((1, 2), 7)}; p(1, 2); R⁻¹ == {(2, 1), (3, 2), (3, 3)} --> 2 7 true""")
        self.refuses("""
            3 ‸- 5         --> negative
            2‸^10          --> **
            7 ‸/ 2         --> //
            7 ‸% 0         --> divisor is 0
            A ‸+ B         --> A | B
            1 ‸⊂ 2         --> needs a set
            1 < 2 ‸< A     --> needs a set
            2 ‸** 2 ** 40  --> --max-bits
            ‸R(9)          --> no value at '9'
            ‸A(1)          --> not a set of pairs
            g = A * A; ‸g(1) --> several values at '1'
            ‸dom(R)        --> try domain_of""")
        self.gives("2 ** 63 - 1 + 2 ** 63 > 2 ** 32 * 2 ** 31 --> true", "--max-bits", "64")
        self.refuses("""
            2 ** 63 ‸+ 2 ** 63        --> limit, which is 64
            3 ** 40 ‸* 2              --> limit, which is 64
            3 ‸** 41                  --> limit, which is 64
            ‸sum(2 ** 63, 2 ** 63)    --> limit, which is 64""", "--max-bits", "64")
        self.refuses("2 ‸** 2 ** 32 --> limit, which is 4294967296", "--max-bits", "0xffffffffffff")

    def test_advice_on_what_only_a_textbook_has(self):
        self.refuses("""
            {‸a, b}            --> needs quotes
            {2‸x | x ∈ A}      --> 2 * x
            {x ∈ ‸ℕ | x < 5}   --> a range such as
            A‸' ∩ B'           --> U - A
            (A ∪ B)‸ᶜ          --> U - A
            A‸²                --> A * A
            2²‸³               --> expected an operator""")
        self.assertNotIn("complement", hfset("eval", "{1 'a'}").stderr)

    def test_updates(self):
        self.gives("""
            A = A | {4}; A; A |= {5}; A -= {1} | {2}; A       --> {1,2,3,4} {3,4,5}
            n = {}; n = n | {n}; n = n | {n}; n               --> {{},{{}}}
            C = A; A = powerset({}) | A - A; D = A; C; D      --> {1,2,3} {{}}
            A = {x in A | x > 1}; A = {A for A in B}; A       --> {3,4}
            a = 1; b = 1; c = a + b; a = b; b = c; c = a + b; a = b; b = c; a; b --> 2 3
            A = {A}; A                                        --> a = {a}
            x = {y}; y = {x}; x = x | {1}; x                  --> a = {b, 1}; b = {b}
            x = {y, A | B}; y = z; z = (x, 1); first(y) == x  --> true
            C = D | {1}; D = {2}; C                           --> {1,2}""")
        self.refuses("""
            n = ‸n + 1         --> old value, and it has none
            x = 1; ‸x = 2      --> defined twice
            x = y ‸= 2         --> expected an operator""")
        self.assertEqual(hfset("eval", "x = 1", "x = 2; y = 1 // 0", "x").stdout, "1\n")

    def test_encoders_take_what_decoders_give(self):
        self.gives("""
            set2nat({1,3,5}); set2nat({}); set2nat(1, 3, 5); nats_union({1, 6})  --> 42 0 42 7
            3 in nat2set(42); 2 in nat2set(42); nat2set(42) == {1, 3, 5}         --> true false true
            |nat2set(42)|; len(nat2set(2)); |nat2set(0)|; |P(nat2set(42))|       --> 3 1 0 8
            len({1, 2}, nat2set(0))                                              --> 2
            digraph2nat({(1,1)}); digraph2nat({}); (2, 0) in nat2digraph(2008)   --> 8 0 true
            hypergraph2nat({{0},{0,1}}); hypergraph2nat({{}}); nat2hypergraph(10) == {{0}, {0, 1}} --> 10 1 true
            {x + y for (x, y) in nat2digraph(2008)}                              --> {2,3,4}
            from_dag(to_dag(42)); from_dag(to_dag(2**70)) == 2**70; from_ddag(to_ddag(12)) --> 42 true 6
            all(digraph2nat(nat2digraph(n)) == hypergraph2nat(nat2hypergraph(n)) == n for n in range(99)) --> true
            ordered_pair(nat2set(6)) == (1, 2); bits2nat(nat2bits(42))           --> true 42""")
        self.gives("from_dag(to_dag(42)) --> 42", "-u", "3")
        self.gives("from_ddag(to_ddag(12)) --> 18", "--carry")
        self.refuses("""
            ‸set2nat({"a"})          --> a number is needed
            ‸bits2nat({0, 1})        --> a number is needed
            ‸len(nat2bits(42))       --> not a list
            ‸digraph2nat({1})        --> pair
            ‸hypergraph2nat({1})     --> a set is needed
            ‸from_dag({1})           --> successor lists
            ‸from_dag(nat2digraph(2008)) --> cycle""")

    def test_a_name_wins_over_a_new_function(self):
        self.gives("""
            digraph2nat = {(1, 7)}; digraph2nat(1)            --> 7
            y = from_dag(1); from_dag = {(1, 8)}; y           --> 8
            {from_ddag(1) for from_ddag in {{(1, 9)}}}        --> {9}
            from_dag = from_dag(to_dag(42)); from_dag         --> 42
            set2nat = {(1, 7)}; set2nat(1)                    --> 2""")

    def test_no_word_is_reserved(self):
        self.gives("""
            if = {1}; or = {2}; not = {3}; if or not; not or; not not; not | if --> {1} false false {1,3}
            not = 1; in = A; not in in; not not in in; {not, in} == {1, A}      --> true false true
            a = {} if = {a} or = {if} not = or in = not mod = in else = mod; else --> {{{}}}
            if = A; {for for for in if if if}                                   --> {1,2,3}
            help = 1; quit = {help}; exit = quit; help; quit; exit              --> 1 {1} {1}
            P = A; len = 2; all = B; len(P(all)) + len                          --> 6""")
        printed = hfset("eval", "hfs_ordinal(600)").stdout
        self.assertIn("; or = ", printed)
        self.assertEqual(hfset("eval", text=printed + "a == hfs_ordinal(600)").stdout, "true\n")

    def test_pairs(self):
        self.gives("""
            {(1, 2), (2, 3)}; A                       --> {(1, 2), (2, 3)} {1,2,3}
            {(2, 1), (1, 3), 7, (1, 1)}               --> {7, (1, 1), (1, 3), (2, 1)}
            {(1, 1)}; {(1, 1), (1, 2)}; (1, 1)        --> {(1, 1)} {(1, 1), (1, 2)} (1, 1)
            P({(1, 1)}); {{(1, 1)}}; ({(1, 1)}, 2)    --> {{}, {(1, 1)}} {{(1, 1)}} ({(1, 1)}, 2)
            {{1}} × {{1}, {2}}                        --> {({1}, {1}), ({1}, {2})}
            (("a", B), (∅, 1))                        --> (("a", {3, 4}), ({}, 1))
            s = (1, s); s                             --> a = {{1}, {a, 1}}""", "--pairs")
        self.assertEqual(hfset("eval", "--pairs", "{1..60} * {1..60}").stdout,
                         "{" + ", ".join(f"({x}, {y})" for x in range(1, 61) for y in range(1, 61)) + "}\n")
        self.assertTrue(hfset("eval", "--pairs", "(hfs_ordinal(99), 1)").stdout.startswith("a = "))

    def test_commands(self):
        text = hfset("eval", "help").stdout
        self.assertRegex(text, r"(?s)^Try these.*Write:.*⊂.*proper.*The functions.*nat_choice_fun")
        lines, results = zip(*(row.strip().rsplit("  ", 1) for row in text.split("\n\n")[0].splitlines()[1:]))
        self.assertEqual(hfset("eval", *lines).stdout.splitlines(), list(results))
        self.assertRegex(hfset("eval", "help powerset").stdout, r"^ *powerset\(S\) +the set of all subsets\n$")
        self.assertRegex(hfset("eval", "help(⊂)").stdout, r"^[^\n]*proper[^\n]*\n$")
        self.assertRegex(hfset("eval", "help union").stdout, r"^[^\n]*A ∪ B[^\n]*\n$")
        self.refuses("help ‸powers --> try powerset")
        for word in ("quit", "exit", "quit()", "exit # now"):
            done = hfset("eval", text=f"1\n2; {word}\n3\n")
            self.assertEqual((done.stdout, done.returncode), ("1\n2\n", 0))
        self.assertEqual(hfset("eval", "1", "quit", "2").stdout, "1\n")

    def test_caret(self):
        def shown(line):
            return hfset("eval", line).stderr.splitlines()[1:]

        self.assertEqual(shown('{1,\n\t"日本"} + 1'), ['   "日本"} + 1', " " * 11 + "^"])
        line, caret = shown("{" + "∅, " * 500 + "?" + ", ∅" * 500 + "}")
        self.assertRegex(line, r"^  \.\.\..{20,100}\.\.\.$")
        self.assertEqual(line[len(caret) - 1], "?")

    def test_nothing_overflows_the_stack(self):
        level = "true <=> 1 == 0 + 1 * sum(1 for x in A if "
        self.assertIn("needs", hfset("eval", text="1 | 1 ^ 1 & 1 + 1 * (" * 1000 + "1" + ")" * 1000).stderr)
        self.assertEqual(hfset("eval", text="A = {1}\n" + level * 1000 + "true" + ")" * 1000).stdout, "true\n")
        for deep in ("not ", "2 ** ", "⋃", "1 if 1 else ", "∀x ∈ {} ", "("):
            self.assertIn("brackets deep", hfset("eval", text=deep * 20000 + "1").stderr)
        for link, result in (("1 + ", "20001"), ("1 <= ", "true"), ("0 or ", "1"), ("1 => ", "1")):
            self.assertEqual(hfset("eval", text=link * 20000 + "1").stdout, result + "\n")
        self.assertEqual(hfset("eval", text="{1" + " for x in {1}" * 5000 + "}").stdout, "{1}\n")


class RandomExpressions:
    """Texts that are Python too, with as few brackets as the levels of its operators allow."""

    def __init__(self, seed):
        self.random = random.Random(seed)

    def make(self, kind, depth, variables=()):
        forms = {
            "n": ["7", "2", "0", "(n+n)", "(n-n)", "(n*n)", "(n//n)", "(n%n)", "(n**2)", "len(s)",
                  "(n if b else n)", "(n or n)", "sum([n for @ in s])"],
            "s": ["{1,2,3}", "{0,2,5,9}", "set()", "{n,n}", "(s|s)", "(s&s)", "(s-s)", "(s^s)", "(s and s)",
                  "{n for @ in s}", "{n for @ in s if b}", "{n for @ in s if n for z in s}"],
            "b": ["True", "False", "(not s)", "(not b)", "(n<n)", "(n<=n!=n)", "(n>n>=n)", "(n==n)", "(s<s)", "(s>=s)",
                  "(s==s)", "(n in s)", "(n not in s)", "(b and b)", "(b or b)", "all([b for @ in s])", "any([n for @ in s])"],
        }[kind]
        if kind == "n" and variables and self.random.random() < 0.4:
            return self.random.choice(variables)
        variable = f"v{depth}"
        tree = ast.parse(self.random.choice(forms if depth > 0 else forms[:2]).replace("@", variable), mode="eval")
        loops = [node for node in ast.walk(tree) if isinstance(node, ast.comprehension)]
        for node in ast.walk(tree):
            if isinstance(node, ast.Name) and node.id in ("n", "s", "b"):
                is_inside = loops and node is not loops[0].iter
                node.id = "(" + self.make(node.id, depth - 1, (*variables, variable) if is_inside else variables) + ")"
        return ast.unparse(ast.parse(ast.unparse(tree)))


class Model(unittest.TestCase):
    @staticmethod
    def python(text):
        """What hfset should print, or None for an error."""

        class NoNegatives(ast.NodeTransformer):
            def visit_BinOp(self, node):
                return ast.Call(ast.Name("natural", ast.Load()), [self.generic_visit(node)], [])

        def natural(value):
            if isinstance(value, int) and value < 0:
                raise ArithmeticError
            return value

        class Ascending(ast.NodeTransformer):
            def visit_comprehension(self, node):
                self.generic_visit(node)
                node.iter = ast.Call(ast.Name("sorted", ast.Load()), [node.iter], [])
                return node

        try:
            value = eval(ast.unparse(Ascending().visit(NoNegatives().visit(ast.parse(text)))), {"natural": natural})
        except ArithmeticError:
            return None
        return "{" + ",".join(map(str, sorted(value))) + "}" if isinstance(value, set) else str(value).lower()

    def test_agrees_with_python(self):
        seed = int(os.environ.get("HFSET_SEED", "2008"))
        maker = RandomExpressions(seed)
        # The square brackets only keep `unparse` from doubling the round ones.
        texts = [maker.make(kind, depth).replace("[", "").replace("]", "")
                 for kind in "nsb" for depth in (1, 2, 3, 4) for _ in range(100)]
        answers = hfset("eval", text="".join(f'{text}\n"end"\n' for text in texts)).stdout.split('"end"\n')
        self.assertEqual(len(answers), len(texts) + 1)
        for text, answer in zip(texts, answers):
            self.assertEqual(answer.strip() or None, self.python(text), f"{text} with HFSET_SEED={seed}")


unittest.main()
