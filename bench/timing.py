"""Times whole processes, and prints figures beside their targets."""

import json
import math
import os
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

BUILD = Path(os.environ.get("BUILD", "build"))
ONTIME = BUILD / "ontime"
SCRATCH = BUILD / "bench"
DATA = Path(os.environ["DATA"]) if os.environ.get("DATA") else None
SEED = int(os.environ.get("SEED") or 1)


@dataclass(frozen=True)
class Run:
    seconds: float
    output: str

    @property
    def answer(self) -> Any:
        return json.loads(self.output)

    @property
    def proved(self) -> bool:
        return self.answer["proof"] in ("certificate", "verified")


def run_once(command: Sequence[object], codes: Sequence[int] = (0,)) -> Run:
    words = [str(word) for word in command]
    started = time.perf_counter()
    process = subprocess.run(words, capture_output=True, text=True, check=False)
    seconds = time.perf_counter() - started
    if process.returncode not in codes:
        sys.exit(f"exit code {process.returncode} from: {' '.join(words)}\n{process.stderr}")
    return Run(seconds, process.stdout)


def fastest(command: Sequence[object], codes: Sequence[int] = (0,), seconds: float = 3) -> Run:
    """The fastest of up to seven runs. No run starts after `seconds`."""
    runs = [run_once(command, codes)]
    while len(runs) < 7 and sum(run.seconds for run in runs) < seconds:
        runs.append(run_once(command, codes))
    return min(runs, key=lambda run: run.seconds)


def peak_bytes(command: Sequence[object]) -> int:
    """From GNU time, because the figure for a child of this process includes Python's memory."""
    path = SCRATCH / "peak"
    run_once(["time", "--format=%M", f"--output={path}", *command])
    return 1024 * int(path.read_text())


def solve_command(path: Path, flags: str) -> list[object]:
    return [ONTIME, "solve", path, "--summary", "--format=json", *flags.split()]


@dataclass(frozen=True)
class Verified:
    evidence: str
    solving: float  # seconds, without the certificate
    verifying: float


VERIFIED: list[Verified] = []
SOLVING_FLAGS = re.compile(r"--(algorithm|time-limit|memory-limit)[ =]\S+|--verified")


def verified(path: Path, flags: str, run: Run, words: Sequence[str] = ()) -> Run:
    """Solves the list again for a certificate, which must verify. Returns the run that it was given."""
    certificate = SCRATCH / "answer.cert"
    SCRATCH.mkdir(parents=True, exist_ok=True)
    again = run_once([*solve_command(path, flags), *words, "--certificate", certificate], (0, 3))
    reading = SOLVING_FLAGS.sub("", flags).split()
    check = run_once([ONTIME, "verify", path, certificate, "--format=json", *reading, *words])
    agree(str(path), *((answer["tardy"], answer["tardy_bound"]) for answer in (again.answer, check.answer)))
    certificate.unlink()
    VERIFIED.append(Verified(check.answer["evidence"], run.seconds, check.seconds))
    return run


def solve(path: Path, flags: str = "") -> Run:
    """Reaching a limit is an answer too: see its status."""
    return verified(path, flags, fastest(solve_command(path, flags), (0, 3)))


def solve_once(path: Path, flags: str, words: Sequence[str] = ()) -> Run:
    """`words` are further arguments for reading the list, which may hold spaces."""
    return verified(path, flags, run_once([*solve_command(path, flags), *words], (0, 3)), words)


def generate(recipe: str) -> Path:
    """Runs `ontime gen`. The file lasts until the next call."""
    SCRATCH.mkdir(parents=True, exist_ok=True)
    path = SCRATCH / "jobs.csv"
    with path.open("w") as file:
        subprocess.run([ONTIME, "gen", *recipe.split()], stdout=file, check=True)
        os.fsync(file.fileno())  # or the write-back would compete with what is timed
    return path


def agree(case: str, *answers: object) -> None:
    if len(set(answers)) != 1:
        sys.exit(f"{case}: the answers disagree: {answers}")


def exponent(sizes: Sequence[float], seconds: Sequence[float]) -> float:
    """The least-squares slope on a log-log plot."""
    logs = [[math.log(value) for value in values] for values in (sizes, seconds)]
    return statistics.linear_regression(logs[0], logs[1]).slope


@dataclass(frozen=True)
class Row:
    case: str
    measured: str
    target: str
    met: bool | None  # None if it was not judged


Case = Callable[[], Iterable[Row]]


def report(cases: Mapping[str, Case], names: Sequence[str]) -> int:
    """Runs the named cases, or all, as a Markdown table. The exit code is 1 after a miss."""
    if unknown := set(names) - set(cases):
        sys.exit(f"unknown case {', '.join(sorted(unknown))}: choose from {', '.join(cases)}")
    print("| case | measured | target | |\n| --- | --- | --- | --- |")
    missed = 0
    for name in names or cases:
        for row in cases[name]():
            verdict = {True: "met", False: "**missed**", None: ""}[row.met]
            print(f"| {row.case} | {row.measured} | {row.target} | {verdict} |", flush=True)
            missed += row.met is False
    (SCRATCH / "jobs.csv").unlink(missing_ok=True)
    return 1 if missed else 0
