"""How reading a workbook or a JSON list grows with its size, and with its keys."""

import json
import zipfile
from collections.abc import Iterator
from pathlib import Path

from solving import Jobs, read_jobs, took
from timing import SCRATCH, SEED, Case, Row, agree, generate, peak_bytes, solve, solve_command


def write_json(jobs: Jobs, path: Path) -> None:
    path.write_text(json.dumps([{"job": f"J{j}", "p": p, "d": d} for j, (p, d) in enumerate(jobs)]))


def write_workbook(jobs: Jobs, path: Path) -> None:
    """Only the parts that are read. The names are shared strings, as Excel writes them."""
    names = ["job", "p", "d", *(f"J{j}" for j in range(len(jobs)))]
    rows = ["".join(f'<c t="s"><v>{k}</v></c>' for k in range(3))]
    rows += [
        f'<c r="A{r}" t="s"><v>{r + 1}</v></c><c r="B{r}"><v>{p}</v></c><c r="C{r}"><v>{d}</v></c>'
        for r, (p, d) in enumerate(jobs, 2)
    ]
    relation = '<Relationship Id="{0}" Type="/{0}" Target="{0}.xml"/>'.format
    parts = {
        "_rels/.rels": relation("officeDocument"),
        "_rels/officeDocument.xml.rels": relation("worksheet") + relation("sharedStrings"),
        "officeDocument.xml": '<sheet name="Jobs" id="worksheet"/>',
        "sharedStrings.xml": "".join(f"<si><t>{name}</t></si>" for name in names),
        "worksheet.xml": "".join(f"<row>{row}</row>" for row in rows),
    }
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, f"<part>{text}</part>")


def growth() -> Iterator[Row]:
    path = SCRATCH / "list"
    for kind, write in ("workbook", write_workbook), ("JSON list", write_json):
        runs, peaks = [], []
        for count in 10**5, 10**6:
            plain = generate(f"uniform --jobs {count} --pmax 1000 --seed {SEED}")
            write(read_jobs(plain), path)
            runs.append(solve(path))
            peaks.append(peak_bytes(solve_command(path, "")))
            agree(kind, runs[-1].answer["tardy"], solve(plain).answer["tardy"])
        small, large = runs
        case = f"a {kind} of 10⁶ jobs"
        ratio = large.seconds / small.seconds
        measured = f"time {ratio:.1f}× that of 10⁵ ({took(large)} against {took(small)})"
        yield Row(case, measured, "≤ 13×", ratio <= 13)
        ratio = peaks[1] / peaks[0]
        yield Row(case, f"memory {ratio:.1f}× ({peaks[1] / 2**20:.0f} MiB)", "≤ 10×", ratio <= 10)
    path.unlink()


def optional_keys() -> Iterator[Row]:
    jobs = read_jobs(generate(f"uniform --jobs 20000 --pmax 1000 --seed {SEED}"))
    path = SCRATCH / "list"
    runs = []
    for keys in 1, 990:
        path.write_text(json.dumps([{"p": p, "d": d, f"k{j % keys}": 1} for j, (p, d) in enumerate(jobs)]))
        runs.append(min((solve(path) for _ in range(5)), key=lambda run: run.seconds))
    one, many = runs
    agree("optional keys", one.answer["tardy"], many.answer["tardy"])
    ratio = many.seconds / one.seconds
    measured = f"time {ratio:.1f}× that with one ({took(many)} against {took(one)})"
    yield Row("a JSON list of 20,000 jobs with 990 optional keys", measured, "≤ 2×", ratio <= 2)
    path.unlink()


CASES: dict[str, Case] = {"reading": growth, "reading-keys": optional_keys}
