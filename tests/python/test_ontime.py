"""The installed package. tests/once/python.bats runs these."""

import ctypes
import gc
import itertools
import json
import os
import pickle
import random
import signal
import subprocess
import threading
import tracemalloc
from array import array
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import ontime
from ontime import _library

OBJECTIVES = "time", "weight", "count"
LENGTHS, DUE = [4, 4, 2, 3], [4, 5, 5, 5]  # the last two fill one machine, so 8 is tardy
# No load is 3 modulo 4, so no schedule meets the bound, and trying all would take years.
ENDLESS = {"lengths": [1] + [4 * j for j in range(1, 90)], "due": [8003] * 90, "algorithm": "exhaustive"}


def least_cost(lengths, due, costs, machines):
    """Tries every assignment, running each machine's jobs in due-date order."""
    order, best = sorted(range(len(due)), key=due.__getitem__), sum(costs)
    for assignment in itertools.product(range(machines + 1), repeat=len(order)):
        loads, cost = [0] * (machines + 1), 0
        for j, machine in zip(order, assignment):
            loads[machine] += lengths[j]
            cost += costs[j] if machine == 0 or loads[machine] > due[j] else 0
        best = min(best, cost)
    return best


def small_lists(seed):
    """Yields lengths, due dates and weights."""
    draw = random.Random(seed).randint
    for count in [0, 1, 2, 3, 4, 5] * 4:
        yield [[draw(least, 9) for _ in range(count)] for least in (0, -1, 0)]


@pytest.mark.parametrize("objective", OBJECTIVES)
@pytest.mark.parametrize("machines", [1, 2, 3])
def test_the_answer_is_optimal_and_its_rows_are_that_schedule(objective, machines):
    for lengths, due, weights in small_lists(seed=machines):
        count = len(lengths)
        costs = {"time": lengths, "weight": weights, "count": [1] * count}[objective]
        kind = {"machines": machines, "objective": objective}
        result = ontime.solve(lengths, due, weights, verified=True, **kind)
        assert result.tardy == result.tardy_bound == least_cost(lengths, due, costs, machines)
        assert result.status == "optimal" and result.proof in ("verified", "certificate")
        assert sorted(row["job"] for row in result.jobs) == list(range(count))
        assert sum(costs[row["job"]] for row in result.jobs if row["on_time"]) == result.on_time
        for row in result.jobs:
            assert row["end"] == (row["start"] + lengths[row["job"]] if row["on_time"] else None)
        verdict = ontime.check(lengths, due, result.jobs[::-1], weights, **kind)
        assert (verdict.valid, verdict.on_time, verdict.tardy) == (True, result.on_time, result.tardy)


def test_the_fields_are_those_of_the_command():
    text = "p,d\n" + "".join(f"{p},{d}\n" for p, d in zip(LENGTHS, DUE))
    command = [os.environ["ONTIME"], "solve", "-", "--machines=2", "--format=json"]
    answer = json.loads(subprocess.check_output(command, input=text.encode()))
    result = ontime.solve(LENGTHS, DUE, machines=2)
    for theirs, ours in zip(answer.pop("jobs"), result.jobs, strict=True):
        assert int(theirs.pop("id")) == ours["job"] + 1 and theirs.items() <= ours.items()
    assert answer == {name: getattr(result, name) for name in answer}


def test_the_structs_are_laid_out_as_in_the_header():
    source = "#include <ontime.h>\n"
    for name in "Problem", "Constraints", "Options", "Schedule", "Result", "Vectors":
        struct, c_name = getattr(_library, name), f"ontime_{name.lower()}"
        source += f'_Static_assert(sizeof({c_name}) == {ctypes.sizeof(struct)}, "");\n'
        for field, _ in struct._fields_:
            offset = getattr(struct, field).offset
            source += f'_Static_assert(offsetof({c_name}, {field}) == {offset}, "");\n'
    compiler = ["cc", "-fsyntax-only", "-I", os.environ["ROOT"] + "/src", "-xc", "-"]
    subprocess.run(compiler, input=source.encode(), check=True)


def read_only(values):
    values = np.array(values)
    values.flags.writeable = False
    return values


@pytest.mark.parametrize(
    "convert",
    [
        tuple, iter, bytes, np.array, read_only, np.ma.array,
        lambda v: array("q", v),
        lambda v: (ctypes.c_int64 * 4)(*v),
        lambda v: [Fraction(v[0]), Decimal(v[1]), float(v[2]), np.uint8(v[3])],
        lambda v: np.array(v[::-1])[::-1],
        lambda v: np.frombuffer(b"x" + np.array(v).tobytes(), np.int64, offset=1),
        *(lambda v, dtype=dtype: np.array(v, dtype) for dtype in ("i4", "u8", ">i8", "f2", "f8", "O")),
    ],
)
def test_any_sequence_of_integers_will_do(convert):
    assert ontime.solve(convert(LENGTHS), convert(DUE)).jobs == ontime.solve(LENGTHS, DUE).jobs
    assert ontime.solve(convert(LENGTHS), convert(DUE)).tardy == 8


