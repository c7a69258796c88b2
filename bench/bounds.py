"""Evaluates the `time` clause of a kernel's contract, from the text that is proved."""

import functools
import math
import re
from collections.abc import Callable, Mapping
from pathlib import Path

FOLDERS = ("spec", "oracle", "src/proved")
DEFINITION = re.compile(r"logic integer (\w+)\(((?:integer \w+,? *)+)\) =\s*([^;]*);")

# The terms of the contracts that read memory, by the names under which bench/count.c reports them.
SIZES = {
    "widest_window{Pre}(in.length, in.due, in.count)": "min(D, pmax * pmax)",
    "greatest_length{Pre}(in.length, in.count)": "pmax",
    "greatest_length(in.length, in.count)": "pmax",
    "total(in.length, in.count)": "P",
    "in.due[in.count - 1]": "D",
    "d[n - 1]": "D",
    "in.count": "n",
    "in.machines": "m",
    "v.na + v.nb": "size",
    "ilp.blocks": "blocks",
}


def log2_up(n: int) -> int:
    return max(n - 1, 0).bit_length()


def cube_root_up(n: int) -> int:
    root = round(math.cbrt(n))
    return root if root * root * root >= n else root + 1


# The recursive definitions, which would take too long to unfold.
CLOSED_FORMS: dict[str, Callable[..., int]] = {
    "log2_up": log2_up,
    "cube_root_up": cube_root_up,
    "power": pow,
}


@functools.cache
def headers() -> str:
    return "\n".join(path.read_text() for folder in FOLDERS for path in sorted(Path(folder).rglob("*.h")))


def evaluate(term: str, values: Mapping[str, int]) -> int:
    """The terms have only whole numbers that are not negative, so Python's division is that of ACSL."""
    for text, name in SIZES.items():
        term = term.replace(text, name)
    term = " ".join(term.replace("\\old", "").replace("\\", "").replace("/", "//").split())
    called = set(re.findall(r"(\w+)\(", term)) - {"min", "max"}
    functions = {name: logic_function(name) for name in called}
    return int(eval(term, {**functions, **values}))


def logic_function(name: str) -> Callable[..., int]:
    if name in CLOSED_FORMS:
        return CLOSED_FORMS[name]
    ((parameters, body),) = [found[1:] for found in DEFINITION.findall(headers()) if found[0] == name]
    names = re.findall(r"integer (\w+)", parameters)
    return lambda *arguments: evaluate(body, dict(zip(names, arguments, strict=True)))


def proved_bound(kernel: str, sizes: Mapping[str, int]) -> int:
    """The bound of the last `time` clause of the kernel."""
    head = re.search(rf"\*/\n\w+ {kernel}\(", headers())
    if not head:
        raise LookupError(f"no header has a contract for {kernel}")
    contract = headers()[: head.start()].rpartition("/*@")[2]
    clause = contract[contract.rindex("ensures time:") :]
    values = dict(sizes)
    for name, term in re.findall(r"\\let (\w+) = ([^;]*);", clause):
        values[name] = evaluate(term, values)
    return evaluate(clause.partition("SPENT <=")[2].partition(";")[0], values)
