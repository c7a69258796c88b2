"""Today's command beside an earlier release's, on the cases of the others that take over 0.1 s."""

import os
from collections.abc import Iterator
from pathlib import Path

from solving import took
from timing import ONTIME, Case, Row, Run, agree, generate, run_once, solve_command

RELEASE = os.environ.get("RELEASE")
RECIPES = [
    ("uniform --jobs 10000000 --pmax 1000", ""),
    ("uniform --jobs 10000000 --pmax 1000", "--machines 8"),
    ("uniform --jobs 1000000 --pmax 1000", "--objective count"),
    ("few-dates --jobs 1000000 --pmax 1000 --machines 8 --dates 75", "--machines 8"),
    ("near-gcd --jobs 30000 --pmax 5000", ""),
    ("near-gcd --jobs 30000 --pmax 5000", "--algorithm window"),
    ("near-gcd --jobs 1000 --pmax 1000000", ""),
    ("near-gcd --jobs 60 --pmax 20000000", ""),
    ("near-gcd --jobs 30000 --pmax 1000", "--algorithm bitset"),
    ("near-gcd --jobs 3000 --pmax 1000", "--algorithm lawler-moore"),
    ("near-gcd --jobs 400000 --pmax 1000", "--algorithm near-linear"),
    ("uniform --jobs 8000 --pmax 10", "--algorithm convolution"),
    ("uniform --jobs 1000000 --pmax 10", "--algorithm pmax"),
    *((f"{name} --jobs 40 --pmax {10**15}", "") for name in ("few-dates", "subset-sum", "even-odd")),
]


def in_turns(path: Path, flags: str) -> list[Run]:
    """The fastest of eleven runs of each, taken in turns so that both see the same machine."""
    arguments = solve_command(path, f"{flags} --time-limit 20 --memory-limit 4096")[1:]
    rounds = [[run_once([command, *arguments]) for command in (ONTIME, RELEASE)] for _ in range(11)]
    return [min((pair[k] for pair in rounds), key=lambda run: run.seconds) for k in (0, 1)]


def side_by_side() -> Iterator[Row]:
    if not RELEASE:
        yield Row("an earlier release", "skipped: needs RELEASE", "≤ 1.2×", None)
        return
    for recipe, flags in RECIPES:
        ours, theirs = in_turns(generate(recipe), flags)
        agree(recipe, ours.answer["tardy"], theirs.answer["tardy"])
        ratio = ours.seconds / theirs.seconds
        measured = f"time {ratio:.2f}× the release's ({took(ours)} against {took(theirs)})"
        case = f"`{recipe}`" + (f", with `{flags}`" if flags else "")
        yield Row(case, measured, "≤ 1.2×", ratio <= 1.2 or ours.seconds <= 0.1)


CASES: dict[str, Case] = {"release": side_by_side}
