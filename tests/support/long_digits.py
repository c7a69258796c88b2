"""Solves seeded lists with long fractions, and compares with exact rational arithmetic."""

import json
import random
import subprocess
from fractions import Fraction

Job = tuple[Fraction, Fraction, Fraction]


def least_tardy(jobs: list[Job]) -> Fraction:
    """Over all subsets of (length, due date, cost), in the order of due dates."""
    states = [(Fraction(0), Fraction(0))]
    for length, due, cost in sorted(jobs, key=lambda job: job[1]):
        states += [(load + length, saved + cost) for load, saved in states if load + length <= due]
    return sum(job[2] for job in jobs) - max(saved for _, saved in states)


def written(value: Fraction, places: int) -> str:
    digits = str(int(value * 10**places)).rjust(places + 1, "0")
    return f"{digits[:-places]}.{digits[-places:]}"


def draw(rng: random.Random) -> list[list[str]]:
    """Due dates are sums of lengths, so that the last digit decides. Hopeless jobs with other
    endings make some lists long enough to be rounded."""
    places, size = rng.choice([7, 9, 13, 22]), rng.choice([1, 1000, 10**9])
    lengths = [Fraction(rng.randrange(size * 10**places), 10**places) for _ in range(6)]
    dues = [sum(rng.sample(lengths, 3), Fraction(0)) for _ in lengths]
    for _ in range(rng.choice([0, 45])):
        lengths.append(1 + Fraction(rng.randrange(10**places), 10**places))
        dues.append(Fraction(0))
    rows = zip(lengths, dues, reversed(lengths))
    return [[written(value, places) for value in row] for row in rows]


def check(rows: list[list[str]], objective: str, header: str, factor: int) -> bool:
    """`factor` is how many of the lengths' unit make that of the due dates."""
    text = "\n".join([header, *map(",".join, rows)])
    command = ["ontime", "solve", "-", "--format=json", f"--objective={objective}"]
    output = subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout
    answer = json.loads(output, parse_float=Fraction)
    cost = 2 if objective == "weight" else 0
    jobs = [(Fraction(row[0]), Fraction(row[1]) * factor, Fraction(row[cost])) for row in rows]
    best, load = least_tardy(jobs), Fraction(0)
    for job in answer["jobs"]:
        length, due, _ = jobs[int(job["id"]) - 1]
        load += length
        assert load <= due or not job["on_time"], text
    assert answer["tardy_bound"] <= best <= answer["tardy"], text
    assert (answer["status"] == "optimal") == (answer["tardy_bound"] == answer["tardy"]), text
    assert answer["status"] == "optimal" or answer["rounded"], text
    return "rounded" in answer


def main() -> None:
    rng = random.Random(1)
    headers = [("p,d,w", 1), ("p (h),d (days),w", 24)]
    rounded = [
        check(draw(rng), rng.choice(["time", "weight"]), *rng.choice(headers)) for _ in range(60)
    ]
    assert 10 < sum(rounded) < 55


main()
