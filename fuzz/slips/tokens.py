"""The slips that are possible in a file of C or Python."""

import dataclasses
import re
from pathlib import Path

SWAPS = {
    "<": ["<=", ">"],
    "<=": ["<", ">="],
    ">": [">=", "<"],
    ">=": [">", "<="],
    "==": ["!=", "<=", ">="],
    "!=": ["==", "<"],
    "+": ["-"],
    "-": ["+"],
    "+=": ["-=", "="],
    "-=": ["+=", "="],
    "/": ["*"],
    "<<": [">>"],
    ">>": ["<<"],
    "break": ["continue"],
    "continue": ["break"],
}
C_SWAPS = SWAPS | {
    "==": ["!=", "<=", ">=", "="],
    "&&": ["||"],
    "||": ["&&"],
    "++": ["--"],
    "--": ["++"],
    "!": [""],
    "true": ["false"],
    "false": ["true"],
    "ONTIME_PROOF_NONE": ["ONTIME_PROOF_CERTIFICATE"],
    "ONTIME_PROOF_TESTED": ["ONTIME_PROOF_VERIFIED"],
    "ONTIME_FAULT": ["ONTIME_OK"],
    "ONTIME_FINISHED": ["ONTIME_TIME_LIMIT"],
    "ONTIME_TIME_LIMIT": ["ONTIME_FINISHED"],
    "ONTIME_MEMORY_LIMIT": ["ONTIME_FINISHED"],
    "ONTIME_CANCELLED": ["ONTIME_FINISHED"],
    "EXIT_OK": ["EXIT_LIMIT"],
    "EXIT_LIMIT": ["EXIT_OK"],
    "VERDICT_VALID": ["VERDICT_INVALID"],
    "VERDICT_INVALID": ["VERDICT_VALID"],
    "on_time_rows": ["tardy_rows"],
    "tardy_rows": ["on_time_rows"],
}
PYTHON_SWAPS = SWAPS | {
    "and": ["or"],
    "or": ["and"],
    "not": [""],
    "min": ["max"],
    "True": ["False"],
    "False": ["True"],
}

OPERATOR_OR_WORD = r"[\w.]+|->|\+\+|--|&&|\|\||<<=?|>>=?|[-+*/<>=!|&^%]=?"
STRING = r'"(?:\\.|[^"\\])*"|' + r"'(?:\\.|[^'\\])*'"
# Comments, strings, directives and REQUIREs, which a plain build skips, each pass as one token.
C_TOKEN = rf"/\*.*?\*/|//[^\n]*|{STRING}|^#(?:\\\n|[^\n])*|REQUIRE\([^;]*;|{OPERATOR_OR_WORD}"
PYTHON_TOKEN = rf'""".*?"""|#[^\n]*|{STRING}|{OPERATOR_OR_WORD}'


@dataclasses.dataclass(frozen=True)
class Slip:
    file: Path  # within the tree
    text: str = dataclasses.field(repr=False)  # of the whole file
    start: int
    old: str
    new: str

    def __str__(self) -> str:
        line = self.text.count("\n", 0, self.start) + 1
        return f"{self.file}:{line}: '{self.old}' to '{self.new}'"

    def applied(self) -> str:
        """The space keeps the new token from joining the next one."""
        return f"{self.text[: self.start]}{self.new} {self.text[self.start + len(self.old) :]}"


def slips_in(tree: Path, file: Path) -> list[Slip]:
    text = (tree / file).read_text(encoding="utf-8")
    pattern, swaps = (PYTHON_TOKEN, PYTHON_SWAPS) if file.suffix == ".py" else (C_TOKEN, C_SWAPS)
    slips = []
    for token in re.finditer(pattern, text, re.S | re.M):
        old = token[0]
        nearby = [f"({old} + 1)", f"({old} - 1)"] if old.isdigit() else []
        slips += [Slip(file, text, token.start(), old, new) for new in swaps.get(old, nearby)]
    return slips
