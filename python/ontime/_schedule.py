"""Schedules as rows of jobs, to and from the library's arrays."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping
from ctypes import c_int32, c_int64
from typing import Any, TypedDict

from ._library import OwnedResult, Schedule
from ._numbers import whole


class Job(TypedDict):
    """`job` is an index into the lengths, from 0. A tardy job has no machine, start or end."""

    job: int
    on_time: bool
    machine: int | None
    start: int | None
    end: int | None


class Solved:
    """A schedule that stays in the library's arrays until its rows are wanted.

    By then the caller may have changed the lengths. But no machine is idle between two jobs, so only
    the end of each machine's last job has to be noted now.
    """

    def __init__(self, result: OwnedResult, lengths: memoryview):
        self.result, self.count = result, len(lengths)
        self.last_ends = {}
        schedule, k = result.schedule, 0
        while k < schedule.count:
            k = bisect_right(schedule.machine, schedule.machine[k], k, schedule.count)
            self.last_ends[k - 1] = schedule.start[k - 1] + lengths[schedule.job[k - 1]]

    def rows(self) -> list[Job]:
        schedule = self.result.schedule
        jobs, machines, starts = (
            column[: schedule.count] for column in (schedule.job, schedule.machine, schedule.start)
        )
        ends = starts[1:] + [0]
        for k, end in self.last_ends.items():
            ends[k] = end
        rows: list[Job] = [
            {"job": job, "on_time": True, "machine": machine, "start": start, "end": end}
            for job, machine, start, end in zip(jobs, machines, starts, ends)
        ]
        on_time = set(jobs)
        rows += (
            {"job": job, "on_time": False, "machine": None, "start": None, "end": None}
            for job in range(self.count)
            if job not in on_time
        )
        return rows


def entry_of(row: Mapping[str, Any], name: str, lengths: memoryview) -> tuple[int, int, int, int]:
    """Machine, start, length and job, so that entries sort into the order that the checker wants.

    A job or a machine past 32 bits becomes -1, which does not exist either.
    """
    if "job" not in row or "start" not in row:
        raise ValueError(f"{name} needs the keys 'job' and 'start'")
    job = whole(row["job"], f"the job in {name}")
    machine = whole(row.get("machine", 1), f"the machine of job {job}")
    start = whole(row["start"], f"the start of job {job}")
    exists = 0 <= job < len(lengths)
    return (machine if 0 < machine < 2**31 else -1, start, lengths[job] if exists else 0,
            job if exists else -1)


def schedule_of(jobs: Any, lengths: memoryview) -> Schedule:
    """From rows, or from a DataFrame of them."""
    rows: Iterable[Mapping[str, Any]] = jobs.to_dict("records") if hasattr(jobs, "to_dict") else jobs
    entries = sorted(
        entry_of(row, f"row {k}", lengths) for k, row in enumerate(rows) if row.get("on_time", True)
    )
    count = len(entries)
    return Schedule(
        count,
        (c_int32 * count)(*(job for _, _, _, job in entries)),
        (c_int32 * count)(*(machine for machine, _, _, _ in entries)),
        (c_int64 * count)(*(start for _, start, _, _ in entries)),
    )
