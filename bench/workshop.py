"""A workshop's orders: working hours, a tenth that must be on time, and one busy machine."""

import datetime
import random
import statistics
from collections.abc import Iterator
from pathlib import Path

from machines import share
from timing import SCRATCH, SEED, Case, Row, solve_once

MONDAY = datetime.date(2027, 1, 4)
ORDERS = 120
MACHINES = 3
LISTS = 40
CALENDAR = ["--start", f"{MONDAY} 08:00", "--hours", "Mon-Fri 08:00-12:00 13:00-17:00"]


def working_day(number: int) -> datetime.date:
    return MONDAY + datetime.timedelta(weeks=number // 5, days=number % 5)


def write_orders(path: Path, draw: random.Random) -> None:
    """The work is 5% to 40% more than fits by the last due date. No `must` is due in the first week."""
    step = draw.choice([0.1, 0.25, 0.5])
    hours = [step * draw.randint(round(0.5 / step), round(12 / step)) for _ in range(ORDERS)]
    days = round(sum(hours) / MACHINES / 8 / draw.uniform(1.05, 1.4))
    required = set(draw.sample(range(ORDERS), ORDERS // 10))
    lines = ["Order,Hours,Due date,Penalty,Must ship"]
    for order, length in enumerate(hours):
        due = working_day(draw.randrange(5 if order in required else 1, days))
        penalty = draw.choice([1, 10, 50]) * draw.randint(1, 100)
        lines.append(f"SO-2027-{order + 1:04},{length:g},{due},{penalty},{'x' * (order in required)}")
    path.write_text("\n".join(lines) + "\n")


def workshop() -> Iterator[Row]:
    SCRATCH.mkdir(parents=True, exist_ok=True)
    path = SCRATCH / "jobs.csv"
    flags = f"--machines {MACHINES} --objective weight --time-limit 10"
    constrained, free = [], []
    for seed in range(LISTS):
        draw = random.Random(1000 * SEED + seed)
        write_orders(path, draw)
        busy = f"2={working_day(draw.randrange(4))} {draw.randint(9, 16)}:{draw.randrange(60):02}"
        constrained.append(solve_once(path, flags, [*CALENDAR, "--busy", busy]))
        free.append(solve_once(path, flags, [*CALENDAR, "--ignore-must"]))
    case = f"{ORDERS} orders on {MACHINES} machines by weight, with hours, `must` and `--busy`"
    yield share(case, [run.proved for run in constrained], "proved in 10 s", LISTS * 9 // 10)
    yield share("the same with hours alone", [run.proved for run in free], "proved in 10 s", 0)
    ratios = [hard.seconds / easy.seconds for hard, easy in zip(constrained, free)]
    median = statistics.median(run.seconds for run in constrained)
    measured = f"time {statistics.median(ratios):.1f}× in the median ({1000 * median:.0f} ms)"
    yield Row("the first of those against the second", measured, "", None)


CASES: dict[str, Case] = {"workshop": workshop}
