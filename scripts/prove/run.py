"""What `make prove` runs: WP on each file, then the checks that WP does not make."""

import argparse
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import audit
import logic
import preprocessor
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


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*")
    parser.add_argument("--function", default="")
    parser.add_argument("--smoke", action="store_true")
    parser.add_argument("--jobs", type=int, default=len(os.sched_getaffinity(0)))
    parser.add_argument("--then", nargs=argparse.REMAINDER, help="a command that logs the results")
    options = parser.parse_args()
    if options.function and len(options.files) != 1:
        parser.error("FUNCTION needs the FILE that defines it")
    for file in options.files:
        if not (file.endswith(".c") and Path(file).is_file()):
            parser.error(f"{file} is not a C file; a header is proved with a file that includes it")

    def prove(file: str) -> wp.Report:
        report = wp.prove(file, options.function, smoke=False)
        if options.smoke:
            smoked = wp.prove(file, options.function, smoke=True)
            report.problems += smoked.problems
            report.smoke_tests = smoked.smoke_tests
        goals = sum(total for total, _ in report.goals.values())
        line = f"{file:<40} {goals:4} goals {report.open_goals():3} open {report.seconds:5.0f} s"
        print("\n".join([line, *report.problems]), flush=True)
        return report

    # The longest files go first, so that no core is left idle at the end.
    files = options.files or sorted(audit.files_to_prove(), key=os.path.getsize, reverse=True)
    with ThreadPoolExecutor(options.jobs) as pool:
        reports = list(pool.map(prove, files))
        units = list(pool.map(logic.read, files))
    problems = [problem for unit in units for problem in unit.problems]
    problems += [problem for file in files for problem in preprocessor.check(file)]
    if not options.files:
        problems += preprocessor.check_build(files)
        write_functions(reports)
        if options.then and subprocess.run(options.then, check=False).returncode != 0:
            problems.append("the results could not be logged")
        if not any(report.problems for report in reports):
            problems += audit.contracts(reports, units)
            problems += audit.manual(reports, Path("docs/proofs.md"))

    for problem in dict.fromkeys(problems):
        print(problem)
    if options.smoke:
        print(f"{sum(report.smoke_tests for report in reports)} smoke tests run")
    proved = sum(proved for report in reports for _, proved in report.goals.values())
    unproved = sum(report.open_goals() for report in reports)
    print(f"{proved} goals proved, {unproved} open")
    return int(bool(problems or unproved or any(report.problems for report in reports)))


if __name__ == "__main__":
    sys.exit(main())
