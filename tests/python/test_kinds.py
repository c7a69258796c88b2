"""Decimals, durations, dates and constraints. tests/once/python.bats runs these."""

import dataclasses
import itertools
import json
import pickle
import random
from datetime import date, datetime, timedelta
from decimal import Decimal
from fractions import Fraction
from zoneinfo import ZoneInfo

import numpy as np
import pytest

import ontime

HOUR = timedelta(hours=1)
MONDAY = datetime(2027, 1, 4, 8)


@pytest.mark.parametrize("kind", [float, Decimal, Fraction, np.float32])
def test_decimals_count_as_they_print(kind):
    # As binary floats, 0.1 + 0.2 is above 0.3.
    lengths, due = [kind("0.1"), kind("0.2"), kind("0.25")], [kind("0.3")] * 3
    if kind is np.float32:
        lengths, due, kind = np.array(lengths), np.array(due), float
    result = ontime.solve(lengths, due)
    assert (result.on_time, result.tardy) == (kind("0.3"), kind("0.25")) and type(result.tardy) is kind
    assert result.jobs[1]["end"] == kind("0.3")
    assert ontime.check(lengths, due, result.jobs).tardy == result.tardy
    text = ontime.solve(lengths, due, certificate=True).certificate
    assert ontime.verify(text, lengths, due).tardy == result.tardy


def test_weights_have_a_scale_of_their_own():
    result = ontime.solve([2, 2], [3.999, 3], [0.75, 0.5], objective="weight")
    assert (result.tardy, result.jobs[0]["end"]) == (0.5, 2)


@pytest.mark.parametrize("hour", [HOUR, np.timedelta64(1, "h")])
def test_durations_give_durations(hour):
    result = ontime.solve([2 * hour, 3 * hour], [2 * hour, 4 * hour])
    assert result.tardy == 2 * hour and type(result.tardy) is type(hour)
    assert result.jobs[0]["end"] == 3 * hour


@pytest.mark.parametrize("day", [date(2027, 1, 4), np.datetime64("2027-01-04")])
def test_a_date_with_no_time_is_due_at_its_end(day):
    assert ontime.solve([16 * HOUR], [day], start=MONDAY).jobs[0]["end"] == datetime(2027, 1, 5)
    assert not ontime.solve([16 * HOUR + timedelta(microseconds=1)], [day], start=MONDAY).jobs[0]["on_time"]


def test_time_is_counted_across_the_change_to_summer_time():
    start = datetime(2027, 3, 28, tzinfo=ZoneInfo("Europe/Berlin"))
    result = ontime.solve([4 * HOUR, 3 * HOUR], [start.replace(hour=4)] * 2, start=start)
    assert result.tardy == 4 * HOUR and result.jobs[0]["end"].hour == 4


def test_a_machine_is_busy_until_a_date_or_for_a_duration():
    for busy in [MONDAY + HOUR, None], [HOUR, 0], [MONDAY + HOUR, MONDAY - HOUR]:
        result = ontime.solve([2 * HOUR] * 2, [MONDAY + 3 * HOUR] * 2, machines=2, busy=busy, start=MONDAY)
        assert [row["start"] for row in result.jobs] == [MONDAY + HOUR, MONDAY]


def least_cost(lengths, due, weights, must, busy):
    """Tries every assignment. None if no schedule meets the constraints."""
    order, costs = sorted(range(len(due)), key=due.__getitem__), []
    for assignment in itertools.product(range(len(busy) + 1), repeat=len(order)):
        loads, tardy = [None, *busy], []
        for j, machine in zip(order, assignment):
            if machine and loads[machine] + lengths[j] <= due[j]:
                loads[machine] += lengths[j]
            else:
                tardy.append(j)
        if not any(must[j] for j in tardy):
            costs.append(sum(weights[j] for j in tardy))
    return min(costs, default=None)


@pytest.mark.parametrize("machines", [1, 2, 3])
def test_constraints_give_the_optimum_or_a_smallest_conflict(machines):
    draw, conflicts = random.Random(machines).randint, 0
    for count in [0, 1, 2, 3, 4, 5] * 10:
        lengths, due, weights = ([draw(0, most) for _ in range(count)] for most in (6, 12, 9))
        must, busy = [draw(0, 2) == 0 for _ in lengths], [draw(0, 4) for _ in range(machines)]
        kind = {"machines": machines, "objective": "weight", "must": must, "busy": busy}
        try:
            result = ontime.solve(lengths, due, weights, certificate=True, **kind)
        except ontime.ConflictError as error:
            conflicts += 1
            for left_out in None, *error.jobs:
                kept = [j in error.jobs and j != left_out for j in range(count)]
                assert (least_cost(lengths, due, weights, kept, busy) is None) == (left_out is None)
            continue
        assert result.tardy == least_cost(lengths, due, weights, must, busy)
        assert ontime.check(lengths, due, result.jobs, weights, **kind).tardy == result.tardy
        assert ontime.verify(result.certificate, lengths, due, weights, **kind).tardy == result.tardy
    assert conflicts > 3


def test_check_and_verify_hold_a_schedule_to_the_constraints():
    rows = [{"job": 0, "start": 0}]
    assert "must be on time" in ontime.check([2, 2], [9, 9], rows, must=[False, True]).error
    assert "still busy" in ontime.check([2, 2], [9, 9], rows, busy=[1]).error
    text = ontime.solve([2, 3], [3, 3], must=[True, False], certificate=True).certificate
    assert "other constraints" in ontime.verify(text, [2, 3], [3, 3]).error


@pytest.mark.parametrize(
    "change, cause",
    [
        ({"lengths": [1000.0, 0.1 + 0.2]}, "round them"),
        ({"lengths": [HOUR, HOUR]}, "job 0 in due: .* needs a unit"),
        ({"lengths": [HOUR, HOUR], "due": [MONDAY] * 2}, "start="),
        ({"start": MONDAY}, "needs a unit"),
        ({"start": "Monday"}, "start: 'Monday' is not a date"),
        ({"due": [MONDAY.astimezone()] * 2, "start": MONDAY, "unit": "hours"}, "time zone"),
        ({"unit": "hours"}, "there are none"),
        ({"lengths": [HOUR] * 2, "due": [HOUR] * 2, "unit": "hours"}, "leave it out"),
        ({"unit": "shifts"}, "unit must be"),
        ({"must": [True]}, "must has 1"),
        ({"must": [True, "maybe"]}, "job 1 in must"),
        ({"busy": [1, 2]}, "each of 1 machines"),
        ({"busy": [-1]}, "become free"),
    ],
)
def test_values_that_do_not_go_together_are_refused(change, cause):
    with pytest.raises(ValueError, match=cause):
        ontime.solve(**{"lengths": [1, 2], "due": [3, 4]} | change)


def test_a_result_becomes_a_dict_with_its_jobs():
    result = ontime.solve([2, 3], [2, 4])
    fields = json.loads(json.dumps(dataclasses.asdict(result)))
    assert fields["tardy"] == 2 and [row["job"] for row in fields["jobs"]] == [1, 0]
    assert dataclasses.replace(result, algorithm="mine").jobs == result.jobs
    assert pickle.loads(pickle.dumps(ontime.solve([1.5], [2]))).jobs[0]["end"] == 1.5
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.jobs = []
