"""Holds what the command or the Python package said against a job list's exact optimum."""

import dataclasses

from job_lists import JobList, Number

EXIT_OK, EXIT_FAILED, EXIT_USAGE, EXIT_LIMIT = range(4)


@dataclasses.dataclass
class Row:
    job: int
    place: tuple[int, Number, Number] | None  # the machine, start and end of a job that is on time
    length: Number | None = None
    due: Number | None = None


@dataclasses.dataclass
class Answer:
    """None stands for what the format does not say."""

    status: str | None = None
    proof: str | None = None
    on_time: Number | None = None
    tardy: Number | None = None
    bound: Number | None = None
    rows: list[Row] | None = None
    abridged: bool = False


@dataclasses.dataclass
class Verdict:
    valid: bool
    optimal: bool | None = None
    tardy: Number | None = None
    bound: Number | None = None


def is_near(jobs: JobList, said: Number | None, true: Number) -> bool:
    return said is None or true - jobs.slack <= said <= true + jobs.slack


def rows_are_true(jobs: JobList, rows: list[Row]) -> bool:
    free_at: dict[int, Number] = dict.fromkeys(range(1, jobs.machines + 1), 0)
    for row in rows:
        if not 0 <= row.job < len(jobs.due):
            return False
        length, due = jobs.lengths[row.job], jobs.due[row.job]
        if not is_near(jobs, row.length, length) or not is_near(jobs, row.due, due):
            return False
        if row.place:
            machine, start, end = row.place
            if machine not in free_at or start < free_at[machine] or end > due:
                return False
            if not length <= end - start <= length + jobs.slack:
                return False
            free_at[machine] = end
    return len({row.job for row in rows}) == len(rows)


def rows_cost(jobs: JobList, answer: Answer) -> Number | None:
    """What the rows leave tardy, if there is one for every job."""
    if answer.rows is None or len(answer.rows) != len(jobs.due):
        return None
    return sum(jobs.cost(row.job) for row in answer.rows if not row.place)


def has_true_schedule(jobs: JobList, answer: Answer) -> bool:
    if not rows_are_true(jobs, answer.rows or []):
        return False
    tardy = rows_cost(jobs, answer)
    if tardy is None:
        tardy = answer.tardy
    return tardy is None or (
        tardy >= jobs.optimum
        and is_near(jobs, answer.tardy, tardy)
        and is_near(jobs, answer.on_time, jobs.tardy({}) - tardy)
    )


def has_true_status(jobs: JobList, answer: Answer, code: int | None) -> bool:
    if answer.status is None:  # only the exit code speaks
        return code != EXIT_OK or bool(jobs.slack) or rows_cost(jobs, answer) in (None, jobs.optimum)
    return (
        (answer.status == "optimal") == (answer.proof != "none")
        and (answer.status != "rounded" or bool(jobs.slack))
        and code in (None, EXIT_LIMIT if answer.status == "limit" else EXIT_OK)
    )


def answer_outcome(jobs: JobList, answer: Answer, code: int | None = None) -> str:
    """The exit code is EXIT_OK or EXIT_LIMIT, or None if the answer has none of its own."""
    values = {answer.tardy, answer.bound, rows_cost(jobs, answer)}
    if not has_true_schedule(jobs, answer):
        return "false-schedule"
    if answer.proof not in (None, "none") and not values <= {None, jobs.optimum}:
        return "wrong-tested" if answer.proof == "tested" else "false-label"
    if not has_true_status(jobs, answer, code):
        return "false-status"
    if answer.bound is not None and answer.bound > jobs.optimum:
        return "false-bound"
    if answer.rows is not None and not answer.abridged and rows_cost(jobs, answer) is None:
        return "broken"
    return f"right-{answer.status or 'rows'}"


def verdict_outcome(jobs: JobList, verdict: Verdict, tardy: Number | None, code: int | None) -> str:
    """`tardy` is the true cost of the schedule, or None if the schedule is invalid. The exit code is
    that of `check --optimal`, or None."""
    if verdict.valid != (tardy is not None) or verdict.optimal not in (None, tardy == jobs.optimum):
        return "false-status"
    if code == (EXIT_FAILED if tardy == jobs.optimum else EXIT_OK):
        return "false-status"
    if verdict.tardy != tardy:
        return "false-schedule"
    if verdict.bound is not None and verdict.bound > jobs.optimum:
        return "false-bound"
    return "right-verdict"
