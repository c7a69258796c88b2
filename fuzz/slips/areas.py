"""Which files get slips, and in what order the slips are tried."""

import itertools
import random
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TypeVar

from tokens import Slip, slips_in

# The Python package's own folder holds its untrusted modules. The folders below it hold its readers
# and its trusted part.
AREAS = {
    "search": ["src/search/**/*.c"],
    "helpers": ["src/base/**/*.c", "src/evidence/**/*.c", "src/api/**/*.c"],
    "command": ["src/cli/answer/**/*.c"],
    "writers": ["src/io/write/**/*.c"],
    "python": ["python/ontime/*.py"],
}
# The search has far more code than the other areas together, so it gets three slips to their one.
SEARCH_SHARES = 3

Item = TypeVar("Item")


def take_turns(sources: Iterable[Iterator[Item]]) -> Iterator[Item]:
    """One item from each source in turn, until all have ended."""
    for items in itertools.zip_longest(*sources):
        yield from (item for item in items if item is not None)


def missing_files(tree: Path) -> list[str]:
    return [pattern for area in AREAS.values() for pattern in area if not any(tree.glob(pattern))]


def slips_of_area(tree: Path, area: str, seed: int) -> Iterator[tuple[str, Slip]]:
    generator = random.Random(f"{area} {seed}")
    files = sorted(path.relative_to(tree) for pattern in AREAS[area] for path in tree.glob(pattern))
    by_file = [slips_in(tree, file) for file in files]
    generator.shuffle(by_file)
    for slips in by_file:
        generator.shuffle(slips)
    return ((area, slip) for slip in take_turns(iter(slips) for slips in by_file))


def all_slips(tree: Path, areas: list[str], seed: int) -> Iterator[tuple[str, Slip]]:
    """Each slip with its area. The areas take turns, and so do the files of an area."""
    sources = []
    for area in areas:
        sources += [slips_of_area(tree, area, seed)] * (SEARCH_SHARES if area == "search" else 1)
    return take_turns(sources)
