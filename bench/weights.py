"""Weights, counts and lengths with a common step, on one machine."""

import random
from collections.abc import Iterator
from pathlib import Path

from solving import hard_files, read_jobs, took
from timing import DATA, ONTIME, SCRATCH, SEED, Case, Row, Run, agree, fastest, generate, peak_bytes, solve

CLASSES = ["uncorrelated", "weakly", "strongly", "almost-strongly", "inverse"]
CLASSES += ["spanner", "multiple-strongly", "profit-ceiling", "circle"]


def memory() -> Iterator[Row]:
    recipe = "uniform --jobs 10000 --pmax 142 --wmax 100"
    path = generate(recipe)
    command = [ONTIME, "solve", path, "--objective=weight", "--format=json"]
    horizon, size = max(d for _, d in read_jobs(path)), peak_bytes(command) / 2**20
    measured = f"schedule by weight, horizon {horizon:,}: {size:.0f} MiB"
    yield Row(f"`{recipe}`", measured, "< 256 MiB", size < 256)


def within(case: str, runs: dict[str, Run], seconds: float, least: int | None = None) -> Row:
    """At least so many of the runs, or all, must be proved in that time."""
    good = {name: run for name, run in runs.items() if run.proved and run.seconds <= seconds}
    measured = f"{len(good)} of {len(runs)} proved"
    if good:
        slowest = took(max(good.values(), key=lambda run: run.seconds))
        measured += f", the slowest in {slowest}" if len(runs) > 1 else f", in {slowest}"
    if len(good) < len(runs):
        measured += "; not " + ", ".join(name for name in runs if name not in good)
    target = f"{f'≥ {least}' if least else 'all'} in {seconds:g} s"
    return Row(case, measured, target, len(good) >= (least or len(runs)))


def knapsacks() -> Iterator[Row]:
    runs = {}
    for jobs, pmax, classes in (10**4, 10**3, 9), (10**3, 10**5, 9), (10**4, 10**6, 5):
        for name in CLASSES[:classes]:
            recipe = f"{name} --jobs {jobs} --pmax {pmax}"
            path = generate(f"{recipe} --tardiness 0.5 --seed {SEED}")
            runs[f"`{recipe}`"] = solve(path, "--objective weight --time-limit 2")
    yield within("Pisinger's classes", runs, 2, 21)
    if DATA:
        runs = {file.path.name: file.solve() for file in hard_files() if file.machines == 1}
        yield within("the hard files with weights", runs, 2)
    else:
        yield Row("the hard files with weights", "skipped: needs DATA", "all in 2 s", None)


def write_jobs(header: str, jobs: list[tuple[int, ...]]) -> Path:
    path = SCRATCH / "jobs.csv"
    path.write_text("\n".join([header, *(",".join(map(str, job)) for job in jobs), ""]))
    return path


def correlated() -> Iterator[Row]:
    """Potts and Van Wassenhove's strongly correlated lists. Due dates are shares of the total length."""
    for count in (5000, 10000, 20000, 50000):
        pairs = []
        for low, high in (0.1, 0.3), (0.1, 0.5), (0.1, 0.9), (0.3, 0.7), (0.5, 0.9):
            recipe = f"uniform --jobs {count} --tardiness {1 - (low + high) / 2:.2f}"
            jobs = read_jobs(generate(f"{recipe} --range {high - low:.2f} --seed {SEED}"))
            path = write_jobs("w,p,d", [(p + 20, p, d) for p, d in jobs])
            ours = solve(path, "--objective weight --time-limit 60")
            theirs = fastest([SCRATCH / "baseline", path, "weight"], seconds=1)
            agree(recipe, ours.answer["tardy"], int(theirs.output))
            agree(recipe, ours.proved, True)
            pairs.append((ours, theirs))
        judged = [pair for pair in pairs if pair[1].seconds > 0.1]
        ours, theirs = max(judged or pairs, key=lambda pair: pair[0].seconds / pair[1].seconds)
        ratio = ours.seconds / theirs.seconds
        measured = f"time {ratio:.2f}× the weighted baseline ({took(ours)} against {took(theirs)})"
        case = f"w = p + 20, {count:,} jobs, the worst of five ranges of due dates"
        yield Row(case, measured, "≤ 2× from 0.1 s", ratio <= 2 if judged else None)


def whole_minutes(count: int, per_minute: int) -> Path:
    """Jobs up to a day long. All but two are whole minutes, and no due date need be."""
    generator = random.Random(SEED)
    lengths = [per_minute * generator.randint(1, 1440) for _ in range(count)]
    for j in generator.sample(range(count), 2):
        lengths[j] -= generator.randint(1, per_minute - 1)
    total = sum(lengths)
    return write_jobs("p,d", [(p, generator.randint(total // 10, total * 7 // 10)) for p in lengths])


def large() -> Iterator[Row]:
    def row(case: str, path: Path, objective: str) -> Row:
        return within(case, {"this one": solve(path, f"--objective {objective} --time-limit 5")}, 5)

    for recipe, objective in (
        ("uniform --jobs 100000 --pmax 100000 --wmax 100000", "weight"),
        ("uniform --jobs 1000000 --pmax 1000", "count"),
    ):
        yield row(f"`{recipe}`, by {objective}", generate(f"{recipe} --seed {SEED}"), objective)
    for count, unit, per_minute in (100000, "seconds", 60), (2000, "milliseconds", 60000):
        case = f"{count:,} jobs in {unit}, all but two whole minutes"
        yield row(case, whole_minutes(count, per_minute), "time")
    runs = {}
    for name in CLASSES:
        path = generate(f"{name} --jobs 40 --pmax {10**15} --seed {SEED}")
        runs[f"`{name}`"] = solve(path, "--objective weight --time-limit 5")
    yield within("Pisinger's classes, 40 jobs with lengths to 10¹⁵", runs, 5)


def steady() -> Iterator[Row]:
    ratios = []
    for seed in range(10 * SEED, 10 * SEED + 10):
        path = generate(f"uniform --jobs 1000000 --wmax 100 --seed {seed}")
        by_weight = solve(path, "--objective weight --time-limit 10")
        agree(f"seed {seed}", by_weight.proved, True)
        ratios.append(by_weight.seconds / solve(path).seconds)
    measured = f"time {min(ratios):.1f}× to {max(ratios):.1f}× that of the same list by time"
    yield Row("`uniform --jobs 1000000 --wmax 100` by weight, ten seeds", measured, "≤ 6×", max(ratios) <= 6)


CASES: dict[str, Case] = {
    "weights-memory": memory,
    "knapsacks": knapsacks,
    "correlated": correlated,
    "large": large,
    "weights-seeds": steady,
}
