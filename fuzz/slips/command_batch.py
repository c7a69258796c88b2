"""The command's batch: `solve` in every format, on one file and on several, and `check`."""

import random
from collections.abc import Callable
from functools import partial
from pathlib import Path

import printed
from claims import EXIT_FAILED, EXIT_LIMIT, EXIT_OK, EXIT_USAGE, answer_outcome, verdict_outcome
from findings import FLAWS, Ended, Findings, run_limited
from job_lists import OBJECTIVES, JobList, Number, Plan, long_fraction_list, small_lists
from job_lists import whole_list, wide_lists

# A sound command gives each of these outcomes, so that the batch is known to reach them.
EXPECTED = ["right-optimal", "right-limit", "right-rounded", "right-rows", "right-verdict"]
TOO_LITTLE_MEMORY = ["--algorithm=bitset", "--memory-limit=1"]
NO_ANSWER = {EXIT_FAILED: "fault", EXIT_USAGE: "refused"}


def decimal(value: Number) -> str:
    whole, rest = divmod(int(value * 10**22), 10**22)
    return f"{whole}.{rest:022}" if rest else str(whole)


def problem_flags(jobs: JobList) -> list[str]:
    return [f"--machines={jobs.machines}", f"--objective={jobs.objective}"]


def one_answer(jobs: JobList, form: str, code: int, text: str) -> str:
    return NO_ANSWER.get(code) or answer_outcome(jobs, printed.READERS[form](text), code)


def several_answers(lists: dict[str, JobList], form: str, code: int, text: str) -> str:
    if code in NO_ANSWER:
        return NO_ANSWER[code]
    answers = printed.read_summaries(form, text)
    outcomes = [answer_outcome(lists[file], answer) for file, answer in answers]
    if len(answers) != len(lists):
        outcomes.append("broken")
    elif code != (EXIT_LIMIT if any(answer.status == "limit" for _, answer in answers) else EXIT_OK):
        outcomes.append("false-status")
    return next((flaw for flaw in FLAWS if flaw in outcomes), "right-summaries")


def one_verdict(jobs: JobList, tardy: Number | None, form: str, code: int, text: str) -> str:
    if code in NO_ANSWER and not text:
        return NO_ANSWER[code]
    return verdict_outcome(jobs, printed.read_verdict(form, text), tardy, code)


class CommandBatch:
    """Writes its files into the folder once. Each case is some arguments, and a function that takes
    the exit code and the output, and returns the outcome."""

    def __init__(self, folder: Path, seed: int):
        self.folder = folder
        self.files = 0
        self.cases: list[tuple[list[str], Callable[[int, str], str]]] = []
        rng = random.Random(seed)
        small, wide = small_lists(rng), wide_lists(rng)
        rounded = [long_fraction_list(rng, objective) for objective in OBJECTIVES]
        for jobs in small + rounded + [whole_list(rng, 130, 6, 1, "time")]:
            self.add_solve(jobs, [])
        for jobs in wide[:2] + rounded[:1]:
            self.add_solve(jobs, TOO_LITTLE_MEMORY)
        self.add_solve(wide[0], ["--algorithm=bitset", "--time-limit=0.000001"])
        self.add_several([small[0], wide[0], wide[1]], [])
        self.add_several([small[0], wide[0], small[0]], TOO_LITTLE_MEMORY)
        for jobs in small[0], small[3]:
            first, *others = jobs.best_plan
            late = {first: (1, jobs.due[first])}
            worse = {job: jobs.best_plan[job] for job in others}
            self.add_check(jobs, jobs.best_plan, jobs.optimum)
            self.add_check(jobs, worse, jobs.tardy(worse))
            self.add_check(jobs, late, None)

    def write(self, lines: list[str]) -> str:
        self.files += 1
        name = f"{self.files}.csv"
        (self.folder / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
        return name

    def write_list(self, jobs: JobList, named: bool = True) -> str:
        rows = [",".join(map(decimal, job)) for job in zip(jobs.lengths, jobs.due, jobs.weights)]
        if named:
            return self.write(["job,p,d,w", *(f"j{k},{row}" for k, row in enumerate(rows, 1))])
        return self.write(["p,d,w", *rows])

    def add_solve(self, jobs: JobList, flags: list[str]) -> None:
        """CSV has no label, so its exit code is held to a proved answer."""
        file = self.write_list(jobs, named=jobs.objective != "count")
        for form in printed.READERS:
            arguments = ["solve", file, f"--format={form}", *problem_flags(jobs), *flags]
            if form == "csv":
                arguments.append("--verified")
            self.cases.append((arguments, partial(one_answer, jobs, form)))

    def add_several(self, lists: list[JobList], flags: list[str]) -> None:
        files = {self.write_list(jobs): jobs for jobs in lists}
        for form in "json", "csv", "table":
            arguments = ["solve", *files, f"--format={form}", *flags]
            self.cases.append((arguments, partial(several_answers, files, form)))

    def add_check(self, jobs: JobList, plan: Plan, tardy: Number | None) -> None:
        rows = [f"j{job + 1},{machine},{start}" for job, (machine, start) in plan.items()]
        files = self.write_list(jobs), self.write(["id,machine,start", *rows])
        for form in "json", "table":
            arguments = ["check", *files, f"--format={form}", "--optimal", "--verified"]
            self.cases.append((arguments + problem_flags(jobs), partial(one_verdict, jobs, tardy, form)))

    def run(self, command: Path) -> Findings:
        findings = Findings()
        for arguments, outcome_of in self.cases:
            try:
                outcome = outcome_of(*run_limited([command, *arguments], self.folder, seconds=1))
            except Ended as ended:
                outcome = str(ended)
            except printed.MALFORMED:
                outcome = "broken"
            findings.add(outcome, " ".join(["ontime", *arguments]))
            if outcome == "hang":
                break
        return findings
