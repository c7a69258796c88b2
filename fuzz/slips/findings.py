"""What a batch saw, and a way to run a program that may misbehave."""

import collections
import signal
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

# From the worst to the mildest. A slip is listed under the worst that it causes.
FAILURES = ["false-label", "false-status", "false-bound", "false-schedule"]
FLAWS = FAILURES + ["wrong-tested", "fault", "crash", "hang", "broken"]


class Findings:
    """How often each outcome was seen, and its first case. The text has a line for each."""

    def __init__(self, text: str = ""):
        self.counts: collections.Counter[str] = collections.Counter()
        self.first: dict[str, str] = {}
        for line in text.splitlines():
            outcome, count, case = line.split(" ", 2)
            self.add(outcome, case, int(count))

    def add(self, outcome: str, case: str, count: int = 1) -> None:
        self.counts[outcome] += count
        self.first.setdefault(outcome, case)

    def __str__(self) -> str:
        return "\n".join(f"{name} {self.counts[name]} {case}" for name, case in self.first.items())


class Ended(Exception):
    """The program gave no answer. The argument is the outcome."""


def run_limited(command: Sequence[str | Path], folder: Path, seconds: int) -> tuple[int, str]:
    """The exit code and the output of a program that gets so many seconds of processor time."""
    limits = [f"--cpu={seconds}:{seconds + 1}", f"--as={2**31}", f"--fsize={2**20}", "--core=0"]
    with tempfile.TemporaryFile() as output:
        try:
            code = subprocess.run(
                ["prlimit", *limits, *command],
                cwd=folder,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.DEVNULL,
                timeout=20 * seconds,
                check=False,
            ).returncode
        except subprocess.TimeoutExpired:
            raise Ended("hang") from None
        if code < 0:
            raise Ended("hang" if -code in (signal.SIGXCPU, signal.SIGXFSZ) else "crash")
        output.seek(0)
        return code, output.read().decode(errors="replace")
