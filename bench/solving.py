"""`ontime solve`, whole process, against its baselines and targets."""

import csv
import os
from collections.abc import Iterator
from pathlib import Path

from timing import (
    ONTIME,
    SCRATCH,
    Case,
    Row,
    Run,
    agree,
    exponent,
    fastest,
    generate,
    run_once,
    solve,
)

DATA = Path(os.environ["DATA"]) if os.environ.get("DATA") else None
FAMILIES = ["uniform", "few-dates", "subset-sum", "even-odd", "near-gcd", "narrow"]


def took(run: Run) -> str:
    return f"{run.seconds:.2f} s" if run.seconds >= 0.1 else f"{run.seconds * 1000:.1f} ms"


def read_jobs(path: Path) -> list[tuple[int, int]]:
    with path.open() as file:
        return [(int(row["p"]), int(row["d"])) for row in csv.DictReader(file)]


def speedup(case: str, ours: Run, theirs: Run, peer: str, least: float) -> Row:
    ratio = theirs.seconds / ours.seconds
    measured = f"{ratio:.1f}× {peer} ({took(ours)} against {took(theirs)}), {ours.answer['proof']}"
    met = ratio >= least and ours.answer["status"] == "optimal"
    return Row(case, measured, f"≥ {least:g}×", met)


def against_baseline(case: str, path: Path, least: float) -> Row:
    ours, theirs = solve(path, "--time-limit 30"), fastest([SCRATCH / "baseline", path], seconds=1)
    if ours.answer["status"] == "optimal":
        agree(case, ours.answer["tardy"], int(theirs.output))
    return speedup(case, ours, theirs, "the baseline", least)


def recipes_against_baseline(targets: dict[str, float]) -> Iterator[Row]:
    for recipe, least in targets.items():
        yield against_baseline(f"`{recipe}`", generate(recipe), least)


def kth() -> Iterator[Row]:
    case = "KTH SP2 log, 28,489 jobs"
    if DATA:
        yield against_baseline(case, DATA / "kth-sp2.csv", 50)
    else:
        yield Row(case, "skipped: needs DATA", "≥ 50×", None)


def baseline() -> Iterator[Row]:
    return recipes_against_baseline(
        {
            "uniform --jobs 100000 --pmax 1000": 100,
            "near-gcd --jobs 100000 --pmax 1000": 30,
            "near-gcd --jobs 30000 --pmax 5000": 5,
        }
    )


def families() -> Iterator[Row]:
    recipes = ["avis --jobs 500", "narrow --jobs 4000 --pmax 100000"]
    recipes += ["near-gcd --jobs 60 --pmax 20000000"]  # too many for the lists, few for a table
    for size in ("--jobs 30000 --pmax 1000", "--jobs 1000 --pmax 1000000"):
        recipes += [f"{family} {size}" for family in FAMILIES]
    return recipes_against_baseline(dict.fromkeys(recipes, 1))


def scale() -> Iterator[Row]:
    tenth = solve(generate("uniform --jobs 1000000 --pmax 1000"))
    recipe = "uniform --jobs 10000000 --pmax 1000"
    path = generate(recipe)
    ours = solve(path)
    mawk = fastest(["mawk", "-F,", '{ sum += $1 } END { printf "%.0f", sum }', path])
    agree(recipe, ours.answer["status"], "optimal")
    agree(recipe, ours.answer["on_time"] + ours.answer["tardy"], int(mawk.output))
    for peer, run, most in (("mawk summing a column", mawk, 1.2), ("that of 10⁶ jobs", tenth, 13)):
        ratio = ours.seconds / run.seconds
        measured = f"time {ratio:.2f}× {peer} ({took(ours)} against {took(run)})"
        yield Row(f"`{recipe}`", measured, f"≤ {most}×", ratio <= most)
    size = ours.peak_bytes / 10**7
    yield Row(f"`{recipe}`", f"{size:.1f} bytes per job", "≤ 64", size <= 64)


def compact_model(jobs: list[tuple[int, int]]) -> str:
    """x picks a job, and its running load y, in due-date order, is at most its due date."""
    lines = ["Maximize", *(f"+ {p} x{j}" for j, (p, _) in enumerate(jobs)), "Subject To"]
    lines += [f"y{j} - {p} x{j}{f' - y{j - 1}' if j else ''} = 0" for j, (p, _) in enumerate(jobs)]
    lines += ["Bounds", *(f"y{j} <= {d}" for j, (_, d) in enumerate(jobs))]
    lines += ["Binaries", *(f"x{j}" for j in range(len(jobs))), "End", ""]
    return "\n".join(lines)


