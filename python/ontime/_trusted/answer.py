"""Trusted: calls the library, and builds a Result, a Verdict or a Verification from what it said."""

import ctypes
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal, TypedDict, cast

from . import library as c
from .library import library
from .units import Units

Objective = Literal["time", "weight", "count"]
Proof = Literal["certificate", "verified", "tested", "none"]
# Makes a call that takes these options, on a thread of its choice. What it returns is not relied on.
Runner = Callable[[Callable[[], int], c.Options], int]


# An int for whole numbers, and otherwise of the kind that the caller gave: a float, a duration, a date.
Value = int | Any


@dataclass(frozen=True)
class Question:
    problem: c.Problem
    constraints: c.Constraints
    units: Units
    owner: object  # of the arrays that the problem and the constraints point to


class _Label(TypedDict, total=False):
    label: Any


class Job(_Label):
    """`job` is an index into the lengths, from 0, and `label` its label if they came from a Series.

    A tardy job has no machine, start or end.
    """

    job: int
    on_time: bool
    machine: int | None
    start: Value | None
    end: Value | None


class ConflictError(ValueError):
    """Jobs that must be on time cannot all be. `jobs` has the indexes of some that conflict."""

    __module__ = "ontime"

    def __init__(self, message: str, jobs: list[int] | None = None):
        super().__init__(message)
        self.jobs = jobs or []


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

    def __init__(self, problem: c.Problem, units: Units, result: c.OwnedResult):
        self.result, self.units, self.count = result, units, problem.count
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
        time = self.units.time
        rows: list[Job] = [
            {"job": job, "on_time": True, "machine": machine, "start": time(start), "end": time(end)}
            for job, machine, start, end in zip(jobs, machines, starts, ends)
        ]
        on_time = set(jobs)
        rows += (
            {"job": job, "on_time": False, "machine": None, "start": None, "end": None}
            for job in range(self.count)
            if job not in on_time
        )
        if self.units.labels is not None:
            labels = list(self.units.labels)
            for row in rows:
                row["label"] = labels[row["job"]]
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
    on_time: Value
    tardy: Value
    tardy_bound: Value
    # Those on time, by machine and in running order, and then the tardy ones.
    jobs: list[Job] = field(repr=False, compare=False)
    certificate: str | None = field(default=None, repr=False, compare=False)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"jobs": self.jobs}


def _get_jobs(result: Result) -> Any:
    held = vars(result)["jobs"]
    if isinstance(held, Solved):
        vars(result)["jobs"] = held.rows()
    return vars(result)["jobs"]


def _set_jobs(result: Result, jobs: Any) -> None:
    vars(result)["jobs"] = jobs


# The field holds a Solved until it is first read, since the rows may take longer than the solve.
setattr(Result, "jobs", property(_get_jobs, _set_jobs))


@dataclass(frozen=True)
class Verdict:
    """True for a valid schedule, which has amounts. Any other has an error."""

    __module__ = "ontime"
    valid: bool
    on_time: Value | None
    tardy: Value | None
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
    tardy: Value | None = None
    tardy_bound: Value | None = None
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


def _conflict(question: Question, options: c.Options, run: Runner) -> ConflictError:
    in_conflict, stop = (ctypes.c_bool * question.problem.count)(), ctypes.c_int()
    options.algorithm = None

    def call() -> int:
        arguments = question.problem, question.constraints, options, in_conflict, stop
        return int(library.ontime_find_conflict(*arguments))

    if _status_of(call, options, run) != c.INVALID:
        return ConflictError("the jobs that must be on time cannot all be")
    jobs = [job for job, conflicts in enumerate(in_conflict) if conflicts]
    labels = question.units.labels
    names = ", ".join(str(job if labels is None else labels[job]) for job in jobs)
    doubt = "" if stop.value == c.FINISHED else "; a limit was reached, so fewer may conflict too"
    return ConflictError(f"these jobs must be on time, but cannot all be: {names}{doubt}", jobs)


def solve(question: Question, options: c.Options, run: Runner, certified: bool) -> Result:
    problem, amount = question.problem, question.units.amount
    result = c.OwnedResult()
    certificates: list[str] = []

    def call() -> int:
        text = ctypes.c_void_p()
        arguments = question.problem, question.constraints, options, result, text if certified else None
        status: int = library.ontime_solve_constrained(*arguments)
        if text:
            certificates.append(ctypes.string_at(text).decode())
        library.free(text)
        return status

    status = _status_of(call, options, run)
    if status == c.INVALID:
        raise _conflict(question, options, run)
    if status == c.STOPPED and result.stop == c.TIME_LIMIT:
        raise TimeoutError(_cause(result))
    if status != c.OK:
        raise _error(status, _cause(result))
    return Result(
        status="limit" if result.proof == c.PROOF_NONE else "optimal",
        objective=cast(Objective, c.OBJECTIVES[problem.objective]),
        machines=problem.machines,
        algorithm=result.algorithm.decode(),
        proof=library.ontime_proof_name(result.proof).decode(),
        on_time=amount(result.on_time),
        tardy=amount(result.tardy),
        tardy_bound=amount(result.tardy_bound),
        jobs=cast(list[Job], Solved(problem, question.units, result)),
        certificate=certificates[0] if certified else None,
    )


def check(question: Question, schedule: c.Schedule) -> Verdict:
    result, amount = c.Result(), question.units.amount
    status = library.ontime_check_constrained(question.problem, question.constraints, schedule, result)
    if status == c.INVALID:
        return Verdict(valid=False, on_time=None, tardy=None, error=_cause(result))
    if status != c.OK:
        raise _error(status, _cause(result))
    return Verdict(valid=True, on_time=amount(result.on_time), tardy=amount(result.tardy), error=None)


def verify(question: Question | None, certificate: bytes, options: c.Options, run: Runner) -> Verification:
    found = c.Verification()

    def call() -> int:
        about = (question.problem, question.constraints) if question else (None, None)
        return int(library.ontime_verify_constrained(*about, certificate, options, found))

    status = _status_of(call, options, run)
    objective = cast(Objective, c.OBJECTIVES[found.objective])
    if status == c.INVALID:
        return Verification(False, objective, found.machines, error=found.error.decode())
    if status == c.STOPPED and found.stop == c.TIME_LIMIT:
        raise TimeoutError(found.error.decode())
    if status != c.OK:
        raise _error(status, found.error.decode())
    amount = (question.units if question else Units()).amount
    return Verification(
        valid=True,
        objective=objective,
        machines=found.machines,
        tardy=amount(found.tardy),
        tardy_bound=amount(found.tardy_bound),
        proof=library.ontime_proof_name(found.proof).decode(),
        evidence=found.evidence.decode(),
    )
