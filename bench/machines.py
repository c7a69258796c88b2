"""Several machines: a grid of ordinary lists, knapsacks and bins, and public files."""

import csv
import itertools
import math
import random
import statistics
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from solving import Jobs, cbc_value, hard_files, proved_within, read_jobs, took
from timing import DATA, SCRATCH, SEED, Case, Row, Run, agree, generate, run_once, solve, solve_once
from weights import write_jobs

DUE_DATES = [(0.2, 0.2), (0.4, 0.4), (0.4, 0.8), (0.6, 0.6), (0.8, 0.4)]  # tardiness and range
CBC_SECONDS = 15


def overload() -> Iterator[Row]:
    size = "--jobs 20000 --pmax 1000 --machines 8"
    yield proved_within(10, f"few-dates {size} --dates 75", "--machines 8")
    run = solve(generate(f"uniform {size}"), "--machines 8 --time-limit 10")
    gap = run.answer["tardy"] - run.answer["tardy_bound"]
    yield Row(f"`uniform {size}`", f"{gap} above its bound in {took(run)}", "≤ 8 pmax", gap <= 8000)


@dataclass(frozen=True)
class Trial:
    """A list that gets 1 s, and then 10 s if that was not enough. A longer limit never does worse."""

    brief: Run
    final: Run


def is_proved(run: Run) -> bool:
    return run.proved


def is_close(run: Run) -> bool:
    return bool(run.answer["tardy"] - run.answer["tardy_bound"] <= max(2, run.answer["tardy"] / 100))


def try_list(path: Path, flags: str, is_enough: Callable[[Run], bool] = is_proved) -> Trial:
    brief = solve_once(path, f"{flags} --time-limit 1")
    return Trial(brief, brief if is_enough(brief) else solve_once(path, f"{flags} --time-limit 10"))


def grid(
    objective: str,
    sizes: Sequence[int],
    machine_counts: Sequence[int] = (2, 3, 5, 10),
    numbers: str = "--wmax 100",
    is_enough: Callable[[Run], bool] = is_proved,
) -> list[Trial]:
    trials = []
    lists = itertools.product(sizes, machine_counts, DUE_DATES)
    for seed, (jobs, machines, (tardiness, spread)) in enumerate(lists, 1000 * SEED):
        recipe = f"uniform --jobs {jobs} --machines {machines} {numbers} --seed {seed}"
        path = generate(f"{recipe} --tardiness {tardiness} --range {spread}")
        trials.append(try_list(path, f"--machines {machines} --objective {objective}", is_enough))
    return trials


def share(case: str, outcomes: Sequence[bool], what: str, least: int | None = None) -> Row:
    target = "all" if least is None else f"≥ {least}"
    met = sum(outcomes) >= (len(outcomes) if least is None else least)
    return Row(case, f"{sum(outcomes)} of {len(outcomes)} {what}", target, met)


def proved(case: str, trials: Sequence[Trial], least: int | None = None) -> Row:
    what = f"proved, {sum(trial.brief.proved for trial in trials)} of them in 1 s"
    return share(case, [trial.final.proved for trial in trials], what, least)


def punctual(case: str, trials: Sequence[Trial]) -> Row:
    longest = max(trial.brief.seconds for trial in trials)
    measured = f"the longest took {longest:.2f} s"
    return Row(f"{case}, with `--time-limit 1`", measured, "≤ 1.15 s", longest <= 1.15)


def by_time() -> Iterator[Row]:
    case = "the grid by time, 20 to 1,000 jobs"
    trials = grid("time", (20, 50, 100, 300, 1000))
    yield proved(case, trials, 97)
    median = statistics.median(trial.final.seconds for trial in trials)
    yield Row(case, f"median {median * 1000:.1f} ms", "< 0.1 s", median < 0.1)


def by_weight() -> Iterator[Row]:
    small = grid("weight", (20, 50, 100))
    yield proved("the grid by weight, 20, 50 and 100 jobs", small, 58)
    long = grid("weight", (30, 60), (2, 3, 5), "--pmax 2000 --wmax 250000")
    yield proved("by weight, 30 and 60 jobs, lengths to 2,000, weights to 250,000, 2 to 5 machines", long, 28)
    larger = grid("weight", (200, 400))
    yield proved("the grid by weight, 200 and 400 jobs", larger, 28)
    yield punctual("those three", small + long + larger)


def by_count() -> Iterator[Row]:
    yield proved("the grid by count, 50 and 200 jobs", grid("count", (50, 200)), 38)


def large() -> Iterator[Row]:
    for objective in "weight", "count":
        case = f"the grid by {objective}, 200, 2,000, 20,000 and 200,000 jobs"
        trials = grid(objective, (200, 2000, 20_000, 200_000), is_enough=is_close)
        what = "within 1% of their own cost from the bound, or within 2"
        yield share(case, [is_close(trial.final) for trial in trials], what)
        yield punctual("the same", trials)


def short_of_memory() -> Iterator[Row]:
    recipe = f"uniform --jobs 1000000 --machines 8 --wmax 100 --seed {SEED}"
    path = generate(recipe)
    for objective in "time", "weight", "count":
        answer = solve_once(path, f"--machines 8 --objective {objective} --memory-limit 100").answer
        ratio = answer["tardy"] / answer["tardy_bound"]
        case = f"10⁶ jobs on 8 machines by {objective}, with `--memory-limit 100`"
        yield Row(case, f"costs {ratio:.3f}× its bound", "≤ 1.1×", ratio <= 1.1)


