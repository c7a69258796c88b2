"""The steps that each kernel really takes on its worst family, beside the bound that is proved."""

import random
import re
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from bounds import FOLDERS, proved_bound
from growth import write_vectors
from growth_plot import Curve, Panel, draw
from timing import BUILD, ONTIME, SCRATCH, SEED, Case, Row, agree, fastest, generate

COUNTING = BUILD / "counting" / "counting-ontime"
PLOT = SCRATCH / "steps.svg"
panels: list[Panel] = []

Arguments = list[object]


@dataclass(frozen=True)
class Family:
    kernel: str
    title: str
    variable: str
    sizes: Sequence[int]
    arguments: Callable[[int], Arguments]  # of the command, for one size


def solving(algorithm: str, lengths: Sequence[int], due: Sequence[int], machines: int = 1) -> Arguments:
    SCRATCH.mkdir(parents=True, exist_ok=True)
    path = SCRATCH / "jobs.csv"
    path.write_text("p,d\n" + "".join(f"{p},{d}\n" for p, d in zip(lengths, due, strict=True)))
    return ["solve", path, "--summary", "--algorithm", algorithm, "--machines", machines]


def one_due_date(algorithm: str, count: int, pmax: int, machines: int = 1) -> Arguments:
    """The lengths are multiples of 3 but for a single 1, which hides that divisor. The due date is 2 more
    than a multiple, so no schedule meets the bound, and no solver stops early."""
    source = random.Random(SEED)
    lengths = [1] + [3 * source.randint(1, pmax // 3) for _ in range(count - 1)]
    due = sum(lengths) // (6 * machines) * 3 + 2
    return solving(algorithm, lengths, [due] * count, machines)


def distinct_lengths(pmax: int) -> Arguments:
    """`window` skips a job whose length has come before and added nothing."""
    return one_due_date("window", pmax // 3, pmax)


def two_machines(pmax: int) -> Arguments:
    """Lengths with no common step reach every vector of the window."""
    path = generate(f"subset-sum --jobs 2000 --pmax {pmax} --machines 2 --seed {SEED}")
    return ["solve", path, "--summary", "--algorithm", "machines", "--machines", 2]


def zigzag(n: int) -> Arguments:
    return ["conv", write_vectors("zigzag", n), "--algorithm", "grid"]


def subset_sum(bits: int) -> Arguments:
    return ["ilp", "--subset-sum", f"{2**bits - 1},1", "--target", 2**bits - 1]


def doubling(least: int, count: int = 5) -> list[int]:
    return [least << shift for shift in range(count)]


FAMILIES = [
    Family("lawler_moore", "pmax 100", "n", doubling(250), partial(one_due_date, "lawler-moore", pmax=100)),
    Family("bitset_optimum", "pmax 100", "n", doubling(1000), partial(one_due_date, "bitset", pmax=100)),
    Family("window_optimum", "pmax / 3 jobs", "pmax", doubling(750), distinct_lengths),
    Family("pmax_optimum", "10⁵ jobs", "pmax", doubling(12), partial(one_due_date, "pmax", 10**5)),
    Family("grid_convolution", "zigzag vectors", "n", doubling(2**13), zigzag),
    Family(
        "convolution_optimum", "pmax 10", "n", doubling(1000), partial(one_due_date, "convolution", pmax=10)
    ),
    Family("machines_optimum", "2,000 jobs, 2 machines", "pmax", [3, 4, 6, 9, 13], two_machines),
    Family("build_reduction", "two numbers", "bits", [4, 8, 15, 30, 60], subset_sum),
]


def count(kernel: str, arguments: Arguments) -> tuple[dict[str, int], int]:
    """The steps and sizes of the kernel's longest call, and the steps of the whole command."""
    command = [str(word) for word in [COUNTING, *arguments]]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    calls: dict[str, list[dict[str, int]]] = {}
    for name, *fields in (line.split() for line in lines.splitlines() if " steps=" in line):
        calls.setdefault(name, []).append({key: int(value) for key, value in (f.split("=") for f in fields)})
    if kernel not in calls:
        sys.exit(f"{kernel} did not run for: {' '.join(command)}")
    return max(calls[kernel], key=lambda call: call["steps"]), calls["all"][0]["steps"]


def compare(family: Family) -> Row:
    calls, wholes = zip(*(count(family.kernel, family.arguments(size)) for size in family.sizes))
    steps = [call["steps"] for call in calls]
    bounds = [proved_bound(family.kernel, call) for call in calls]
    curves = Curve("counted", family.sizes, steps), Curve("proved bound", family.sizes, bounds)
    panels.append(Panel(f"{family.kernel}: {family.title}", family.variable, curves))
    PLOT.write_text(draw(panels, "Counted steps and their proved bounds", unit=""), encoding="utf-8")
    factors = [bound / spent for bound, spent in zip(bounds, steps)]
    span = f"{family.variable} from {family.sizes[0]:,} to {family.sizes[-1]:,}"
    measured = (
        f"the bound is {factors[0]:,.1f}× the count at first, and {factors[-1]:,.1f}× at last;"
        f" the whole command counts {wholes[-1] / steps[-1]:.2f}× the kernel"
    )
    return Row(f"`{family.kernel}`: {family.title}, {span}", measured, "≥ 1×", min(factors) >= 1)


def counted_steps() -> Iterator[Row]:
    return map(compare, FAMILIES)


def multiples() -> Iterator[Row]:
    """A multiplicative hash puts the multiples of a Fibonacci number side by side."""

    def seconds(unit: int) -> float:
        source = random.Random(SEED)
        factors = [source.randint(1, 50) for _ in range(30)]
        due = sum(factors) // 3 * unit + unit // 2
        lengths = [factor * unit for factor in factors] + [1]  # the last hides the common divisor
        run = fastest([ONTIME, *solving("machines", lengths, [due] * 31, 2), "--format=json"])
        tardy.append(run.answer["tardy"] // unit)
        return run.seconds

    tardy: list[int] = []
    fibonacci, prime = seconds(832_040), seconds(1_000_003)
    agree("multiples", *tardy)
    times = f"({fibonacci:.2f} s against {prime:.2f} s)"
    measured = f"time {fibonacci / prime:.2f}× that on multiples of 1,000,003 {times}"
    yield Row("`machines` on 30 multiples of 832,040", measured, "≤ 1.5×", fibonacci / prime <= 1.5)


def instructions(source: str, folder: Path) -> list[str]:
    """The names of the instructions that the compiler makes of a file's text, in alphabetical order."""
    command = ["gcc", "-std=c11", "-O3", "-fPIC", "-Isrc", "-I.", f"-I{folder}", "-S", "-xc", "-o-", "-"]
    assembly = subprocess.run(command, input=source, capture_output=True, text=True, check=True).stdout
    return sorted(re.findall(r"^\t([a-z]\w*)", assembly, re.M))


def free_ticks() -> Iterator[Row]:
    texts = {path: path.read_text() for folder in FOLDERS for path in Path(folder).rglob("*.c")}
    ticking = {path: text for path, text in texts.items() if "tick();" in text}
    same = sum(
        instructions(text, path.parent) == instructions(text.replace("tick();", ""), path.parent)
        for path, text in ticking.items()
    )
    measured = f"{same} of {len(ticking)} compile to the same instructions without their ticks"
    yield Row("the files that tick", measured, "all", 0 < same == len(ticking))


CASES: dict[str, Case] = {"steps": counted_steps, "free-ticks": free_ticks, "multiples": multiples}
