"""Tests of scripts/syntax. They need clang, so `make lint` runs them and `make test` does not."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SCRIPTS = Path(__file__).resolve().parents[2] / "scripts" / "syntax"

CLEAN = """\
#include <assert.h>
#include <errno.h>
#include <sys/select.h>
#define LESSER(a, b) ((a) < (b) ? (a) : (b))
#define CLEAR(x) ((x) = 0)
struct job { int length, due, weight; };
struct span { int from, to; };
static const struct job table[4] = {{1, 2, 3}, {4, 5, 6}};
int clean(int a, int b, fd_set *set)
{
  struct job job = {/* first */ .length = 1, .due = 2, .weight = 3};
  struct job empty = {0};
  struct span span = {a, b};
  int numbers[] = {a ? 1 : 2, b ? 3 : 4, 5};
  assert(a ? b : !b);
  FD_ZERO(set);
  errno = 0;
  CLEAR(b);
  for (a = 0; a < 9; a += 2)
    if (a)
      b = a ? LESSER(a, b) : 0;
    else if (b)
      b -= 1;
  switch (a) {
  case 1: b = 2;
  }
  return job.due + empty.due + span.to + numbers[0] + table[0].due;
}
"""

# Each is a line of a function that has the variables a and b, with a word of the message it must get.
FAULTS = [
    ("a = b = 0;", "assignment"),
    ("a = b += 1;", "assignment"),
    ("int c = a = 1;", "assignment"),
    ("while ((a = b)) {}", "assignment"),
    ("for (; (a -= 1);) {}", "assignment"),
    ("do {} while ((a = b));", "assignment"),
    ("return a = 1;", "assignment"),
    ("a = errno = 0;", "assignment"),
    ("assert((a = b));", "assignment"),
    ("a = 1, b = 2;", "comma"),
    ("for (;; a++, b++) {}", "comma"),
    ("errno = 0, a = EDOM;", "comma"),
    ("a = a ? 1 : b ? 2 : 3;", "nested"),
    ("a = a ? (b ? 1 : 2) + 1 : 3;", "nested"),
    ("a = (a ? b : 0) ? 1 : 2;", "nested"),
    ("a = a ? EDOM : b ? ERANGE : EILSEQ;", "nested"),
    ("assert(a ? 1 : b ? 2 : 3);", "nested"),
    ("a = 1; b = 2;", "share a line"),
    ("if (a) return b;", "share a line"),
    ("assert(a); assert(b);", "share a line"),
    ("struct job job = {a, b, 1};", "position"),
    ("a = (struct job){a, b, .weight = 1}.due;", "position"),
]

# The statements are numbered in the comments.
COUNTED = """\
#include "twice.h"
struct pair { int a, b; };
extern int elsewhere;
int counted(int n);
static const int table[] = {1, 2, 3}; /* 1 */
#define BOTH(x) x++; x++
int counted(int n)
{
  int sum = 0, other; /* 2, 3 */
  for (int i = 0; i < n; i++) { /* 4 */
    if (i == 2) /* 5 */
      continue; /* 6 */
    else
      sum += /* 7 */
          table[i];
  }
  switch (n) { /* 8 */
  case 1:;
  default:
    BOTH(sum); /* 9, 10 */
  }
  return twice(sum); /* 11 */
}
"""


class ScriptTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text)

    def run_script(self, name, *arguments):
        """The lines that the script prints, after a check that it fails if there are any."""
        command = [sys.executable, SCRIPTS / name, "-std=c11 -D_GNU_SOURCE", *arguments]
        run = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
        lines = [line for line in (run.stdout + run.stderr).splitlines() if "statements in" not in line]
        self.assertEqual(run.returncode, 1 if lines else 0, lines)
        return lines


class PlainCode(ScriptTest):
    def places(self, *files):
        return [line.split(": ")[0] for line in self.run_script("plain_code.py", *files)]

    def test_a_clean_file_passes(self):
        self.write("clean.c", CLEAN)
        self.assertEqual(self.places(), [])

    def test_each_fault_is_refused_on_its_line(self):
        head = ["#include <assert.h>", "#include <errno.h>", "struct job { int length, due, weight; };"]
        head.append("int faulty(int a, int b) {")
        self.write("faulty.c", "\n".join([*head, *(code for code, _ in FAULTS), "}"]))
        messages = self.run_script("plain_code.py", "faulty.c")
        self.assertEqual(len(messages), len(FAULTS), messages)
        for line, (message, (code, word)) in enumerate(zip(messages, FAULTS), start=len(head) + 1):
            self.assertRegex(message, f"^faulty.c:{line}: .*{word}", code)

    def test_a_fault_in_a_macro_is_reported_at_its_definition(self):
        self.write("macros.h", "#define SIGN(x) ((x) < 0 ? -1 : (x) ? 1 : 0)\n#define TWO(x) ++x; ++x\n")
        self.write("user.c", '#include "macros.h"\nint f(int a) {\nTWO(a);\nreturn SIGN(a);\n}')
        self.assertEqual(self.places(), ["macros.h:1", "macros.h:2"])

    def test_headers_are_checked_and_past_releases_are_not(self):
        for name in ("included.h", "tests/alone.h", "tests/releases/0.1.0/client.c"):
            self.write(name, "static inline int f(int a) {\nreturn a++, a;\n}")
        self.write("user.c", '#include "included.h"\n')
        self.assertEqual(self.places(), ["included.h:2", "tests/alone.h:2"])
        self.assertEqual(self.places("./included.h"), ["included.h:2"])

    def test_structs_of_one_name_in_src_must_have_the_same_members(self):
        self.write("src/a.c", "struct same { int x; };\nstruct named { int x; };\nstruct typed { int x; };")
        self.write("src/b.h", "struct typed { long x; };\nstruct named { int y; };\nstruct same { int x; };")
        self.write("tests/c.c", "struct same { char other; };")
        self.assertEqual(self.places(), ["src/a.c:2", "src/a.c:3", "src/b.h:1", "src/b.h:2"])
        self.assertEqual(self.places("src/a.c"), ["src/a.c:2", "src/a.c:3"])

    def test_a_file_that_does_not_compile_is_refused(self):
        self.write("broken.c", "int f(void) { return missing; }")
        self.assertIn("broken.c:1:22", self.places())


class TrustedSize(ScriptTest):
    def setUp(self):
        super().setUp()
        self.write("src/trusted/a/counted.c", COUNTED)
        self.write("src/trusted/a/twice.h", "static inline int twice(int x) { return 2 * x; }")
        self.write("src/trusted/a/no_code.h", "int counted(int n);")

    @staticmethod
    def page(*rows):
        table = "".join(f"| `src/trusted/a/{file}` | {count} | Its duty |\n" for file, count in rows)
        return f"# Proofs\n## Trusted\n{table}## Other\n| `src/trusted/a/counted.c` | 5 | Not counted |\n"

    def check(self, *rows):
        self.write("docs/proofs.md", self.page(*rows))
        return "\n".join(self.run_script("trusted_size.py"))

    def test_the_right_table_passes(self):
        self.assertEqual(self.check(("counted.c", 11), ("twice.h", 1)), "")

    def test_a_missing_extra_or_repeated_row_is_refused(self):
        right = [("counted.c", 11), ("twice.h", 1)]
        self.assertIn("missing: | `src/trusted/a/twice.h` | 1 |", self.check(right[0]))
        self.assertIn("no_code.h has a row, but", self.check(*right, ("no_code.h", 0)))
        self.assertIn("twice.h has more than one row", self.check(*right, right[1]))

    def test_a_wrong_count_is_refused_and_can_be_rewritten(self):
        self.assertIn("counted.c has 11 statements, not 12", self.check(("counted.c", 12), ("twice.h", 1)))
        self.assertEqual(self.run_script("trusted_size.py", "--write"), [])
        page = (self.folder / "docs/proofs.md").read_text()
        self.assertEqual(page, self.page(("counted.c", 11), ("twice.h", 1)))


if __name__ == "__main__":
    unittest.main()