def knapsacks() -> Iterator[Row]:
    runs = []
    lists = itertools.product(("uncorrelated", "weakly"), (100, 300, 1000, 10_000), (5, 10))
    for family, jobs, machines in lists:
        path = generate(f"{family} --jobs {jobs} --pmax 1000 --machines {machines} --seed {SEED}")
        runs.append(solve_once(path, f"--machines {machines} --objective weight --time-limit 1"))
    what = f"proved, the slowest in {took(max(runs, key=lambda run: run.seconds))}"
    case = "multiple knapsacks, 100 to 10,000 jobs, 5 and 10 machines, in 1 s each"
    yield share(case, [run.proved for run in runs], what)


def bins() -> Iterator[Row]:
    """Falkenauer's uniform class, with one bin fewer than the total length takes."""
    generator = random.Random(SEED)
    trials = []
    for count in 60, 120, 250, 500, 1000:
        lengths = [generator.randint(20, 100) for _ in range(count)]
        path = write_jobs("p,d", [(length, 150) for length in lengths])
        machines = math.ceil(sum(lengths) / 150) - 1
        trials += [try_list(path, f"--machines {machines} --objective {o}") for o in ("time", "count")]
    yield proved("bin packing with too few bins, 60 to 1,000 jobs, by time and by count", trials, 9)


def open_files() -> Iterator[Row]:
    case = "the files of `open` whose optimum is known"
    if not DATA:
        yield Row(case, "skipped: needs DATA", "all", None)
        return
    with (DATA / "open" / "optima.tsv").open() as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    known: list[Trial] = []
    unknown: list[Trial] = []
    for row in rows:
        flags = f"--objective {row['objective']} --machines {row['machines']}"
        trial = try_list(DATA / "open" / row["file"], flags)
        answer = trial.final.answer
        agree(row["file"], True, int(row["least"]) <= answer["tardy"])
        agree(row["file"], True, answer["tardy_bound"] <= int(row["most"]))
        (known if row["least"] == row["most"] else unknown).append(trial)
    yield proved(case, known)
    yield proved("its other files", unknown, 0)
    yield punctual("all of them", known + unknown)


def arc_flow_model(jobs: Jobs, machines: int) -> str:
    """A machine is a path from time 0, and a job an arc. Equal jobs share their arcs, which start
    only at times that the jobs due before them can reach."""
    times, gains, rows = {0}, [], []
    balance: defaultdict[int, list[str]] = defaultdict(list)
    kinds = sorted(Counter(jobs).items(), key=lambda kind: (kind[0][1], -kind[0][0]))
    for k, ((p, d), copies) in enumerate(kinds):
        starts = {t + c * p for t in times for c in range(copies) if t + c * p + p <= d}
        for t in sorted(starts):
            gains.append((p, f"x{k}_{t}"))
            balance[t].append(f"+ x{k}_{t}")
            balance[t + p].append(f"- x{k}_{t}")
        times |= {t + p for t in starts}
        if starts:
            rows += [*(f"+ x{k}_{t}" for t in sorted(starts)), f"<= {copies}"]
    for t, terms in balance.items():
        rows += [*terms, f"<= {0 if t else machines}"]
    objective = [f"+ {p} {name}" for p, name in gains]
    names = [name for _, name in gains]
    return "\n".join(["Maximize", *objective, "Subject To", *rows, "Generals", *names, "End", ""])


def hard() -> Iterator[Row]:
    case = "the hard files for several machines"
    if not DATA:
        yield Row(case, "skipped: needs DATA", "all", None)
        return
    runs, ratios = [], []
    for file in (file for file in hard_files() if file.machines > 1):
        runs.append(ours := file.solve())
        if file.path.name.startswith("pm_") and ours.proved:
            model = SCRATCH / "arc-flow.lp"
            model.write_text(arc_flow_model(read_jobs(file.path), file.machines))
            theirs = run_once(["cbc", model, "seconds", CBC_SECONDS, "solve"])
            if (value := cbc_value(theirs)) is not None:
                agree(file.path.name, ours.answer["on_time"], value)
                ratios.append(theirs.seconds / ours.seconds)
    slowest = took(max(runs, key=lambda run: run.seconds))
    yield share(case, [run.proved for run in runs], f"proved, the slowest in {slowest}")
    mean = statistics.geometric_mean(ratios)
    case = f"the {len(ratios)} `pm_*` files that CBC solves in {CBC_SECONDS} s"
    yield Row(case, f"{mean:.0f}× CBC on an arc-flow model, geometric mean", "≥ 5×", mean >= 5)


CASES: dict[str, Case] = {
    "machines-overload": overload,
    "machines-time": by_time,
    "machines-weight": by_weight,
    "machines-count": by_count,
    "machines-large": large,
    "machines-memory": short_of_memory,
    "machines-knapsacks": knapsacks,
    "machines-bins": bins,
    "machines-open": open_files,
    "machines-hard": hard,
}
