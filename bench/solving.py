"""`ontime solve`, whole process, against its baselines and targets."""

import csv
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from timing import (
    DATA,
    ONTIME,
    SCRATCH,
    Case,
    Row,
    Run,
    agree,
    exponent,
    fastest,
    generate,
    peak_bytes,
    run_once,
    solve,
    solve_command,
)

Jobs = list[tuple[int, int]]  # lengths and due dates
FAMILIES = ["uniform", "few-dates", "subset-sum", "even-odd", "near-gcd", "narrow"]


def took(run: Run) -> str:
    return f"{run.seconds:.2f} s" if run.seconds >= 0.1 else f"{run.seconds * 1000:.1f} ms"


def read_jobs(path: Path) -> Jobs:
    with path.open() as file:
        return [(int(row["p"]), int(row["d"])) for row in csv.DictReader(file)]


@dataclass(frozen=True)
class HardFile:
    path: Path
    objective: str
    machines: int
    tardy: int

    def solve(self) -> Run:
        flags = f"--objective {self.objective} --machines {self.machines} --time-limit 10"
        run = solve(self.path, flags)
        if run.proved:
            agree(self.path.name, run.answer["tardy"], self.tardy)
        return run


def hard_files() -> list[HardFile]:
    assert DATA
    folder = DATA / "hard"
    with (folder / "optima.tsv").open() as file:
        return [
            HardFile(folder / row["file"], row["objective"], int(row["machines"]), int(row["tardy"]))
            for row in csv.DictReader(file, delimiter="\t")
        ]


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
    for peer, run, most in (("mawk summing a column", mawk, 0.7), ("that of 10⁶ jobs", tenth, 13)):
        ratio = ours.seconds / run.seconds
        measured = f"time {ratio:.2f}× {peer} ({took(ours)} against {took(run)})"
        yield Row(f"`{recipe}`", measured, f"≤ {most}×", ratio <= most)
    size = peak_bytes(solve_command(path, "")) / 10**7
    yield Row(f"`{recipe}`", f"{size:.1f} bytes per job", "≤ 48", size <= 48)


def compact_model(jobs: Jobs) -> str:
    """x picks a job, and its running load y, in due-date order, is at most its due date."""
    lines = ["Maximize", *(f"+ {p} x{j}" for j, (p, _) in enumerate(jobs)), "Subject To"]
    lines += [f"y{j} - {p} x{j}{f' - y{j - 1}' if j else ''} = 0" for j, (p, _) in enumerate(jobs)]
    lines += ["Bounds", *(f"y{j} <= {d}" for j, (_, d) in enumerate(jobs))]
    lines += ["Binaries", *(f"x{j}" for j in range(len(jobs))), "End", ""]
    return "\n".join(lines)


def cbc_value(run: Run) -> int | None:
    """None if CBC ran out of time."""
    if "Optimal solution found" in run.output:
        return round(float(run.output.split("Objective value:")[1].split()[0]))
    if "Stopped on time" not in run.output:
        raise SystemExit(run.output)
    return None


def cbc() -> Iterator[Row]:
    recipe = "uniform --jobs 10000 --pmax 100"
    path, model = generate(recipe), SCRATCH / "compact.lp"
    model.write_text(compact_model(sorted(read_jobs(path), key=lambda job: job[1])))
    ours, theirs = solve(path), run_once(["cbc", model, "seconds", 30, "solve"])
    if (value := cbc_value(theirs)) is not None:
        agree(recipe, ours.answer["on_time"], value)
    yield speedup(f"`{recipe}`", ours, theirs, "CBC, unfinished" if value is None else "CBC", 100)


def proved_within(seconds: int, recipe: str, flags: str = "") -> Row:
    run = solve(generate(recipe), f"--time-limit {seconds} {flags}")
    measured = f"{run.answer['status']} in {took(run)}, {run.answer['proof']}"
    return Row(f"`{recipe}`", measured, f"proved in {seconds} s", run.proved)


def long_jobs() -> Iterator[Row]:
    yield proved_within(10, f"uniform --jobs 100000 --pmax {10**9}")
    for family in FAMILIES:
        yield proved_within(5, f"{family} --jobs 40 --pmax {10**15}")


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
    "near-linear": near_linear,
    "orlib": orlib,
}
