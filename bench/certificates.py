"""Sums up the verification of the bench's answers, and proves the corpus's hard lists again."""

import statistics
from collections.abc import Iterator
from pathlib import Path

from timing import BUILD, VERIFIED, Case, Row, agree, generate, run_once, solve_once

# The kinds of evidence that are checked, and are not the name of a solver to run again.
CHECKED = {"hopeless", "quick", "residues", "time-prices", "job-prices", "states", "tree"}
LEAST_SECONDS = 0.1


def hard_lists() -> Iterator[Row]:
    for line in Path("corpus/hard.list").read_text().splitlines():
        if not line.startswith("#"):
            optimum, objective, machines, recipe = line.split(maxsplit=3)
            run = solve_once(generate(recipe), f"--objective {objective} --machines {machines}")
            agree(recipe, run.answer["tardy"], int(optimum))
            yield Row(f"`{recipe}`, by {objective}", f"{run.seconds:.1f} s", "proved", run.proved)


def ratio_row(case: str, ratios: list[float], most: float | None) -> Row:
    if not ratios:
        return Row(case, f"no case took over {LEAST_SECONDS} s", "", None)
    mean = statistics.geometric_mean(ratios)
    measured = f"{mean:.2f}× the time of solving, geometric mean of {len(ratios)}; at most {max(ratios):.1f}×"
    return Row(case, measured, f"≤ {most}×" if most else "", mean <= most if most else None)


def verification() -> Iterator[Row]:
    """This comes after the other cases. An answer that does not verify has already ended the run."""
    yield Row("the answers of the cases above", f"{len(VERIFIED)} of {len(VERIFIED)} verify", "all",
              True if VERIFIED else None)
    long = [check for check in VERIFIED if check.solving > LEAST_SECONDS]
    checked = [check.verifying / check.solving for check in long if check.evidence in CHECKED]
    rerun = [check.verifying / check.solving for check in long if check.evidence not in CHECKED]
    yield ratio_row("`ontime verify`, where the evidence is checked", checked, 0.5)
    yield ratio_row("`ontime verify`, where it runs a solver again", rerun, None)
    code = run_once(["size", BUILD / "ontime-verify"]).output.splitlines()[1].split()[0]
    yield Row("`ontime-verify`", f"{int(code) / 1024:.0f} KiB of code", "", None)


CASES: dict[str, Case] = {"corpus-hard": hard_lists, "verify": verification}
