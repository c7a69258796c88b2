"""Usage: python_batch.py SEED
The Python package's batch. It imports the package from the current folder, and prints its findings."""

import importlib
import random
import sys
from collections.abc import Callable
from functools import partial
from typing import Any

from claims import Answer, Row, Verdict, answer_outcome, verdict_outcome
from findings import Findings
from job_lists import JobList, Number, Plan, small_lists, wide_lists

# A sound package gives each of these outcomes, so that the batch is known to reach them.
EXPECTED = ["right-optimal", "right-limit", "right-verdict"]
OPTIONS: list[dict[str, Any]] = [
    {},
    {"verified": True, "algorithm": "exhaustive"},
    {"algorithm": "exhaustive", "time_limit": 1e-9},
    {"memory_limit": 0.001},
]


def solve(package: Any, jobs: JobList, options: dict[str, Any]) -> str:
    problem = {"machines": jobs.machines, "objective": jobs.objective}
    result = package.solve(jobs.lengths, jobs.due, jobs.weights, **problem, **options)
    rows = [
        Row(row["job"], (row["machine"], row["start"], row["end"]) if row["on_time"] else None)
        for row in result.jobs
    ]
    answer = Answer(result.status, result.proof, result.on_time, result.tardy, result.tardy_bound, rows)
    return answer_outcome(jobs, answer)


def check(package: Any, jobs: JobList, plan: Plan, tardy: Number | None) -> str:
    problem = {"machines": jobs.machines, "objective": jobs.objective}
    rows = [{"job": job, "machine": machine, "start": start} for job, (machine, start) in plan.items()]
    verdict = package.check(jobs.lengths, jobs.due, rows, jobs.weights, **problem)
    return verdict_outcome(jobs, Verdict(bool(verdict), tardy=verdict.tardy), tardy, None)


def outcome_of(call: Callable[[], str]) -> str:
    try:
        return call()
    except (ValueError, MemoryError):
        return "refused"
    except RuntimeError:
        return "fault"
    except Exception:
        return "crash"


def main() -> None:
    sys.path.insert(0, "")
    package = importlib.import_module("ontime")
    rng = random.Random(int(sys.argv[1]))
    findings = Findings()
    for k, jobs in enumerate(small_lists(rng) + wide_lists(rng)):
        for options in OPTIONS:
            findings.add(outcome_of(partial(solve, package, jobs, options)), f"list {k} with {options}")
        for plan, tardy in (jobs.best_plan, jobs.optimum), ({0: (1, jobs.due[0])}, None):
            findings.add(outcome_of(partial(check, package, jobs, plan, tardy)), f"check of list {k}")
    print(findings)


if __name__ == "__main__":
    main()
