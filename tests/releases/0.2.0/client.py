"""Calls every function of the Python package of release 0.2.0, the first release that has one."""

import pickle

import ontime

# Only one of the first two jobs fits on a machine, and the third fits after either.
LENGTHS = [3, 4, 2]
DUE = [4, 5, 7]
WEIGHTS = [9, 1, 1]


def raises(error, function, *arguments, **keywords):
    try:
        function(*arguments, **keywords)
    except error:
        return True
    return False


def solve_and_check(objective, machines, tardy):
    problem = {"machines": machines, "objective": objective}
    result = ontime.solve(
        LENGTHS, DUE, WEIGHTS, algorithm="auto", verified=True, time_limit=60, memory_limit=512, **problem
    )
    assert isinstance(result, ontime.Result)
    assert result.status == "optimal" and result.proof in ("certificate", "verified")
    assert (result.objective, result.machines) == (objective, machines)
    assert result.tardy == result.tardy_bound == tardy and result.algorithm
    assert pickle.loads(pickle.dumps(result)).jobs == result.jobs
    verdict = ontime.check(LENGTHS, DUE, result.jobs, WEIGHTS, **problem)
    assert verdict and verdict == ontime.Verdict(True, result.on_time, tardy, None)


def read_rows():
    rows = ontime.solve(lengths=LENGTHS, due=DUE).jobs
    keys = "job", "on_time", "machine", "start", "end"
    assert [[row[key] for key in keys] for row in rows] == [
        [1, True, 1, 0, 4],
        [2, True, 1, 4, 6],
        [0, False, None, None, None],
    ]


def reject_a_late_job():
    verdict = ontime.check(lengths=LENGTHS, due=DUE, jobs=[{"job": 0, "start": 2}])
    assert not verdict and not verdict.valid and verdict.error
    assert verdict.on_time is None and verdict.tardy is None


def convolve():
    assert ontime.convolve([1, 5], [2, 3]) == [1, 2, 3]
    for algorithm in "auto", "grid", "quadratic":
        options = {"algorithm": algorithm, "time_limit": 60, "memory_limit": 512}
        assert ontime.convolve(a=[1, 5], b=[2, 3], d=[0, 1, 1], **options) == [1, 3, 4]


def reach_limits():
    # The lengths are even and the due date is odd, so no schedule meets a simple bound.
    lengths = [2 * 3**j % 2**40 for j in range(30, 130)]
    due = [sum(lengths) // 2 | 1] * len(lengths)
    result = ontime.solve(lengths, due, algorithm="exhaustive", time_limit=0.01)
    assert (result.status, result.proof) == ("limit", "none")
    assert result.tardy_bound < result.tardy
    vector = range(10**5)
    assert raises(TimeoutError, ontime.convolve, vector, vector, algorithm="quadratic", time_limit=1e-6)
    assert raises(MemoryError, ontime.convolve, vector, vector, algorithm="grid", memory_limit=0.001)


def refuse():
    assert raises(TypeError, ontime.solve, "342", DUE)
    assert raises(ValueError, ontime.solve, [3, -4, 2], DUE)
    assert raises(ValueError, ontime.solve, [3, None, 2], DUE)
    assert raises(ValueError, ontime.solve, [3, 4], DUE)
    assert raises(ValueError, ontime.solve, LENGTHS, DUE, algorithm="moore-hodgson")
    assert raises(ValueError, ontime.solve, LENGTHS, DUE, objective="lateness")
    assert raises(ValueError, ontime.solve, LENGTHS, DUE, machines=0)
    assert raises(ValueError, ontime.solve, LENGTHS, DUE, time_limit=0)
    assert raises(ValueError, ontime.check, LENGTHS, DUE, [{"job": 0}])
    assert raises(ValueError, ontime.convolve, [], [1])


solve_and_check("time", machines=1, tardy=3)
solve_and_check("time", machines=2, tardy=0)
solve_and_check("weight", machines=1, tardy=1)
solve_and_check("count", machines=1, tardy=1)
read_rows()
reject_a_late_job()
convolve()
reach_limits()
refuse()
