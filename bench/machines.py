"""Several machines: a grid of ordinary lists, and the hard files against CBC."""

import itertools
import statistics
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from solving import Jobs, cbc_value, hard_files, proved_within, read_jobs, took
from timing import DATA, SCRATCH, SEED, Case, Row, Run, agree, generate, run_once, solve, solve_once

DUE_DATES = [(0.2, 0.2), (0.4, 0.4), (0.4, 0.8), (0.6, 0.6), (0.8, 0.4)]  # tardiness and range
CBC_SECONDS = 15


def overload() -> Iterator[Row]:
    size = "--jobs 20000 --pmax 1000 --machines 8"
    yield proved_within(10, f"few-dates {size} --dates 75", "--machines 8")
    run = solve(generate(f"uniform {size}"), "--machines 8 --time-limit 10")
    gap = run.answer["tardy"] - run.answer["tardy_bound"]
    yield Row(f"`uniform {size}`", f"{gap} above its bound in {took(run)}", "≤ 8 pmax", gap <= 8000)


def grid(objective: str, sizes: Sequence[int]) -> list[tuple[int, Run]]:
    """Each list's number of jobs, and its one run."""
    runs = []
    lists = itertools.product(sizes, (2, 3, 5, 10), DUE_DATES)
    for seed, (jobs, machines, (tardiness, spread)) in enumerate(lists, 1000 * SEED):
        recipe = f"uniform --jobs {jobs} --machines {machines} --wmax 100 --seed {seed}"
        path = generate(f"{recipe} --tardiness {tardiness} --range {spread}")
        flags = f"--machines {machines} --objective {objective} --time-limit 10"
        runs.append((jobs, solve_once(path, flags)))
    return runs


def share(case: str, outcomes: Sequence[bool], what: str, percent: int) -> Row:
    met = 100 * sum(outcomes) >= percent * len(outcomes)
    target = "all" if percent == 100 else f"≥ {percent}%"
    return Row(case, f"{sum(outcomes)} of {len(outcomes)} {what}", target, met)


def by_time() -> Iterator[Row]:
    case = "the grid by time, 20 to 1,000 jobs"
    runs = [run for _, run in grid("time", (20, 50, 100, 300, 1000))]
    yield share(case, [run.proved for run in runs], "proved", 97)
    median = statistics.median(run.seconds for run in runs)
    yield Row(case, f"median {median * 1000:.1f} ms", "< 0.1 s", median < 0.1)


def gap(run: Run) -> int:
    return int(run.answer["tardy"] - run.answer["tardy_bound"])


def by_weight() -> Iterator[Row]:
    runs = grid("weight", (20, 50, 100))
    small = [run.proved for jobs, run in runs if jobs == 20]
    yield share("the grid by weight, 20 jobs", small, "proved", 100)
    close = [200 * gap(run) <= run.answer["on_time"] + run.answer["tardy"] for _, run in runs]
    what = f"within 0.5% of the total weight, {sum(run.proved for _, run in runs)} proved"
    yield share("the grid by weight, 20 to 100 jobs", close, what, 95)


def by_count() -> Iterator[Row]:
    runs = [run for _, run in grid("count", (50, 200))]
    what = f"within one job, {sum(run.proved for run in runs)} proved"
    yield share("the grid by count, 50 and 200 jobs", [gap(run) <= 1 for run in runs], what, 95)


def large() -> Iterator[Row]:
    runs = []
    for objective, jobs, machines in itertools.product(("weight", "count"), (2000, 200_000), (3, 10)):
        path = generate(f"uniform --jobs {jobs} --machines {machines} --wmax 100 --seed {SEED}")
        runs.append(solve_once(path, f"--machines {machines} --objective {objective} --time-limit 3"))
    close = [gap(run) <= max(2, run.answer["tardy"] / 100) for run in runs]
    what = "within 1% of their own cost from the bound, or within 2, after 3 s"
    yield share("by weight and by count, 2,000 and 200,000 jobs, 3 and 10 machines", close, what, 100)


def knapsacks() -> Iterator[Row]:
    runs = []
    for family, jobs, machines in itertools.product(("uncorrelated", "weakly"), (300, 1000, 10_000), (5, 10)):
        path = generate(f"{family} --jobs {jobs} --pmax 1000 --machines {machines} --seed {SEED}")
        runs.append(solve_once(path, f"--machines {machines} --objective weight --time-limit 1"))
    what = f"proved, the slowest in {took(max(runs, key=lambda run: run.seconds))}"
    case = "multiple knapsacks, 300 to 10,000 jobs, 5 and 10 machines"
    yield share(case, [run.proved for run in runs], what, 100)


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
    yield share(case, [run.proved for run in runs], f"proved, the slowest in {slowest}", 100)
    mean = statistics.geometric_mean(ratios)
    case = f"the {len(ratios)} `pm_*` files that CBC solves in {CBC_SECONDS} s"
    yield Row(case, f"{mean:.0f}× CBC on an arc-flow model, geometric mean", "≥ 5×", mean >= 5)


CASES: dict[str, Case] = {
    "machines-overload": overload,
    "machines-time": by_time,
    "machines-weight": by_weight,
    "machines-count": by_count,
    "machines-large": large,
    "machines-knapsacks": knapsacks,
    "machines-hard": hard,
}
