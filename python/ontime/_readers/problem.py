"""The caller's arguments, as a problem for the library."""

from .._trusted import library as c
from .numbers import Numbers, address_of, as_int64, whole


class Problem(c.Problem):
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
