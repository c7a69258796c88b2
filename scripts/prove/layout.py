"""A file's folder says whether it is proved. This checks that the folders tell the truth."""

import functools
import re
from pathlib import Path
from typing import Iterator

from logic import places
from preprocessor import without_comments
from wp import inputs

PROVED_FOLDERS = ("spec", "oracle", "src/proved")
PUBLIC_HEADER = Path("src/ontime.h")


def is_proved(path: Path) -> bool:
    return any(path.is_relative_to(folder) for folder in PROVED_FOLDERS)


def proved_files(pattern: str) -> list[Path]:
    return [path for folder in PROVED_FOLDERS for path in sorted(Path(folder).rglob(pattern))]


@functools.cache
def unproved_code() -> dict[Path, str]:
    """The other files of src/, without comments. Each line of an annotation starts with `@`."""
    paths = [path for path in sorted(Path("src").rglob("*.[ch]")) if not is_proved(path)]
    return {path: without_comments(path.read_text(encoding="utf-8")) for path in paths}


def check_includes(file: str) -> Iterator[str]:
    """A file from outside the project may also include headers of its own."""
    for path in inputs(file):
        is_users_own = not is_proved(Path(file)) and not path.is_relative_to("src")
        if not (is_proved(path) or path == PUBLIC_HEADER or is_users_own):
            place = include_of(path, file)
            yield f"{place}: proved code may not read {path}, which is outside the proved folders"


def include_of(header: Path, file: str) -> str:
    """Where a file, or one of its headers, includes a header."""
    return next(places(file, rf'#include ".*\b{re.escape(header.name)}"'), file)


def check_project(files: list[str]) -> Iterator[str]:
    for path, code in unproved_code().items():
        if "@" in code:
            line = code.count("\n", 0, code.index("@")) + 1
            yield f"{path}:{line}: an annotation outside the proved folders, which nothing proves"
    read = {path for file in files for path in inputs(file)}
    for header in proved_files("*.h"):
        if header not in read:
            yield f"{header}: it lies in a proved folder, but no proved file includes it"