@pytest.mark.parametrize("convert", [np.array, read_only, lambda v: array("q", v)])
def test_an_int64_buffer_is_not_copied(convert):
    ones = convert([1] * 200_000)
    tracemalloc.start()
    assert ontime.solve(ones, ones, ones, objective="weight").on_time == 1
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < len(ones)


@pytest.mark.parametrize(
    "values",
    [
        *([1, bad, 3] for bad in (None, "2", 2**63, -(2**63) - 1, 1e19, 2j, [2])),
        *([1, bad, 3] for bad in (Decimal("NaN"), Decimal("1e999999"), np.inf)),
        pytest.param([1, 10**5000, 3], id="huge"),
        np.array([1, np.nan, 3]),
        np.array([1, 2**63, 3], "u8"),
        np.ma.array([1, 2, 3], mask=[0, 1, 0]),
    ],
)
def test_a_bad_value_is_refused_with_its_job(values):
    for name in "lengths", "due", "weights":
        with pytest.raises(ValueError, match=f"^job 1 in {name}: "):
            ontime.solve(**{"lengths": [1, 2, 3], "due": [1, 2, 3], name: values})


def test_the_extremes_of_64_bits_keep_every_digit():
    result = ontime.solve([2**61 + 1, 2**61 - 1], [2**63 - 1, -(2**63)])
    assert (result.tardy, result.jobs[0]["end"]) == (2**61 - 1, 2**61 + 1)


@pytest.mark.parametrize(
    "change, cause",
    [
        ({"lengths": [1, 1, -1, 1]}, "job 2: a length is negative"),
        ({"lengths": [2**62, 1, 0, 0]}, "job 1: the lengths add up"),
        ({"due": [1]}, "lengths has 4 entries, but due has 1"),
        ({"due": np.ones((4, 1), int)}, "one dimension"),
        ({"due": np.array(["2027-01-04"] * 4, "datetime64[D]")}, "needs a unit"),
        ({"objective": "weight"}, "no weights"),
        ({"objective": "speed"}, "objective must be"),
        ({"machines": 0}, "machines must be"),
        ({"machines": 2**32 + 1}, "machines must be"),
        ({"machines": 1.5}, "not a whole number"),
        ({"algorithm": "auto\0"}, "no algorithm"),
        ({"algorithm": "guess"}, "no algorithm"),
        ({"algorithm": "bitset", "machines": 2}, "one machine only"),
        ({"time_limit": 0}, "time_limit must be"),
        ({"memory_limit": float("nan")}, "memory_limit must be"),
    ],
)
def test_a_bad_problem_is_refused_with_its_cause(change, cause):
    with pytest.raises(ValueError, match=cause):
        ontime.solve(**{"lengths": LENGTHS, "due": DUE} | change)


@pytest.mark.parametrize("values", ["1234", {1, 2, 3, 4}, dict(enumerate(DUE)), 5])
def test_what_is_no_sequence_is_refused(values):
    with pytest.raises(TypeError):
        ontime.solve(LENGTHS, values)


def test_limits_give_a_schedule_and_a_bound():
    timed = ontime.solve(**ENDLESS, time_limit=0.01)
    assert (timed.status, timed.proof) == ("limit", "none")
    assert timed.tardy_bound <= sum(ENDLESS["lengths"]) - 8001 <= timed.tardy
    assert ontime.check(ENDLESS["lengths"], ENDLESS["due"], timed.jobs).tardy == timed.tardy
    wide = [10**6 + 1, 10**6 + 3, 10**6 + 9], [2_500_000] * 3  # a table of 10 MB
    assert ontime.solve(*wide, algorithm="bitset", memory_limit=2).status == "limit"
    assert ontime.solve(*wide, algorithm="bitset", memory_limit=64).status == "optimal"


def test_other_threads_run_during_a_solve_and_ctrl_c_stops_it():
    before = threading.active_count()
    timer = threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT))
    timer.start()
    with pytest.raises(KeyboardInterrupt):
        ontime.solve(**ENDLESS)
    timer.join()
    assert threading.active_count() == before


def test_threads_solve_side_by_side():
    with ThreadPoolExecutor(4) as pool:
        results = pool.map(lambda m: ontime.solve(LENGTHS, DUE, machines=m), [1, 2, 3, 4])
    assert [result.tardy for result in results] == [8, 4, 0, 0]


def test_a_result_outlives_its_input_and_can_be_pickled():
    lengths = np.array(LENGTHS)
    result = ontime.solve(lengths, DUE, machines=2)
    lengths[:] = 99
    gc.collect()
    copy = pickle.loads(pickle.dumps(result))
    assert copy == result and copy.jobs == ontime.solve(LENGTHS, DUE, machines=2).jobs


