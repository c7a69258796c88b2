"""Helps with a goal that stays open: says what to run next, and prints a goal with its hypotheses."""

import os
import re
import subprocess
from pathlib import Path

import wp

# WP starts with a rule around a function's name, but with the goal itself if one function is selected.
START_OF_GOALS = re.compile(r"^(-{60}|Goal )", re.MULTILINE)


def advice(reports: list[wp.Report]) -> list[str]:
    """It is about the first file with an open goal."""
    report = next((report for report in reports if report.open_goals()), None)
    if not report:
        return []
    problems = "\n".join(report.problems)
    lines = ["An open goal is false, or lacks a hypothesis, or is too hard for the provers."]
    if "shown to be" in problems:
        lines.append("An invariant is established on entry to its loop, and preserved by each round.")
    steps = []
    if re.search(r"\bleast_tardy(_time)?\s*\(", Path(report.file).read_text(encoding="utf-8")):
        steps.append(f"make refute FILE={report.file}    # names a clause that is false")
    if os.environ.get("PROVE_QUICK"):
        lines.append("QUICK=1 may give up on goals that are true.")
        steps.append(f"make prove FILE={report.file}    # tries harder, without QUICK=1")
    found = re.search(r": (\w+): open [\w ]+ '(\w+)'", problems)
    goal = f"FUNCTION={found[1]} GOAL={found[2]}" if found else "GOAL=label"
    steps.append(f"make prove FILE={report.file} {goal}    # prints the goal with its hypotheses")
    return [*lines, "What to run next:", *(f"    {step}" for step in steps)]


def print_goal(file: str, function: str, label: str) -> int:
    """Prints each goal of the clauses with this label. It proves nothing."""
    options = ["-wp", "-wp-prover", "none", "-wp-print", "-wp-prop", label]
    if function:
        options += ["-wp-fct", function]
    done = subprocess.run(
        [*wp.FRAMA_C, file, "-load-module", "wp,rtegen", *wp.SAFETY_FLAGS, *options],
        env={**os.environ, **wp.ENVIRONMENT},
        capture_output=True,
        text=True,
        check=False,
    )
    if done.returncode != 0:
        print(f"{file}: Frama-C failed:\n{done.stdout.strip()}")
        return 1
    start = START_OF_GOALS.search(done.stdout)
    if not start:
        print(f"{file} has no goal with the label '{label}'" + f" in {function}" * bool(function))
        return 1
    print(done.stdout[start.start():].strip())
    print("Each goal is its line `Prove`, under all that it may `Assume`. No prover was run.")
    return 0
