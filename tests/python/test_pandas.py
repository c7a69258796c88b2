"""The installed package, with pandas. tests/once/python.bats runs these as a heavy test."""

import numpy as np
import pandas as pd
import pytest

import ontime
import test_ontime as general
from test_ontime import DUE, LENGTHS


@pytest.mark.parametrize("objective", general.OBJECTIVES)
@pytest.mark.parametrize("machines", [1, 2, 3])
def test_a_data_frame_of_the_rows_is_that_schedule(objective, machines):
    kind = {"machines": machines, "objective": objective}
    for lengths, due, weights in general.small_lists(seed=machines):
        result = ontime.solve(lengths, due, weights, **kind)
        verdict = ontime.check(lengths, due, pd.DataFrame(result.jobs), weights, **kind)
        assert (verdict.valid, verdict.on_time, verdict.tardy) == (True, result.on_time, result.tardy)


def test_the_keys_of_the_rows_become_columns():
    frame = pd.DataFrame(ontime.solve(LENGTHS, DUE, machines=2).jobs)
    assert list(frame) == ["job", "on_time", "machine", "start", "end"]


@pytest.mark.parametrize(
    "convert",
    [
        pd.Series,
        pd.Index,
        pd.Categorical,
        lambda v: pd.Series(v, index=[9, 3, 0, 1], dtype="Int64"),
        lambda v: pd.DataFrame(np.array([v, v]).T.copy())[1],
    ],
)
def test_any_column_of_integers_will_do(convert):
    rows = ontime.solve(convert(LENGTHS), convert(DUE)).jobs
    for row in rows:
        row.pop("label", None)
    assert rows == ontime.solve(LENGTHS, DUE).jobs


def test_a_column_of_int64_is_not_copied():
    general.test_an_int64_buffer_is_not_copied(pd.Series)


@pytest.mark.parametrize("values", [[1, pd.NA, 3], [1, pd.NaT, 3], pd.Series([1, None, 3], dtype="Int64")])
def test_a_missing_value_is_refused_with_its_job(values):
    general.test_a_bad_value_is_refused_with_its_job(values)


def orders():
    return pd.DataFrame(
        {
            "hours": [1.5, 2.25, 0.1],
            "due": pd.to_datetime(["2027-01-04 10:00", "2027-01-04 10:30", "2027-01-04 10:21"]),
            "must": ["x", None, ""],
        },
        index=["cut", "weld", "sand"],
    )


@pytest.mark.parametrize("zone", [None, "Europe/Berlin"])
def test_columns_of_durations_and_dates_give_a_result_in_their_kinds(zone):
    frame = orders()
    lengths = pd.to_timedelta(frame.hours, unit="h").dt.round("s")
    due, start = frame.due.dt.tz_localize(zone), pd.Timestamp("2027-01-04 08:00", tz=zone)
    result = ontime.solve(lengths, due, start=start)
    assert isinstance(result.tardy, pd.Timedelta) and result.tardy == pd.Timedelta(minutes=90)
    plan = pd.DataFrame(result.jobs).set_index("label")
    assert list(plan.index) == ["sand", "weld", "cut"] and list(plan.job) == [2, 1, 0]
    assert plan.end["weld"] == pd.Timestamp("2027-01-04 10:21", tz=zone) and plan.end.dtype == due.dtype
    assert ontime.check(lengths, due, plan, start=start).tardy == result.tardy


def test_decimal_hours_go_with_dates_if_they_have_a_unit():
    frame = orders()
    result = ontime.solve(frame.hours, frame.due, must=frame.must, start="2027-01-04 08:00", unit="hours")
    assert result.tardy == 2.25 and result.jobs[0]["end"] == pd.Timestamp("2027-01-04 09:30")
    with pytest.raises(ValueError, match="start="):
        ontime.solve(pd.to_timedelta(frame.hours, unit="h"), frame.due)
    with pytest.raises(ontime.ConflictError, match=": cut, weld$"):
        ontime.solve(frame.hours, frame.due, must=[True] * 3, start="2027-01-04 08:00", unit="hours")


def test_series_are_aligned_by_their_labels_or_refused():
    lengths = pd.Series({"short": 1, "long": 9})
    due = pd.Series({"long": 10, "short": 1})
    assert ontime.solve(lengths, due).tardy == 0
    assert ontime.solve(lengths, due.to_numpy()).tardy == 9
    for other in pd.Series([10, 1]), pd.Series([10, 1], index=["long", "long"]), due.iloc[:1]:
        with pytest.raises(ValueError, match="different or repeated labels"):
            ontime.solve(lengths, other)
    with pytest.raises(ValueError, match="another argument has no labels"):
        ontime.solve(lengths, due, [1, 2])
