"""The caller's rows of jobs, as a schedule that the library can check."""

from collections.abc import Iterable, Mapping
from ctypes import c_int32, c_int64
from typing import Any

from .._trusted.library import Schedule
from .numbers import whole
from .problem import Problem


def entry_of(row: Mapping[str, Any], name: str, problem: Problem) -> tuple[int, int, int, int]:
    """Machine, start, length and job, so that entries sort into the order that the checker wants.

    A job or a machine past 32 bits becomes -1, which does not exist either.
    """
    if "job" not in row or "start" not in row:
        raise ValueError(f"{name} needs the keys 'job' and 'start'")
    job = whole(row["job"], f"the job in {name}")
    machine = whole(row.get("machine", 1), f"the machine of job {job}")
    start = problem.start_ticks(row["start"], f"the start of job {job}")
    lengths = problem.lengths
    exists = 0 <= job < len(lengths)
    return (machine if 0 < machine < 2**31 else -1, start, lengths[job] if exists else 0,
            job if exists else -1)


def schedule_of(jobs: Any, problem: Problem) -> Schedule:
    """From rows, or from a DataFrame of them."""
    rows: Iterable[Mapping[str, Any]] = jobs.to_dict("records") if hasattr(jobs, "to_dict") else jobs
    entries = sorted(
        entry_of(row, f"row {k}", problem) for k, row in enumerate(rows) if row.get("on_time", True)
    )
    count = len(entries)
    return Schedule(
        count,
        (c_int32 * count)(*(job for _, _, _, job in entries)),
        (c_int32 * count)(*(machine for machine, _, _, _ in entries)),
        (c_int64 * count)(*(start for _, start, _, _ in entries)),
    )
