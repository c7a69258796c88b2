"""Usage: export_faults.py ONTIME MUTANTS FOLDER. Replaces the folder's files by the smallest instance on
which each seeded fault failed. MUTANTS is the folder that `make mutants` leaves."""

import json
import sqlite3
import subprocess
import sys
from pathlib import Path

PATCHES = Path(__file__).parent.parent / "mutants"
SMALLEST = """SELECT jobs, kind, text FROM discrepancies JOIN instances USING (hash, kind)
              WHERE solver != 'judge' ORDER BY jobs, length(text) LIMIT 1"""


def optimum_line(ontime: str, text: str) -> str:
    command = [ontime, "solve", "-", "--verified", "--summary", "--format=json"]
    answer = subprocess.run(command, input=text, capture_output=True, text=True, check=True)
    return f"# optimum {json.loads(answer.stdout)['tardy']}\n"


def main(ontime: str, mutants: Path, folder: Path) -> None:
    files = {}
    for name in sorted(patch.stem for patch in PATCHES.glob("*.patch")):
        databases = sorted((mutants / name).glob("*/found.db"))
        rows = [row for path in databases for row in sqlite3.connect(path).execute(SMALLEST)]
        if not rows:
            sys.exit(f"{mutants} has no instance that exposes {name}")
        _, kind, text = min(rows)
        known = f"{optimum_line(ontime, text)}# exposes fault-{name}\n" if kind == "jobs" else ""
        files[name] = f"{known}# family fault-{name}\n{text}"
    folder.mkdir(parents=True, exist_ok=True)
    for old in folder.glob("*.txt"):
        old.unlink()
    for name, text in files.items():
        (folder / f"{name}.txt").write_text(text)
    print(f"{len(files)} instances in {folder} expose the seeded faults")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