@pytest.mark.parametrize(
    "second, cause",
    [
        ({"job": 3, "start": 1}, "job 3: a job starts before the one before it has ended"),
        ({"job": 3, "start": 3}, "job 3: a job ends after its due date"),
        ({"job": 2, "start": 2}, "job 2: a job is scheduled twice"),
        ({"job": 2**32 + 3, "start": 2}, "does not exist"),
        ({"job": 3, "start": 2, "machine": 2**32 + 1}, "machine that does not exist"),
    ],
)
def test_check_names_the_flaw(second, cause):
    verdict = ontime.check(LENGTHS, DUE, [{"job": 2, "start": 0}, second])
    assert not verdict and cause in verdict.error and verdict.tardy is None


def test_check_refuses_a_row_that_it_cannot_read():
    with pytest.raises(ValueError, match="the start of job 2: 0.5 is not a whole number"):
        ontime.check(LENGTHS, DUE, [{"job": 2, "start": 0.5}])
    with pytest.raises(ValueError, match="row 0 needs"):
        ontime.check(LENGTHS, DUE, [{"job": 2}])


@pytest.mark.parametrize("algorithm", ["auto", "grid", "quadratic"])
def test_convolve_follows_the_definition(algorithm):
    a, b, d = (random.Random(size).sample(range(-50, 50), size) for size in (7, 12, 18))
    for skew, given in (d, np.array(d)), ([0] * 18, None):
        expected = [
            max(min(a[i], b[k - i] + skew[k]) for i in range(7) if 0 <= k - i < 12) for k in range(18)
        ]
        assert ontime.convolve(a, b, given, algorithm=algorithm) == expected


def test_convolve_names_what_stops_it():
    for arguments, cause in [
        (([], [1]), "each have an entry"),
        (([1], [1], [0, 0]), "d must have 1 entries"),
        (([1], [1, 2**61 + 1]), "entry 1 in b"),
        (([0.5], [1]), "entry 0 in a"),
    ]:
        with pytest.raises(ValueError, match=cause):
            ontime.convolve(*arguments)
    with pytest.raises(ValueError, match="algorithm"):
        ontime.convolve([1], [1], algorithm="guess")
    long = np.arange(300_000)
    with pytest.raises(TimeoutError):
        ontime.convolve(long, long, algorithm="quadratic", time_limit=1e-3)
    with pytest.raises(MemoryError):
        ontime.convolve(long, long, memory_limit=1)


def test_the_status_follows_the_label_and_the_ends_allow_for_idle_time(monkeypatch):
    real_solve = _library.library.ontime_solve_constrained

    def solve_with_slips(problem, constraints, options, result, text):
        status = real_solve(problem, constraints, options, result, text)
        result.proof = _library.PROOF_NONE
        result.schedule.start[1] = 7
        return status

    monkeypatch.setattr(_library.library, "ontime_solve_constrained", solve_with_slips)
    result = ontime.solve([2, 3], [2, 10])
    assert result.status == "limit"
    assert [(row["start"], row["end"]) for row in result.jobs] == [(0, 2), (7, 10)]


def test_a_certificate_verifies_for_its_own_problem_only():
    lengths, due, weights = [4, 4, 2, 3], [4, 5, 5, 5], [1, 7, 2, 3]
    assert ontime.solve(lengths, due).certificate is None
    text = ontime.solve(lengths, due, weights, objective="weight", machines=2, certificate=True).certificate
    for found in ontime.verify(text), ontime.verify(text.encode(), lengths, due, weights):
        assert found and found.proof in ("certificate", "verified")
        assert (found.objective, found.machines, found.tardy, found.tardy_bound) == ("weight", 2, 1, 1)
    assert "machines 2" in ontime.verify(text, lengths, due, weights, machines=3).error
    assert "objective weight" in ontime.verify(text, lengths, due, objective="time").error
    assert not ontime.verify(text, lengths, due, [1, 7, 2, 4])
    assert "costs 1" in ontime.verify(text.replace("tardy 1", "tardy 0")).error
    for arguments, cause in [(("",), "empty"), (("p,d",), "line 1"), ((text + "\0",), "null"),
                             ((text, lengths), "both lengths and due")]:
        with pytest.raises(ValueError, match=cause):
            ontime.verify(*arguments)
    with pytest.raises(TypeError, match="True or False"):
        ontime.solve(lengths, due, certificate="answer.cert")


def test_a_limit_stops_the_verifier():
    lengths = [10**15 + 7**k % 10**14 for k in range(70)]
    text = ontime.solve(lengths, [sum(lengths) // 2] * 70, time_limit=1e-3, certificate=True).certificate
    order = " ".join(map(str, range(1, 71)))
    claims = text[:text.index("evidence")]
    with pytest.raises(TimeoutError):
        ontime.verify(f"{claims} evidence exhaustive order 70 {order} end", time_limit=0.01)
    with pytest.raises(MemoryError):
        ontime.verify(f"{claims} evidence bitset order 70 {order} end")
