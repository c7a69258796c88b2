"""Usage: workshop_lists.py COUNT SEED

Solves random small lists with working hours, closed days, jobs that must be on time and busy machines, and
compares all that `ontime` says with a search that tries every order and walks the calendar minute by minute.
Times are minutes from a Monday at 00:00.
"""

import functools
import itertools
import json
import random
import re
import subprocess
import sys
from datetime import datetime, timedelta
from fractions import Fraction
from pathlib import Path

MONDAY = datetime(2027, 1, 4)
DAY = 1440
WEEKS = [
    (None, {day: [(0, DAY)] for day in range(7)}),
    ("Mon-Fri 08:00-12:00 13:00-17:00", {day: [(480, 720), (780, 1020)] for day in range(5)}),
    ("Mon,Wed 7:30-11, Fri-Sun 22:00-06:00", {0: [(0, 360), (450, 660)], 2: [(450, 660)], 4: [(1320, DAY)],
                                              5: [(0, 360), (1320, DAY)], 6: [(0, 360), (1320, DAY)]}),
    ("9:10-14:55", {day: [(550, 895)] for day in range(7)}),
]


def text_of(minute, whole_day=False):
    return (MONDAY + timedelta(minutes=minute)).strftime("%Y-%m-%d" if whole_day else "%Y-%m-%d %H:%M")


def minute_of(text):
    return (datetime.fromisoformat(text) - MONDAY) / timedelta(minutes=1)


