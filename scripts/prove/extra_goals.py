"""Has WP prove the goals that it does not make itself: that pointers of different types do not overlap at
an entry point (plugin/separation.ml), and that no remainder overflows (plugin/remainder.ml)."""

import functools
import json
import re

import layout
import plugin
import wp
from logic import Unit


@functools.cache
def words_of_unproved_code() -> set[str]:
    return {word for code in layout.unproved_code().values() for word in re.findall(r"\w+", code)}


def is_entry_point(function: plugin.Function) -> bool:
    """Whether unproved code can call it. A function of the project counts only if such code names it."""
    if function.ghost:
        return False
    is_private = function.static and function.path.suffix == ".c"
    if layout.is_proved(function.path):
        return not is_private and function.name in words_of_unproved_code()
    return not (is_private and function.called)


def plugin_options(unit: Unit, only: str) -> list[str]:
    functions = [f for f in unit.functions if f.defined and (not only or f.name in only.split(","))]
    options = [f"-audit-separation={function.name}" for function in functions if is_entry_point(function)]
    if "%" in unit.text:
        options += [f"-audit-remainders={function.name}" for function in functions]
    return options


def check(unit: Unit, only: str) -> list[str]:
    """Frama-C runs only if the file's inputs or its entry points have changed since it last passed."""
    options = plugin_options(unit, only)
    passed = plugin.saved_as(unit.file, "passed")
    key = wp.fingerprint(unit.file, [plugin.library().name, *options])
    if not options or (passed.exists() and passed.read_text() == key):
        return []
    report = plugin.saved_as(unit.file, "extra.json")
    report.unlink(missing_ok=True)
    proving = [*wp.PROVER_FLAGS, "-wp-prop", "extra_goal", "-wp-report-json", str(report)]
    done = plugin.run(unit.file, ["-load-module", "wp", "-no-unicode", *options, "-then", *proving])
    if done.returncode != 0:
        return [f"{unit.file}: Frama-C failed on the audit's goals:\n{done.stdout.strip()}"]
    tree = json.loads(report.read_text())
    problems = plugin.problems(done.stderr)
    for path, line, function, number, message in plugin.findings(done.stderr, "goal"):
        counts = tree["wp:functions"][function][f"{function}_check_audit_extra_goal_{number}"]["wp:main"]
        if counts.get("valid", 0) < counts["total"]:
            problems.append(f"{path}:{line}: {function}: {message}")
    if not problems:
        passed.write_text(key)
    return list(dict.fromkeys(problems))
