"""Keeps the compiler and the prover reading the same code. They differ in their predefined macros,
system headers, search paths and C dialect, so a proved file may depend on none of those."""

import functools
import os
import re
import subprocess
from pathlib import Path
from typing import Iterator

from logic import LITERAL, Unit
from wp import SCRIPTS, inputs

SYSTEM_HEADERS = ("stdbool.h", "stddef.h", "stdint.h")
COMMENT = re.compile(rf"{LITERAL.pattern}|/\*(?s:.*?)\*/|//.*")
SPLICE = re.compile(r"\\[^\S\n]*\n")
TRIGRAPH = re.compile(r"\?\?[=/'()!<>-]")
GUARDED = re.compile(r"\s*(#ifndef ([A-Z]\w*_H))\n#define \2\n(?s:.*)\n(#endif)\s*")
HARMLESS = re.compile(
    r"__attribute__\(\((?:(?:always_inline|noinline|unused|cold|hot),? ?)+\)\)"
    r"|\b(?:__int128|_Bool|_Static_assert|__builtin_expect)\b"
)
NOT_SHARED = re.compile(
    r"#+ *\w*|%:|\b(?:u8|[uUL])?R\""
    r"|\b(?:_[A-Z_]\w*|asm|typeof|linux|unix|ONTIME_ASSERT|ONTIME_COUNT_STEPS|ONTIME_PORTABLE|NDEBUG)\b"
    r"|\b(?i:u?int_fast)\w+"
)
SYSTEM_MACRO = re.compile(r"(U?INT\w*|SIZE|PTRDIFF)_(MIN|MAX|C)|NULL")
COMPILER_FLAG = re.compile(
    r"-std=c11|-D_GNU_SOURCE|-Isrc|-I\.|-W[\w=-]+|-pthread|-fPIC|-fvisibility=hidden|-O[0-3s]|-g"
    r"|-MMD|-MP|-fsigned-char"
)
DIFFERS = "the prover could see other code than the compiler does"


def blank(text: str) -> str:
    return "\n" * text.count("\n")


def without_comments(text: str) -> str:
    """Empties literals too, and keeps annotations. A continued line is joined to its first."""

    def replace(found: re.Match[str]) -> str:
        if found[0][0] != "/":
            return found[0] if text.endswith("#include ", 0, found.start()) else '""'
        if found[0][2:3] == "@":
            return "@" + re.sub(r"//.*", "", LITERAL.sub('""', found[0][3:])).replace("\n", "\n@")
        return " " + blank(found[0])

    return re.sub(r" +$", "", COMMENT.sub(replace, text), flags=re.M)


def spliced(text: str) -> str:
    """Joins continued lines, and keeps the numbers of the others."""
    continued = re.compile(rf"^(?:.*{SPLICE.pattern})+.*", re.M)
    return continued.sub(lambda found: SPLICE.sub("", found[0]) + blank(found[0]), text)


@functools.cache
def code_of(path: Path) -> str:
    """Without comments, the listed directives, and the test of an include guard."""
    text = spliced(path.read_text(encoding="utf-8"))
    allowed = (SCRIPTS / "directives.txt").read_text(encoding="utf-8")
    for block in re.sub(r"^//.*\n", "", allowed, flags=re.M).strip().split("\n\n"):
        text = re.sub(f"^{re.escape(block)}$", blank(block), text, flags=re.M)
    code = without_comments(text)
    if path.suffix == ".h" and (guard := GUARDED.fullmatch(code)):
        code = code[: guard.start(1)] + code[guard.end(1) : guard.start(3)]
    return code


@functools.cache
def prover_headers() -> Path:
    command = ["frama-c", "-no-autoload-plugins", "-print-share-path"]
    return Path(subprocess.check_output(command, text=True).strip(), "libc")


def is_same_header(includer: Path, operand: str) -> bool:
    """Whether both find the same file, in whichever order they search."""
    name = operand[1:-1]
    ours = [folder for folder in (Path("src"), Path()) if (folder / name).exists()]
    if operand == f"<{name}>":
        return name in SYSTEM_HEADERS and not ours
    if not re.fullmatch(r'"\w[\w/-]*\.h"', operand):
        return False
    beside = (includer.parent / name).exists()
    return beside or (len(ours) == 1 and not (prover_headers() / name).exists())


@functools.cache
def check_text(path: Path) -> list[str]:
    source = path.read_text(encoding="utf-8").split("\n")
    found = [(n, word) for n, line in enumerate(source, 1) for word in TRIGRAPH.findall(line)]
    for number, line in enumerate(code_of(path).split("\n"), 1):
        if line.startswith("#include ") and is_same_header(path, line.removeprefix("#include ")):
            continue
        # In capitals, a macro cannot replace a keyword or a name that a contract uses.
        macro = re.match(r"#define ([A-Z][A-Z0-9_]+)(?=[ (]|$)", line)
        if macro and not SYSTEM_MACRO.fullmatch(macro[1]):
            line = line.removeprefix("#define")
        found += [(number, word) for word in NOT_SHARED.findall(HARMLESS.sub("", line))]
    return [f"{path}:{number}: '{word.strip()}': {DIFFERS}" for number, word in found]


def check(file: str) -> Iterator[str]:
    """Audits a file and the headers that it reads."""
    defined: dict[str, Path] = {}
    for path in inputs(file):
        yield from check_text(path)
        for macro in re.findall(r"^#define (\w+)", code_of(path), re.M):
            if macro in defined:
                yield f"{path}: the macro {macro} is also defined in {defined[macro]}"
            defined[macro] = path


def check_names(unit: Unit) -> Iterator[str]:
    """The compiler may put its own code in place of a call of a function such as `abs`."""
    compiled = [function for function in unit.functions if not function.ghost]
    tests = "".join(f"__has_builtin({function.name})\n" for function in compiled)
    answers = subprocess.check_output(["gcc", "-E", "-P", "-"], input=tests, text=True).split()
    for function, answer in zip(compiled, answers, strict=True):
        if answer != "0" and not function.static:
            yield f"{function.place}: '{function.name}' is a built-in function of the compiler: {DIFFERS}"


def check_build(files: list[str]) -> Iterator[str]:
    """Audits the flags with which plain `make` compiles each of the files."""
    compiled = [file for file in files if not file.startswith("spec/")]
    objects = {file: f"build/unbuilt/obj/{file[:-2]}.o" for file in compiled}
    commands = subprocess.run(
        ["make", "--dry-run", "BUILD=build/unbuilt", *objects.values()],
        env={"PATH": os.environ["PATH"]},
        capture_output=True,
        text=True,
        check=False,
    ).stdout
    for file, target in objects.items():
        ending = re.escape(f"-c {file} -o {target}")
        command = re.search(rf"^\S+ (.*){ending}$", commands, re.M)
        if not command:
            yield f"{file}: make does not compile it in the usual way"
            continue
        for flag in command[1].split():
            if not COMPILER_FLAG.fullmatch(flag):
                yield f"make compiles proved code with '{flag}': {DIFFERS}"