def cbc() -> Iterator[Row]:
    recipe = "uniform --jobs 10000 --pmax 100"
    path, model = generate(recipe), SCRATCH / "compact.lp"
    model.write_text(compact_model(sorted(read_jobs(path), key=lambda job: job[1])))
    ours, theirs = solve(path), run_once(["cbc", model, "seconds", 30, "solve"])
    finished = "Optimal solution found" in theirs.output
    if finished:
        value = theirs.output.split("Objective value:")[1].split()[0]
        agree(recipe, ours.answer["on_time"], round(float(value)))
    elif "Stopped on time" not in theirs.output:
        raise SystemExit(theirs.output)
    yield speedup(f"`{recipe}`", ours, theirs, "CBC" if finished else "CBC, unfinished", 100)


def within_ten_seconds(recipe: str, flags: str = "") -> Row:
    run = solve(generate(recipe), f"--time-limit 10 {flags}")
    measured = f"{run.answer['status']} in {took(run)}, {run.answer['proof']}"
    return Row(f"`{recipe}`", measured, "optimal in 10 s", run.answer["status"] == "optimal")


def long_jobs() -> Iterator[Row]:
    yield within_ten_seconds(f"uniform --jobs 100000 --pmax {10**9}")
    for family in FAMILIES:
        yield within_ten_seconds(f"{family} --jobs 40 --pmax {10**15}")


def machines() -> Iterator[Row]:
    size = "--jobs 20000 --pmax 1000 --machines 8"
    yield within_ten_seconds(f"few-dates {size} --dates 75", "--machines 8")
    run = solve(generate(f"uniform {size}"), "--machines 8 --time-limit 10")
    gap = run.answer["tardy"] - run.answer["tardy_bound"]
    yield Row(f"`uniform {size}`", f"{gap} above its bound in {took(run)}", "≤ 8 pmax", gap <= 8000)


def near_linear() -> Iterator[Row]:
    """The bound is out of reach on near-gcd, so no run can stop early."""
    totals, seconds = [], []
    for jobs in (6250 * 2**step for step in range(7)):
        path = generate(f"near-gcd --jobs {jobs} --pmax 1000")
        run = solve(path, "--algorithm near-linear")
        agree("near-linear", run.answer["tardy"], solve(path).answer["tardy"])
        totals.append(run.answer["on_time"] + run.answer["tardy"])
        seconds.append(run.seconds)
    slope = exponent(totals, seconds)
    case = f"`near-linear` on near-gcd, P from {totals[0]:,} to {totals[-1]:,}"
    yield Row(case, f"exponent {slope:.2f} in P, up to {seconds[-1]:.2f} s", "≤ 1.2", slope <= 1.2)


def weights() -> Iterator[Row]:
    recipe = "uniform --jobs 10000 --pmax 142 --wmax 100"
    path = generate(recipe)
    run = run_once([ONTIME, "solve", path, "--objective=weight", "--format=json"])
    horizon, size = max(d for _, d in read_jobs(path)), run.peak_bytes / 2**20
    measured = f"schedule by weight, horizon {horizon:,}: {size:.0f} MiB, {took(run)}"
    yield Row(f"`{recipe}`", measured, "< 256 MiB", size < 256)


def orlib() -> Iterator[Row]:
    if not DATA:
        yield Row("OR-Library", "skipped: needs DATA", "all optima", None)
        return
    with (DATA / "orlib-optima.csv").open() as file:
        optima = list(csv.DictReader(file))
    for objective in ("time", "weight", "count"):
        right = 0
        for row in optima:
            flags = f"--orlib {row['instance']} --objective {objective} --summary --format json"
            command = [ONTIME, "solve", DATA / row["file"], *flags.split()]
            right += run_once(command).answer["tardy"] == int(row[f"tardy_{objective}"])
        measured = f"{right} of {len(optima)} optima"
        yield Row(f"OR-Library, by {objective}", measured, "all", right == len(optima))


CASES: dict[str, Case] = {
    "kth": kth,
    "baseline": baseline,
    "families": families,
    "scale": scale,
    "cbc": cbc,
    "long-jobs": long_jobs,
    "machines": machines,
    "near-linear": near_linear,
    "weights": weights,
    "orlib": orlib,
}
