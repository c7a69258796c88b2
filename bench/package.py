"""The Python package against the C call that it makes."""

import shutil
from collections.abc import Iterator

from timing import BUILD, SCRATCH, Case, Row, generate, run_once


def python() -> Iterator[Row]:
    path = generate("uniform --jobs 1000000 --pmax 1000")
    shutil.copytree("python/ontime", SCRATCH / "ontime", dirs_exist_ok=True)
    shutil.copy(BUILD / "python/libontime.so", SCRATCH / "ontime")
    run = run_once(["env", f"PYTHONPATH={SCRATCH}", "/usr/bin/python3", "bench/python_call.py", path])
    ours, theirs = map(float, run.output.split())
    measured = f"{ours / theirs:.2f}× the C call ({ours * 1000:.1f} ms against {theirs * 1000:.1f} ms)"
    yield Row("10⁶ jobs from NumPy arrays", measured, "≤ 1.2×", ours <= 1.2 * theirs)


CASES: dict[str, Case] = {"python": python}
