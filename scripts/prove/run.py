"""What `make prove` runs: the checks that WP does not make, and WP on each file."""

import argparse
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import contracts
import extra_goals
import functions_page
import layout
import logic
import open_goals
import plugin
import preprocessor
import ticks
import wp


def write_functions(reports: list[wp.Report]) -> None:
    """The table that `ontime db import` reads. A file's time is shared out by goals."""
    rows = ["file\tfunction\tgoals\tproved\tseconds"]
    for report in reports:
        goals = sum(total for total, _ in report.goals.values()) or 1
        rows += [
            f"{report.file}\t{name}\t{total}\t{proved}\t{report.seconds * total / goals:.2f}"
            for name, (total, proved) in report.goals.items()
        ]
    (wp.RESULTS / "functions.tsv").write_text("\n".join(rows) + "\n")


def read_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*")
    parser.add_argument("--function", default="")
    parser.add_argument("--goal", default="")
    parser.add_argument("--smoke", action="store_true")
    parser.add_argument("--jobs", type=int, default=len(os.sched_getaffinity(0)))
    parser.add_argument("--then", nargs=argparse.REMAINDER, help="a command that logs the results")
    options = parser.parse_args()
    if options.function and len(options.files) != 1:
        parser.error("FUNCTION needs the FILE that defines it")
    if options.goal and (len(options.files) != 1 or options.smoke):
        parser.error("GOAL needs the one FILE that has it, and no SMOKE")
    for file in options.files:
        if not (file.endswith(".c") and Path(file).is_file()):
            parser.error(f"{file} is not a C file; a header is proved with a file that includes it")
    options.files = [os.path.relpath(file) for file in options.files]
    return options


def audit_file(unit: logic.Unit) -> list[str]:
    return [
        *unit.problems,
        *layout.check_includes(unit.file),
        *preprocessor.check(unit.file),
        *preprocessor.check_names(unit),
    ]


def audit_project(units: list[logic.Unit]) -> list[str]:
    files = [unit.file for unit in units]
    return [*layout.check_project(files), *preprocessor.check_build(files), *functions_page.check(units)]


def main() -> int:
    options = read_options()
    if options.goal:
        return open_goals.print_goal(options.files[0], options.function, options.goal)

    def prove(file: str) -> wp.Report:
        report = wp.prove(file, options.function, smoke=False)
        if options.smoke:
            smoked = wp.prove(file, options.function, smoke=True)
            report.problems += smoked.problems
            report.smoke_tests = smoked.smoke_tests
        report.problems += extra_goals.check(logic.read(file), options.function)
        goals = sum(total for total, _ in report.goals.values())
        line = f"{file:<40} {goals:4} goals {report.open_goals():3} open {report.seconds:5.0f} s"
        print("\n".join([line, *report.problems]), flush=True)
        return report

    # The longest files go first, so that no core is left idle at the end.
    files = options.files or sorted(map(str, layout.proved_files("*.c")), key=os.path.getsize, reverse=True)
    plugin.library()  # built once, before the threads need it
    with ThreadPoolExecutor(options.jobs) as pool:
        # The audit takes seconds and the proofs take minutes, so the audit speaks first.
        units = list(pool.map(logic.read, files))
        problems = [problem for unit in units for problem in audit_file(unit)]
        problems += contracts.check(units)
        counted = ticks.check(units)
        problems += counted.problems
        if not options.files:
            problems += audit_project(units)
        for problem in dict.fromkeys(problems):
            print(problem, flush=True)
        reports = list(pool.map(prove, files))

    failed = bool(problems) or any(report.problems or report.open_goals() for report in reports)
    if not options.files:
        write_functions(reports)
        if options.then and subprocess.run(options.then, check=False).returncode != 0:
            print("the results could not be logged")
            failed = True
    if assumed := contracts.assumed(units):
        print(f"assumed: {', '.join(assumed)}")
    if counted.statements and not counted.problems:
        print(counted.summary())
    if failed:
        print(*open_goals.advice(reports), "not proved, for the reasons above", sep="\n")
    if options.smoke:
        print(f"{sum(report.smoke_tests for report in reports)} smoke tests run")
    proved = sum(proved for report in reports for _, proved in report.goals.values())
    unproved = sum(report.open_goals() for report in reports)
    print(f"{proved} goals proved, {unproved} open")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
