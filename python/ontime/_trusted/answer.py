"""Trusted: calls the library, and builds a Result, a Verdict or a Verification from what it said."""

import ctypes
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any, Literal, TypedDict, cast

from . import library as c
from .library import library

Objective = Literal["time", "weight", "count"]
Proof = Literal["certificate", "verified", "tested", "none"]
# Makes a call that takes these options, on a thread of its choice. What it returns is not relied on.
Runner = Callable[[Callable[[], int], c.Options], int]


class Job(TypedDict):
    """`job` is an index into the lengths, from 0. A tardy job has no machine, start or end."""

    job: int
    on_time: bool
    machine: int | None
    start: int | None
    end: int | None


def _length_on_time(problem: c.Problem, result: c.Result) -> int | None:
    if c.OBJECTIVES[problem.objective] == "time":
        return int(result.on_time)
    by_time = c.Problem(problem.count, problem.length, problem.due, machines=problem.machines)
    checked = c.Result()
    status = library.ontime_check(by_time, result.schedule, checked)
    return checked.on_time if status == c.OK else None


class Solved:
    """A schedule that stays in the library's arrays until its rows are wanted.

    By then the caller may have changed the lengths. If the machines' last jobs end at times that add up
    to the length of all the jobs on time, then no machine is idle, and every other job ends where the
    next one starts. Only otherwise are the lengths copied.
    """

    def __init__(self, problem: c.Problem, result: c.OwnedResult):
        self.result, self.count = result, problem.count
        lengths = ctypes.cast(problem.length, ctypes.POINTER(ctypes.c_int64))
        self.last_ends = {}
        schedule, k = result.schedule, 0
        while k < schedule.count:
            k = bisect_right(schedule.machine, schedule.machine[k], k, schedule.count)
            self.last_ends[k - 1] = schedule.start[k - 1] + lengths[schedule.job[k - 1]]
        self.lengths = None
        if sum(self.last_ends.values()) != _length_on_time(problem, result):
            self.lengths = (ctypes.c_int64 * problem.count)()
            ctypes.memmove(self.lengths, lengths, ctypes.sizeof(self.lengths))

    def rows(self) -> list[Job]:
        schedule = self.result.schedule
        jobs, machines, starts = (
            column[: schedule.count] for column in (schedule.job, schedule.machine, schedule.start)
        )
        if self.lengths is None:
            ends = starts[1:] + [0]
            for k, end in self.last_ends.items():
                ends[k] = end
        else:
            ends = [start + self.lengths[job] for job, start in zip(jobs, starts)]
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


@dataclass(frozen=True)
class Result:
    """What `ontime solve` answers. The amounts are in the objective's measure."""

    __module__ = "ontime"
    status: Literal["optimal", "limit"]
    objective: Objective
    machines: int
    algorithm: str
    proof: Proof
    on_time: int
    tardy: int
    tardy_bound: int
    _solved: Solved = field(repr=False, compare=False)
    certificate: str | None = field(default=None, repr=False, compare=False)

    @cached_property
    def jobs(self) -> list[Job]:
        """Those on time, by machine and in running order, and then the tardy ones."""
        return self._solved.rows()

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"jobs": self.jobs, "_solved": None}


@dataclass(frozen=True)
class Verdict:
    """True for a valid schedule, which has amounts. Any other has an error."""

    __module__ = "ontime"
    valid: bool
    on_time: int | None
    tardy: int | None
    error: str | None

    def __bool__(self) -> bool:
        return self.valid


@dataclass(frozen=True)
class Verification:
    """True for a certificate that holds, which has its claims and a label. Any other has an error."""

    __module__ = "ontime"
    valid: bool
    objective: Objective
    machines: int
    tardy: int | None = None
    tardy_bound: int | None = None
    proof: Proof | None = None
    evidence: str | None = None
    error: str | None = None

    def __bool__(self) -> bool:
        return self.valid


def _cause(result: c.Result) -> str:
    job = f"job {result.error_job}: " if result.error_job >= 0 else ""
    return f"{job}{result.error.decode()}"


def _error(status: int, cause: str) -> Exception:
    if status == c.FAULT:
        return RuntimeError(f"a bug in ontime, so the answer is withheld: {cause}")
    return MemoryError(cause) if status == c.STOPPED else ValueError(cause)


def _status_of(call: Callable[[], int], options: c.Options, run: Runner) -> int:
    statuses: list[int] = []

    def recording_call() -> int:
        statuses.append(call())
        return statuses[0]

    run(recording_call, options)
    return statuses[0]


def solve(problem: c.Problem, options: c.Options, run: Runner, certified: bool) -> Result:
    result = c.OwnedResult()
    certificates: list[str] = []

    def call() -> int:
        if not certified:
            return int(library.ontime_solve(problem, options, result))
        text = ctypes.c_void_p()
        status: int = library.ontime_solve_certified(problem, options, result, text)
        if text:
            certificates.append(ctypes.string_at(text).decode())
        library.free(text)
        return status

    status = _status_of(call, options, run)
    if status != c.OK:
        raise _error(status, _cause(result))
    return Result(
        status="limit" if result.proof == c.PROOF_NONE else "optimal",
        objective=cast(Objective, c.OBJECTIVES[problem.objective]),
        machines=problem.machines,
        algorithm=result.algorithm.decode(),
        proof=library.ontime_proof_name(result.proof).decode(),
        on_time=result.on_time,
        tardy=result.tardy,
        tardy_bound=result.tardy_bound,
        _solved=Solved(problem, result),
        certificate=certificates[0] if certified else None,
    )


def check(problem: c.Problem, schedule: c.Schedule) -> Verdict:
    result = c.Result()
    status = library.ontime_check(problem, schedule, result)
    if status == c.INVALID:
        return Verdict(valid=False, on_time=None, tardy=None, error=_cause(result))
    if status != c.OK:
        raise _error(status, _cause(result))
    return Verdict(valid=True, on_time=result.on_time, tardy=result.tardy, error=None)


def verify(problem: c.Problem | None, certificate: bytes, options: c.Options, run: Runner) -> Verification:
    found = c.Verification()
    status = _status_of(partial(library.ontime_verify, problem, certificate, options, found), options, run)
    objective = cast(Objective, c.OBJECTIVES[found.objective])
    if status == c.INVALID:
        return Verification(False, objective, found.machines, error=found.error.decode())
    if status == c.STOPPED and found.stop == c.TIME_LIMIT:
        raise TimeoutError(found.error.decode())
    if status != c.OK:
        raise _error(status, found.error.decode())
    proof = library.ontime_proof_name(found.proof).decode()
    return Verification(
        True, objective, found.machines, found.tardy, found.tardy_bound, proof, found.evidence.decode()
    )
