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
    general.test_any_sequence_of_integers_will_do(convert)


def test_a_column_of_int64_is_not_copied():
    general.test_an_int64_buffer_is_not_copied(pd.Series)


@pytest.mark.parametrize("values", [[1, pd.NA, 3], [1, pd.NaT, 3], pd.Series([1, None, 3], dtype="Int64")])
def test_a_missing_value_is_refused_with_its_job(values):
    general.test_a_bad_value_is_refused_with_its_job(values)


def test_a_column_of_dates_is_refused():
    with pytest.raises(ValueError, match="dates or durations"):
        ontime.solve(LENGTHS, pd.Series(pd.to_datetime(["2027-01-04"] * 4)))
