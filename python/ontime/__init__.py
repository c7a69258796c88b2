"""Which jobs should run on time, so that the least work is late? A thin layer over libontime.

>>> result = solve(lengths=[2, 3], due=[2, 4])
>>> result.status, result.tardy
('optimal', 2)
"""

import ctypes
import math
from array import array
from collections.abc import Iterable, Mapping
from typing import Any, Literal

from ._interrupt import interruptibly
from ._readers.certificate import certificate_text, stated_problem
from ._readers.numbers import Column, Numbers, address_of, as_int64
from ._readers.problem import Arguments, Problem
from ._readers.schedule import schedule_of
from ._trusted import answer
from ._trusted import library as _library
from ._trusted.answer import ConflictError, Job, Objective, Result, Verdict, Verification

__all__ = [
    "ConflictError", "Job", "Result", "Verdict", "Verification", "check", "convolve", "solve", "verify",
]
__version__: str = _library.library.ontime_version().decode()


def _options(algorithm: str | None, time_limit: float | None, memory_limit: float | None) -> _library.Options:
    for name, limit in ("time_limit", time_limit), ("memory_limit", memory_limit):
        if limit is not None and not limit > 0:
            raise ValueError(f"{name} must be above 0, or None, not {limit!r}")
    if algorithm and "\0" in algorithm:
        raise ValueError("there is no algorithm of that name")
    memory_bytes = math.ceil(min(float(memory_limit or 0) * 2**20, 2**63))
    encoded = None if algorithm is None else algorithm.encode()
    return _library.Options(encoded, time_limit=float(time_limit or 0), memory_limit=memory_bytes)


def solve(
    lengths: Column,
    due: Column,
    weights: Numbers | None = None,
    *,
    machines: int = 1,
    objective: Objective = "time",
    must: Column | None = None,
    busy: Column | None = None,
    start: Any = None,
    unit: str | None = None,
    algorithm: str = "auto",
    verified: bool = False,
    certificate: bool = False,
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> Result:
    """Finds a schedule whose tardy jobs have the least total length, weight or number.

    Times are numbers or durations, and due dates may be dates if `start` says when work starts. `unit`
    is that of numbers beside those. `must` says for each job whether it must be on time; if those cannot
    all be, ConflictError is raised. `busy` has for each machine the time from which it is free.

    The weights count only if the objective is "weight". `verified` accepts only an answer that rests
    on proved code. At `time_limit` seconds or `memory_limit` MiB, the result has the status "limit",
    the best schedule found, and a bound. With `certificate=True` the result has a text for `verify`.
    """
    if certificate not in (True, False):
        raise TypeError("certificate is True or False: the result holds the text, which you can save")
    problem = Problem(Arguments(lengths, due, weights, machines, objective, must, busy, start, unit))
    options = _options(algorithm, time_limit, memory_limit)
    options.verified = bool(verified)
    return answer.solve(problem.question, options, interruptibly, certificate)


def check(
    lengths: Column,
    due: Column,
    jobs: Iterable[Mapping[str, Any]],
    weights: Numbers | None = None,
    *,
    machines: int = 1,
    objective: Objective = "time",
    must: Column | None = None,
    busy: Column | None = None,
    start: Any = None,
    unit: str | None = None,
) -> Verdict:
    """Runs the proved checker on a schedule: rows like those of Result.jobs, or a DataFrame of them.

    A row needs `job` and `start`, and `machine` unless that is 1. Their order is free. A job is tardy
    if it has no row, or one whose `on_time` is false.
    """
    problem = Problem(Arguments(lengths, due, weights, machines, objective, must, busy, start, unit))
    return answer.check(problem.question, schedule_of(jobs, problem))


def verify(
    certificate: str | bytes,
    lengths: Column | None = None,
    due: Column | None = None,
    weights: Numbers | None = None,
    *,
    machines: int | None = None,
    objective: Objective | None = None,
    must: Column | None = None,
    busy: Column | None = None,
    start: Any = None,
    unit: str | None = None,
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> Verification:
    """Has proved code check the text of a certificate, with no search.

    If jobs are given, it must be about them. The machines and the objective come from the certificate;
    if they are given too, they must agree. A limit raises TimeoutError or MemoryError.
    """
    text = certificate_text(certificate)
    about_jobs = lengths, due, weights, machines, objective, must, busy, start, unit
    question = None
    if lengths is not None and due is not None:
        stated_objective, stated_machines = stated_problem(text)
        machines = stated_machines if machines is None else machines
        chosen = objective or stated_objective
        arguments = Arguments(lengths, due, weights, machines, chosen, must, busy, start, unit)
        question = Problem(arguments).question
    elif any(given is not None for given in about_jobs):
        raise ValueError("to compare the certificate with a problem, give both lengths and due")
    return answer.verify(question, text, _options(None, time_limit, memory_limit), interruptibly)


def _convolution_error(vectors: Mapping[str, memoryview]) -> ValueError:
    for name, values in vectors.items():
        for i, value in enumerate(values):
            if abs(value) > _library.MAX_VALUE:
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
    vectors = {"a": as_int64(a, "a"), "b": as_int64(b, "b")}
    sizes = len(vectors["a"]), len(vectors["b"])
    if 0 in sizes:
        raise ValueError("a and b must each have an entry")
    out = memoryview(array("q", [0]) * (sum(sizes) - 1))
    if d is not None:
        vectors["d"] = as_int64(d, "d")
        if len(vectors["d"]) != len(out):
            raise ValueError(f"d must have {len(out)} entries, not {len(vectors['d'])}")
    options, stop = _options(algorithm, time_limit, memory_limit), ctypes.c_int()

    def call() -> int:
        operands = _library.Vectors(*sizes, *map(address_of, vectors.values()))
        return int(_library.library.ontime_convolve(operands, options, address_of(out), stop))

    status = interruptibly(call, options)
    if status == _library.STOPPED and stop.value == _library.TIME_LIMIT:
        raise TimeoutError("the time limit was reached before the convolution was complete")
    if status == _library.STOPPED:
        raise MemoryError("the memory limit was reached before the convolution was complete")
    if status != _library.OK:
        raise _convolution_error(vectors)
    return out.tolist()
