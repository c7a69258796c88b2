"""How the paper's algorithms grow, and where they overtake their quadratic peers."""

import math
import random
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from growth_plot import FITTED, Curve, Panel, draw
from timing import ONTIME, SCRATCH, Case, Row, Run, agree, fastest, generate, run_once

PLOT = SCRATCH / "growth.svg"
LARGEST = 2**18
panels: list[Panel] = []

# Entry i of a or b from some noise below n, and how far d spreads, in units of n. Rising values
# put the witnesses late, and a wide d then sends them through every corner of the grid. The comb's
# tall teeth seldom meet, so they hide the best term from both the descent and the sweep of `auto`.
VECTORS: dict[str, tuple[Callable[[int, int, int], int], float]] = {
    "random": (lambda i, n, noise: noise, 1 / 8),
    "rising": (lambda i, n, noise: i + noise // 8, 1),
    "zigzag": (lambda i, n, noise: -i if i % 2 else i, 1),
    "comb": (lambda i, n, noise: noise if i % 8 else noise + 4 * n, 1 / 8),
}


def write_vectors(family: str, n: int) -> Path:
    entry, spread = VECTORS[family]
    source, reach = random.Random(n), int(spread * n)
    lines = [[entry(i, n, source.randrange(n)) for i in range(n)] for _ in "ab"]
    lines.append([source.randint(-reach, reach) for _ in range(2 * n - 1)])
    SCRATCH.mkdir(parents=True, exist_ok=True)
    path = SCRATCH / "vectors.txt"
    path.write_text("".join(" ".join(map(str, line)) + "\n" for line in lines))
    return path


def convolve(family: str, n: int, *algorithms: str) -> list[float]:
    path = write_vectors(family, n)
    runs = [fastest([ONTIME, "conv", path, "--algorithm", a], seconds=0.5) for a in algorithms]
    agree(f"conv on {family}", *(hash(run.output) for run in runs))
    return [run.seconds for run in runs]


def overtaking(ours: Curve, peer: Curve, variable: str) -> str:
    """Compares them at the sizes that both ran."""
    ratios = [theirs / mine for mine, theirs in zip(ours.amounts, peer.amounts)]
    last = f"{variable} = {peer.sizes[-1]:,}"
    if ratios[-1] < 1:
        return f"does not overtake `{peer.name}`: {1 / ratios[-1]:.1f}× its time at {last}"
    since = max((i + 1 for i, ratio in enumerate(ratios) if ratio < 1), default=0)
    when = f"between {variable} = {peer.sizes[since - 1]:,} and" if since else f"by {variable} ="
    return f"overtakes `{peer.name}` {when} {peer.sizes[since]:,}: {ratios[-1]:.1f}× at {last}"


def growth(title: str, variable: str, ours: Curve, peer: Curve, most: float) -> Iterator[Row]:
    panels.append(Panel(title, variable, (ours, peer)))
    PLOT.write_text(draw(panels, "Running time against size", unit="s"), encoding="utf-8")
    case, span = f"`{ours.name}` on {title}", f"{ours.sizes[-FITTED]:,} to {ours.sizes[-1]:,}"
    measured = f"exponent {ours.slope:.2f} in {variable} from {span} ({ours.amounts[-1]:.2f} s)"
    yield Row(case, measured, f"≤ {most}", ours.slope <= most)
    yield Row(case, overtaking(ours, peer, variable), "", None)


def grid() -> Iterator[Row]:
    worst = max(VECTORS, key=lambda family: convolve(family, LARGEST, "grid")[0])
    sizes = [LARGEST >> shift for shift in range(5, -1, -1)]
    ours, theirs = zip(*(convolve(worst, n, "grid", "quadratic") for n in sizes))
    curves = Curve("grid", sizes, ours), Curve("quadratic", sizes, theirs)
    return growth(f"{worst} vectors", "n", *curves, 1.85)


def grid_speed() -> Iterator[Row]:
    for family in VECTORS:
        ours, theirs = convolve(family, LARGEST, "grid", "quadratic")
        measured = f"{theirs / ours:.1f}× `quadratic` ({ours:.2f} s against {theirs:.2f} s)"
        yield Row(f"`grid`, n = {LARGEST:,}, {family}", measured, "≥ 2×", theirs / ours >= 2)


def conv_auto() -> Iterator[Row]:
    def relative(family: str, n: int) -> tuple[float, str]:
        ours, theirs = convolve(family, n, "auto", "quadratic")
        return ours / theirs, f"({ours:.2f} s against {theirs:.2f} s)"

    ratio, times = relative("random", LARGEST)
    case = f"`conv --algorithm auto`, n = {LARGEST:,}"
    yield Row(f"{case}, random", f"{1 / ratio:.1f}× `quadratic` {times}", "≥ 5×", 1 / ratio >= 5)
    worst = max(VECTORS, key=lambda family: relative(family, LARGEST // 8)[0])
    ratio, times = relative(worst, LARGEST)
    yield Row(f"{case}, {worst}", f"time {ratio:.2f}× `quadratic` {times}", "≤ 1.3×", ratio <= 1.3)


def compare(
    name: str, recipe: str, counts: Sequence[int], peer_counts: int, machines: int = 1
) -> tuple[list[Run], list[Run]]:
    """Runs a solver on each number of jobs, and Lawler and Moore's on the first few.
    On the others, `auto` confirms the answer."""
    ours: list[Run] = []
    theirs: list[Run] = []
    for i, count in enumerate(counts):
        path = generate(f"{recipe} --jobs {count} --machines {machines}")
        command = [ONTIME, "solve", path, "--summary", "--format=json", f"--machines={machines}"]
        ours.append(fastest([*command, "--algorithm", name], seconds=0.5))
        if i < peer_counts:
            theirs.append(fastest([*command, "--algorithm=lawler-moore"], seconds=0.5))
        else:
            agree(name, ours[-1].answer["tardy"], run_once(command).answer["tardy"])
    for mine, other in zip(ours, theirs):
        agree(name, mine.answer["tardy"], other.answer["tardy"])
    return ours, theirs


def curves(name: str, sizes: list[int], runs: tuple[list[Run], list[Run]]) -> tuple[Curve, Curve]:
    ours, theirs = ([run.seconds for run in series] for series in runs)
    return Curve(name, sizes, ours), Curve("lawler-moore", sizes[: len(theirs)], theirs)


def convolution() -> Iterator[Row]:
    """Short jobs make n nearly P, which is where O(nP) is quadratic."""
    counts = [1000 << shift for shift in range(6)]
    runs = compare("convolution", "uniform --pmax 10", counts, len(counts))
    totals = [run.answer["on_time"] + run.answer["tardy"] for run in runs[0]]
    return growth("uniform jobs, pmax 10", "P", *curves("convolution", totals, runs), 1.9)


def decades(least: int, most: int) -> list[int]:
    """Sizes that are evenly spaced on a logarithmic scale, three to each factor of ten."""
    steps = round(3 * math.log10(most / least))
    return [int(float(f"{least * 10 ** (step / 3):.2g}")) for step in range(steps + 1)]


def pmax() -> Iterator[Row]:
    counts = decades(10**2, 10**6)
    runs = compare("pmax", "uniform --pmax 10", counts, 9)
    return growth("uniform jobs, pmax 10", "n", *curves("pmax", counts, runs), 1.15)


def machines() -> Iterator[Row]:
    counts = decades(10, 10**5)
    runs = compare("machines", "uniform --pmax 4", counts, 7, machines=2)
    return growth("2 machines, pmax 4", "n", *curves("machines", counts, runs), 1.15)


CASES: dict[str, Case] = {
    "grid-growth": grid,
    "convolution-growth": convolution,
    "pmax-growth": pmax,
    "machines-growth": machines,
    "grid-speed": grid_speed,
    "conv-auto": conv_auto,
}
