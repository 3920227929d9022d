#!/usr/bin/env python3
"""Types into the calculator through a pseudo-terminal. Usage: terminal_test.py PROGRAM edits|plain"""

import os
import pty
import select
import signal
import sys
import tempfile
import unittest

PROGRAM = sys.argv.pop(1)
EDITS = sys.argv.pop(1) == "edits"
UP, LEFT, DELETE, CTRL_C, CTRL_D = "\x1b[A", "\x1b[D", "\x1b[3~", "\x03", "\x04"


class Terminal(unittest.TestCase):
    def setUp(self):
        self.start()

    def start(self, editrc=os.devnull):
        self.pid, self.screen = pty.fork()
        if self.pid == 0:
            signal.signal(signal.SIGHUP, signal.SIG_IGN)  # Or the terminal would end what the program left behind.
            # The locale is not UTF-8. libedit leaks the names of its keys.
            os.execve(PROGRAM, [PROGRAM, "eval", "--max-elements", "0xffffffffffff"],
                      {"TERM": "xterm", "LC_ALL": "C", "EDITRC": editrc, "HOME": os.path.dirname(editrc),
                       "TSAN_OPTIONS": "die_after_fork=0", "ASAN_OPTIONS": "detect_leaks=0"})
        self.addCleanup(os.close, self.screen)
        self.unread = b""
        self.wait_for("> ")

    def read(self):
        """Empty once every process has left the terminal."""
        self.assertTrue(select.select([self.screen], [], [], 60)[0], f"silence after {self.unread}")
        try:
            return os.read(self.screen, 4096)
        except OSError:
            return b""

    def wait_for(self, text):
        while text.encode() not in self.unread:
            more = self.read()
            self.assertTrue(more, f"no {text!r} in {self.unread}")
            self.unread += more
        self.unread = self.unread.split(text.encode(), 1)[1]

    def type(self, keys, answer):
        os.write(self.screen, keys.encode())
        self.wait_for(answer)

    def line(self, keys, answer=""):
        self.type(keys + "\n", f"\n{answer}\r\n> " if answer else "\n> ")

    def status_after(self, keys):
        os.write(self.screen, keys.encode())
        while self.read():
            pass
        return os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])

    def test_names_last_and_an_error_ends_only_its_line(self):
        self.line("A = {1} ∪ {2}")
        self.type("A + 1\n", "line 2, column 3")
        self.wait_for("  A + 1\r\n    ^\r\n> ")
        self.line("A", "{1,2}")
        self.assertEqual(self.status_after(CTRL_D), 1)

    def test_ctrl_c_ends_a_computation_and_keeps_the_names(self):
        self.line("n = 1")
        # The first is a loop of the calculator's own, and the second one call of the library.
        for endless in ("all(true for x in {1..999999} for y in {1..999999})", "self_iduals(0, 10**15)"):
            self.type(f"n += 100; 0; {endless}\n", "working for")
            self.type(CTRL_C, "interrupted")
            self.wait_for("> ")
            self.line("n += 1")
        self.line("n", "3")
        self.assertEqual(self.status_after("quit\n"), 0)

    def test_ctrl_c_drops_what_was_typed(self):
        self.type("123", "123")
        self.type(CTRL_C, "\n> ")
        self.type("4 * 4 == 16\n", "true\r\n> ")
        self.assertEqual(self.status_after("exit\n"), 0)

    def test_a_new_value_for_a_name_mentions_the_test(self):
        self.line("A = {1}")
        self.line("A = {2}", "hfset: 'A' has a new value; to compare, write ==")
        self.line("A |= {3}; A = A - {2}; A", "{3}")
        self.type("A = A ∪ A; 1 + 1\n", "1\r\n2\r\n> ")
        self.assertEqual(self.status_after(CTRL_D), 0)

    @unittest.skipUnless(EDITS, "built without libedit")
    def test_the_users_settings_leave_ctrl_c_and_tab(self):
        self.status_after(CTRL_D)
        for setting in ("bind -v", "bind -e", "edit off"):
            with self.subTest(setting), tempfile.TemporaryDirectory() as home:
                with open(f"{home}/.editrc", "w", encoding="utf-8") as file:
                    file.write(setting + "\n")
                self.start(file.name)
                self.type("123", "123")
                self.type(CTRL_C, "\n> ")
                self.line("len({})" if setting == "edit off" else "card\t{})", "0")
                self.type("self_iduals(0, 10**15)\n", "working for")
                self.type(CTRL_C, "interrupted")
                self.assertEqual(self.status_after("quit\n"), 0)

    def test_no_process_outlives_the_program(self):
        self.type("self_iduals(0, 10**15)\n", "working for")
        os.kill(self.pid, signal.SIGTERM)
        self.assertEqual(self.status_after(""), -signal.SIGTERM)

    @unittest.skipUnless(EDITS, "built without libedit")
    def test_keys_edit_recall_and_complete(self):
        self.line("{1, 2} ∩ {2}", "{2}")
        self.line(UP + LEFT + ", 1", "{1,2}")
        self.line(UP + UP + LEFT + LEFT + DELETE + "1", "{1}")
        self.line("powers\t{})", "{{}}")
        self.line("primes = {2, 3}")
        self.line("pri\t", "{2,3}")
        self.type("big\t\t", "big_intersection()  big_union()")
        self.line("u\t{primes})", "{2,3}")
        self.assertEqual(self.status_after(CTRL_D), 0)


unittest.main()
