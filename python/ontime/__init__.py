"""Which jobs should run on time, so that the least work is late? A thin layer over libontime.

>>> result = solve(lengths=[2, 3], due=[2, 4])
>>> result.status, result.tardy
('optimal', 2)
"""

import ctypes
import math
from array import array
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, SupportsFloat

from . import _library as c
from ._library import library
from ._numbers import address_of, as_int64, whole
from ._schedule import Job, Solved, schedule_of

__all__ = ["Job", "Result", "Verdict", "check", "convolve", "solve"]
__version__: str = library.ontime_version().decode()

Numbers = Iterable[SupportsFloat]
Objective = Literal["time", "weight", "count"]


@dataclass(frozen=True)
class Result:
    """What `ontime solve` answers. The amounts are in the objective's measure."""

    status: Literal["optimal", "limit"]
    objective: Objective
    machines: int
    algorithm: str
    proof: Literal["certificate", "verified", "tested", "none"]
    on_time: int
    tardy: int
    tardy_bound: int
    _solved: Solved = field(repr=False, compare=False)

    @cached_property
    def jobs(self) -> list[Job]:
        """Those on time, by machine and in running order, and then the tardy ones."""
        return self._solved.rows()

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"jobs": self.jobs, "_solved": None}


@dataclass(frozen=True)
class Verdict:
    """True for a valid schedule, which has amounts. Any other has an error."""

    valid: bool
    on_time: int | None
    tardy: int | None
    error: str | None

    def __bool__(self) -> bool:
        return self.valid


class _Problem(c.Problem):
    """Holds the arrays that it points to."""

    def __init__(
        self, lengths: Numbers, due: Numbers, weights: Numbers | None, machines: int, objective: str
    ):
        if objective not in c.OBJECTIVES:
            raise ValueError(f"objective must be 'time', 'weight' or 'count', not {objective!r}")
        machines = whole(machines, "machines")
        if not 1 <= machines < 2**31:
            raise ValueError(f"machines must be from 1 to 2**31 - 1, not {machines}")
        self.arrays = {"lengths": as_int64(lengths, "lengths"), "due": as_int64(due, "due")}
        if weights is not None:
            self.arrays["weights"] = as_int64(weights, "weights")
        count = len(self.arrays["lengths"])
        for name, values in self.arrays.items():
            if len(values) != count:
                raise ValueError(f"lengths has {count} entries, but {name} has {len(values)}")
        addresses = map(address_of, self.arrays.values())
        super().__init__(count, *addresses, machines=machines, objective=c.OBJECTIVES.index(objective))


def _options(algorithm: str, time_limit: float | None, memory_limit: float | None) -> c.Options:
    for name, limit in ("time_limit", time_limit), ("memory_limit", memory_limit):
        if limit is not None and not limit > 0:
            raise ValueError(f"{name} must be above 0, or None, not {limit!r}")
    if "\0" in algorithm:
        raise ValueError("there is no algorithm of that name")
    memory_bytes = math.ceil(min(float(memory_limit or 0) * 2**20, 2**63))
    return c.Options(algorithm.encode(), time_limit=float(time_limit or 0), memory_limit=memory_bytes)


def _cause(result: c.Result) -> str:
    job = f"job {result.error_job}: " if result.error_job >= 0 else ""
    return f"{job}{result.error.decode()}"


def _error(status: int, cause: str) -> Exception:
    if status == c.FAULT:
        return RuntimeError(f"a bug in ontime, so the answer is withheld: {cause}")
    return MemoryError(cause) if status == c.STOPPED else ValueError(cause)


def solve(
    lengths: Numbers,
    due: Numbers,
    weights: Numbers | None = None,
    *,
    machines: int = 1,
    objective: Objective = "time",
    algorithm: str = "auto",
    verified: bool = False,
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> Result:
    """Finds a schedule whose tardy jobs have the least total length, weight or number.

    The weights count only if the objective is "weight". `verified` accepts only an answer that rests
    on proved code. At `time_limit` seconds or `memory_limit` MiB, the result has the status "limit",
    the best schedule found, and a bound.
    """
    problem = _Problem(lengths, due, weights, machines, objective)
    options = _options(algorithm, time_limit, memory_limit)
    options.verified = bool(verified)
    result = c.OwnedResult()
    status = c.interruptibly(lambda: int(library.ontime_solve(problem, options, result)), options)
    if status != c.OK:
        raise _error(status, _cause(result))
    return Result(
        status="optimal" if result.stop == c.FINISHED else "limit",
        objective=objective,
        machines=problem.machines,
        algorithm=result.algorithm.decode(),
        proof=library.ontime_proof_name(result.proof).decode(),
        on_time=result.on_time,
        tardy=result.tardy,
        tardy_bound=result.tardy_bound,
        _solved=Solved(result, problem.arrays["lengths"]),
    )


def check(
    lengths: Numbers,
    due: Numbers,
    jobs: Iterable[Mapping[str, Any]],
    weights: Numbers | None = None,
    *,
    machines: int = 1,
    objective: Objective = "time",
) -> Verdict:
    """Runs the proved checker on a schedule: rows like those of Result.jobs, or a DataFrame of them.

    A row needs `job` and `start`, and `machine` unless that is 1. Their order is free. A job is tardy
    if it has no row, or one whose `on_time` is false.
    """
    problem = _Problem(lengths, due, weights, machines, objective)
    result = c.Result()
    status = library.ontime_check(problem, schedule_of(jobs, problem.arrays["lengths"]), result)
    if status == c.INVALID:
        return Verdict(False, None, None, _cause(result))
    if status != c.OK:
        raise _error(status, _cause(result))
    return Verdict(True, result.on_time, result.tardy, None)


def _convolution_error(vectors: Mapping[str, memoryview]) -> ValueError:
    for name, values in vectors.items():
        for i, value in enumerate(values):
            if abs(value) > c.MAX_VALUE:
                return ValueError(f"entry {i} in {name}: {value} is not from -2**61 to 2**61")
    return ValueError("a or b has over 10**8 entries, or the algorithm is not auto, grid or quadratic")


def convolve(
    a: Numbers,
    b: Numbers,
    d: Numbers | None = None,
    *,
    algorithm: Literal["auto", "grid", "quadratic"] = "auto",
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> list[int]:
    """Max-min skewed convolution: c[k] is the greatest min(a[i], b[j] + d[k]) with i + j = k.

    Without d, it is all zeros. A limit raises TimeoutError or MemoryError.
    """
    vectors = {"a": as_int64(a, "a", "entry"), "b": as_int64(b, "b", "entry")}
    sizes = len(vectors["a"]), len(vectors["b"])
    if 0 in sizes:
        raise ValueError("a and b must each have an entry")
    out = memoryview(array("q", [0]) * (sum(sizes) - 1))
    if d is not None:
        vectors["d"] = as_int64(d, "d", "entry")
        if len(vectors["d"]) != len(out):
            raise ValueError(f"d must have {len(out)} entries, not {len(vectors['d'])}")
    options, stop = _options(algorithm, time_limit, memory_limit), ctypes.c_int()

    def call() -> int:
        operands = c.Vectors(*sizes, *map(address_of, vectors.values()))
        return int(library.ontime_convolve(operands, options, address_of(out), stop))

    status = c.interruptibly(call, options)
    if status == c.STOPPED and stop.value == c.TIME_LIMIT:
        raise TimeoutError("the time limit was reached before the convolution was complete")
    if status == c.STOPPED:
        raise MemoryError("the memory limit was reached before the convolution was complete")
    if status != c.OK:
        raise _convolution_error(vectors)
    return out.tolist()
