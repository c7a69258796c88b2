"""Uses what release 0.4.0 added to the Python package."""

import dataclasses
from datetime import datetime

import ontime

problem = {
    "lengths": [1.5, 2.25],
    "due": [datetime(2027, 1, 4, 11)] * 2,
    "start": datetime(2027, 1, 4, 8),
    "unit": "hours",
    "busy": [0.5],
}
result = ontime.solve(**problem, must=[True, False], certificate=True)
assert result.tardy == 2.25 and dataclasses.asdict(result)["jobs"][0]["end"] == datetime(2027, 1, 4, 10)
assert ontime.check(**problem, jobs=result.jobs, must=[True, False]).tardy == 2.25
found = ontime.verify(result.certificate, **problem, must=[True, False])
assert isinstance(found, ontime.Verification) and found.valid and found.tardy_bound == 2.25

conflict = None
try:
    ontime.solve(**problem, must=[True, True])
except ontime.ConflictError as error:
    conflict = error.jobs
assert conflict == [0, 1]