class Workshop:
    def __init__(self, draw):
        self.step = draw.choice([1, 30, 60])
        self.start = self.moment(draw, 0, 7 * DAY)
        self.machines = draw.randint(1, 3)
        self.objective = draw.choice(["time", "weight", "count"])
        hours, self.week = draw.choice(WEEKS)
        self.flags = ["--start", text_of(self.start), f"--machines={self.machines}",
                      f"--objective={self.objective}", *(["--hours", hours] if hours else [])]
        self.closed = [self.draw_closure(draw) for _ in range(draw.choice([0, 0, 1, 3]))]
        self.free = [self.draw_busy(draw, machine) for machine in range(1, self.machines + 1)]
        count = draw.randint(1, 6)
        longest = draw.choice([300, 600]) * (1 if hours else 4)
        self.length = [self.moment(draw, self.step, longest) for _ in range(count)]
        self.weight = [draw.randint(0, 9) for _ in range(count)]
        self.must = [draw.random() < 0.25 for _ in range(count)]
        self.cost = {"time": self.length, "weight": self.weight, "count": [1] * count}[self.objective]
        self.due, self.due_text = zip(*(self.draw_due(draw) for _ in range(count)))
        self.finish = functools.cache(self.walk)

    def moment(self, draw, first, last):
        return draw.randint(first, last) // self.step * self.step

    def draw_closure(self, draw):
        first = self.moment(draw, self.start - DAY, self.start + 3 * DAY)
        last = first + self.moment(draw, 60, DAY)
        if draw.random() < 0.5:
            self.flags += ["--closed", f"{text_of(first)}..{text_of(last)}"]
            return range(first, last)
        self.flags += ["--closed", "..".join(sorted({text_of(first, True), text_of(last, True)}))]
        return range(first // DAY * DAY, (last // DAY + 1) * DAY)

    def draw_busy(self, draw, machine):
        if draw.random() < 0.5:
            return self.start
        free = self.moment(draw, self.start, self.start + 2 * DAY)
        self.flags += ["--busy", f"{machine}={text_of(free)}"]
        return free

    def draw_due(self, draw):
        due = self.moment(draw, self.start, self.start + 5 * DAY)
        if draw.random() < 0.5:
            return due, text_of(due)
        return (due // DAY + 1) * DAY, text_of(due, True)

    def is_open(self, minute):
        periods = self.week.get(minute // DAY % 7, [])
        return any(first <= minute % DAY < end for first, end in periods) and not any(
            minute in closed for closed in self.closed)

    def walk(self, minute, length):
        while length:
            length -= self.is_open(minute)
            minute += 1
        return minute

    def sets_on_time(self, minute, taken):
        yield taken
        for job in set(range(len(self.length))) - taken:
            if minute < self.due[job] and (end := self.finish(minute, self.length[job])) <= self.due[job]:
                yield from self.sets_on_time(end, taken | {job})

    @functools.cached_property
    def feasible_sets(self):
        sets = {frozenset()}
        for free in self.free:
            own = set(self.sets_on_time(free, frozenset()))
            sets = {others | more for others, more in itertools.product(sets, own)}
        return sets

    def optimum(self, required):
        gains = [sum(self.cost[job] for job in jobs) for jobs in self.feasible_sets if required <= jobs]
        return sum(self.cost) - max(gains) if gains else None

    def write(self):
        lines = ["job,duration,due,weight,Must ship"]
        for job, length in enumerate(self.length):
            duration, mark = f"{length // 60}:{length % 60:02}", "x" * self.must[job]
            lines.append(f"j{job},{duration},{self.due_text[job]},{self.weight[job]},{mark}")
        Path("list.csv").write_text("\n".join(lines) + "\n")

    def run(self, *arguments):
        return subprocess.run(["ontime", *arguments, *self.flags], capture_output=True, check=False)


def check_conflict(shop, required, process):
    assert process.returncode == 1, process
    named = {int(job) for job in re.findall(r"'j(\d)'", process.stderr.decode())}
    assert named <= required and shop.optimum(named) is None, named
    assert all(shop.optimum(named - {job}) is not None for job in named), named


def check_rows(shop, required, answer):
    per_amount = {"hours": 60, "minutes": 1}[answer["unit"]] if shop.objective == "time" else 1
    optimum, free, tardy = shop.optimum(required), list(shop.free), 0
    assert answer["status"] == "optimal" and answer["tardy"] * per_amount == optimum, optimum
    assert sorted(row["position"] for row in answer["jobs"]) == list(range(1, len(shop.length) + 1))
    for row in answer["jobs"]:
        job, start, end = row["position"] - 1, int(minute_of(row["start_at"])), minute_of(row["end_at"])
        assert start >= free[row["machine"] - 1] and shop.is_open(start), row
        assert end == shop.finish(start, shop.length[job]), row
        free[row["machine"] - 1] = end
        if row["on_time"]:
            assert end <= shop.due[job], row
            continue
        tardy += shop.cost[job]
        forced = shop.optimum(required | {job})
        cost = None if row["cost_on_time"] is None else row["cost_on_time"] * per_amount
        assert job not in required and not row["cost_is_bound"], row
        assert cost == (None if forced is None else forced - optimum), row
    assert tardy == optimum


def check_list(shop, plan_format):
    """Returns whether the list has a schedule."""
    shop.write()
    required = {job for job, must in enumerate(shop.must) if must}
    process = shop.run("solve", "list.csv", "--format=json", "--what-if", "--run-tardy", "--certificate=cert")
    if shop.optimum(required) is None:
        check_conflict(shop, required, process)
        return False
    assert process.returncode == 0, process
    check_rows(shop, required, json.loads(process.stdout, parse_float=Fraction))
    plan = shop.run("solve", "list.csv", f"--format={plan_format}", "--run-tardy", "--keep-columns")
    Path("plan").write_bytes(plan.stdout)
    for arguments in "check list.csv plan --optimal --run-tardy", "verify list.csv cert":
        process = shop.run(*arguments.split())
        assert process.returncode == 0 and b"optimal" in process.stdout, process
    return True


def main(count, seed):
    draw, solved = random.Random(seed), 0
    for _ in range(count):
        shop = Workshop(draw)
        try:
            solved += check_list(shop, draw.choice(["csv", "json", "xlsx"]))
        except AssertionError:
            print(shop.flags, Path("list.csv").read_text(), sep="\n")
            raise
    print(f"{solved} lists were solved, and {count - solved} had a conflict")


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]))
