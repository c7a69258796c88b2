"""The caller's arguments, as a problem for the library."""

from array import array
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from typing import Any

from .._trusted import library as c
from .._trusted.answer import Question
from .._trusted.units import Scale, Units, number_like
from .labels import aligned
from .numbers import Column, address_of, column_of, whole
from .timeline import Timeline, number_sample, ticks_per_unit
from .values import exact_number, is_missing, refusal

TRUE_WORDS = {"yes", "y", "x", "1", "true"}
FALSE_WORDS = {"no", "n", "", "0", "false"}


@dataclass(frozen=True)
class Arguments:
    """Those that solve, check and verify have in common."""

    lengths: Column
    due: Column
    weights: Column | None
    machines: int
    objective: str
    must: Column | None
    busy: Column | None
    start: Any
    unit: str | None


def _truth(value: Any, name: str) -> bool:
    word = value.strip().lower() if isinstance(value, str) else None
    if is_missing(value) or word in FALSE_WORDS:
        return False
    if word in TRUE_WORDS or value in (True, False):
        return bool(value)
    raise refusal(name, value, "is neither true nor false")


def _scaled_weights(weights: Sequence[Any]) -> tuple[memoryview, Scale]:
    exact = [exact_number(value, f"job {j} in weights") for j, value in enumerate(weights)]
    per_unit = ticks_per_unit([abs(weight) for weight in exact], "weights")
    scale = Scale(Fraction(per_unit), partial(number_like, number_sample(weights)))
    return memoryview(array("q", (int(weight * per_unit) for weight in exact))), scale


def _machines_of(given: Arguments) -> int:
    machines = whole(given.machines, "machines")
    if not 1 <= machines < 2**31:
        raise ValueError(f"machines must be from 1 to 2**31 - 1, not {machines}")
    return machines


def _job_columns(given: Arguments) -> tuple[dict[str, Sequence[Any]], Any]:
    """The arguments that have a value for each job, and the jobs' labels."""
    optional = {"weights": given.weights, "must": given.must}
    present = {name: values for name, values in optional.items() if values is not None}
    in_order, labels = aligned({"lengths": given.lengths, "due": given.due} | present)
    columns = {name: column_of(values, name) for name, values in in_order.items()}
    count = len(columns["lengths"])
    for name, values in columns.items():
        if len(values) != count:
            raise ValueError(f"lengths has {count} entries, but {name} has {len(values)}")
    return columns, labels


class Problem:
    """Holds the arrays that its question points to."""

    def __init__(self, given: Arguments):
        if given.objective not in c.OBJECTIVES:
            raise ValueError(f"objective must be 'time', 'weight' or 'count', not {given.objective!r}")
        machines = _machines_of(given)
        columns, labels = _job_columns(given)
        busy = memoryview(array("q")) if given.busy is None else column_of(given.busy, "busy")
        if given.busy is not None and len(busy) != machines:
            raise ValueError(f"busy needs a value for each of {machines} machines, but has {len(busy)}")
        self._take_times(columns["lengths"], columns["due"], busy, given)
        weight_scale = self._take_weights(columns.get("weights"))
        marks = (_truth(value, f"job {j} in must") for j, value in enumerate(columns.get("must", ())))
        self.must = memoryview(bytes(marks))

        units = Units(labels=labels)
        if self.timeline:
            units = replace(units, amount=self.timeline.amount_scale(), time=self.timeline.time_scale())
        if given.objective != "time":
            units = replace(units, amount=weight_scale if given.objective == "weight" else int)
        problem = c.Problem(
            len(self.lengths), address_of(self.lengths), address_of(self.due),
            None if self.weights is None else address_of(self.weights),
            machines=machines, objective=c.OBJECTIVES.index(given.objective),
        )
        must = address_of(self.must) if self.must else None
        constraints = c.Constraints(must, len(self.busy), address_of(self.busy))
        self.question = Question(problem, constraints, units, owner=vars(self).copy())

    def _take_times(
        self, lengths: Sequence[Any], due: Sequence[Any], busy: Sequence[Any], given: Arguments
    ) -> None:
        self.timeline = None
        if (
            isinstance(lengths, memoryview) and isinstance(due, memoryview) and isinstance(busy, memoryview)
            and given.start is None and given.unit is None
        ):
            self.lengths, self.due, self.busy = lengths, due, busy
        else:
            self.timeline = Timeline(lengths, due, busy, given.start, given.unit)
            self.lengths, self.due, self.busy = self.timeline.lengths, self.timeline.due, self.timeline.busy

    def _take_weights(self, weights: Sequence[Any] | None) -> Any:
        """Returns what turns their ticks back."""
        if weights is None or isinstance(weights, memoryview):
            self.weights = weights
            return int
        self.weights, scale = _scaled_weights(weights)
        return scale

    def start_ticks(self, value: Any, name: str) -> int:
        return self.timeline.start_ticks(value, name) if self.timeline else whole(value, name)
