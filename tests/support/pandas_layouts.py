"""Writes random job lists through pandas and openpyxl, in every format and layout, and solves each.

Every file must get the optimum that trying all sets of jobs gives, or a refusal.
"""

import datetime
import itertools
import json
import random
import subprocess
from collections import Counter

import openpyxl
import pandas

START = datetime.datetime(2027, 1, 4, 8)
FLAGS = ["--start", "2027-01-04 08:00"]


def least_tardy_weight(jobs):
    best = 0
    by_due_date = sorted(jobs, key=lambda job: job[1])
    for size in range(len(jobs) + 1):
        for chosen in itertools.combinations(by_due_date, size):
            ends = itertools.accumulate(job[0] for job in chosen)
            if all(end <= job[1] for end, job in zip(ends, chosen)):
                best = max(best, sum(job[2] for job in chosen))
    return sum(job[2] for job in jobs) - best


def frames(jobs):
    """Each way to type the columns, with the flags that its user would give. Times are in minutes."""
    lengths, dues, weights = (list(column) for column in zip(*jobs))
    durations = pandas.to_timedelta(lengths, unit="min")
    offsets = pandas.to_timedelta(dues, unit="min")
    for kind, length, due, flags in [
        ("integers", lengths, dues, []),
        ("hours", [p / 60 for p in lengths], [d / 60 for d in dues], []),
        ("durations", durations, offsets, []),
        ("dates", lengths, START + offsets, [*FLAGS, "--unit", "minutes"]),
        ("durations and dates", durations, START + offsets, FLAGS),
    ]:
        names = [f"job {j}" for j in range(len(jobs))]
        yield kind, pandas.DataFrame({"job": names, "duration": length, "due": due, "weight": weights}), flags


def write_with_openpyxl(frame, path, iso_dates, margin):
    book = openpyxl.Workbook(iso_dates=iso_dates)
    for row, values in enumerate([frame.columns, *frame.itertuples(index=False)], 1 + margin):
        for column, value in enumerate(values, 1 + margin):
            if isinstance(value, pandas.Timestamp):
                value = value.to_pydatetime()
            elif isinstance(value, pandas.Timedelta):
                value = value.to_pytimedelta()
            book.active.cell(row, column, value)
    book.save(path)


def files(frame):
    """Writes each file in turn, and gives its format and its path."""
    for table in frame, frame.set_index("job"), frame[frame.columns[::-1]], frame.set_index("job").T:
        for index in {True, "job" not in table.columns}:
            for separator, decimal in (",", "."), (";", ","), ("\t", "."):
                table.to_csv("list.csv", index=index, sep=separator, decimal=decimal)
                yield "csv", "list.csv"
            for margin in 0, 2:
                table.to_excel("list.xlsx", index=index, startrow=margin, startcol=margin)
                yield "xlsx", "list.xlsx"
    for table in frame, frame.set_index("job"), frame[frame.columns[::-1]]:
        for dates in "iso", "epoch":
            for orient in "records", "split", "index", "columns", "values", "table":
                if (orient, dates) != ("table", "epoch"):
                    table.to_json("list.json", orient=orient, date_format=dates)
                    yield orient, "list.json"
            table.to_json("list.json", orient="records", date_format=dates, lines=True)
            yield "lines", "list.json"
    for iso_dates, margin in itertools.product((False, True), (0, 2)):
        write_with_openpyxl(frame, "list.xlsx", iso_dates, margin)
        yield "openpyxl", "list.xlsx"


solved, refused = Counter(), Counter()
for seed in range(2):
    draw = random.Random(seed)
    jobs = [(15 * draw.randint(1, 40), 15 * draw.randint(-4, 120), draw.randint(1, 99)) for _ in range(9)]
    expected = least_tardy_weight(jobs)
    assert 0 < expected < sum(job[2] for job in jobs)
    for kind, frame, flags in frames(jobs):
        for form, path in files(frame):
            command = ["ontime", "solve", path, "--objective", "weight", "--format", "json", *flags]
            run = subprocess.run(command, capture_output=True, text=True)
            if run.returncode == 2:
                refused[kind, form] += 1
                continue
            assert run.returncode == 0, (seed, kind, form, run.stderr)
            assert json.loads(run.stdout)["tardy"] == expected, (seed, kind, form, run.stdout, run.stderr)
            solved[kind, form] += 1

# Arrays of values have no header. Every other format must be read, if its cells are plain numbers.
wrongly_refused = [key for key in refused if key[0] in ("integers", "hours") and key[1] != "values"]
print(f"{solved.total()} solved; refused: {dict(refused)}")
assert ("durations", "table") in solved
assert not wrongly_refused, wrongly_refused
assert {kind for kind, _ in solved} == {kind for kind, _, _ in frames(jobs)}
